"""The true moon at midnight, from one midnight to the next, and at dawn and dusk."""

from typing import NamedTuple

from calc.expression import Expression, Term, nearest
from calc.lodges import LODGES
from calc.notation import COUNT
from calc.procedure import Case
from calc.qianxiang.constants import TONG_SHU, ZHANG_SUI
from calc.qianxiang.hours import SIFEN_NIGHTS, night_marks
from calc.qianxiang.lodges import Position, count_from, move
from calc.qianxiang.lunar_notation import with_remainder
from calc.qianxiang.positions import Twilight, moon_at_midnight
from calc.qianxiang.speed_constants import WHOLE_DAYS, ZHOU_RI_FA, ZHOU_RI_FEN, ZHOU_XU
from calc.qianxiang.speed_entry import MidnightEntry, midnight_speed_entry
from calc.qianxiang.speed_table import LONG_CROSSING, SHORT_CROSSING
from calc.qianxiang.system import QIANXIANG
from calc.qianxiang.true_syzygies import PART_DAY_RATE, size
from calc.working import Working

_EXCESS = "夜半盈縮 excess or deficit at midnight"
_VARIED = "變衰 varied difference"
_PARTS = "分 parts of the Era Divisor"
_NO_DIFFERENCE = "the circuit day has no graded difference of its own."


def _spelt(amount: Term) -> str:
    return with_remainder(amount.number, ZHOU_RI_FA.whole)


def _conclude_place(work: Working, moon: Position, jdn: int) -> None:
    lodge = str(moon.lodge.value)
    work.conclude(
        f"夜半定度在{lodge}{COUNT.spell(moon.degrees.value)}度，分{_spelt(moon.parts)}",
        f"At midnight the true moon is at {LODGES[lodge][1]} {moon.degrees.shown} "
        f"and {moon.parts.shown} parts of {moon.divisor.shown}.",
        jdn,
    )


class TrueMidnight(NamedTuple):
    """The moon's true place, and its lead on the mean place in nineteenths of a degree."""

    position: Position
    excess: Term


@QIANXIANG.procedure(
    "求月夜半定度 The true moon at midnight",
    lambda case: (midnight_speed_entry.of(case), moon_at_midnight.of(case)),
    supplies=PART_DAY_RATE,
)
def true_moon_at_midnight(work: Working, entry: MidnightEntry, mean: Position) -> TrueMidnight:
    """Read the excess or deficit from the table, and move the mean place by it."""
    row = entry.row
    change = work.step(
        "change", "損益 decrease or increase", entry.remainder * row.rate / ZHOU_RI_FA
    )
    excess = work.step("excess", _EXCESS, row.adjust(row.accumulated, change))
    degrees, rest = work.divide("degrees", size(excess), ZHANG_SUI, "度 degrees", "nineteenths")
    parts = work.step("parts", _PARTS, rest * TONG_SHU)
    if excess.number < 0:
        moon = count_from(work, "place", mean.lodge, mean.degrees - degrees, mean.parts - parts)
    else:
        moon = move(work, "place", mean, degrees, parts)
    _conclude_place(work, moon, entry.jdn)
    return TrueMidnight(moon, excess)


def _conclude_varied(work: Working, varied: Term | None, chinese: str, english: str) -> None:
    if varied is None:
        work.conclude("周日無變衰", "The circuit day has no varied difference.")
    else:
        work.conclude(
            f"{chinese}{'退' if varied.number < 0 else '進'}{_spelt(varied)}",
            f"{english} is {varied.shown}, in nineteenths of a degree.",
        )


@QIANXIANG.procedure(
    "求變衰法 The varied difference", lambda case: (midnight_speed_entry.of(case),)
)
def varied_difference(work: Working, entry: MidnightEntry) -> Term | None:
    """Take the share of the graded difference that falls before the next midnight."""
    difference, varied = entry.row.difference, None
    if difference is None:
        work.skip("varied", _NO_DIFFERENCE)
    else:
        varied = work.step("varied", _VARIED, entry.remainder * difference / ZHOU_RI_FA)
    _conclude_varied(work, varied, "變衰", "The varied difference")
    return varied


def _varied(case: Case) -> tuple[MidnightEntry, Term | None]:
    return midnight_speed_entry.of(case), varied_difference.of(case)


@QIANXIANG.procedure("求次歷 The varied difference in the next sequence", _varied)
def next_cycle_difference(work: Working, entry: MidnightEntry, varied: Term | None) -> Term | None:
    """Find the same row's varied difference when midnight next falls in it."""
    difference = entry.row.difference
    if difference is None or varied is None:
        for id in ("constant", "added", "cast_out"):
            work.skip(id, _NO_DIFFERENCE)
    else:
        constant = work.step("constant", "常數 constant", ZHOU_XU * difference / ZHOU_RI_FA)
        varied = work.step("added", _VARIED, varied + constant)
        if size(varied).number >= size(difference).number:
            varied = work.step("cast_out", _VARIED, varied - difference)
        else:
            work.skip("cast_out", "it does not fill the graded difference.")
    _conclude_varied(work, varied, "次歷變衰", "In the next sequence it")
    return varied


