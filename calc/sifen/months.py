"""New moons and the phases between them."""

from typing import NamedTuple

from calc.expression import Term
from calc.numerals import spell_integer
from calc.sexagenary import romanised
from calc.sifen.constants import (
    BU_RI,
    BU_YUE,
    DA_ZHOU,
    LEAP_THRESHOLD,
    LONG_MONTH,
    MONTH_GREATER,
    MONTH_LESSER,
    QUARTER_GREATER,
    QUARTER_LESSER,
    ZHANG_FA,
    ZHANG_YUE,
    ZHOU_TIAN,
)
from calc.sifen.cycles import BuPlace, enter_bu
from calc.sifen.moments import GREATER, LESSER, Moment, advance, name_day
from calc.sifen.system import SIFEN
from calc.working import Working


class Lunations(NamedTuple):
    months: Term
    leap_remainder: Term


class FirstNewMoon(NamedTuple):
    """`days` is 積日, the whole days from the head of the bu."""

    days: Term
    moment: Moment
    long: bool


class Quarters(NamedTuple):
    first_quarter: Moment
    full_moon: Moment
    last_quarter: Moment
    new_moon: Moment


@SIFEN.procedure("推天正術 The celestial new year", lambda case: (enter_bu.of(case).year,))
def celestial_new_year(work: Working, year_in_bu: Term) -> Lunations:
    """Count the months from the head of the bu to the eleventh month before this year."""
    years = work.step("years", "years elapsed", year_in_bu - 1)
    scaled = work.step("scaled", "nineteenths of a month", years * ZHANG_YUE)
    months, rest = work.divide(
        "months", scaled, ZHANG_FA, "積月 Accumulated Months", "閏餘 Leap Remainder"
    )
    leap = work.test(
        "leap",
        rest.at_least(LEAP_THRESHOLD),
        "there is a leap month before the next eleventh month.",
        "there are twelve months to the next eleventh month.",
    )
    work.conclude(
        f"積月{spell_integer(months.whole)}，閏餘{spell_integer(rest.whole)}，"
        f"其歲{'有' if leap else '無'}閏",
        f"Months since the head of the bu: {months.whole}, with {rest.whole}/{ZHANG_FA.whole} "
        f"over. The year has {'a' if leap else 'no'} leap month.",
    )
    return Lunations(months, rest)


@SIFEN.procedure(
    "推天正朔日 The new moon of the celestial new year",
    lambda case: (celestial_new_year.of(case).months, enter_bu.of(case)),
)
def first_new_moon(work: Working, months: Term, bu: BuPlace) -> FirstNewMoon:
    """Turn the months into days, and name the first day of the eleventh month."""
    scaled = work.step("scaled", "parts of a day", months * BU_RI)
    days, lesser = work.divide("days", scaled, BU_YUE, "積日 Accumulated Days", LESSER)
    greater = work.step("greater", GREATER, days % 60)
    name = name_day(work, "name", greater, bu.name)
    moon = Moment(greater, lesser, name, bu.name, bu.head_jdn + days.whole)
    long = work.test(
        "long",
        lesser.at_least(LONG_MONTH),
        "the month is long, with 30 days.",
        "the month is short, with 29 days.",
    )
    work.conclude(
        f"天正十一月朔{moon.chinese}，其月{'大' if long else '小'}",
        f"The new moon of the eleventh month falls on {moon.english(BU_YUE)}. "
        f"The month is {'long' if long else 'short'}.",
        moon.jdn,
    )
    return FirstNewMoon(days, moon, long)


@SIFEN.procedure("求後月朔 The next new moon", lambda case: (first_new_moon.of(case).moment,))
def next_new_moon(work: Working, new_moon: Moment) -> Moment:
    """Add a month to one new moon to reach the next."""
    moon = advance(work, new_moon, MONTH_GREATER, MONTH_LESSER, BU_YUE)
    work.conclude(
        f"後月朔{moon.chinese}", f"The next new moon falls on {moon.english(BU_YUE)}.", moon.jdn
    )
    return moon


@SIFEN.procedure(
    "天正朔日一術 The new moon of the celestial new year, by another method",
    lambda case: (enter_bu.of(case), celestial_new_year.of(case).leap_remainder),
    supplies="The text says only “the years”, and stops at the division. That the years are those "
    "elapsed in the bu, and that the day is named as in the main method, is ours, by the "
    "arithmetic.",
)
def first_new_moon_otherwise(work: Working, bu: BuPlace, leap_remainder: Term) -> Moment:
    """Go to the winter solstice, and step back by the age of the moon."""
    solstice = work.step("solstice", "parts of a day to the solstice", DA_ZHOU * (bu.year - 1))
    scaled = work.step(
        "scaled",
        "parts of a day to the new moon",
        solstice - ZHOU_TIAN * leap_remainder,
        "A nineteenth of a month is as many parts as the Circuit of Heaven.",
    )
    days, lesser = work.divide("days", scaled, BU_YUE, "積日 Accumulated Days", LESSER)
    greater = work.step("greater", GREATER, days % 60)
    name = name_day(work, "name", greater, bu.name)
    moon = Moment(greater, lesser, name, bu.name, bu.head_jdn + days.whole)
    work.conclude(
        f"天正十一月朔{moon.chinese}",
        f"The new moon of the eleventh month falls on {moon.english(BU_YUE)}.",
        moon.jdn,
    )
    return moon


@SIFEN.procedure(
    "推弦望日 The quarters and the full moon", lambda case: (first_new_moon.of(case).moment,)
)
def quarters(work: Working, new_moon: Moment) -> Quarters:
    """Add a quarter of a month four times, from the new moon of the eleventh month to the next."""
    quarter = QUARTER_GREATER, QUARTER_LESSER, BU_YUE
    first = advance(work, new_moon, *quarter, "first", "上弦 first quarter")
    full = advance(work, first, *quarter, "full", "望 full moon")
    last = advance(work, full, *quarter, "last", "下弦 last quarter")
    following = advance(work, last, *quarter, "next", "後月朔 next new moon")
    work.conclude(
        f"上弦{first.name.value}，望{full.name.value}，下弦{last.name.value}，"
        f"後月朔{following.name.value}",
        f"The first quarter falls on day {romanised(first.name)}, the last quarter on "
        f"{romanised(last.name)} and the next new moon on {romanised(following.name)}. "
        f"The full moon falls on {romanised(full.name)}.",
        full.jdn,
    )
    return Quarters(first, full, last, following)
