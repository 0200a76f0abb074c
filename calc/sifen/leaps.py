"""The leap month: the treatise's estimate, and the medial terms that settle it."""

from typing import NamedTuple

from calc.calendar import month_name
from calc.expression import Expression, Term, rule
from calc.sifen.constants import (
    BU_RI,
    BU_YUE,
    LEAP_ROUNDING,
    LEAP_THRESHOLD,
    YEAR_DAYS,
    ZHANG_FA,
    ZHANG_RUN,
)
from calc.sifen.cycles import BuPlace, enter_bu
from calc.sifen.months import Lunations, celestial_new_year
from calc.sifen.system import SIFEN
from calc.working import Working


class LeapMonth(NamedTuple):
    """Both counts are of months after the eleventh. `jdn` opens the settled leap month."""

    estimate: Term
    settled: Term
    in_year: bool
    jdn: int


def month_number(count: int) -> int:
    """命以十一月，筭盡之外: the month that lies `count` ordinary months after the eleventh."""
    return (count + 10) % 12 + 1


def first_day(months: Expression) -> Expression:
    """Whole days from the head of a bu to the new moon so many months after it."""
    return months * BU_RI // BU_YUE


def place_medials(work: Working, months: Expression, medials: Expression) -> int:
    """Say, by whole days, which of two medial terms a month holds.

    `months` and `medials` count from the head of a bu to the month and to the later term.
    The answer is −1 for the earlier term, 1 for the later, and 0 for neither.
    """
    opens = work.step("opens", "first day of the month", first_day(months))
    closes = work.step("closes", "first day of the next month", first_day(months + 1))
    earlier = work.step(
        "earlier", "day of the earlier medial term", (medials - 1) * YEAR_DAYS // 12
    )
    later = work.step("later", "day of the later medial term", medials * YEAR_DAYS // 12)
    holds_earlier = work.test(
        "holds_earlier",
        earlier.at_least(opens),
        "the month holds the earlier term, and is no leap month.",
        "the earlier term falls before the month.",
    )
    holds_later = work.test(
        "holds_later",
        later.below(closes),
        "the month holds the later term, and is no leap month.",
        "the later term falls after the month.",
    )
    return holds_later - holds_earlier


_VERDICTS = {
    -1: "The medial terms put it one month earlier",
    0: "The medial terms bear that out",
    1: "The medial terms put it one month later",
}


@SIFEN.procedure(
    "推閏月所在 The leap month",
    lambda case: (celestial_new_year.of(case), enter_bu.of(case)),
    supplies="The text says that the medial terms settle the month, but not how. Comparing whole "
    "days, and carrying the count on when the year has no leap month, are ours.",
)
def leap_month(work: Working, new_year: Lunations, bu: BuPlace) -> LeapMonth:
    """Estimate where the next leap month falls, then test that month for a medial term."""
    lacking = work.step(
        "lacking", "nineteenths of a month still lacking", ZHANG_FA - new_year.leap_remainder
    )
    scaled = work.step("scaled", "twelfths of those parts", lacking * 12)
    whole, rest = work.divide("months", scaled, ZHANG_RUN, "months", "remainder")
    more = work.test(
        "rounding", rest.at_least(LEAP_ROUNDING), "count one month more.", "drop the remainder."
    )
    estimate = work.step("estimate", "months after the eleventh", whole + int(more))
    in_year = work.test(
        "in_year",
        new_year.leap_remainder.at_least(LEAP_THRESHOLD),
        "the leap month comes before the next eleventh month.",
        "this year has no leap month, and the count reaches that of a later year.",
    )
    months = work.step("lunation", "months into the bu", new_year.months + estimate)
    medials = work.step(
        "medials",
        "medial terms into the bu",
        (bu.year - 1) * 12 + estimate,
        "Each year has twelve, and each ordinary month since the eleventh has one.",
    )
    shift = place_medials(work, months, medials)
    settled = work.step(
        "settled",
        "months from the eleventh to the leap month",
        estimate - 1 if shift < 0 else estimate + shift,
        f"{_VERDICTS[shift]}.",
    )
    number = month_number(settled.whole - 1)
    words = "the month {} places on from the eleventh, named after the month before it"
    name = work.step("name", "閏月 leap month", rule(words, month_name(number, True), settled))
    jdn = bu.head_jdn + first_day(new_year.months + settled).whole
    opening = "The" if in_year else "This year has no leap month. For the next one, the"
    work.conclude(
        f"{'' if in_year else '其歲無閏，後'}{name.value}",
        f"{opening} estimate is a leap month after month {month_number(estimate.whole - 1)}. "
        f"{_VERDICTS[shift]}: it follows month {number}.",
        jdn,
    )
    return LeapMonth(estimate, settled, in_year, jdn)
