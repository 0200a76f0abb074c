"""The true times and places of the new moon, the quarters and the full moon."""

from fractions import Fraction
from typing import NamedTuple

from calc.expression import Expression, Term, rule
from calc.qianxiang.constants import HUI_SHU, RI_FA, TONG_SHU, ZHANG_SUI
from calc.qianxiang.lodges import count_from
from calc.qianxiang.moments import GREATER, LESSER, Moment, within_sixty
from calc.qianxiang.months import first_new_moon, mean_new_moon, quarters
from calc.qianxiang.positions import FinePosition, conjunction_place
from calc.qianxiang.speed_constants import TONG_ZHOU, ZHOU_BAN
from calc.qianxiang.speed_entry import MONTHS, SMALL, SpeedEntry, quarter_speed_entry, speed_entry
from calc.qianxiang.system import QIANXIANG
from calc.sexagenary import count_on
from calc.working import Working

PART_DAY_RATE = (
    "In the speed table's last row alone, the circuit day, the rate carries a fraction that Li Rui "
    "computes and the table omits."
)


def size(amount: Expression) -> Expression:
    """An excess or deficit without its sign."""
    return rule("the size of {}", -amount.number, amount) if amount.number < 0 else amount


class TrueTime(NamedTuple):
    """The corrected moment, with the excess (negative for a deficit) and divisor that gave it."""

    moment: Moment
    excess: Term
    divisor: Term

    @property
    def julian_day(self) -> Fraction:
        """The day's Julian day number, plus the fraction of it since local midnight."""
        return self.moment.jdn + Fraction(self.moment.lesser.number, RI_FA.whole)


@QIANXIANG.procedure(
    "求弦望定大小餘 The true time",
    lambda case: (speed_entry.of(case), first_new_moon.of(case).moment),
    supplies=PART_DAY_RATE,
)
def true_time(work: Working, entry: SpeedEntry, mean: Moment) -> TrueTime:
    """Find the moon's lead on its mean place, and the time that it takes to gain so much."""
    row = entry.row
    dividend = work.step("dividend", "實 dividend", row.accumulated * TONG_ZHOU)
    fine = work.step("fine", "lesser parts into the day", entry.remainder * TONG_SHU + entry.small)
    change = work.step("change", "損益 decrease or increase", fine * row.rate)
    excess = work.step("excess", "加時盈縮 excess or deficit", row.adjust(dividend, change))
    closing = work.step("closing", "月去日分 daily gain on the sun", row.speed - ZHANG_SUI)
    divisor = work.step("divisor", "差法 Difference Divisor", closing * ZHOU_BAN)
    shift, _ = work.divide("shift", size(excess), divisor, "parts of a day", "remainder")
    if excess.number < 0:
        moved = work.step("lesser", LESSER, mean.lesser + shift, "A deficit makes it later.")
    else:
        moved = work.step("lesser", LESSER, mean.lesser - shift, "An excess makes it earlier.")
    days, lesser = work.divide(
        "day", moved, RI_FA, "days forward or back", "定小餘 true Lesser Remainder"
    )
    greater = work.step("greater", GREATER, within_sixty(mean.greater + days))
    work.step("name", "day", count_on(greater, mean.head))
    moment = Moment(greater, lesser, RI_FA, mean.head, mean.jdn + days.whole)
    work.conclude(f"定在{moment.chinese}", f"The true moment is on {moment.english}.", moment.jdn)
    return TrueTime(moment, excess, divisor)


class TruePlace(NamedTuple):
    """The corrected place, with the size of the correction and whether it came of an excess."""

    place: FinePosition
    greater: Term
    lesser: Term
    ahead: bool


@QIANXIANG.procedure(
    "求朔弦望加時定度 The true place",
    lambda case: (true_time.of(case), conjunction_place.of(case)),
)
def true_place(work: Working, time: TrueTime, mean: FinePosition) -> TruePlace:
    """Move the place by what the sun travels between the mean moment and the true one."""
    ahead = time.excess.number >= 0
    scaled, _ = work.divide(
        "scaled", size(time.excess) * ZHANG_SUI, time.divisor, "積小分 lesser parts", "remainder"
    )
    greater, lesser = work.divide(
        "parts", scaled, HUI_SHU, "盈縮大分 greater parts", "盈縮小分 lesser parts"
    )
    carried, small = work.divide(
        "place",
        mean.lesser - lesser if ahead else mean.lesser + lesser,
        HUI_SHU,
        "parts carried or borrowed",
        SMALL,
    )
    start = mean.position
    parts = (start.parts - greater if ahead else start.parts + greater) + carried
    place = FinePosition(count_from(work, "lodge", start.lodge, start.degrees, parts), small)
    work.conclude(f"定度在{place.chinese}", f"The true place is {place.english}.", time.moment.jdn)
    return TruePlace(place, greater, lesser, ahead)


def new_moon_time(lunation: int) -> TrueTime:
    """The true conjunction of the month so many after the high origin."""
    return true_time(speed_entry(Term(MONTHS, lunation)), mean_new_moon(lunation).moment)


def full_moon_time(lunation: int) -> TrueTime:
    """The true opposition in that month."""
    entry = quarter_speed_entry(quarter_speed_entry(speed_entry(Term(MONTHS, lunation))))
    return true_time(entry, quarters(mean_new_moon(lunation).moment).full)


def true_new_moon(lunation: int) -> Fraction:
    """The true conjunction as a Julian day number, plus the fraction since local midnight.

    An astronomer's Julian Date starts at noon, and so is half a day less.

    >>> divmod(true_new_moon(91435), 1)[0]
    1801995
    """
    return new_moon_time(lunation).julian_day
