"""Nothing in the source is passed over in silence, and nothing in it gives a traceback."""

import json
import os

import pytest

from builder.locations import default_source
from builder.pipeline import render_edition
from builder.problems import Problems
from builder.read.files import NESTING_LIMIT
from builder.read.sky.file import read_sky

SECTION, EDITION, TREATISE = "sifen/months.md", "edition.yaml", "sifen/treatise.yaml"
ENTRY = "bu:\n  term: 蔀\n  pinyin: bù\n  english: Bu\n  meaning: A period.\n"
WITNESS = "Old.\nwitnesses:\n  a:\n    name: A\n    about: B\n    credit: C\n    file: {}\n"


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


@pytest.fixture
def check(small_source, hanli):
    return lambda: hanli("check", "--only", "sifen", "--src", small_source)


def test_build_warns_of_each_thing_without_effect_and_check_fails(small_source, edit, hanli):
    unread = {
        "glossary/new.yml": "new.yml: Warning: This file is not read. Did you mean new.yaml?",
        "sifen/99-x.MD": "Did you mean 99-x.md?",
        "sifen/99-y.md.txt": "Did you mean 99-y.md?",
        "sifen/note/a.yaml": "sifen/note: Warning: Nothing in this folder is read",
        "sifen/witnesses/a.txt": "Name it in treatise.yaml",
        "sifen/wording．yaml": "U+FF0E",
        "sifen/commentary/commentary.yaml": "such as commentary.yaml",
        "santong/10-a.md": "needs a treatise.yaml",
    }
    for name in (*unread, ".draft.md", "sifen/months.md~", "Thumbs.db"):
        write(small_source / name, "")
    write(small_source / "glossary/a.yaml", ENTRY + "  treatises: [sifn]\n  also: [部，篰]\n")
    edit(small_source / EDITION, "01-01", "1-1\nshowcase: sifen.cycle.zhang\nidioms: {得一：A}")
    edit(small_source / SECTION, "其歲", "【其】[歲]{by=李銳}")
    idle = ["“sifn”. Did you mean “sifen”", "U+FF0C", "edition.yaml:5", "2026-1-1", "U+FF1A"]
    expected = [*unread.values(), *idle, "U+3010", "“by” has no effect"]
    warnings = render_edition(small_source, pages_only=True)[0].problems.warning_lines()
    assert [words for words in expected if words not in "\n".join(warnings)] == []
    assert len(warnings) == len(expected)
    status, output, _ = hanli("check", "--src", small_source)
    assert status == 1
    assert all(line.replace("Warning: ", "") in output for line in warnings)


def test_a_build_prints_its_warnings_and_goes_on(small_source, edit, hanli, tmp_path):
    edit(small_source / SECTION, " procedure=celestial_new_year", "")
    for _ in range(2):
        edit(small_source / SECTION, "{step=scaled}", "{small}")
    write(small_source / "sifen/a.MD", "")
    status, _, errors = hanli("build", "--src", small_source, "--out", tmp_path / "out")
    assert (status, errors.count("\n")) == (0, 1)
    assert "a.MD: Warning" in errors


def test_one_treatise_is_checked_for_unread_files(small_source, check):
    write(small_source / "sifen/notes/a.yml", "")
    status, output, _ = check()
    assert status == 1
    assert "Did you mean a.yaml?" in output


def test_one_treatise_is_checked_for_values_in_its_notes(small_source, check):
    note = "- claim: cycle.zhang-yue\n  cause: rounding\n  note: A {{santong:ri_fa}} {{zhang_yeu}}"
    write(small_source / "sifen/notes/a.yaml", note)
    status, _, errors = check()
    assert status == 2
    assert "a.yaml:3: Unknown quantity “zhang_yeu”" in errors and "1 problem" in errors


def test_an_unreadable_folder_is_not_an_empty_one(small_source, check, monkeypatch):
    notes = small_source / "sifen/notes"
    notes.mkdir()
    # Permissions would not stop an administrator's run of the tests.
    monkeypatch.setattr(os, "access", lambda path, _: path != notes)
    assert check()[::2] == (2, f"{notes}: This folder cannot be read. Mend its permissions.\n")


def test_a_pipe_is_not_waited_for(small_source, check):
    os.mkfifo(small_source / "sifen/a.md")
    assert "a.md: This is not an ordinary file" in check()[2]