def _cross(work: Working, entry: MidnightEntry, amount: Term, *, of_rate: bool) -> Term:
    """Correct a day's motion, or its rate, if the sequence ends before the next midnight."""
    days_left = WHOLE_DAYS.whole - entry.days.whole
    name = f"{amount.name.chinese} {amount.name.english}"
    spans = days_left == 1 and entry.remainder.whole >= ZHOU_RI_FEN.whole
    if days_left and not spans:
        for id in ("short", "long"):
            work.skip(id, "the sequence does not end within this day.")
        return amount
    # The sequence ends in a decrease, which is negative: a greater motion is a lower rate.
    if spans:
        less = SHORT_CROSSING / ZHOU_RI_FA
        amount = work.step("short", name, amount + less if of_rate else amount - less)
    else:
        work.skip("short", "this day does not pass over the whole circuit day.")
    if days_left == 0:
        more = LONG_CROSSING / ZHOU_RI_FA
        amount = work.step("long", name, amount - more if of_rate else amount + more)
    else:
        work.skip("long", "this midnight is not on the circuit day.")
    return amount


@QIANXIANG.procedure(
    "求次日夜半定度 The true moon at the next midnight",
    lambda case: (*_varied(case), true_moon_at_midnight.of(case).position),
    supplies=PART_DAY_RATE,
)
def next_true_midnight(
    work: Working, entry: MidnightEntry, varied: Term | None, moon: Position
) -> Position:
    """Add the day's true motion to the true place."""
    speed: Expression = entry.row.speed
    motion = work.step("motion", "日轉分 the day's motion", speed + varied if varied else speed)
    motion = _cross(work, entry, motion, of_rate=False)
    degrees, rest = work.divide("degrees", motion, ZHANG_SUI, "度 degrees", "nineteenths")
    parts = work.step("parts", _PARTS, rest * TONG_SHU)
    moon = move(work, "place", moon, degrees, parts)
    _conclude_place(work, moon, entry.jdn + 1)
    return moon


@QIANXIANG.procedure(
    "求次日夜半盈縮 The excess or deficit at the next midnight",
    lambda case: (*_varied(case), true_moon_at_midnight.of(case).excess),
    supplies=PART_DAY_RATE,
)
def next_midnight_excess(
    work: Working, entry: MidnightEntry, varied: Term | None, excess: Term
) -> Term:
    """Change the excess or deficit by the day's own rate."""
    row = entry.row
    rate = work.step(
        "rate", "變損益率 varied rate", row.adjust(row.rate, varied) if varied else row.rate
    )
    rate = _cross(work, entry, rate, of_rate=True)
    excess = work.step("excess", _EXCESS, row.adjust(excess, rate))
    chinese, english = ("縮", "a deficit") if excess.number < 0 else ("盈", "an excess")
    work.conclude(
        f"次日夜半{chinese}{_spelt(excess)}",
        f"At the next midnight there is {english} of {size(excess).shown}, "
        "in nineteenths of a degree.",
        entry.jdn + 1,
    )
    return excess


def _after_midnight(work: Working, id: str, moon: Position, nineteenths: Term) -> Position:
    degrees, rest = work.divide(
        f"{id}_degrees", nineteenths, ZHANG_SUI, "度 degrees", "nineteenths"
    )
    parts = work.step(f"{id}_parts", _PARTS, nearest(moon.parts + rest * TONG_SHU))
    name = f"月{'明' if id == 'dawn' else '昏'}度 moon at {id}"
    return count_from(work, f"{id}_place", moon.lodge, moon.degrees + degrees, parts, name=name)


@QIANXIANG.procedure(
    "求昏明月度 The true moon at dusk and dawn",
    lambda case: (midnight_speed_entry.of(case), true_moon_at_midnight.of(case).position),
    supplies=f"{SIFEN_NIGHTS} The fraction of the dawn parts is kept until the last rounding.",
)
def true_moon_at_dusk_and_dawn(work: Working, entry: MidnightEntry, moon: Position) -> Twilight:
    """Add the moon's true motion in half a night, and in a day less half a night."""
    speed = entry.row.speed
    night = night_marks(work, "night", entry.jdn)
    to_dawn = work.step("dawn", "明分 dawn parts", speed * night / 200)
    to_dusk = work.step("dusk", "昏分 dusk parts", speed - to_dawn)
    dawn = _after_midnight(work, "dawn", moon, to_dawn)
    dusk = _after_midnight(work, "dusk", moon, to_dusk)
    work.conclude(
        f"明時月在{dawn.chinese}，昏時月在{dusk.chinese}",
        f"The true moon is at {dawn.english} at dawn, and at {dusk.english} at dusk.",
        entry.jdn,
    )
    return Twilight(dawn, dusk)
