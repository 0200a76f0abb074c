"""New moons, the leap month and the quarters."""

from typing import NamedTuple

from calc.calendar import Month, month_name
from calc.expression import Term, rule
from calc.numerals import spell_integer
from calc.procedure import Case
from calc.qianxiang.constants import (
    JI_YUE,
    RI_FA,
    SUI_ZHONG,
    TONG_FA,
    ZHANG_RUN,
    ZHANG_SUI,
    ZHANG_YUE,
)
from calc.qianxiang.cycles import Era, enter_ji, era_after
from calc.qianxiang.moments import GREATER, LESSER, LUNAR_PHASES, Moment, advance, interval
from calc.qianxiang.system import QIANXIANG
from calc.sexagenary import count_on
from calc.working import Working

LEAP_THRESHOLD = QIANXIANG.derive(
    "leap_threshold",
    "有閏 閏餘 Leap Remainder that brings a leap month",
    ZHANG_SUI - ZHANG_RUN,
    "From here, one more year's surplus makes up a whole month.",
)
MONTH = interval("month", "次月", "A month", TONG_FA, RI_FA)
QUARTER = interval("quarter", "弦", "A quarter of a month", TONG_FA / 4, RI_FA)
LONG_THRESHOLD = QIANXIANG.derive(
    "long_threshold",
    "月大 小餘 Lesser Remainder that makes a long month",
    RI_FA - MONTH.parts,
    "From here, one more month's parts make up a thirtieth day.",
)


def month_in_english(month: Month) -> str:
    return f"{'the leap month after ' if month.leap else ''}month {month.number}"


def number_from_new_year(months: int) -> int:
    """The number of the month that is so many on from the eleventh, with no leap between."""
    return (10 + months) % 12 + 1


class Lunations(NamedTuple):
    months: Term
    leap_remainder: Term


@QIANXIANG.procedure("推朔 The celestial new year", lambda case: (enter_ji.of(case).year,))
def celestial_new_year(work: Working, year_in_era: Term) -> Lunations:
    """Count the months from the head of the era to this year's eleventh month."""
    years = work.step("years", "years elapsed", year_in_era - 1)
    scaled = work.step("scaled", "nineteenths of a month", years * ZHANG_YUE)
    months, rest = work.divide(
        "months", scaled, ZHANG_SUI, "定積月 Accumulated Months", "閏餘 Leap Remainder"
    )
    leap = work.test(
        "leap", rest.at_least(LEAP_THRESHOLD), "the year has a leap month.", "it has twelve months."
    )
    work.conclude(
        f"定積月{spell_integer(months.whole)}，閏餘{spell_integer(rest.whole)}，"
        f"歲{'有' if leap else '無'}閏",
        f"{months.whole} months of the era have passed, and the year has "
        f"{'a' if leap else 'no'} leap month.",
    )
    return Lunations(months, rest)


class NewMoon(NamedTuple):
    """`days` are counted from the head of the era, and `lunation` from the high origin."""

    moment: Moment
    days: Term
    lunation: int


def date_new_moon(work: Working, months: Term, era: Era) -> NewMoon:
    """The steps from months of an era to a day, which the planets' rules use as well."""
    scaled = work.step("scaled", "假積日 Provisional Accumulated Days", months * TONG_FA)
    days, lesser = work.divide("days", scaled, RI_FA, "定積日 Accumulated Days", LESSER)
    greater = work.step("greater", GREATER, days % 60)
    work.step("day", "朔日 day of the new moon", count_on(greater, era.head))
    moment = Moment(greater, lesser, RI_FA, era.head, era.jdn + days.whole)
    return NewMoon(moment, days, era.lunation + months.whole)


@QIANXIANG.procedure(
    "推朔 The first new moon",
    lambda case: (celestial_new_year.of(case).months, enter_ji.of(case).era),
)
def first_new_moon(work: Working, months: Term, era: Era) -> NewMoon:
    """Turn the months into days, and name the day on which the eleventh month begins."""
    new_moon = date_new_moon(work, months, era)
    moment = new_moon.moment
    work.conclude(f"天正朔{moment.chinese}", f"The new moon is on {moment.english}.", moment.jdn)
    return new_moon