#: File, old text, new text, line, and words of the one message.
FAULTS = {
    "colon": (TREATISE, "chinese: ", "chinese：", 2, "U+FF1A"),
    "first colon": (TREATISE, "title: ", "title：", 1, "U+FF1A"),
    "last colon": (TREATISE, "summary: ", "summary： ", 4, "U+FF1A"),
    "only colon": (SECTION, "title: ", "title：", 2, "U+FF1A"),
    "wide space": (TREATISE, "chinese: ", "chinese:\u3000", 2, "U+3000"),
    "bracket": (EDITION, "01-01", "01-01\nvariants: [曆歷］", 5, "U+FF3D"),
    "key": (SECTION, "is=zhang_yue", "is=zhang\u200b_yue", 8, "U+200B"),
    "id": (SECTION, "passage cycle", "passage cy－cle", 7, "U+FF0D"),
    "front matter": (SECTION, "---", "－－－", 1, "U+FF0D"),
    "date": (EDITION, "2026-01-01", "21 December 2026", 4, "like 2026-12-21"),
    "marks": (SECTION, "其歲", "[" * 1200 + "歲" + "]{small}" * 1200, 14, "limit of 50"),
    "lists": (EDITION, "01-01", "01-01\nvariants: " + "[" * 200 + "]" * 200, 5, "limit of 50"),
    "from": (SECTION, "passage cycle", "passage cycle from=" + "9" * 5000, 7, "needs a line"),
}


@pytest.mark.parametrize(("file", "old", "new", "line", "words"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_named_alone(small_source, edit, check, file, old, new, line, words):
    edit(small_source / file, old, new)
    status, _, errors = check()
    message, count = errors.splitlines()
    assert (status, count) == (2, "1 problem in the source.")
    assert message.startswith(f"{small_source / file}:{line}: ") and words in message


def test_a_broken_file_sets_off_no_false_faults(small_source, edit, check):
    edit(small_source / TREATISE, "Old.\n", WITNESS.format("a: b"))
    note = "- {claim: cycle.zhang-yue, witness: a, cause: rounding, note: A}"
    write(small_source / "sifen/notes/a.yaml", note)
    assert "1 problem" in check()[2]


def test_what_is_nested_to_the_limit_is_shown(small_source, edit):
    nested = "[" * NESTING_LIMIT + "龘" + "]{small}" * NESTING_LIMIT
    edit(small_source / SECTION, "其歲", nested)
    lists = "".join(f"{'  ' * level}- level{level}\n" for level in range(9))
    edit(small_source / SECTION, "How many", f"{lists}\nHow many")
    page = render_edition(small_source, pages_only=True)[1].files["sifen/months.html"]
    assert "龘" in page and "level8" in page


def test_markdown_that_would_be_cut_short_is_refused(small_source, edit, hanli):
    edit(small_source / SECTION, "How many", ">" * 1200 + " How many")
    assert "nested too deeply" in hanli("check", "--src", small_source)[2]


@pytest.mark.parametrize(
    "damage",
    [
        {"solstices": []},
        {"new_moons": [1648347.467]},
        {"new_moons": [1648347.467, float("nan"), 1867464.13]},
        {"delta_t_seconds": []},
        {"periods": {}},
        {"longitude": float("inf")},
        {"first_year": 500},
        {"first_year": float("inf")},
        {"place": []},
    ],
    ids=str,
)
def test_a_malformed_sky_is_refused(tmp_path, damage):
    sky, problems = json.loads((default_source() / "sky.json").read_text("utf-8")), Problems()
    write(tmp_path / "sky.json", json.dumps(sky | damage))
    assert read_sky(tmp_path / "sky.json", problems) is None
    assert [problem.suggestion for problem in problems] == ["Remake it with “make sky”."]


def test_addresses_are_published_as_they_must_be(small_source, edit):
    link, copy = (
        "https://example.org/a%2Fb?q=a%26b",
        "<p>章月<small>注</small></p><script>alert(1)</script>",
    )
    edit(small_source / SECTION, "(#cycle)", f"({link})")
    edit(small_source / TREATISE, "Old.\n", WITNESS.format("page.html"))
    write(small_source / "sifen/witnesses/page.html", copy)
    files = render_edition(small_source, "https://example.org/漢曆/", pages_only=True)[1].files
    assert f'href="{link}"' in files["sifen/months.html"]
    assert "&lt;p&gt;" not in files["sifen/months.html"]
    assert "<loc>https://example.org/%E6%BC%A2%E6%9B%86/index.html" in files["sitemap.xml"]
    assert "sifen/witnesses/page.html" not in files
    assert files["sifen/witnesses/page.html.txt"] == copy.encode()
    assert 'href="page.html.txt"' in files["sifen/witnesses/a.html"]
    assert "章月（注）" in files["sifen/witnesses/a.html"]
