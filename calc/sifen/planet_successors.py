"""From one conjunction to the next, by adding the planet's constants."""

from typing import NamedTuple

from calc.expression import Term, rule
from calc.numerals import spell_integer
from calc.sexagenary import count_on
from calc.sifen.constants import BU_YUE, MONTH_GREATER, MONTH_LESSER, ZHANG_RUN, ZHANG_YUE
from calc.sifen.cycles import ORIGIN_DAY_NAME
from calc.sifen.lodges import EQUATOR
from calc.sifen.moments import GREATER, LESSER
from calc.sifen.phases import is_evening
from calc.sifen.planet_constants import CONSTANTS, Planet
from calc.sifen.planet_places import (
    DEGREE_REMAINDER,
    Position,
    conclude_place,
    name_place,
    planet_place,
)
from calc.sifen.planets import (
    DAY_REMAINDER,
    DAYS_INTO_MONTH,
    IN_YEAR,
    LEAP_REMAINDER,
    MONTH_REMAINDER,
    ConjunctionMonth,
    Day,
    NewMoon,
    conclude_day,
    conclude_new_moon,
    name_month,
    planet_conjunction,
    planet_day,
    planet_month,
    planet_new_moon,
    settle_month,
)
from calc.sifen.system import SIFEN
from calc.working import Working


class NextMonth(NamedTuple):
    """`carried` is 1 where the two Month Remainders made up a month, and otherwise 0."""

    month: ConjunctionMonth
    carried: Term


@SIFEN.procedure(
    "求後合月 The month of the next conjunction",
    lambda case: (
        CONSTANTS[case.planet],
        planet_month.of(case).month,
        planet_conjunction.of(case).number,
    ),
    per_planet=True,
    supplies="The text says to allow for leap months, but not how. The working carries on the "
    "Leap Remainder of the rule for the month of conjunction 推星合月: that step is ours, by the "
    "arithmetic.",
)
def next_planet_month(
    work: Working, planet: Planet, month: ConjunctionMonth, conjunctions: Term
) -> NextMonth:
    """Add the months between two conjunctions, and name the month that is reached."""
    added = work.step("added", "months from the eleventh", month.in_year + planet.months)
    carried, remainder = work.divide(
        "carried",
        month.remainder + planet.month_remainder,
        planet.month_divisor,
        "months carried",
        MONTH_REMAINDER,
    )
    passed = planet.months + carried
    leaps, rest = work.divide(
        "leaps", month.leap_remainder + passed * ZHANG_RUN, ZHANG_YUE, "閏 leaps", LEAP_REMAINDER
    )
    in_year = work.step("in_year", IN_YEAR, (added + carried - leaps) % 12)
    work.step("name", "month by the count", name_month(in_year))
    elapsed = month.elapsed + passed.whole
    chinese, english = settle_month(work, elapsed)
    side = ""
    if planet.inner:
        was_dawn = work.test(
            "side",
            rule("Was {} odd?", int(not is_evening(planet, conjunctions.whole)), conjunctions),
            "that was a dawn conjunction, so this is a dusk one.",
            "that was a dusk conjunction, so this is a dawn one.",
        )
        side = "夕" if was_dawn else "晨"
    else:
        work.skip("side", "this planet always reappears at dawn.")
    work.conclude(
        f"{planet.chinese}後{side}合在{chinese}，月餘{spell_integer(remainder.whole)}",
        f"The next conjunction follows the new moon of {english} by {remainder.whole} parts in "
        f"{planet.month_divisor.whole} of a month.",
    )
    return NextMonth(ConjunctionMonth(elapsed, remainder, rest, in_year), carried)


