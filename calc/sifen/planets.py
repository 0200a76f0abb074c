"""The year, month and day of a planet's last conjunction with the sun before a year ends."""

from typing import NamedTuple

from calc.calendar import month_name
from calc.expression import Expression, Term, rule
from calc.numerals import spell_integer
from calc.sexagenary import count_on, romanised
from calc.sifen.constants import (
    BU_RI,
    BU_YUE,
    JI_YUE,
    LEAP_WINDOW_END,
    LEAP_WINDOW_START,
    ZHANG_RUN,
    ZHANG_YUE,
)
from calc.sifen.cycles import ORIGIN_DAY_NAME, ORIGIN_JDN
from calc.sifen.moments import GREATER, LESSER
from calc.sifen.phases import is_evening
from calc.sifen.planet_constants import CONSTANTS, REDUCER, Planet
from calc.sifen.system import SIFEN
from calc.working import Working

MONTH_REMAINDER, LEAP_REMAINDER = "月餘 Month Remainder", "閏餘 Leap Remainder"
DAYS_INTO_MONTH, DAY_REMAINDER = "入月日 Days into the Month", "日餘 Day Remainder"
IN_YEAR = "入歲月 months into the year"

_ORIGIN_LUNATION = SIFEN.calendar.lunation_on(ORIGIN_JDN)


class Conjunction(NamedTuple):
    """`number` is 積合. It falls `degree_parts` after a solstice, `years_back` years back."""

    number: Term
    remainder: Term
    years_back: Term
    degree_parts: Term


class ConjunctionMonth(NamedTuple):
    """`elapsed` counts the months from the high origin."""

    elapsed: int
    remainder: Term
    leap_remainder: Term
    in_year: Term


class NewMoon(NamedTuple):
    greater: Term
    lesser: Term
    name: Term
    jdn: int


class Day(NamedTuple):
    """The day `name` lies `days` after a new moon or solstice, with `remainder` parts gone."""

    days: Term
    remainder: Term
    name: Term
    jdn: int


class FirstMonth(NamedTuple):
    month: ConjunctionMonth
    in_era: Term


def name_month(in_year: Term) -> Expression:
    """從天正十一月起，筭外."""
    name = month_name((in_year.whole + 10) % 12 + 1)
    return rule("{} places on from the eleventh month", name, in_year)


def settle_month(work: Working, elapsed: int) -> tuple[str, str]:
    """閏或進退，以朔制之: the name that the calendar gives the month, in Chinese and English."""
    month = SIFEN.calendar.month(_ORIGIN_LUNATION + elapsed)
    found = rule("the name that this month has by its new moon and medial term", month.name)
    work.step("settled", "星合月 month of the conjunction", found)
    return month.name, month.english


def conclude_new_moon(work: Working, moon: NewMoon) -> NewMoon:
    work.conclude(
        f"{moon.name.value}朔，大餘{spell_integer(moon.greater.whole)}，"
        f"小餘{spell_integer(moon.lesser.whole)}",
        f"The month of that conjunction opens on day {romanised(moon.name)}.",
        moon.jdn,
    )
    return moon


def conclude_day(work: Working, planet: Planet, day: Day) -> Day:
    work.conclude(
        f"{planet.chinese}合於{day.name.value}，{day.days.name.chinese}"
        f"{spell_integer(day.days.whole)}，日餘{spell_integer(day.remainder.whole)}",
        f"{planet.english} meets the sun on day {romanised(day.name)}, {day.remainder.whole} "
        f"parts in {planet.day_divisor.whole} after midnight.",
        day.jdn,
    )
    return day


@SIFEN.procedure(
    "推五星術 A planet's conjunction",
    lambda case: (CONSTANTS[case.planet], SIFEN.year_count(case)),
    per_planet=True,
)
def planet_conjunction(work: Working, planet: Planet, year_count: Term) -> Conjunction:
    """Count a planet's conjunctions to the end of the year, and find the year of the last."""
    scaled = work.step("scaled", "parts of a conjunction", year_count * planet.circuit_rate)
    count, remainder = work.divide(
        "count",
        scaled,
        planet.sun_rate,
        "積合 Accumulated Conjunctions",
        "合餘 Conjunction Remainder",
    )
    back, rest = work.divide(
        "years_back", remainder, planet.circuit_rate, "退歲 years back", "parts to the year's end"
    )
    evening = is_evening(planet, count.whole)
    if planet.inner:
        work.test(
            "side",
            rule("Is {} odd?", int(not evening), count),
            "a dawn conjunction, after which the planet is a morning star.",
            "a dusk conjunction, after which the planet is an evening star.",
        )
    else:
        work.skip("side", "this planet always reappears at dawn.")
    parts = work.step("degree_parts", "度分 Degree Parts", planet.circuit_rate - rest)
    chinese, english = (
        ("其年", "in the year sought"),
        ("前年", "in the year before"),
        ("前二年", "two years before"),
    )[back.whole]
    side = ("夕" if evening else "晨") if planet.inner else ""
    work.conclude(
        f"積合{spell_integer(count.whole)}，合餘{spell_integer(remainder.whole)}，"
        f"{planet.chinese}{side}合{chinese}，度分{spell_integer(parts.whole)}",
        f"Conjunction {count.whole} of {planet.english} falls {english}, {parts.whole} parts in "
        f"{planet.circuit_rate.whole} of a year after the winter solstice.",
    )
    return Conjunction(count, remainder, back, parts)


