"""Entry into the yin-yang sequence, at the syzygies and at midnight, and the eclipse limits."""

from fractions import Fraction
from typing import NamedTuple

from calc.expression import Expression, Term, rule
from calc.notation import COUNT
from calc.qianxiang.constants import HUI_SHU, HUI_YUE, YUE_ZHOU, ZHOU_TIAN
from calc.qianxiang.latitude_table import (
    CHA_LU,
    CROSSING_STEP,
    DAY_STEP,
    FEN_RI,
    FRONT_LIMIT,
    HALF_MONTH_STEP,
    LI_ZHOU,
    MONTH_STEP,
    REAR_LIMIT,
    SHUO_HE_FEN,
    WEI_FEN,
    WEI_FEN_FA,
    WHOLE_DAYS,
)
from calc.qianxiang.months import first_new_moon
from calc.qianxiang.speed_entry import (
    DAYS,
    MONTHS,
    REMAINDER,
    SECOND_BORROWING,
    SMALL,
    go_back,
    mean_day,
    months_from_origin,
    restate,
)
from calc.qianxiang.system import QIANXIANG
from calc.values import Rational
from calc.working import Working

FINE = "微分 Fine Parts"
_OTHER_SIDE = "The moon crosses the ecliptic, and yin and yang change places."


class LatitudeEntry(NamedTuple):
    """How far past a crossing the mean moon is at a syzygy. Yang is south of the ecliptic."""

    yang: bool
    days: Term
    remainder: Term
    fine: Term
    lunation: Rational


class MidnightLatitudeEntry(NamedTuple):
    """The same, at the midnight that opens the day `jdn`."""

    yang: bool
    days: Term
    remainder: Term
    small: Term
    jdn: int


def _conclude(work: Working, entry: LatitudeEntry | MidnightLatitudeEntry, jdn: int) -> None:
    yang, days, remainder, fraction, _ = entry
    part_day, row = days.value == WHOLE_DAYS.value, days.whole + 1
    work.conclude(
        f"入{'陽' if yang else '陰'}歷{'分' if part_day else COUNT.spell(row)}日，"
        f"日餘{COUNT.spell(remainder.value)}，{fraction.name.chinese}{COUNT.spell(fraction.value)}",
        f"It falls in {'the part day' if part_day else f'day {row}'} of the "
        f"{'yang' if yang else 'yin'} sequence, with Day Remainder {remainder.shown} "
        f"and {fraction.shown} {fraction.name.english}.",
        jdn,
    )


@QIANXIANG.procedure("推朔入陰陽歷 Entry into the yin-yang sequence", months_from_origin)
def latitude_entry(work: Working, months_passed: Expression) -> LatitudeEntry:
    """Find how far past a crossing the mean new moon falls, from what each month gains on it."""
    months = work.step("months", MONTHS, months_passed)
    rest = work.step("rest", "months into the eclipse period", months % HUI_YUE)
    parts = work.step("parts", "合分 Conjunction Parts", rest * SHUO_HE_FEN)
    fine = work.step("fine", FINE, rest * WEI_FEN)
    carried, fine = work.divide("carry", fine, WEI_FEN_FA, "parts carried", FINE)
    total = work.step("total", "合分 Conjunction Parts", parts + carried)
    past = work.step("circuit", "parts beyond whole circles", total % ZHOU_TIAN)
    yang = work.test(
        "side", past.below(LI_ZHOU), "it is in the yang sequence.", "it is in the yin sequence."
    )
    if yang:
        work.skip("yin", "it is in the yang sequence.")
    else:
        past = work.step("yin", "parts into the yin sequence", past - LI_ZHOU)
    days, remainder = work.divide("days", past, YUE_ZHOU, DAYS, REMAINDER)
    work.step("row", "row of the table", days + 1, "The days passed are counted exclusively.")
    entry = LatitudeEntry(yang, days, remainder, fine, months.whole)
    _conclude(work, entry, mean_day(entry.lunation))
    return entry


def _cross_if_ended(work: Working, days: Term, remainder: Term) -> tuple[bool, Term, Term]:
    reached = (days.whole, remainder.whole) >= (WHOLE_DAYS.whole, FEN_RI.whole)
    question = rule(
        "Do {} and {} reach {} and {}?", int(reached), days, remainder, WHOLE_DAYS, FEN_RI
    )
    if not work.test("ended", question, "the sequence has ended.", "the sequence goes on."):
        work.skip("cross", "the sequence has not ended.")
        return False, days, remainder
    days_left, left = days - WHOLE_DAYS, remainder - FEN_RI
    if left.number < 0:
        days_left, left = days_left - 1, left + YUE_ZHOU
    return True, *restate(work, "cross", days_left, left, _OTHER_SIDE)


