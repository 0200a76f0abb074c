import json
import re
from itertools import pairwise
from pathlib import Path

import pytest

from builder.compute.almanac import almanac
from builder.pipeline import collate_edition
from builder.problems import Problems
from builder.render.almanac import almanac_pages
from builder.render.site import Site
from calc.julian import julian_date
from calc.procedure import Case
from calc.sexagenary import count_on, day_name
from calc.system import load_system, system_keys

SOURCE = Path(__file__).parents[3] / "site_src"
DATE_LINK = re.compile(r'<td class="western"><a href="\.\./(\w+)/([^";]+);([^"]*)">([^<]*)</a>')


@pytest.fixture(scope="module")
def site():
    problems = Problems()
    return Site(*collate_edition(SOURCE, problems), "", problems)


@pytest.fixture(scope="module")
def pages(site):
    return {path: html for path, html in almanac_pages(site) if path.endswith(".html")}


def test_in_every_year_a_linked_date_is_the_one_in_which_its_example_ends(site, pages):
    procedures = {
        site.addresses.example(key, name): procedure
        for key in system_keys()
        for name, procedure in load_system(key).procedures.items()
    }
    for path, html in pages.items():
        links = DATE_LINK.findall(html)
        assert len(links) == html.count(";year=")
        assert len(links) >= 8 or path == "almanac/index.html"
        for key, address, choices, date in links:
            chosen = dict(choice.split("=") for choice in choices.split(";"))
            case = Case(int(chosen["year"]), chosen.get("planet", "jupiter"))
            assert case.year in load_system(key).years
            result = procedures[f"{key}/{address}"].working(case).result
            assert str(julian_date(result.jdn)) == date, (path, address)


def test_a_month_that_no_example_finds_has_no_link(pages):
    assert '<td class="western">14 September 174 CE</td>' in pages["almanac/174.html"]
    assert ';year=175">12 December 174 CE</a>' in pages["almanac/174.html"]


def test_the_page_says_where_the_count_of_days_starts_afresh(pages):
    assert "afresh from" in pages["almanac/143.html"]
    assert "afresh from" not in pages["almanac/174.html"]


@pytest.mark.parametrize("key", system_keys())
def test_a_reader_can_add_from_row_to_row(key):
    system = load_system(key)
    for year in (almanac(system, each) for each in system.years):
        for step, rows in ((year.month_step, year.months), (year.term_step, year.terms)):
            for before, row in pairwise(rows):
                carry, lesser = divmod(before.remainders.lesser + step.parts, step.divisor)
                greater = (before.remainders.greater + step.days + carry) % 60
                afresh = row.remainders.head != before.remainders.head
                assert row.remainders[:2] == (0 if afresh else greater, lesser)
                assert count_on(greater, before.remainders.head).value == day_name(row[0].jdn)


def test_the_calendar_command_gives_the_remainders(hanli):
    text = hanli("calendar", "sifen", "174")[1]
    assert re.search(r"正月 .* 1784662 +35 +7\n", text) and "add 29 and 499" in text
    data = json.loads(hanli("calendar", "sifen", "174", "--json")[1])
    keys = ("greater_remainder", "lesser_remainder", "divisor", "counted_from")
    assert [data["months"][0][key] for key in keys] == [35, 7, 940, "庚子"]
    assert [data["terms"][0][key] for key in keys] == [37, 16, 32, "庚子"]
    assert data["term_step"] == {"days": 15, "parts": 7, "divisor": 32}
