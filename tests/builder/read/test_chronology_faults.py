"""A chronology is optional, and a slip in one is named with its place."""

import pytest

from builder.pipeline import collate_edition
from builder.problems import InputError, Problems
from builder.render.chronology import chronology_pages
from builder.render.site import Site

TREATISE = """\
title: Santong
chinese: 三統曆
source: 漢書
summary: Old.
witnesses:
  one: {name: One, kind: base, about: A copy., credit: Ours.}
"""
STATEMENTS = """\
- year: -1121
  name: The conquest
  statements:
    - id: battle
      says: The <b>battle</b>.
      test: day_of_month month=2 day=5
      readings: {one: 甲子 leaf 9a}
"""


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "santong" / "chronology"
    folder.mkdir(parents=True)
    for path, text in {
        tmp_path / "edition.yaml": "format: 1\ntitle: Small\nversion: 1\ndate: 2026\n",
        folder.parent / "treatise.yaml": TREATISE,
        folder.parent
        / "one.md": "---\ntitle: One\n---\n\n::: passage taken narrative\n月。\n\nMoon.\n:::\n",
        folder / "chronology.yaml": "id: ages\ntitle: Ages\n",
        folder / "statements.yaml": STATEMENTS,
    }.items():
        path.write_text(text, encoding="utf-8")
    return folder


def rendered(folder):
    problems = Problems()
    site = Site(*collate_edition(folder.parents[1], problems), "", problems)
    files = dict(chronology_pages(site, site.by_key["santong"]))
    problems.raise_if_any()
    return files, "\n".join(problems.warning_lines())


def test_the_least_chronology_builds_and_its_words_stay_text(folder):
    files, warnings = rendered(folder)
    assert set(files) == {"santong/ages.html", "santong/ages/1122bce.html", "data/santong-ages.csv"}
    assert "&lt;b&gt;battle" in files["santong/ages.html"]
    assert warnings == ""


def test_without_one_there_are_no_pages(folder):
    (folder / "chronology.yaml").unlink()
    assert rendered(folder) == ({}, "")


def test_a_file_may_be_saved_on_windows_with_full_width_signs(folder):
    plain = rendered(folder)
    text = STATEMENTS.replace("-1121", "−１１２１").replace("month=2 ", "month＝２\u3000")
    (folder / "statements.yaml").write_text(text, encoding="utf-16", newline="\r\n")
    assert rendered(folder) == plain


def test_a_disagreement_needs_a_cause_and_a_cause_a_disagreement(folder, edit):
    path = folder / "statements.yaml"
    edit(path, "甲子", "乙丑")
    files, warnings = rendered(folder)
    assert "claim strong" in files["santong/ages.html"]
    assert "statements.yaml:4: Warning: battle disagrees" in warnings
    edit(path, "乙丑 leaf 9a}", "甲子}\n      cause: A slip.")
    assert "statements.yaml:8: Warning: battle has a cause" in rendered(folder)[1]


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("-1121", "1122 BCE", 1, "is not a year"),
        ("-1121", "-200000", 1, "high origin"),
        ("day_of_month", "day_of_moth", 4, "day_of_month"),
        ("month=2 ", "", 4, "It needs “month="),
        ("month=2", "month=two", 4, "whole number"),
        ("month=2", "month=13", 4, "from 0 to 12"),
        ("day=5", "hour=5", 4, "no option “hour”"),
        ("day=5", "month=5", 4, "given twice"),
        ("day_of_month month=2 day=5", "cycle_number", 4, "opens no such period"),
        ("{one:", "{two:", 7, "witness"),
        ("甲子", "五", 7, "unreadable"),
        ("{one: 甲子 leaf 9a}", "{}", 7, "no readings"),
        ("9a}\n", "9a}\n" + STATEMENTS, 8, "The year -1121 is also at"),
    ],
)
def test_a_slip_is_named(folder, edit, old, new, line, message):
    edit(folder / "statements.yaml", old, new)
    with pytest.raises(InputError, match=rf"statements\.yaml:{line}: .*{message}"):
        rendered(folder)


@pytest.mark.parametrize(
    ("new", "message"),
    [
        ("id: taken", "is also a block's"),
        ("id: ages\ncase: {title: A, parts: [{title: B, text: C, statements: [batle]}]}", "battle"),
        ("id: ages\nrules: {title: A, procedures: {cycle_hed: {text: B}}}", "cycle_head"),
    ],
)
def test_a_slip_in_the_page_is_named(folder, edit, new, message):
    edit(folder / "chronology.yaml", "id: ages", new)
    with pytest.raises(InputError, match=rf"chronology\.yaml:\d: .*{message}"):
        rendered(folder)
