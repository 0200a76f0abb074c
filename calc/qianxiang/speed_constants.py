"""The constants of the sequence of slow and fast (遲疾歷)."""

from calc.expression import Expression, Term, gcd
from calc.notation import RATIO, Ratio
from calc.qianxiang.constants import HUI_SHU, TONG_FA, TONG_SHU, XIAO_ZHOU, YUE_ZHOU, ZHOU_TIAN
from calc.qianxiang.system import QIANXIANG
from calc.quantity import Quantity

given, derive = QIANXIANG.given, QIANXIANG.derive

FAN_SHU = given(
    "fan_shu",
    "天地凡數 Total of heaven and earth",
    55,
    "The sum of the numbers of heaven and earth in the Changes. Only Li Rui states it.",
)
YU_LU = given(
    "yu_lu",
    "餘率 Surplus Rate",
    29,
    "Only Li Rui states it.",
    fitted="The treatise never states the Surplus Rate. Li Rui names no source for his 29, which "
    "is the number that yields the text's Sequence Circuit.",
)

GUO_ZHOU_FEN = derive(
    "guo_zhou_fen",
    "過周分 Parts beyond the Circuit",
    (HUI_SHU + FAN_SHU) * YU_LU * YU_LU / HUI_SHU,
    "How far the place of greatest speed moves on in one sequence.",
    RATIO,
)
ZHOU_BAN = derive(
    "zhou_ban", "周半 Half Circuit", XIAO_ZHOU / 2, "Half the moon's circuits in a cycle."
)
ZHOU_RI_FA = derive(
    "zhou_ri_fa",
    "周日法 Circuit Day Divisor",
    YUE_ZHOU * HUI_SHU / (2 * TONG_SHU),
    "The parts of a day in which the sequence is timed.",
)
CYCLE_DAYS = derive(
    "lunar_speed.cycle_days",
    "歷日數 Days in the sequence",
    (ZHOU_TIAN + GUO_ZHOU_FEN) / YUE_ZHOU,
    "From the moon's greatest speed to the next: the anomalistic month.",
    Ratio("日"),
)
LI_ZHOU = derive(
    "lunar_speed.li_zhou",
    "歷周 Sequence Circuit",
    CYCLE_DAYS * ZHOU_RI_FA,
    "The sequence of slow and fast, in parts of the Circuit Day Divisor.",
)
WHOLE_DAYS = derive(
    "lunar_speed.whole_days", "遲疾歷 全日 Whole days in the sequence", LI_ZHOU // ZHOU_RI_FA
)
ZHOU_RI_FEN = derive(
    "zhou_ri_fen",
    "周日分 Circuit Day Parts",
    LI_ZHOU % ZHOU_RI_FA,
    "The length of the part day that ends the sequence.",
)
ZHOU_XU = derive(
    "zhou_xu",
    "周虛 Circuit Void",
    ZHOU_RI_FA - ZHOU_RI_FEN,
    "What that part day lacks of a whole one.",
)
TONG_ZHOU = derive(
    "tong_zhou", "通周 Common Circuit", TONG_SHU * ZHOU_RI_FA, "A day, in lesser parts."
)

_MONTH_GAIN = derive(
    "shuo_xing_fen",
    "朔行分 New Moon Motion Parts",
    ZHOU_BAN * TONG_FA / TONG_SHU - LI_ZHOU,
    "By how much a month is longer than the sequence.",
    RATIO,
)
SHUO_XING_DA_FEN = derive(
    "shuo_xing_da_fen",
    "朔行大分 New Moon Motion, greater parts",
    _MONTH_GAIN * TONG_SHU // TONG_SHU,
    "The whole parts by which a month is longer than the sequence.",
)
SHUO_XING_XIAO_FEN = derive(
    "shuo_xing_xiao_fen",
    "朔行小分 New Moon Motion, lesser parts",
    (_MONTH_GAIN - SHUO_XING_DA_FEN) * TONG_SHU,
    "What is left over, in parts of the Common Number.",
)


def _days(key: str, chinese: str, english: str, parts: Expression) -> tuple[Quantity, Quantity]:
    key = f"lunar_speed.{key}"
    return (
        derive(f"{key}.days", f"{chinese} 日 {english}: days", parts // ZHOU_RI_FA),
        derive(f"{key}.remainder", f"{chinese} 日餘 {english}: Day Remainder", parts % ZHOU_RI_FA),
    )


_QUARTER = derive(
    "lunar_speed.quarter.total",
    "弦望入歷 積小分 A quarter of a month, in lesser parts",
    ZHOU_BAN * TONG_FA / 4,
)
#: What a month and a quarter add to an entry: days, Day Remainder and lesser parts.
MONTH_STEP = (
    *_days("month", "次月入歷", "A month's gain", SHUO_XING_DA_FEN),
    SHUO_XING_XIAO_FEN,
)
QUARTER_STEP = (
    *_days("quarter", "弦望入歷", "A quarter of a month", _QUARTER // TONG_SHU),
    derive(
        "lunar_speed.quarter.small",
        "弦望入歷 小分 A quarter of a month: lesser parts",
        _QUARTER % TONG_SHU,
    ),
)


def odd_parts_divisor(part_day: Term, whole_day: Term, left: Expression) -> Expression:
    """少大法: the denominator of the daily rate that uses up what is `left` within a part day."""
    return part_day / gcd(part_day, left * whole_day)
