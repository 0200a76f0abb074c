"""The constants of the yin-yang sequence (陰陽歷), and its table built from the differences."""

from typing import NamedTuple

from calc.expression import Expression, ceiling, floor
from calc.notation import RATIO, Notation
from calc.qianxiang.constants import (
    HUI_SHU,
    HUI_SUI,
    HUI_YUE,
    SHUO_WANG_HE_SHU,
    TONG_SHU,
    YUE_ZHOU,
    ZHOU_TIAN,
)
from calc.qianxiang.lunar_notation import ADDITION, FROM_START, FULL_RATE, LINKED, RATE
from calc.qianxiang.speed_constants import odd_parts_divisor
from calc.qianxiang.speed_table import PAST_THE_PART_DAY, day_label
from calc.qianxiang.system import QIANXIANG
from calc.quantity import Quantity

derive = QIANXIANG.derive

LI_ZHOU = derive(
    "lunar_latitude.li_zhou",
    "歷周 Sequence Circuit",
    ZHOU_TIAN / 2,
    "Half the circle, in parts: from one crossing of the ecliptic to the other.",
)
WHOLE_DAYS = derive(
    "lunar_latitude.whole_days", "陰陽歷 全日 Whole days in the sequence", LI_ZHOU // YUE_ZHOU
)
FEN_RI = derive(
    "fen_ri", "分日 Part day", LI_ZHOU % YUE_ZHOU, "The length of the sequence's last day.", LINKED
)
WEI_FEN_FA = derive(
    "wei_fen_fa", "微分法 Fine Parts Divisor", HUI_SHU * HUI_SHU, "The Fine Parts in one part."
)
_MONTH_GAIN = derive(
    "lunar_latitude.month.total",
    "朔合分 全數 A month's gain in full",
    ZHOU_TIAN * SHUO_WANG_HE_SHU / HUI_YUE,
    "What the moon gains on a crossing in a month, beyond a whole circle.",
    RATIO,
)
SHUO_HE_FEN = derive(
    "shuo_he_fen",
    "朔合分 New Moon Conjunction Parts",
    floor(_MONTH_GAIN),
    "The whole parts that the moon gains on a crossing in a month, beyond a circle.",
)
WEI_FEN = derive(
    "wei_fen",
    "微分 Fine Parts",
    (_MONTH_GAIN - SHUO_HE_FEN) * WEI_FEN_FA,
    "What is left of that gain.",
)
TUI_FEN = derive(
    "tui_fen",
    "退分 Retreat Parts",
    (SHUO_WANG_HE_SHU - HUI_SUI) * TONG_SHU / HUI_SHU,
    "How far the crossings slip backward in a day.",
    RATIO,
)
RI_JIN_FEN = derive(
    "ri_jin_fen",
    "日進分 Daily Advance Parts",
    YUE_ZHOU + TUI_FEN,
    "What the moon gains on a crossing in a day.",
    RATIO,
)
CHA_LU = derive(
    "cha_lu",
    "差率 Difference Rate",
    RI_JIN_FEN * HUI_SHU / TONG_SHU,
    "The moon's circuits from crossing to like crossing in an eclipse period.",
    fitted="The rule as transmitted only divides by the Coincidence Number. Li Rui adds four "
    "characters to it, so that it gives the text's number.",
)


def _parts(
    key: str, chinese: str, english: str, amount: Expression, *, fine: bool = False
) -> tuple[Quantity, Quantity]:
    """Enter an amount as a Day Remainder, and its fraction as lesser or Fine Parts."""
    key = f"lunar_latitude.{key}"
    whole = derive(f"{key}.remainder", f"{chinese} 日餘 {english}: Day Remainder", floor(amount))
    if fine:
        found = (amount - whole) * WEI_FEN_FA
        return whole, derive(f"{key}.fine", f"{chinese} 微分 {english}: Fine Parts", found)
    found = (amount - whole) * HUI_SHU
    return whole, derive(f"{key}.small", f"{chinese} 小分 {english}: lesser parts", found)


#: What a month adds to an entry: days, Day Remainder and Fine Parts.
MONTH_STEP = (
    derive(
        "lunar_latitude.month.days", "次月入陰陽歷 日 A month's gain: days", SHUO_HE_FEN // YUE_ZHOU
    ),
    derive(
        "lunar_latitude.month.remainder",
        "次月入陰陽歷 日餘 A month's gain: Day Remainder",
        SHUO_HE_FEN % YUE_ZHOU,
    ),
    WEI_FEN,
)
#: What a day adds to the Day Remainder and lesser parts, and what the part day adds.
DAY_STEP = _parts("daily", "次日入陰陽歷", "A day's gain", RI_JIN_FEN - YUE_ZHOU)
CROSSING_STEP = _parts("crossing", "直分日", "Leaving the part day", RI_JIN_FEN - FEN_RI)

