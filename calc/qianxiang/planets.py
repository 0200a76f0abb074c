"""A planet's last conjunction with the sun before the year's end: its month, day and place."""

from typing import NamedTuple

from calc.expression import Term, rule
from calc.numerals import spell_integer
from calc.qianxiang.constants import (
    HUI_SHU,
    JI_YUE,
    SUI_ZHONG,
    TONG_FA,
    ZHANG_RUN,
    ZHANG_YUE,
    ZHOU_TIAN,
)
from calc.qianxiang.cycles import Era, era_after
from calc.qianxiang.lodges import Position, count_from_solstice
from calc.qianxiang.moments import Moment, day_in_pinyin
from calc.qianxiang.months import (
    date_new_moon,
    month_in_english,
    number_from_new_year,
)
from calc.qianxiang.planet_constants import PLANET_CONSTANTS, Planet
from calc.qianxiang.system import QIANXIANG
from calc.sexagenary import count_on, day_name
from calc.working import Working

MONTH_REMAINDER, DAY_REMAINDER = "月餘 Month Remainder", "日餘 Day Remainder"
DEGREE_REMAINDER, DAYS_INTO_MONTH = "度餘 Degree Remainder", "入月日 Days into the Month"
ONLY_INNER = "only Venus and Mercury have two kinds of conjunction."


class Conjunction(NamedTuple):
    """`number` counts from the high origin's, which is 0."""

    planet: Planet
    number: Term
    degree_parts: Term

    @property
    def at_dawn(self) -> bool:
        """Whether the planet is next seen at dawn."""
        return not self.planet.inner or self.number.whole % 2 == 1


def conjunction_numbered(planet: Planet, count: int) -> Conjunction:
    """Any conjunction, and not only the last of a year."""
    parts = count * planet.sun_rate.whole % planet.circuit_rate.whole
    return Conjunction(
        planet, Term("積合 Accumulated Conjunctions", count), Term("度分 Degree Parts", parts)
    )


@QIANXIANG.procedure(
    "推五星 The planet's conjunction",
    lambda case: (PLANET_CONSTANTS[case.planet], QIANXIANG.year_count(case)),
    per_planet=True,
)
def planet_conjunction(work: Working, planet: Planet, year_count: Term) -> Conjunction:
    """Count the conjunctions up to the solstice that ends the year, and see when the last fell."""
    scaled = work.step("scaled", "dividend", year_count * planet.circuit_rate)
    count, rest = work.divide(
        "count",
        scaled,
        planet.sun_rate,
        "積合 Accumulated Conjunctions",
        "合餘 Conjunction Remainder",
    )
    back, rest = work.divide(
        "years_back", rest, planet.circuit_rate, "years back", "合餘 Conjunction Remainder"
    )
    parts = work.step("degree_parts", "度分 Degree Parts", planet.circuit_rate - rest)
    found, side, kind = Conjunction(planet, count, parts), "", "conjunction"
    if planet.inner:
        odd = rule("Is {} odd?", int(found.at_dawn), count)
        work.test("side", odd, "it is a dawn conjunction.", "it is a dusk conjunction.")
        side, kind = ("晨", "dawn conjunction") if found.at_dawn else ("夕", "dusk conjunction")
    else:
        work.skip("side", ONLY_INNER)
    chinese = ("其年", "往年", "前往年")[back.whole]
    english = ("in this year", "in the year before", "two years before")[back.whole]
    work.conclude(
        f"{planet.chinese}{side}合{chinese}，積合{spell_integer(count.whole)}，"
        f"度分{spell_integer(parts.whole)}",
        f"{planet.english}'s last {kind}, number {count.whole}, falls {english}.",
    )
    return found


class ConjunctionMonth(NamedTuple):
    """`into_year` counts from the eleventh month, and `lunation` from the high origin."""

    planet: Planet
    at_dawn: bool
    remainder: Term
    into_year: Term
    leap_remainder: Term
    lunation: int


def settle_month(work: Working, found: ConjunctionMonth) -> None:
    """The step `month`, and the conclusion. Near a leap month the count may be one out."""
    month = QIANXIANG.calendar.month(found.lunation)
    sound = not month.leap and month.number == number_from_new_year(found.into_year.whole)
    work.step(
        "month",
        "合月 month of the conjunction",
        rule("{} months on from the eleventh", month.name, found.into_year),
        "" if sound else "A leap month is at hand, so the new moons decide.",
    )
    work.conclude(
        f"{found.planet.chinese}合{month.name}，月餘{spell_integer(found.remainder.whole)}",
        f"The conjunction follows the new moon of {month_in_english(month)}.",
        month.jdn,
    )


class MonthInEra(NamedTuple):
    month: ConjunctionMonth
    months: Term
    era: Era