@SIFEN.procedure(
    "求朔日 The new moon before the next conjunction",
    lambda case: (
        CONSTANTS[case.planet],
        planet_new_moon.of(case),
        next_planet_month.of(case).carried,
    ),
    per_planet=True,
)
def next_planet_new_moon(work: Working, planet: Planet, moon: NewMoon, carried: Term) -> NewMoon:
    """Find the day on which the month of the next conjunction opens."""
    greater = work.step("add_greater", "days", moon.greater + planet.greater_remainder)
    lesser = work.step("add_lesser", "parts", moon.lesser + planet.lesser_remainder)
    passed = planet.whole_days.whole
    if work.test("carried", carried.equals(1), "add a month more.", "add nothing more."):
        greater = work.step("month_greater", "days", greater + MONTH_GREATER)
        lesser = work.step("month_lesser", "parts", lesser + MONTH_LESSER)
        passed += MONTH_GREATER.whole
    else:
        work.skip("month_greater", "no month was carried.")
        work.skip("month_lesser", "no month was carried.")
    days, lesser = work.divide("lesser", lesser, BU_YUE, "days carried", LESSER)
    greater = work.step("greater", GREATER, (greater + days) % 60)
    name = work.step("name", "朔 day of the new moon", count_on(greater, ORIGIN_DAY_NAME))
    return conclude_new_moon(work, NewMoon(greater, lesser, name, moon.jdn + passed + days.whole))


@SIFEN.procedure(
    "求入月日 The day of the next conjunction",
    lambda case: (
        CONSTANTS[case.planet],
        planet_day.of(case),
        planet_new_moon.of(case),
        next_planet_month.of(case).carried,
        next_planet_new_moon.of(case),
    ),
    per_planet=True,
    supplies="For “if empty, add one day” 空加一日 the working takes a day away, as Li Rui 李銳 "
    "explains the words, as the arithmetic requires, and as the same rule in the Qianxiang "
    "system does. It reads “the days fill a month” 日滿月 as the case in which a month was "
    "carried; that reading is ours.",
)
def next_planet_day(
    work: Working, planet: Planet, day: Day, moon: NewMoon, carried: Term, next_moon: NewMoon
) -> Day:
    """Count the days from that new moon to the next conjunction."""
    whole, rest = work.divide(
        "parts",
        day.remainder + planet.day_remainder,
        planet.day_divisor,
        "days carried",
        DAY_REMAINDER,
    )
    days = work.step("days", DAYS_INTO_MONTH, day.days + planet.days_into_month + whole)
    if work.test(
        "empty",
        moon.lesser.at_least(planet.empty_parts),
        "the new moon has moved on a day, so one day fewer has passed since it.",
        "the new moon has gained no day.",
    ):
        days = work.step("empty_day", DAYS_INTO_MONTH, days - 1)
    else:
        work.skip("empty_day", "the new moon has gained no day.")
    if work.test("full", carried.equals(1), "the days fill a month.", "they fill no month."):
        days = work.step("month", DAYS_INTO_MONTH, days - MONTH_GREATER)
        if work.test(
            "long",
            next_moon.lesser.below(MONTH_LESSER),
            "the month taken away was a long one.",
            "the month taken away was a short one.",
        ):
            days = work.step("long_day", DAYS_INTO_MONTH, days - 1)
        else:
            work.skip("long_day", "the month was short.")
    else:
        for id in ("month", "long", "long_day"):
            work.skip(id, "the days fill no month.")
    name = work.step("name", "星合日 day of the conjunction", count_on(days, next_moon.name))
    return conclude_day(work, planet, Day(days, rest, name, next_moon.jdn + days.whole))


@SIFEN.procedure(
    "求合度 The place of the next conjunction",
    lambda case: (CONSTANTS[case.planet], planet_place.of(case).position),
    per_planet=True,
)
def next_planet_place(work: Working, planet: Planet, last: Position) -> Position:
    """Add the degrees between two conjunctions, and count them off by lodges."""
    over = planet.day_divisor
    carried, parts = work.divide(
        "parts", last.parts + planet.degree_remainder, over, "degrees carried", DEGREE_REMAINDER
    )
    degrees = work.step("degrees", "度 degrees", last.degrees + planet.degrees + carried)
    position = name_place(work, EQUATOR, last.lodge, degrees, parts, over)
    conclude_place(work, planet, position)
    return position