def mean_new_moon(lunation: int) -> NewMoon:
    """The new moon so many months after the high origin."""
    eras, months = divmod(lunation, JI_YUE.whole)
    return first_new_moon(Term("入紀月 months into the era", months), era_after(eras))


def new_year_moment(case: Case) -> tuple[Moment]:
    """The input of every example that starts from the year's first new moon."""
    return (first_new_moon.of(case).moment,)


@QIANXIANG.procedure("求次月 The next month", new_year_moment)
def next_new_moon(work: Working, new_moon: Moment) -> Moment:
    """Add a month to one new moon to reach the next."""
    following = advance(work, "next", new_moon, MONTH)
    long = work.test(
        "long",
        following.lesser.at_least(LONG_THRESHOLD),
        "the new month is long, of 30 days.",
        "the new month is short, of 29 days.",
    )
    work.conclude(
        f"次月朔{following.chinese}，其月{'大' if long else '小'}",
        f"The next new moon is on {following.english}, "
        f"and opens a {'long' if long else 'short'} month.",
        following.jdn,
    )
    return following


class LeapMonth(NamedTuple):
    """How many months of the year come before the leap month: by the formula, and in fact."""

    estimate: int
    actual: int


@QIANXIANG.procedure(
    "推閏月 The leap month",
    lambda case: (celestial_new_year.of(case).leap_remainder, first_new_moon.of(case).lunation),
)
def leap_month(work: Working, leap_remainder: Term, first_lunation: int) -> LeapMonth | None:
    """Estimate where the leap month falls, then settle it as the month with no medial term."""
    lacking = work.step("lacking", "nineteenths short of a month", ZHANG_SUI - leap_remainder)
    if leap_remainder.whole < LEAP_THRESHOLD.whole:
        for id in ("scaled", "months", "rounded", "settled"):
            work.skip(id, "a year does not make up so much, and there is no leap month.")
        work.conclude("歲無閏", "The year has no leap month.")
        return None
    scaled = work.step("scaled", "the same in twelfths", lacking * SUI_ZHONG)
    months, rest = work.divide("months", scaled, ZHANG_RUN, "months", "remainder")
    one_more = work.test(
        "rounded",
        rest.at_least(ZHANG_RUN / 2),
        "count one month more.",
        "the remainder is dropped.",
    )
    estimate = months.whole + one_more
    nearby = (estimate, estimate - 1, estimate + 1)
    actual = next(n for n in nearby if QIANXIANG.calendar.month(first_lunation + n).leap)
    work.step(
        "settled",
        "months before the leap month",
        rule("{}, held against the days of the medial terms", actual, estimate),
        "The estimate stands." if actual == estimate else "The estimate is a month out.",
    )
    month = QIANXIANG.calendar.month(first_lunation + actual)
    estimated = number_from_new_year(estimate - 1)
    chinese, english = month.name, f"The leap month follows month {month.number}."
    if actual != estimate:
        chinese = f"術得{month_name(estimated, leap=True)}，以無中定為{chinese}"
        english += f" The formula alone would put it after month {estimated}."
    work.conclude(chinese, english, month.jdn)
    return LeapMonth(estimate, actual)


class Quarters(NamedTuple):
    first: Moment
    full: Moment
    last: Moment
    new: Moment


@QIANXIANG.procedure("推弦望 The quarters and full moon", new_year_moment)
def quarters(work: Working, new_moon: Moment) -> Quarters:
    """Add a quarter of a month four times over."""
    first = advance(work, "first", new_moon, QUARTER, LUNAR_PHASES["first"])
    full = advance(work, "full", first, QUARTER, LUNAR_PHASES["full"])
    last = advance(work, "last", full, QUARTER, LUNAR_PHASES["last"])
    new = advance(work, "new", last, QUARTER, LUNAR_PHASES["new"])
    work.conclude(
        f"上弦{first.name}，望{full.name}，下弦{last.name}，後月朔{new.name}",
        f"First quarter is on {first.pinyin}, last quarter on {last.pinyin} and the next new moon "
        f"on {new.pinyin}. Full moon is on {full.english}.",
        full.jdn,
    )
    return Quarters(first, full, last, new)
