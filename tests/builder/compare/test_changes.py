"""What has changed since release 1.0.0, whose markup was otherwise throughout.

`small-1.0.0.zip` is `small_source` as that release bundled it, cut down to four files.
"""

import json
from pathlib import Path

import pytest

from builder.compare.changes import changes_since
from builder.compare.contents import Contents
from builder.compare.words import bare, differences, words
from builder.pipeline import render_edition
from builder.read.bundles import Release
from builder.write.bundle import zipped

FIRST = Path(__file__).with_name("small-1.0.0.zip")
PAGE, CLAIM = "sifen/months.html", "cycle.zhang-yue"


def changed(source, bundle=FIRST):
    rendered = render_edition(source)[1]
    changes = changes_since([Release(bundle)], rendered.files, rendered.ledger.destination)
    records = changes[PAGE]["1.0.0"]
    assert {"", "cycle", CLAIM, "new-year", "new-year.example"} <= records.keys()
    # With no witness to read it, this is now called restored. Its words and value stand.
    assert records.pop("new-year.leap.threshold") == [{"besides": ["standing"]}]
    return {id: record for id, [record] in records.items() if record}


def test_new_markup_is_no_change(small_source):
    assert changed(small_source) == {}


def test_nor_is_a_new_mark_or_line_break(small_source, edit):
    edit(small_source / "sifen/months.md", "Cycle Months: 235", "Cycle\nMonths:  235")
    edit(small_source / "sifen/months.md", "其歲有閏", "[其歲有閏]{step=leap}")
    assert changed(small_source) == {}


def test_a_word_changes_its_passage_and_page_alone(small_source, edit):
    edit(small_source / "sifen/months.md", "To find the", "To reckon the")
    place = ("translation", "To ", "find ", "reckon ", "the new year, ")
    assert changed(small_source) == {
        "": {"changed": ["words"]},
        "new-year": {"changed": ["translation"], "places": [place]},
    }


def test_a_number_changes_with_its_passage(small_source, edit):
    edit(small_source / "sifen/months.md", "百三十五", "百三十六")
    found = changed(small_source)
    assert found.keys() == {"", "cycle", CLAIM}
    assert found["cycle"]["changed"] == ["chinese"]
    assert {"reading", "verdict"} <= set(found[CLAIM]["changed"])
    assert ("reading", "二百三十", "五", "六", "") in found[CLAIM]["places"]


def test_a_computed_value_and_one_year_of_an_example_change(small_source, tmp_path):
    files = dict(Release(FIRST))
    files["data/claims.json"] = files["data/claims.json"].replace(b'"235"', b'"236"')
    data = json.loads(files["sifen/months.years.js"][len("hanli.receive(") : -2])
    data["new-year"]["years"][1][0][-1] = "999"
    files["sifen/months.years.js"] = f"hanli.receive({json.dumps(data)})\n"
    (bundle := tmp_path / "old.zip").write_bytes(zipped(files, "1.0.0"))
    found = changed(small_source, bundle)
    assert found["new-year.example"] == {"cases": {"": [(86, 86, ["steps"])]}}
    assert found[CLAIM] == {"changed": ["value"], "places": [("value", "", "236", "235", "")]}
    assert found["cycle"]["changed"] == ["value"]
    assert "new-year" not in found


def page(body):
    files = {"data/claims.json": '{"claims": []}', "a.html": f"<main>{body}</main>"}
    return Contents(files).things("a.html")


@pytest.mark.parametrize(
    "thing",
    [
        '<h2 id="x">One</h2> <p>two</p><h2>Three</h2>',
        '<div class="headed" id="x">One</div><!-- a --> <p>two</p><div class="headed">Three</div>',
        '<div class="working" id="x">One two</div><p>Three</p>',
        '<div class="block" id="x"><div class="words"><p class="caption">One two</p><ul>Three',
        '<p id="x">One <a class="value"><span><span class="also-zh">two </span>three</span></a>',
    ],
)
def test_a_thing_is_compared_to_its_end_and_no_further(thing):
    found = page(f'<button data-cite="x" data-kind="table">Cite</button>{thing}')["x"]
    assert bare(found.parts["words", ""]) == ("One", "two")


def test_an_example_that_no_longer_takes_a_year_is_still_compared():
    old = dict(Release(FIRST))
    data = json.loads(old["sifen/months.years.js"][len("hanli.receive(") : -2])
    new = old | {PAGE: old[PAGE].replace(b'name="year"', b"")}

    def example():
        return changes_since([Release(FIRST)], new, str)[PAGE]["1.0.0"]["new-year.example"]

    assert example() == [{}]
    data["new-year"]["years"][0][0][-1] = "999"
    new["sifen/months.years.js"] = f"hanli.receive({json.dumps(data)})"
    assert example() == [{"cases": {"": [(-(10**9), 10**9, ["steps"])]}}]


def test_what_is_taken_away_is_gone(small_source, edit):
    edit(small_source / "sifen/months.md", "{is=zhang_yue}", "{small}")
    assert changed(small_source)[CLAIM] == {"changed": ["gone"]}


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        ("the sun's 27,759 days", "the  sun’s\n27759 days", True),
        ("1 23", "12 3", False),
        ("後月", "〔後〕月", False),
        ("3, 456", "3456", False),
    ],
)
def test_only_typesetting_is_set_aside(old, new, same):
    assert (bare(words(old)) == bare(words(new))) is same
    assert bool(list(differences(words(old), words(new)))) is not same
