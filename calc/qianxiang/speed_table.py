"""The table of slow and fast (遲疾), built from its graded differences."""

from typing import NamedTuple

from calc.expression import Expression, Operand, ceiling, floor, rule
from calc.notation import COUNT, RATIO, Notation
from calc.numerals import spell_integer
from calc.qianxiang.constants import XIAO_ZHOU, ZHANG_SUI
from calc.qianxiang.lunar_notation import ADVANCE, EXCESS, FULL_RATE, RATE, TURN
from calc.qianxiang.speed_constants import (
    WHOLE_DAYS,
    ZHOU_RI_FA,
    ZHOU_RI_FEN,
    ZHOU_XU,
    odd_parts_divisor,
)
from calc.qianxiang.system import QIANXIANG
from calc.quantity import Quantity

derive = QIANXIANG.derive

#: 列衰, from day 1 to day 26: by how much the next day's motion is greater.
_DIFFERENCES = (
    *(-1, -2, -3, -4, -4, -4, -4, -4, -4, -3, -4, -3, -2, -1),
    *(1, 2, 3, 4, 3, 4, 4, 4, 4, 4, 4, 3),
)
PAST_THE_PART_DAY = (
    "The last whole day is compared with the start of the next sequence, not with the part day "
    "that follows it. That reading of an obscure note is the one that gives the table's number."
)
MEAN_DAY = QIANXIANG.given(
    "lunar_speed.mean_day",
    "平行日 First day of mean speed",
    8,
    "The day from which the differences are added up, to left and right.",
)


class SpeedRow(NamedTuple):
    """A day of the sequence, in nineteenths of a degree.

    `accumulated` is the lead on the mean moon as the day opens, negative for a deficit.
    `rate` acts on its size. The part day has no difference, and a fraction in `speed` and `rate`.
    """

    day: int
    difference: Quantity | None
    speed: Quantity
    rate: Quantity
    accumulated: Quantity

    def adjust(self, amount: Expression, change: Operand) -> Expression:
        """損益: apply an increase or a decrease, which works the other way on a deficit."""
        return amount - change if self.accumulated.number < 0 else amount + change


def day_label(day: int, whole_days: int, part_day: tuple[str, str]) -> tuple[str, str, str]:
    """A row's key, and its name in Chinese and in English."""
    if day > whole_days:
        return "part_day", *part_day
    return f"day_{day}", f"{spell_integer(day)}日", f"Day {day}"


def _names(day: int, column: str, chinese: str, english: str) -> tuple[str, str]:
    key, row, row_english = day_label(day, WHOLE_DAYS.whole, ("周日", "Circuit day"))
    return f"lunar_speed.{key}.{column}", f"{row} {chinese} {row_english}: {english}"


_COLUMNS: dict[str, tuple[str, str, str, Notation]] = {
    "difference": ("列衰", "graded difference", "The next day's motion less this day's.", ADVANCE),
    "turn": ("列衰 加減", "add or subtract", "Whether the next day's rate is greater.", TURN),
    "speed": ("月行分", "moon's motion in parts", "In nineteenths of a degree.", COUNT),
    "full_speed": ("月行分 全數", "moon's motion in full", "With the odd parts.", RATIO),
    "degrees": ("日轉度分 度", "daily motion, degrees", "The motion's whole degrees.", COUNT),
    "parts": ("日轉度分 分", "daily motion, parts", "The nineteenths left over.", COUNT),
    "rate": ("損益率", "rate", "What the day does to the size of the excess or deficit.", RATE),
    "full_rate": ("損益率 全數", "rate in full", "It uses up the deficit in time.", FULL_RATE),
    "accumulated": ("盈縮積", "excess or deficit", "The lead on the mean moon so far.", EXCESS),
}


def _cell(day: int, column: str, found: Expression, fitted: str = "") -> Quantity:
    chinese, english, why, notation = _COLUMNS[column]
    return derive(*_names(day, column, chinese, english), found, why, notation, fitted=fitted)


def _given(day: int, column: str, value: int) -> Quantity:
    chinese, english, why, notation = _COLUMNS[column]
    return QIANXIANG.given(*_names(day, column, chinese, english), value, why, notation)