FRONT_LIMIT = derive(
    "lunar_latitude.front_limit",
    "前限 Front limit",
    _MONTH_GAIN / 2,
    "Half a month's gain after a crossing, in parts.",
    RATIO,
)
REAR_LIMIT = derive(
    "lunar_latitude.rear_limit",
    "後限 Rear limit",
    LI_ZHOU - FRONT_LIMIT,
    "As far before the next crossing.",
    RATIO,
)
HALF_MONTH_STEP = (
    derive("lunar_latitude.front_limit.days", "前限 日 Front limit: days", FRONT_LIMIT // YUE_ZHOU),
    *_parts("front_limit", "前限", "Front limit", FRONT_LIMIT % YUE_ZHOU, fine=True),
)
_parts("rear_limit", "後限", "Rear limit", REAR_LIMIT % YUE_ZHOU, fine=True)

#: 衰, from day 1 to day 12: what is added to the size of the rate for the next day.
_DIFFERENCES = (-1, -1, -3, -4, -4, -3, -3, 4, 4, 3, 2, 1)
_FIRST_RATE = 17

_COLUMNS: dict[str, tuple[str, str, str, Notation]] = {
    "difference": ("衰", "difference", "What is added to the size of the rate.", ADDITION),
    "rate": ("損益率", "rate of latitude", "What the day adds to the combined number.", RATE),
    "full_rate": ("損益率 全數", "rate in full", "It uses up the number in time.", FULL_RATE),
    "number": ("兼數", "combined number", "Twelfths of a degree from the ecliptic.", FROM_START),
}


class LatitudeRow(NamedTuple):
    """A day of the sequence. `number` is the latitude as it opens, in twelfths of a degree.

    The part day has no difference, and its `rate` has a fraction that `printed_rate` lacks.
    """

    day: int
    difference: Quantity | None
    rate: Quantity
    printed_rate: Quantity
    number: Quantity


def _cell(day: int, column: str, value: Expression | int, fitted: str = "") -> Quantity:
    """A plain number is a given."""
    chinese, english, why, notation = _COLUMNS[column]
    row_key, row, row_english = day_label(day, WHOLE_DAYS.whole, ("分日", "Part day"))
    key, name = f"lunar_latitude.{row_key}.{column}", f"{row} {chinese} {row_english}: {english}"
    if isinstance(value, int):
        return QIANXIANG.given(key, name, value, why, notation)
    return derive(key, name, value, why, notation, fitted=fitted)


def _tabulate() -> tuple[LatitudeRow, ...]:
    rate, number = _cell(1, "rate", _FIRST_RATE), _cell(1, "number", 0)
    rows: list[LatitudeRow] = []
    for day, value in enumerate(_DIFFERENCES, 1):
        difference = _cell(day, "difference", value)
        rows.append(LatitudeRow(day, difference, rate, rate, number))
        number = _cell(day + 1, "number", number + rate)
        rate = _cell(day + 1, "rate", rate + difference if rate.whole > 0 else rate - difference)

    last = WHOLE_DAYS.whole
    difference = _cell(last, "difference", rows[0].rate + rate, PAST_THE_PART_DAY)
    rows.append(LatitudeRow(last, difference, rate, rate, number))
    number = _cell(last + 1, "number", number + rate)
    rate = _cell(last + 1, "full_rate", -number * YUE_ZHOU / FEN_RI)
    printed = _cell(last + 1, "rate", ceiling(rate))
    return (*rows, LatitudeRow(last + 1, None, rate, printed, number))


#: The rows in order, the same for yin and yang. An entry's days passed are its row's index.
LATITUDE_TABLE = _tabulate()

SHAO_DA_FA = derive(
    "lunar_latitude.shao_da_fa",
    "少大法 Odd Parts Divisor",
    odd_parts_divisor(FEN_RI, YUE_ZHOU, LATITUDE_TABLE[-1].number),
    "The denominator of the part day's rate.",
)

_TURN = next(row.day for row in LATITUDE_TABLE if row.rate.number < 0) - 1
_BEFORE, _AFTER = LATITUDE_TABLE[_TURN - 1 : _TURN + 1]
derive(
    "lunar_latitude.last_increase",
    "益 末益 The last increase",
    _AFTER.number - _BEFORE.number,
    "What the day before the extreme adds.",
)
QIANXIANG.given(
    "lunar_latitude.turning_difference",
    "減 過極 What is subtracted at the extreme",
    -_DIFFERENCES[_TURN - 1],
    "The size of the difference that turns increase into decrease.",
)