@SIFEN.procedure(
    "推星合月 The month of a conjunction",
    lambda case: (CONSTANTS[case.planet], planet_conjunction.of(case).number),
    per_planet=True,
)
def planet_month(work: Working, planet: Planet, conjunctions: Term) -> FirstMonth:
    """Turn the count of conjunctions into months, and name the month that is reached."""
    small = work.step("small", "小積 lesser accumulation", planet.months * conjunctions)
    carried, remainder = work.divide(
        "carried",
        planet.month_remainder * conjunctions,
        planet.month_divisor,
        "months carried",
        MONTH_REMAINDER,
    )
    elapsed = work.step("months", "積月 Accumulated Months", small + carried)
    in_era = work.step("in_era", "入紀月 months entered in the era", elapsed % JI_YUE)
    leaps, rest = work.divide("leaps", in_era * ZHANG_RUN, ZHANG_YUE, "閏 leaps", LEAP_REMAINDER)
    in_year = work.step("in_year", IN_YEAR, (in_era - leaps) % 12)
    work.step("name", "month by the count", name_month(in_year))
    within = LEAP_WINDOW_START.whole <= rest.whole <= LEAP_WINDOW_END.whole
    work.test(
        "leap",
        rule("Is {} from {} to {}?", int(within), rest, LEAP_WINDOW_START, LEAP_WINDOW_END),
        "by this estimate it is a leap month.",
        "by this estimate it is an ordinary month.",
    )
    chinese, english = settle_month(work, elapsed.whole)
    work.conclude(
        f"{planet.chinese}合在{chinese}，月餘{spell_integer(remainder.whole)}",
        f"The conjunction follows the new moon of {english} by {remainder.whole} parts in "
        f"{planet.month_divisor.whole} of a month.",
    )
    return FirstMonth(ConjunctionMonth(elapsed.whole, remainder, rest, in_year), in_era)


@SIFEN.procedure(
    "推朔日 The new moon before a conjunction",
    lambda case: (planet_month.of(case),),
    per_planet=True,
)
def planet_new_moon(work: Working, found: FirstMonth) -> NewMoon:
    """Find the day on which the month of the conjunction opens."""
    days, lesser = work.divide(
        "days", BU_RI * found.in_era, BU_YUE, "積日 Accumulated Days", LESSER
    )
    greater = work.step("greater", GREATER, days % 60)
    name = work.step("name", "朔 day of the new moon", count_on(greater, ORIGIN_DAY_NAME))
    era_head = SIFEN.calendar.new_moon(_ORIGIN_LUNATION + found.month.elapsed - found.in_era.whole)
    return conclude_new_moon(work, NewMoon(greater, lesser, name, era_head + days.whole))


@SIFEN.procedure(
    "推入月日 The day of a conjunction",
    lambda case: (CONSTANTS[case.planet], planet_month.of(case).month, planet_new_moon.of(case)),
    per_planet=True,
)
def planet_day(work: Working, planet: Planet, month: ConjunctionMonth, moon: NewMoon) -> Day:
    """Count the days from that new moon to the conjunction."""
    after = work.step("after", "parts after the new moon", BU_RI * month.remainder)
    before = work.step("before", "parts before the new moon", planet.month_divisor * moon.lesser)
    parts = work.step("reduced", "parts into the month", (after + before) / REDUCER)
    days, rest = work.divide("days", parts, planet.day_divisor, DAYS_INTO_MONTH, DAY_REMAINDER)
    name = work.step("name", "星合日 day of the conjunction", count_on(days, moon.name))
    return conclude_day(work, planet, Day(days, rest, name, moon.jdn + days.whole))