def _speeds(differences: dict[int, Quantity]) -> dict[int, Quantity]:
    mean = MEAN_DAY.whole
    at_mean = rule("the mean motion {}, on day {}", XIAO_ZHOU.value, XIAO_ZHOU, MEAN_DAY)
    speeds = {mean: _cell(mean, "speed", at_mean)}
    for day in range(mean - 1, 0, -1):
        speeds[day] = _cell(day, "speed", speeds[day + 1] - differences[day])
    for day in range(mean + 1, WHOLE_DAYS.whole + 1):
        speeds[day] = _cell(day, "speed", speeds[day - 1] + differences[day - 1])
    return speeds


def _tabulate() -> tuple[SpeedRow, ...]:
    last = WHOLE_DAYS.whole
    differences = {day: _given(day, "difference", d) for day, d in enumerate(_DIFFERENCES, 1)}
    speeds = _speeds(differences)
    differences[last] = _cell(last, "difference", speeds[1] - speeds[last], PAST_THE_PART_DAY)

    rows: list[SpeedRow] = []
    accumulated = _given(1, "accumulated", 0)
    for day in range(1, last + 1):
        speed = speeds[day]
        rate = _cell(day, "rate", XIAO_ZHOU - speed if accumulated.whole < 0 else speed - XIAO_ZHOU)
        rows.append(SpeedRow(day, differences[day], speed, rate, accumulated))
        accumulated = _cell(day + 1, "accumulated", rows[-1].adjust(accumulated, rate))
    for row, following in zip(rows, [*rows[1:], rows[0]], strict=True):
        word = "加" if abs(following.rate.whole) > abs(row.rate.whole) else "減"
        _cell(row.day, "turn", rule("the size of {} against {}", word, following.rate, row.rate))

    part = last + 1
    rate = _cell(part, "full_rate", accumulated * ZHOU_RI_FA / ZHOU_RI_FEN)
    speed = _cell(part, "full_speed", XIAO_ZHOU - rate)
    _cell(part, "rate", ceiling(rate))
    speeds[part] = _cell(part, "speed", floor(speed))
    for day, printed in speeds.items():
        _cell(day, "degrees", printed // ZHANG_SUI)
        _cell(day, "parts", printed % ZHANG_SUI)
    return (*rows, SpeedRow(part, None, speed, rate, accumulated))


#: The rows in order. An entry's days passed are its row's index.
SPEED_TABLE = _tabulate()
_FIRST, _PART = SPEED_TABLE[0], SPEED_TABLE[-1]

_EVE_OF_TURN = [row for row in SPEED_TABLE if row.accumulated.whole > 0][-2]
derive(
    "lunar_speed.last_excess",
    "盈 餘盈 The last of the excess",
    _EVE_OF_TURN.accumulated + _EVE_OF_TURN.rate,
    "What is left as the day opens on which the excess turns into a deficit.",
)
SHAO_DA_FA = derive(
    "lunar_speed.shao_da_fa",
    "少大法 Odd Parts Divisor",
    odd_parts_divisor(ZHOU_RI_FEN, ZHOU_RI_FA, -_PART.accumulated),
    "The denominator of the circuit day's rate.",
)
SHORT_CROSSING = derive(
    "lunar_speed.short_crossing",
    "不直周日 減餘 Taken off when midnight misses the circuit day",
    _FIRST.rate * ZHOU_RI_FEN + _PART.accumulated * ZHOU_RI_FA,
    "Stepping gives the circuit day the first day's rate, which is too much by this.",
)
LONG_CROSSING = derive(
    "lunar_speed.long_crossing",
    "直周日 加數 Added when midnight falls on the circuit day",
    (_FIRST.rate + _PART.rate) * ZHOU_XU,
    "The rest of that day goes at the first day's rate, which is this much more.",
    RATIO,
)
_LONG_REMAINDER = derive(
    "lunar_speed.long_crossing.remainder",
    "直周日 加餘 Added on the circuit day: remainder",
    floor(LONG_CROSSING),
)
derive(
    "lunar_speed.long_crossing.odd",
    "直周日 少大分 Added on the circuit day: odd parts",
    (LONG_CROSSING - _LONG_REMAINDER) * SHAO_DA_FA,
)
