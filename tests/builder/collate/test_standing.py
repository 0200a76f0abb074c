"""Standing, records of readings and what is counted as confirmed, in an edition of one number."""

import csv
import io
import json

import pytest
from lxml import etree

from builder.pipeline import render_edition

CLAIM = "cycle.zhang-yue"
RIGHT, WRONG = "二百三十五", "三百三十五"
EMENDED = '（三）〔二〕{by=李銳 why="Nineteen years hold no more."}百三十五'
WITNESS = "  {0}: {{name: {0}, kind: record, file: {0}.tsv, about: Old., credit: Typed., {1}}}\n"
OPTIONS = {
    "old": 'scans: {address: "https://example.org/{name}", leaves: {9b: x.png}}',
    "other": "",
    "modern": "edited: true",
}


@pytest.fixture
def edition(small_source):
    """Set the reading text, and what each record reads."""

    def write(text, quantity="zhang_yue", **readings):
        folder = small_source / "sifen"
        passage = f"::: passage cycle\n章月，[{text}]{{is={quantity}}}。\n\nCycle Months.\n:::\n"
        (folder / "months.md").write_text(f"---\ntitle: Months\n---\n\n{passage}", "utf-8")
        (folder / "witnesses").mkdir()
        with (folder / "treatise.yaml").open("a", encoding="utf-8") as file:
            file.write("witnesses:\n")
            file.write("  base: {name: Base, kind: base, about: Undone., credit: Reported.}\n")
            for key, reading in readings.items():
                file.write(WITNESS.format(key, OPTIONS[key]))
                id = "cycle." + quantity.replace("_", "-")
                line = f"{id}\t{reading}\tleaf 9b\n" if reading else "# Nothing yet.\n"
                (folder / f"witnesses/{key}.tsv").write_text(line, "utf-8")
        return small_source

    return write


def files_of(source):
    return render_edition(source, pages_only=True)[1].files


def findings_in(files):
    content = files["data/findings.csv"]
    text = content if isinstance(content, str) else content.decode()
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


def only_claim(hanli, source):
    (claim,) = json.loads(hanli("check", "--src", source, "--json")[1])["claims"]
    return claim


@pytest.mark.parametrize(
    ("text", "readings", "standing", "counted"),
    [
        (RIGHT, {"old": RIGHT}, "transmitted", "confirmed"),
        (RIGHT, {"old": "二百卅五"}, "transmitted", "confirmed"),
        (RIGHT, {"old": WRONG, "other": RIGHT}, "transmitted", "confirmed"),
        (RIGHT, {"old": RIGHT, "modern": RIGHT}, "transmitted", "confirmed"),
        (RIGHT, {"old": WRONG, "modern": RIGHT}, "transmitted", "edited"),
        (RIGHT, {"old": "-", "modern": RIGHT}, "transmitted", "edited"),
        (RIGHT, {"old": WRONG}, "restored", "restored"),
        (RIGHT, {"old": "二百□十五"}, "restored", "restored"),
        (RIGHT, {"old": ""}, "restored", "restored"),
        (EMENDED, {"old": WRONG}, "emended", "emended"),
        (EMENDED, {"old": WRONG, "other": RIGHT}, "emended", "emended"),
        ("[二]{was=三 by=李銳}百三十五", {"old": WRONG}, "emended", "emended"),
        ("[二]{slip=三}百三十五", {"old": WRONG}, "restored", "restored"),
        ("〔二〕{from=other}百三十五", {"old": "-", "other": RIGHT}, "transmitted", "confirmed"),
        (WRONG, {"old": WRONG}, "transmitted", "disagree"),
    ],
)
def test_standing_comes_of_marks_and_copies(edition, hanli, text, readings, standing, counted):
    claim = only_claim(hanli, edition(text, **readings))
    assert (claim["standing"], claim["counted"]) == (standing, counted)
    assert (claim["fitted"], claim["by"]) == (False, None)


def test_a_given_is_not_confirmed(edition, hanli):
    assert only_claim(hanli, edition("十九", "zhang_fa", old="十九"))["counted"] == "given"


def test_a_fitted_value_is_not_confirmed_and_its_card_says_so(edition, hanli):
    source = edition("四十五八分", "terms.lesser_cold.day", old="四十五八分")
    claim = only_claim(hanli, source)
    assert (claim["fitted"], claim["basis"], claim["counted"]) == (True, "derived", "fitted")
    assert "a reconstruction, which confirms nothing" in files_of(source)["sifen/months.cards.js"]


def test_check_keeps_the_counts_apart(edition, hanli):
    _, output, _ = hanli("check", "--src", edition(EMENDED, old=WRONG))
    assert "(confirmed 0, in edited texts only 0, emendation confirmed 1, restored 0," in output
    assert "transmitted 0, emended 1, restored 0" in output


