"""Citations, read back by pybtex, rispy and pandoc."""

import json

import pybtex
import pybtex.database
import pypandoc
import pytest
import rispy

BASE = "https://example.org/漢曆/"
ESCAPED = "https://example.org/%E6%BC%A2%E6%9B%86/"
LINK = f"{ESCAPED}sifen/months.html#new-year;v=1.10"
TITLE = "Leap {months} & 50% of $x_1^2 ~ #1 \\ <b>"
CREDITS = """\
editors:
  - {family: Müller & Co, given: Ann}
  - 李銳
  - Stars and Calendars, Ltd
doi: https://doi.org/10.1234/a_b%23c
"""


def cite(page, id):
    page.click(f'[data-cite="{id}"]')
    found = {}
    for format in ("link", "chicago", "bibtex", "ris", "csl"):
        page.click(f"[data-format={format}]")
        found[format] = page.input_value("#_cite textarea")
    page.keyboard.press("Escape")
    return found


@pytest.fixture
def publish(visit, small_source, hanli, tmp_path):
    def run(*options, fragment=""):
        assert hanli("build", "--src", small_source, "--out", tmp_path / "site", *options)[0] == 0
        return visit(f"sifen/months.html{fragment}", tmp_path / "site")

    return run


def printed(cited, tmp_path):
    """The bibliography that pandoc makes of the BibTeX, of the CSL-JSON and of the RIS."""
    for format, suffix in (("bibtex", "bib"), ("csl", "json"), ("ris", "ris")):
        (file := tmp_path / f"cited.{suffix}").write_text(cited[format], encoding="utf-8")
        options = ["--citeproc", f"--bibliography={file}", "--wrap=none", "--fail-if-warnings"]
        yield pypandoc.convert_text('---\nnocite: "@*"\n---', "plain", "markdown", options)


def test_each_format_gives_the_address_and_the_version_once(publish, tmp_path):
    cited = cite(publish("--base-url", BASE), "new-year")
    assert cited["link"] == LINK
    classic = pybtex.format_from_string(cited["bibtex"], "plain", output_backend="text")
    for text in (cited["chicago"], classic, *printed(cited, tmp_path)):
        assert LINK in text and "2026" in text and "Sifen 四分曆, Months" in text
        assert text.replace(LINK, "").count("1.10") == 1


def test_an_offline_copy_gives_the_address_within_the_edition(publish, tmp_path):
    cited = cite(publish(), "new-year")
    bibtex, csl, _ = printed(cited, tmp_path)
    [note] = rispy.loads(cited["ris"])[0]["notes"]
    for text in (cited["link"], cited["chicago"], bibtex, csl, note):
        assert text.count("sifen/months.html#new-year;v=1.10") == 1 and "file:" not in text


def test_titles_editors_and_the_doi_come_back_whole(publish, small_source, edit):
    edit(small_source / "sifen/months.md", "title: Months", f"title: '{TITLE}'")
    edit(small_source / "edition.yaml", "version:", f"{CREDITS}version:")
    cited = cite(page := publish("--base-url", BASE), "")
    title, doi = f"Sifen 四分曆, {TITLE}", "10.1234/a_b#c"
    editors = [
        {"family": "Müller & Co", "given": "Ann"},
        {"literal": "李銳"},
        {"literal": "Stars and Calendars, Ltd"},
    ]
    for format, reader in (("bibtex", "bibtex"), ("csl", "csljson")):
        [item] = json.loads(pypandoc.convert_text(cited[format], "csljson", reader))
        assert (item["title"], item["editor"], item["DOI"]) == (title, editors, doi)
    [entry] = pybtex.database.parse_string(cited["bibtex"], "bibtex").entries.values()
    assert len(entry.persons["editor"]) == 3 and entry.fields["url"] == cited["link"]
    [record] = rispy.loads(cited["ris"])
    assert (record["title"], record["doi"], record["date"]) == (title, doi, "2026/01/01")
    assert record["secondary_authors"][:2] == ["Müller & Co, Ann", "李銳"]
    assert "edited by Ann Müller & Co, 李銳, and Stars" in cited["chicago"]
    assert "https://doi.org/10.1234/a_b%23c" in cited["chicago"]
    assert "Edited by Ann Müller & Co, 李銳" in page.inner_text("footer")


def test_a_lone_brace_does_not_end_the_entry(publish, small_source, edit):
    edit(small_source / "sifen/months.md", "title: Months", "title: Months }} and {")
    [entry] = pybtex.database.parse_string(cite(publish(), "")["bibtex"], "bibtex").entries.values()
    assert entry.fields["year"] == "2026" and entry.fields["title"].count("textbrace") == 3


def test_an_example_is_cited_for_the_year_shown_under_a_key_of_its_own(publish):
    page = publish("--base-url", BASE, fragment="#new-year;year=9999;planet=mars")
    usual = cite(page, "new-year.example")
    page.select_option("[name=year]", "85")
    page.select_option("[name=language]", "chinese")
    other = cite(page, "new-year.example")
    items = [json.loads(each["csl"])[0] for each in (usual, other)]
    for item, year in zip(items, (174, 85), strict=True):
        assert item["title"].endswith(f", for {year} CE")
        assert item["URL"].endswith(f"#new-year.example;year={year};v=1.10")
    both = pybtex.database.parse_string(usual["bibtex"] + other["bibtex"], "bibtex")
    assert list(both.entries) == [item["id"] for item in items]
