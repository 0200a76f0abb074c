"""The leap month: the treatise's estimate, and the test by whole days that settles it."""

from typing import NamedTuple

from calc.calendar import TERMS, month_name
from calc.expression import Expression, Term, ceiling, rule
from calc.santong.constants import (
    RI_FA,
    SUI_ZHONG,
    TERM_NAMES,
    YUAN_FA,
    YUE_FA,
    ZHANG_RUN,
    ZHANG_ZHONG,
    ZHONG_FA,
)
from calc.santong.cycles import Tong, enter_tong
from calc.santong.months import LEAP_THRESHOLD, Lunations, celestial_new_year
from calc.santong.system import SANTONG
from calc.working import Working

_LEAP_YEAR_STEPS = ("count", "medial", "medial_day", "new_moon", "day", "settled")


class Leap(NamedTuple):
    """Each count is of the months that come before the leap month, from the eleventh on."""

    estimated: Term
    settled: Term
    jdn: int


@SANTONG.procedure(
    "推閏餘所在 The leap month",
    lambda case: (enter_tong.of(case), celestial_new_year.of(case)),
    supplies="The working adds seven where the text says ten, following Qian Daxin 錢大昕. The "
    "text gives no rule for the day of the medial term in its month: those steps are ours, by "
    "the arithmetic.",
)
def leap_month(work: Working, tong: Tong, lunations: Lunations) -> Leap | None:
    """Estimate which month lacks a medial term, then check the estimate by whole days."""
    months, remainder = lunations
    scaled = work.step("scaled", "228ths of a month", remainder * SUI_ZHONG)
    if not work.test(
        "leap",
        remainder.at_least(LEAP_THRESHOLD),
        "the Cycle Medials will be filled within the year.",
        "the Cycle Medials will not be filled within the year.",
    ):
        for id in _LEAP_YEAR_STEPS:
            work.skip(id, "the year has no leap month.")
        work.conclude("歲無閏", "The year has no leap month.")
        return None

    def medial_day(count: Expression | int) -> Expression:
        return (tong.years * SUI_ZHONG + count) * ZHONG_FA // YUAN_FA

    def new_moon(count: Expression | int) -> Expression:
        return (months + count) * YUE_FA // RI_FA

    count = work.step("count", "sevens added", ceiling((ZHANG_ZHONG - scaled) / ZHANG_RUN))
    medial = TERM_NAMES[2 * count.whole % len(TERM_NAMES)]
    work.step("medial", "中氣 medial term", rule("{} medial terms on from 冬至", medial, count))
    term_day = work.step("medial_day", "days to that medial term", medial_day(count))
    first_day = work.step("new_moon", "days to its new moon", new_moon(count + 1))
    work.step("day", "its day of the month", term_day - first_day + 1)

    # A medial term that comes just before a new moon, but on the same day, is in the new month.
    place = count.whole
    while medial_day(place - 1).whole >= new_moon(place).whole:
        place -= 1
    settled = work.step(
        "settled",
        "months before the leap month",
        rule(
            "{}, less {} for earlier medial terms that also fall on a new moon's day",
            place,
            count,
            count.whole - place,
        ),
    )
    number, estimate = ((before + 9) % 12 + 1 for before in (place, count.whole))
    jdn = tong.jdn + new_moon(place).whole
    english = f"The leap month follows month {number}"
    work.conclude(
        month_name(number, leap=True),
        f"{english}, and comes before {TERMS[medial]}."
        if place == count.whole
        else f"{english}, by whole days. The estimate puts it after month {estimate}.",
        jdn,
    )
    return Leap(count, settled, jdn)