@QIANXIANG.procedure(
    "推星合月 The month of conjunction",
    lambda case: (planet_conjunction.of(case),),
    per_planet=True,
)
def conjunction_month(work: Working, conjunction: Conjunction) -> MonthInEra:
    """Turn the conjunctions into months, and cast out eras, leap months and years."""
    planet, count, _ = conjunction
    whole = work.step("whole", "whole months", planet.months * count)
    parts = work.step("parts", "parts of a month", planet.month_remainder * count)
    carried, remainder = work.divide(
        "carried", parts, planet.month_divisor, "months carried", MONTH_REMAINDER
    )
    months = work.step("months", "積月 Accumulated Months", whole + carried)
    eras, in_era = work.divide("eras", months, JI_YUE, "eras", "入紀月 months into the era")
    leaps, leap_remainder = work.divide(
        "leaps", in_era * ZHANG_RUN, ZHANG_YUE, "閏 leap months", "閏餘 Leap Remainder"
    )
    into_year = work.step("into_year", "入歲月 months into the year", (in_era - leaps) % SUI_ZHONG)
    found = ConjunctionMonth(
        planet, conjunction.at_dawn, remainder, into_year, leap_remainder, months.whole
    )
    settle_month(work, found)
    return MonthInEra(found, in_era, era_after(eras.whole))


@QIANXIANG.procedure(
    "推星合月朔日 The new moon before the conjunction",
    lambda case: conjunction_month.of(case)[1:],
    per_planet=True,
    supplies="This rule was lost from the text. "
    "Li Rui says that he restores it from the Jingchu system.",
)
def conjunction_new_moon(work: Working, months: Term, era: Era) -> Moment:
    """Date the first day of the month of conjunction, from the head of its own era."""
    moment = date_new_moon(work, months, era).moment
    work.conclude(f"合月朔{moment.chinese}", f"The new moon is on {moment.english}.", moment.jdn)
    return moment


class PlanetDay(NamedTuple):
    """Days from the month's first midnight, and parts of the Day and Degree Divisor."""

    days: Term
    remainder: Term
    new_moon: Moment

    @property
    def jdn(self) -> int:
        return self.new_moon.jdn + self.days.whole

    @property
    def chinese(self) -> str:
        month = QIANXIANG.calendar.month_on(self.jdn)
        return f"{month.name}{spell_integer(self.jdn - month.jdn + 1)}日{day_name(self.jdn)}"

    @property
    def english(self) -> str:
        month = QIANXIANG.calendar.month_on(self.jdn)
        name = day_in_pinyin(self.jdn)
        return f"day {self.jdn - month.jdn + 1} of {month_in_english(month)}, {name}"


def name_day(work: Working, days: Term, remainder: Term, new_moon: Moment) -> PlanetDay:
    """The step `day`: 命以朔算外."""
    work.step("day", "day", count_on(days, Term("朔日 day of the new moon", new_moon.name)))
    return PlanetDay(days, remainder, new_moon)


@QIANXIANG.procedure(
    "推入月日 The day of conjunction",
    lambda case: (conjunction_month.of(case).month, conjunction_new_moon.of(case)),
    per_planet=True,
)
def conjunction_day(work: Working, month: ConjunctionMonth, new_moon: Moment) -> PlanetDay:
    """Add what is left of a month to the time of the new moon, and turn it into days."""
    planet = month.planet
    of_month = work.step("of_month", "from the month's parts", TONG_FA * month.remainder)
    of_day = work.step("of_day", "from the day's parts", planet.month_divisor * new_moon.lesser)
    parts = work.step("parts", "日分 Day Parts", (of_month + of_day) / HUI_SHU)
    days, rest = work.divide(
        "days", parts, planet.day_degree_divisor, DAYS_INTO_MONTH, DAY_REMAINDER
    )
    day = name_day(work, days, rest, new_moon)
    work.conclude(
        f"{planet.chinese}合{day.chinese}，日餘{spell_integer(rest.whole)}",
        f"{planet.english} is in conjunction on {day.english}.",
        day.jdn,
    )
    return day


class PlanetDegree(NamedTuple):
    """Degrees and parts from the solstice's place, and the same point named by its lodge."""

    degrees: Term
    remainder: Term
    position: Position


def name_degree(work: Working, planet: Planet, degrees: Term, remainder: Term) -> PlanetDegree:
    """The step `place`: 命度以牛前五度起."""
    position = count_from_solstice(
        work, "place", degrees, remainder, planet.day_degree_divisor, planet.dipper_fraction
    )
    return PlanetDegree(degrees, remainder, position)


@QIANXIANG.procedure(
    "推星合度 The place of the planet's conjunction",
    lambda case: (planet_conjunction.of(case),),
    per_planet=True,
)
def conjunction_degree(work: Working, conjunction: Conjunction) -> PlanetDegree:
    """The sun, and the planet with it, is as far round the sky as the year has run."""
    planet = conjunction.planet
    scaled = work.step("scaled", "parts of a degree", ZHOU_TIAN * conjunction.degree_parts)
    degrees, rest = work.divide(
        "degrees", scaled, planet.day_degree_divisor, "度 degrees", DEGREE_REMAINDER
    )
    found = name_degree(work, planet, degrees, rest)
    work.conclude(
        f"{planet.chinese}合在{found.position.chinese}",
        f"{planet.english} meets the sun at {found.position.english}.",
    )
    return found
