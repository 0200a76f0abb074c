import json
import re

import pytest

from builder.compute.uses import quantities_in, uses
from builder.pipeline import render_edition
from calc.procedure import PLANETS, Case

PASSAGE = """
::: passage venus procedure=next_planet_day
入月日[二十六]{is=venus.days_into_month}，小餘[四百九十]{is=month.lesser}，[三十]{is=month.greater}。

Add the days.
:::

::: passage month procedure=next_new_moon
加[二十九]{is=month.greater}。

Add a month.
:::
"""


def effects_on_cards(source, passage):
    section = source / "sifen/months.md"
    section.write_text(section.read_text(encoding="utf-8") + passage, encoding="utf-8")
    script = render_edition(source, pages_only=True)[1].files["sifen/months.cards.js"]
    html = "".join(json.loads(script[script.index("(") + 1 : script.rindex(")")]).values())
    return re.findall(r'<p class="effect">(.*?)</p>', html, re.S)


def words(html):
    return " ".join(re.sub("<[^>]*>", "", html).split())


def test_a_card_says_what_the_rule_gives_with_the_reading(small_source):
    venus, lesser, greater = effects_on_cards(small_source, PASSAGE)
    assert words(venus).startswith("With 26, Venus meets the sun a day earlier.")
    assert "jichou (not gengyin)" in words(venus)
    assert 'href="#venus.example;year=174;planet=venus"' in venus
    assert "439 (not 448) parts" in words(lesser)
    assert words(greater).startswith("With 30, the next new moon falls a day later.")


@pytest.mark.parametrize(
    ("procedure", "claim", "said"),
    [
        ("enter_bu_coincidence", "[七十二]{is=eclipse.years_reduced}", "With 72, nothing changes"),
        ("conjunction_place", "[十]{is=equator.wall}", "at 18 (not 19) degrees"),
        ("winter_solstice", "[零]{is=zhong_fa}", "divides by zero"),
        ("winter_solstice", "[四十二]{is=zhong_fa}", "the winter solstice falls 37 days earlier"),
    ],
)
def test_a_card_says_too_when_nothing_changes_or_the_rule_fails(
    small_source, procedure, claim, said
):
    passage = f"\n::: passage rule procedure={procedure}\n法{claim}。\n\nA divisor.\n:::\n"
    [found] = effects_on_cards(small_source, passage)
    assert said in words(found)


@pytest.mark.parametrize("key", ["santong", "sifen", "qianxiang"])
def test_the_search_misses_no_disputed_number_that_a_rule_uses_in_any_year(collated, key):
    system, readings = collated[key].system, collated[key].readings
    used = {
        quantity
        for year in system.years
        for procedure in system.procedures.values()
        for planet in (PLANETS if procedure.per_planet else ["jupiter"])
        for step in procedure.working(Case(year, planet)).steps
        for quantity in quantities_in(step.expression)
    }
    disputed = {c.quantity for c, row in readings.items() if any(r.disagrees for r in row.values())}
    assert disputed & used
    assert {
        each.key for each in disputed if bool(uses(system, each.key)) != (each in used)
    } == set()