def test_a_records_reading_appears_wherever_a_witnesss_does(edition):
    files = files_of(edition(EMENDED, old=WRONG))
    for path in ("months.html", "months.cards.js", "witnesses/old.html", "../findings.html"):
        page = files[f"sifen/{path}".replace("sifen/../", "")]
        for words in (WRONG, "leaf 9b", "https://example.org/x.png", "not been able to try"):
            assert words in page, path
    assert "Nineteen years hold no more." in files["sifen/months.html"]
    assert "Typed." in files["sifen/witnesses/old.html"]
    assert all(
        f"old {WRONG} (leaf 9b)" in row["copies that disagree"] for row in findings_in(files)
    )
    assert [row["kind"] for row in findings_in(files)] == ["confirmed", "witnesses"]
    assert f'n="leaf 9b">{WRONG}</rdg>' in files["data/sifen.xml"]


@pytest.mark.parametrize(
    ("reading", "gaps"),
    [("□", ["illegible"]), ("?", ["illegible"]), ("", ["not-collated"]), ("-", [])],
)
def test_tei_tells_what_cannot_be_read_from_what_is_omitted(edition, reading, gaps):
    tei = etree.fromstring(files_of(edition(RIGHT, old=reading))["data/sifen.xml"].encode())
    assert tei.xpath("//*[@wit='#witness.old']/*[local-name()='gap']/@reason") == gaps


@pytest.mark.parametrize(
    ("text", "readings", "kind"),
    [
        (WRONG, {"old": WRONG, "other": WRONG}, "shared"),
        (WRONG, {"old": WRONG}, "standing"),
        (WRONG, {"old": WRONG, "other": RIGHT}, "standing"),
        ("（二）〔三〕{by=李銳}百三十五", {"old": RIGHT}, "contradicted"),
        (RIGHT, {"old": WRONG, "other": RIGHT}, "witnesses"),
    ],
)
def test_each_finding_has_its_kind(edition, text, readings, kind):
    (row,) = findings_in(files_of(edition(text, **readings)))
    assert (row["id"], row["kind"]) == (f"sifen.{CLAIM}", kind)


def test_a_doubtful_line_fails_the_check_and_a_missing_one_is_only_told(edition, hanli):
    status, output, messages = hanli("check", "--src", edition(RIGHT, old="?", other=""))
    assert status == 1
    assert "old.tsv:1" in output
    assert "other" not in output
    assert f"{CLAIM} is not recorded in other" in messages


@pytest.mark.parametrize("reading", ["235 or so", "二" * 61, f"{RIGHT}\tone\ttwo"])
def test_a_line_that_is_no_reading_is_refused_by_its_place(edition, hanli, reading):
    status, _, messages = hanli("check", "--src", edition(RIGHT, old=reading))
    assert status == 2
    assert "old.tsv:1" in messages


def test_a_record_is_read_as_a_spreadsheet_saves_it(edition, hanli):
    source = edition(RIGHT, old="")
    saved = f'"# Ours."\t""\r\n"{CLAIM}"\t"{WRONG}"\t"leaf 9b"\t""\r\n""\t""\r\n'
    (source / "sifen/witnesses/old.tsv").write_bytes(saved.encode("utf-16"))
    reading = only_claim(hanli, source)["readings"][-1]
    assert (reading["text"], reading["place"]) == (WRONG, "leaf 9b")


def test_a_drafted_record_reads_as_the_copy_did(small_source, hanli, tmp_path):
    copy = tmp_path / "copy.txt"
    text = f"<pb:X_001-9b>\n章月{WRONG}推天正術以章月乘之十二以上其歲有閏\n"
    copy.write_text(text, "utf-8")
    status, draft, _ = hanli("collate", "sifen", copy, "--src", small_source, "--record")
    assert status == 0
    assert "其歲有閏" not in draft
    folder = small_source / "sifen"
    (folder / "witnesses").mkdir()
    (folder / "witnesses/other.tsv").write_text(draft, "utf-8")
    with (folder / "treatise.yaml").open("a", encoding="utf-8") as file:
        file.write("witnesses:\n" + WITNESS.format("other", ""))
    claims = json.loads(hanli("check", "--src", small_source, "--json")[1])["claims"]
    assert [claim["readings"][1] for claim in claims] == [
        {"witness": "other", "text": WRONG, "verdict": "differs", "place": "leaf 9b"},
        {"witness": "other", "text": "十二", "verdict": "agrees", "place": "leaf 9b"},
    ]


def test_the_address_of_a_mended_finding_leads_to_its_claim(edition, hanli, edit):
    source = edition(RIGHT, old=WRONG)
    assert hanli("permalinks", "--src", source)[0] == 0
    edit(source / "sifen/witnesses/old.tsv", WRONG, RIGHT)
    assert hanli("check", "--src", source)[0] == 0
    page = files_of(source)["findings.html"]
    assert f'id="sifen.{CLAIM}"' in page
    assert f"sifen/months.html#{CLAIM}" in page
