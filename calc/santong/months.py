"""New moons and quarters."""

from typing import NamedTuple

from calc.expression import Expression, Term
from calc.numerals import spell_integer
from calc.santong.constants import QUARTER_FA, RI_FA, YUE_FA, ZHANG_RUN, ZHANG_SUI, ZHANG_YUE
from calc.santong.cycles import Tong, enter_tong
from calc.santong.days import GREATER, LESSER, Moment, advance, increment
from calc.santong.system import SANTONG
from calc.sexagenary import count_on
from calc.working import Working

MONTH = increment("step.month", "次月 A month", YUE_FA, RI_FA, "a month")
QUARTER = increment("step.quarter", "弦 A quarter month", QUARTER_FA, RI_FA, "a quarter month")
HALF_MONTH = increment("step.full_moon", "望 Half a month", 2 * QUARTER_FA, RI_FA, "half a month")
LEAP_THRESHOLD = SANTONG.derive(
    "leap_threshold",
    "閏餘 有閏 Least Leap Remainder of a leap year",
    ZHANG_SUI - ZHANG_RUN,
    "From here the year's own nineteenths will fill another month.",
)
LONG_THRESHOLD = SANTONG.derive(
    "long_threshold",
    "小餘 月大 Least Lesser Remainder of a long month",
    RI_FA - MONTH.parts,
    "From here the month's own parts will fill another day.",
)


class Lunations(NamedTuple):
    months: Term
    leap_remainder: Term


class NewMoon(NamedTuple):
    """`days` are the Accumulated Days from the head of the concordance."""

    days: Term
    moment: Moment


@SANTONG.procedure("推天正 The celestial new year", lambda case: (enter_tong.of(case).years,))
def celestial_new_year(work: Working, years: Term) -> Lunations:
    """Count the months from the head of the concordance to this year's eleventh month."""
    scaled = work.step("scaled", "nineteenths of a month", years * ZHANG_YUE)
    months, rest = work.divide(
        "months", scaled, ZHANG_SUI, "積月 Accumulated Months", "閏餘 Leap Remainder"
    )
    leap = work.test(
        "leap",
        rest.at_least(LEAP_THRESHOLD),
        "the year has a leap month.",
        "the year has twelve months.",
    )
    work.conclude(
        f"積月{spell_integer(months.whole)}，閏餘{spell_integer(rest.whole)}，"
        f"歲{'有' if leap else '無'}閏",
        f"Months elapsed: {months.whole}, with {rest.whole}/{ZHANG_SUI.whole} over. "
        f"The year has {'a' if leap else 'no'} leap month.",
    )
    return Lunations(months, rest)


@SANTONG.procedure(
    "求地正人正 The terrestrial and human new years",
    lambda case: (celestial_new_year.of(case).months,),
)
def other_new_years(work: Working, months: Term) -> tuple[Term, Term]:
    """Count on to the twelfth month and the first, supposing that no leap month comes between."""
    earth = work.step("earth", "地正積月 months to the terrestrial new year", months + 1)
    human = work.step("human", "人正積月 months to the human new year", months + 2)
    chinese = f"地正積月{spell_integer(earth.whole)}，人正積月{spell_integer(human.whole)}"
    english = (
        f"The Accumulated Months are {earth.whole} at the terrestrial new year "
        f"and {human.whole} at the human."
    )
    # Every concordance has the same months, so the epoch's serves for any.
    for month in (SANTONG.calendar.month(count.whole) for count in (earth, human)):
        if month.leap:
            chinese += f"；然是歲有{month.name}，其後當更加一"
            english = (
                f"The rule gives {earth.whole} and {human.whole}. But this year a leap month "
                f"follows month {month.number}, so a new year after that needs 1 more."
            )
    work.conclude(chinese, english)
    return earth, human


@SANTONG.procedure(
    "推正月朔 The first new moon",
    lambda case: (enter_tong.of(case), celestial_new_year.of(case).months),
)
def first_new_moon(work: Working, tong: Tong, months: Expression) -> NewMoon:
    """Turn the months into days, and name the day on which the eleventh month begins."""
    scaled = work.step("scaled", "eighty-firsts of a day", months * YUE_FA)
    days, lesser = work.divide("days", scaled, RI_FA, "積日 Accumulated Days", LESSER)
    long = work.test(
        "long", lesser.at_least(LONG_THRESHOLD), "the month has 30 days.", "the month has 29 days."
    )
    greater = work.step("greater", GREATER, days % 60)
    name = work.step("day", "朔日 day of the new moon", count_on(greater, tong.head))
    moment = Moment(tong.head, greater, lesser, RI_FA, name, tong.jdn + days.whole)
    work.conclude(
        f"{moment.chinese}朔，其月{'大' if long else '小'}",
        f"The moon is new on {moment.english}. The month is {'long' if long else 'short'}.",
        moment.jdn,
    )
    return NewMoon(days, moment)


@SANTONG.procedure("求次月 The next new moon", lambda case: (first_new_moon.of(case).moment,))
def next_new_moon(work: Working, new_moon: Moment) -> Moment:
    """Add a month to the new moon."""
    found = advance(work, new_moon, MONTH, "朔日 day of the new moon")
    work.conclude(f"{found.chinese}朔", f"The moon is next new on {found.english}.", found.jdn)
    return found


@SANTONG.procedure("求弦 The quarter", lambda case: (first_new_moon.of(case).moment,))
def quarters(work: Working, phase: Moment) -> Moment:
    """Add a quarter month to the new moon. Added to the full moon, it gives the last quarter."""
    found = advance(work, phase, QUARTER, "弦日 day of the quarter")
    work.conclude(f"{found.chinese}弦", f"The quarter falls on {found.english}.", found.jdn)
    return found


@SANTONG.procedure("求望 The full moon", lambda case: (first_new_moon.of(case).moment,))
def full_moon(work: Working, new_moon: Moment) -> Moment:
    """Add two quarters to the new moon."""
    found = advance(work, new_moon, HALF_MONTH, "望日 day of the full moon")
    work.conclude(f"{found.chinese}望", f"The moon is full on {found.english}.", found.jdn)
    return found
