"""The 世經 as the edition re-runs it."""

import csv
import io
import re
from dataclasses import replace
from itertools import accumulate
from pathlib import Path

import pytest

from builder.compute.claims import bind_claims
from builder.pipeline import collate_edition
from builder.problems import Problems
from builder.render.chronology import ChronologyPage, chronology_pages
from builder.render.permalinks import citable
from builder.render.search.pages import page_entries
from builder.render.site import Site
from builder.render.templating import macros
from calc.numerals import spell_integer

SOURCE = Path(__file__).parents[2] / "site_src"
PAGE = "santong/shijing.html"


@pytest.fixture(scope="module")
def site():
    problems = Problems()
    return Site(*collate_edition(SOURCE, problems, "santong"), "", problems)


@pytest.fixture(scope="module")
def rows(site):
    return site.chronologies["santong"].rows


@pytest.fixture(scope="module")
def files(site):
    files = dict(chronology_pages(site, site.by_key["santong"]))
    site.problems.raise_if_any()
    return files


def row_html(files, id):
    return re.search(rf'<tr id="shijing\.{id}">.*?</tr>', files[PAGE], re.DOTALL)[0]


def test_the_disagreements(rows):
    found = {
        id: (row.readings[0].value, row.found.value)
        for id, row in rows.items()
        if row.verdict == "disagrees"
    }
    assert found == {
        "battle-month": ("三月", "二月"),
        "kang": ("戊辰", "己巳"),
        "kang-crescent": ("庚午", "辛未"),
        "yang-reign": (16, 60),
        "xi-years": (142577, 142576),
        "han-station-degree": (6, 7),
        "jianwu-station": ("鶉尾", "壽星"),
    }
    assert all(rows[id].statement.cause.markdown for id in found)
    assert [id for id, row in rows.items() if row.others] == ["yang-reign"]


def test_what_rests_on_our_choice_is_not_confirmed(rows):
    assert {id for id, row in rows.items() if row.verdict == "fitted"} == {
        *("jie-degree", "conquest-jupiter", "han-degree", "taichu-degree", "taichu-years"),
        *("conquest-moon", "conquest-conjunction", "conquest-mercury"),
    }


def test_the_years_follow_from_the_reigns_and_not_from_the_system(rows):
    # From 伯禽, whose first year is King Cheng's, to 緡公.
    reigns = [
        46,
        4,
        60,
        14,
        50,
        37,
        50,
        30,
        2,
        9,
        11,
        27,
        46,
        11,
        18,
        32,
        2,
        33,
        18,
        18,
        18,
        31,
        32,
    ]
    reigns += [15, 27, 37, 21, 33, 22, 9, 29, 20]
    first = list(accumulate(reigns, initial=-721 - sum(reigns[:13])))
    dated = {
        **{"cheng": (0, 1), "yang": (2, 24), "wei": (4, 26), "xian": (6, 15), "yi": (9, 9)},
        **{"hui": (12, 38), "xi": (17, 5), "wen-one-leap": (18, 1), "duke-cheng": (20, 12)},
        **{"xiang-eclipse": (21, 27), "zhao-20": (22, 20), "ding": (23, 7), "yuan": (26, 4)},
        **{"duke-kang": (29, 4), "min": (32, 22)},
    }
    expected = {id: first[duke] + year - 1 for id, (duke, year) in dated.items()}
    conquest = first[13] - 400
    expected |= {"battle": conquest, "taijia": conquest - 629 + 13, "kang": first[1] - 1 - 16 + 12}
    assert {id: rows[id].year.year for id in expected} == expected


def test_every_row_leads_to_a_working_that_ends_in_its_figure(files, rows):
    for id, row in rows.items():
        link = re.search(
            r'"Computed"><a href="\.\./(.*?)#(.*?)"><span[^>]*>(.*?)<', row_html(files, id)
        )
        path, anchor, figure = link.groups()
        assert figure == row.found.notation.spell(row.found.value)
        steps = re.search(rf'id="{re.escape(anchor)}">.*?<ol>(.*?)</ol>', files[path], re.DOTALL)[1]
        working, ending = steps.split('<li class="result">')
        assert 'class="step"' in working, id
        # A working spells a remainder of nothing in its own way.
        assert figure.replace("亡", "小餘" + spell_integer(0)) in ending, id


def test_no_link_within_a_page_is_dead_and_no_id_is_used_twice(files):
    for path, html in files.items():
        ids = re.findall(r' id="([^"]*)"', html)
        assert len(ids) == len(set(ids)), path
        assert set(re.findall(r'href="#([^"]+)"', html)) <= set(ids), path


def test_every_row_is_citable_with_its_scan_and_marked_only_if_it_disagrees(files, rows):
    addresses = citable(files)
    assert addresses[f"{PAGE}#shijing"] == "table"
    for id, row in rows.items():
        html = row_html(files, id)
        assert addresses[f"{PAGE}#shijing.{id}"] == "row"
        assert re.search(r'Siku, leaf \d\d[ab] <a class="locus scan"', html), id
        assert ("claim strong" in html) == (row.verdict == "disagrees"), id


def test_the_closing_rules_state_what_is_computed(site):
    rules = site.chronologies["santong"].rules
    found = [(it.found.value, it.verdict) for rule in rules for _, it in rule.figures]
    assert found == [(value, "agrees") for value in (39, 61, 81, 1, 59, 21)]


def test_every_working_is_worded_in_chinese(site, rows):
    page = ChronologyPage(site, site.by_key["santong"])
    for sheet in (sheet for row in rows.values() for sheet in row.found.sheets):
        macros("working").steps(page, "id", sheet.working)
    assert dict(page.worked.lacking) == {}


def test_the_csv_has_a_line_for_each_copy(files, rows):
    lines = list(csv.DictReader(io.StringIO(files["data/santong-shijing.csv"].lstrip("\ufeff"))))
    assert len(lines) == 2 * len(rows)
    reign = [(it["reading"], it["verdict"]) for it in lines if it["id"] == "yang-reign"]
    assert reign == [("十六", "disagrees"), ("六十", "agrees")]


def test_it_is_in_the_book_and_in_search(site):
    assert PAGE in dict(site.book)
    html = dict(chronology_pages(site, site.by_key["santong"]))[PAGE]
    entries = page_entries(site, PAGE, html)
    found = {each.address: " ".join([each.heading, *each.texts]) for each in entries}
    assert "太甲" in found[f"{PAGE}#shijing.taijia"]
    assert "推篇" in found[f"{PAGE}#shijing-next-section-head"]


def test_none_of_it_is_a_claim(site):
    collated = site.by_key["santong"]
    bare = replace(collated.treatise, chronology=None)
    claims = [claim.id for claim in bind_claims(bare, collated.system, Problems())]
    assert [claim.id for claim in collated.readings] == claims
