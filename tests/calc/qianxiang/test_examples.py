"""In every year, the examples follow on from each other and their conclusions are true."""

from fractions import Fraction

import pytest

from calc.procedure import PLANETS, Case
from calc.qianxiang.constants import ORIGIN_JDN
from calc.qianxiang.lodges import EQUATOR
from calc.qianxiang.months import mean_new_moon
from calc.qianxiang.pacing import stages
from calc.qianxiang.phases import visible_phases
from calc.system import load_system

SYSTEM = load_system("qianxiang")
RULES, CALENDAR = SYSTEM.procedures, SYSTEM.calendar
YEAR = Fraction(215130, 589)


def answer(key, year, planet="jupiter"):
    return RULES[key].of(Case(year, planet))


def result(key, year, planet="jupiter"):
    return RULES[key].working(Case(year, planet)).result


def steps(key, year, planet="jupiter"):
    return {step.id: step.results for step in RULES[key].working(Case(year, planet)).steps}


def solstice(year):
    return ORIGIN_JDN + (year - SYSTEM.origin_year) * YEAR


def test_what_is_said_of_the_months_is_what_the_calendar_has():
    for year in SYSTEM.years:
        first, last = (answer("first_new_moon", y).lunation for y in (year, year + 1))
        leaps = [month.jdn for month in map(CALENDAR.month, range(first, last)) if month.leap]
        assert ("has a leap" in result("celestial_new_year", year).english) == (last - first == 13)
        assert [result("leap_month", year).jdn] == (leaps or [None]), year
        following, month = result("next_new_moon", year), CALENDAR.month(first + 1)
        assert (following.jdn, "long" in following.english) == (month.jdn, month.days == 30)
        assert answer("quarters", year).new.jdn == month.jdn


def test_the_first_eclipse_is_in_the_month_that_its_steps_count_to():
    for year in SYSTEM.years:
        (into_year,) = steps("lunar_eclipse", year)["into_year"]
        first = answer("first_new_moon", year).lunation
        assert answer("lunar_eclipse", year).lunation == first + into_year.value, year


def test_stepping_on_a_month_reaches_the_places_worked_afresh():
    for year in SYSTEM.years:
        following = mean_new_moon(answer("first_new_moon", year).lunation + 1)
        assert answer("moon_next_month", year).place == RULES["moon_at_midnight"](following).place
        met = RULES["conjunction_place"](
            RULES["sun_at_midnight"](following), following.moment.lesser
        )
        assert answer("next_conjunction_place", year).place == met.place
        assert answer("sun_at_quarters", year)[-1].place == met.place
        assert answer("moon_at_quarters", year)[-1].place == met.place


def test_the_lesser_parts_do_cancel_on_going_back_to_midnight():
    for year in SYSTEM.years:
        _, dropped = steps("midnight_speed_entry", year)["elapsed"]
        assert dropped.value == answer("speed_entry", year).small.value


def test_the_next_sequences_varied_difference_is_that_of_the_same_row():
    for year in SYSTEM.years:
        entry = answer("midnight_speed_entry", year)
        if entry.row.difference is None:
            continue
        later = [entry]
        for _ in range(28):
            later.append(RULES["next_midnight_speed_entry"](later[-1]))
        again = next(each for each in later[2:] if each.days.value == entry.days.value)
        expected = RULES["varied_difference"](again).value
        assert answer("next_cycle_difference", year).value == expected, year


@pytest.mark.parametrize("planet", PLANETS)
def test_a_conjunction_falls_in_the_year_and_on_the_day_said(planet):
    for year in SYSTEM.years:
        found = answer("planet_conjunction", year, planet)
        span = YEAR * found.planet.sun_rate.value / found.planet.circuit_rate.value
        moment = ORIGIN_JDN + found.number.value * span
        back = next(n for n in range(3) if solstice(year - n) < moment)
        said = ("in this year.", "in the year before.", "two years before.")[back]
        assert result("planet_conjunction", year, planet).english.endswith(said)
        assert result("conjunction_day", year, planet).jdn == moment // 1
        assert result("next_conjunction_day", year, planet).jdn == (moment + span) // 1
        here, there = (
            answer(key, year, planet).position.place
            for key in ("conjunction_degree", "next_conjunction_degree")
        )
        assert (there - here - span) % EQUATOR.circle == 0


@pytest.mark.parametrize("planet", PLANETS)
def test_the_later_phase_starts_from_the_end_of_the_first_and_keeps_to_the_course(planet):
    for year in SYSTEM.years:
        appearance = answer("planet_appearance", year, planet)
        course = stages(appearance)
        working = RULES["planet_next_phase"].working(Case(year, planet))
        opening = next(step.expression for step in working.steps if step.expression)
        sources = {getattr(part, "origin", None) for part in opening.parts()}
        assert ("planet_pacing", "end") in sources
        later = answer("planet_next_phase", year, planet)
        index = [stage.jdn for stage in course].index(later.jdn)
        assert later.position.english == course[index].position.english
        assert visible_phases(appearance.planet, appearance.at_dawn)[index].degrees
