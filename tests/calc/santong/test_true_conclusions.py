"""An example says only what is true, and starts where the one before it ended."""

import pytest

from calc.expression import Term
from calc.procedure import PLANETS, Case
from calc.quantity import Quantity
from calc.santong.dusk_by_phases import latest_dawn, mercury_dusk_by_phases, venus_dusk_by_phases
from calc.santong.phases import PHASES
from calc.santong.planet_days import days_into_medial
from calc.santong.planet_pacing import planet_pacing
from calc.santong.planet_successors import evening_appearance
from calc.sexagenary import day_name, romanised
from calc.system import load_system

SANTONG = load_system("santong")
CALENDAR = SANTONG.calendar
#: What is sought, and the dawn from which the phases are counted.
UNTRACED = {
    "years from the high origin",
    "day sought, as a Julian day",
    "day of appearance",
}


def result(key, year, planet="jupiter"):
    return SANTONG.procedures[key].working(Case(year, planet)).result


def solstice(year):
    return CALENDAR.term_day(24 * (year - CALENDAR.epoch_year))


@pytest.mark.parametrize("planet", PLANETS)
def test_every_number_leads_to_the_step_that_found_it_and_every_date_has_its_name(planet):
    for case in (Case(year, planet) for year in SANTONG.years[::17]):
        for procedure in SANTONG.procedures.values():
            working = procedure.working(case)
            if working.result.jdn and procedure.key not in (
                *("leap_month", "lunar_eclipse", "evening_place"),
                *("conjunction_place", "sun_at_midnight", "moon_at_midnight"),
            ):
                assert day_name(working.result.jdn) in working.result.chinese, procedure.key
            parts = (
                p for step in working.steps if step.expression for p in step.expression.parts()
            )
            for term in (p for p in parts if isinstance(p, Term) and not isinstance(p, Quantity)):
                if term.origin:
                    linked = case._replace(planet=getattr(term.origin, "planet", planet))
                    steps = SANTONG.procedures[term.origin.procedure].working(linked).steps
                    source = next(step for step in steps if step.id == term.origin.step)
                    assert term.value in [each.value for each in source.results]
                else:
                    assert term.name.english in UNTRACED, procedure.key


def test_what_is_said_of_the_months_is_true_in_every_year():
    for year in SANTONG.years:
        first, following = (result("first_new_moon", each).jdn for each in (year, year + 1))
        leap, month = result("leap_month", year), CALENDAR.month_on(first)
        assert (month.number, month.leap, month.jdn) == (11, False, first)
        assert ("is long" in result("first_new_moon", year).english) == (month.days == 30)
        assert result("next_new_moon", year).jdn == first + month.days
        assert ("has a leap" in result("celestial_new_year", year).english) == (
            following - first > 370
        )
        if leap.jdn:
            month = CALENDAR.month_on(leap.jdn)
            assert (month.leap, month.jdn, month.name) == (True, leap.jdn, leap.chinese)
        between = leap.chinese in ("閏十一月", "閏十二月")
        assert ("needs 1 more" in result("other_new_years", year).english) == between


@pytest.mark.parametrize("planet", PLANETS)
def test_an_appearance_is_in_the_year_and_the_civil_month_that_are_named(planet):
    for year in SANTONG.years:
        for monthly, daily in (
            ("next_appearance_month", "next_days_into_month"),
            ("appearance_month", "days_into_month"),
        ):
            jdn = result(daily, year, planet).jdn
            month = CALENDAR.month_on(jdn)
            said = result(monthly, year, planet).chinese
            assert said.endswith(f"見在{month.name}") or f"見日已是{month.name}朔" in said
        assert result("days_into_medial", year, planet).jdn == jdn
        back = SANTONG.procedures["planet_appearance"].of(Case(year, planet)).years_back.value
        assert solstice(year - back) <= jdn <= solstice(year - back + 1)


def test_mercury_before_the_conquest_appears_on_renchen_by_its_phases():
    # The computing year −1121 opens with the solstice on 己未, 27 days after the appearance.
    case = Case(-1122, "mercury")
    dusk = mercury_dusk_by_phases.of(case)
    assert (day_name(dusk), solstice(-1121) - dusk) == ("壬辰", 27)
    assert evening_appearance.of(case).jdn == dusk - 1
    assert mercury_dusk_by_phases.working(case).result.english.endswith("gives xinmao.")


def test_mercury_is_hidden_in_the_lodge_woman_at_that_solstice():
    assert planet_pacing.working(Case(-1122, "mercury")).result.chinese.startswith(
        "己未，夕伏，在女"
    )


@pytest.mark.parametrize(
    ("planet", "rule"), [("venus", venus_dusk_by_phases), ("mercury", mercury_dusk_by_phases)]
)
def test_the_dusk_by_phases_comes_the_mornings_phases_after_the_dawn(planet, rule):
    morning = sum(p.days.value for p in PHASES[planet] if p.name.english.startswith("morning"))
    for case in (Case(year, planet) for year in SANTONG.years):
        assert abs(rule.of(case) - days_into_medial.of(case).jdn - morning) < 1
        assert romanised(day_name(rule.of(case))) in rule.working(case).result.english


def test_an_outer_planet_has_no_dusk_to_count_to():
    with pytest.raises(ValueError, match="Only Venus and Mercury"):
        latest_dawn(Case(62, "mars"))