def _add(
    work: Working, entry: LatitudeEntry, by: tuple[Term, ...], months: Rational
) -> LatitudeEntry:
    parts, fine = work.divide("fine", entry.fine + by[2], WEI_FEN_FA, "parts carried", FINE)
    carried, remainder = work.divide(
        "remainder", entry.remainder + by[1] + parts, YUE_ZHOU, "days carried", REMAINDER
    )
    days = work.step("days", DAYS, entry.days + by[0] + carried)
    crossed, days, remainder = _cross_if_ended(work, days, remainder)
    return LatitudeEntry(entry.yang != crossed, days, remainder, fine, entry.lunation + months)


@QIANXIANG.procedure(
    "求次月 The next month's yin-yang entry", lambda case: (latitude_entry.of(case),)
)
def next_latitude_entry(work: Working, entry: LatitudeEntry) -> LatitudeEntry:
    """Add what the moon gains on a crossing in a month."""
    entry = _add(work, entry, MONTH_STEP, 1)
    _conclude(work, entry, mean_day(entry.lunation))
    return entry


def full_moon_latitude_entry(new_moon: LatitudeEntry) -> LatitudeEntry:
    """Li Rui's rule, which the text lacks: half a month's gain, on the other side."""
    opposite = new_moon._replace(yang=not new_moon.yang)
    return _add(Working(), opposite, HALF_MONTH_STEP, Fraction(1, 2))


@QIANXIANG.procedure("前限後限 The eclipse limits", lambda case: (latitude_entry.of(case),))
def eclipse_limits(work: Working, entry: LatitudeEntry) -> bool:
    """Ask whether the moon is near enough to a crossing for an eclipse."""
    whole = work.step("whole", "whole parts", entry.days * YUE_ZHOU + entry.remainder)
    past = work.step("entry", "parts past the crossing", whole + entry.fine / WEI_FEN_FA)
    front = work.test(
        "front", past.below(FRONT_LIMIT), "it is near the last crossing.", "it has left that one."
    )
    beyond = rule("Is {} more than {}?", int(past.number > REAR_LIMIT.number), past, REAR_LIMIT)
    rear = work.test("rear", beyond, "it is near the next crossing.", "the next is not near.")
    if front or rear:
        chinese, english = "月行中道", "The moon is on the middle road: there may be an eclipse."
    else:
        chinese, english = "不入限", "The moon is outside the limits: no eclipse falls just then."
    work.conclude(chinese, english, mean_day(entry.lunation))
    return front or rear


@QIANXIANG.procedure(
    "推夜半入歷 Yin-yang entry at midnight",
    lambda case: (latitude_entry.of(case), first_new_moon.of(case).moment.lesser),
    supplies=f"Going back to the part day changes yin for yang. {SECOND_BORROWING}",
)
def midnight_latitude_entry(
    work: Working, entry: LatitudeEntry, lesser: Term
) -> MidnightLatitudeEntry:
    """Go back from the new moon to the midnight before it."""
    elapsed, odd = work.divide("elapsed", lesser * CHA_LU, WEI_FEN_FA, "parts since midnight", FINE)
    borrowed, fine = work.divide("fine", entry.fine - odd, WEI_FEN_FA, "part borrowed", FINE)
    remainder = work.step("remainder", REMAINDER, entry.remainder - elapsed + borrowed)
    days, remainder = go_back(work, entry.days, remainder, YUE_ZHOU, WHOLE_DAYS, FEN_RI)
    small = work.step("small", SMALL, fine / HUI_SHU)
    yang = entry.yang != (days.whole > entry.days.whole)
    midnight = MidnightLatitudeEntry(yang, days, remainder, small, mean_day(entry.lunation))
    _conclude(work, midnight, midnight.jdn)
    return midnight


@QIANXIANG.procedure(
    "求次日 Yin-yang entry at the next midnight", lambda case: (midnight_latitude_entry.of(case),)
)
def next_midnight_latitude_entry(
    work: Working, entry: MidnightLatitudeEntry
) -> MidnightLatitudeEntry:
    """Add what the moon gains on a crossing in a day."""
    leaving = work.test(
        "leave",
        entry.days.equals(WHOLE_DAYS),
        "midnight is on the part day, so its own numbers are added, and the next sequence begins.",
        "midnight is on a whole day.",
    )
    by_remainder, by_small = CROSSING_STEP if leaving else DAY_STEP
    parts, small = work.divide("small", entry.small + by_small, HUI_SHU, "parts carried", SMALL)
    carried, remainder = work.divide(
        "remainder", entry.remainder + by_remainder + parts, YUE_ZHOU, "days carried", REMAINDER
    )
    days = work.step("days", DAYS, carried if leaving else entry.days + 1 + carried)
    crossed, days, remainder = _cross_if_ended(work, days, remainder)
    yang = entry.yang != (leaving or crossed)
    following = MidnightLatitudeEntry(yang, days, remainder, small, entry.jdn + 1)
    _conclude(work, following, following.jdn)
    return following
