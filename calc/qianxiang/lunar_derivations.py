"""The rules by which the treatise makes the constants of the moon's two sequences, step by step."""

from calc.expression import Term
from calc.notation import COUNT
from calc.qianxiang.constants import (
    HUI_SHU,
    HUI_SUI,
    HUI_YUE,
    SHUO_WANG_HE_SHU,
    TONG_FA,
    TONG_SHU,
    XIAO_ZHOU,
    YUE_ZHOU,
    ZHOU_TIAN,
)
from calc.qianxiang.latitude_table import WEI_FEN_FA
from calc.qianxiang.lunar_notation import with_remainder
from calc.qianxiang.speed_constants import CYCLE_DAYS, FAN_SHU, LI_ZHOU, YU_LU
from calc.qianxiang.speed_table import MEAN_DAY, SPEED_TABLE
from calc.qianxiang.system import QIANXIANG
from calc.working import Working


@QIANXIANG.procedure(
    "求歷日數 The days of the sequence of slow and fast",
    lambda case: (),
    supplies="The text states neither the total of heaven and earth nor the Surplus Rate. Both "
    "are Li Rui's. The second is fitted, so this working does not confirm the text's result.",
)
def anomalistic_month(work: Working) -> Term:
    """Find how far the place of greatest speed moves on, and when the moon reaches it again."""
    total = work.step("sum", "sum", HUI_SHU + FAN_SHU)
    square = work.step("square", "square", YU_LU * YU_LU)
    beyond = work.step("beyond", "過周分 Parts beyond the Circuit", total * square / HUI_SHU)
    travel = work.step("travel", "parts travelled", ZHOU_TIAN + beyond)
    days = work.step("days", "歷日數 days in the sequence", travel / YUE_ZHOU)
    work.conclude(
        f"歷日數{CYCLE_DAYS.notation.spell(days.value)}",
        f"The moon returns to its greatest speed in {days.shown} days.",
    )
    return days


@QIANXIANG.procedure(
    "求損益盈縮及朔行分 A row of the table, and a month's gain",
    lambda case: (),
    supplies="The row worked is the one after the first day of mean speed: our choice.",
)
def speed_row_and_gain(work: Working) -> tuple[Term, Term]:
    """Make one row of the table from the last, and find by how much a month exceeds a sequence."""
    before, row = SPEED_TABLE[MEAN_DAY.whole - 1 : MEAN_DAY.whole + 1]
    speed = work.step("speed", "日轉分 the day's motion", XIAO_ZHOU + (before.difference or 0))
    rate = work.step("rate", "損益率 rate", speed - XIAO_ZHOU)
    excess = work.step("excess", "次日盈縮積 next day's excess", row.adjust(row.accumulated, rate))
    half = work.step("half", "周半 Half Circuit", XIAO_ZHOU / 2)
    month = work.step("month", "parts in a month", half * TONG_FA / TONG_SHU)
    gain = work.step("gain", "朔行分 New Moon Motion Parts", month - LI_ZHOU)
    work.conclude(
        f"{COUNT.spell(row.day + 1)}日{row.accumulated.notation.spell(excess.value)}；"
        f"朔行分{with_remainder(gain.number, TONG_SHU.whole, '小分')}",
        f"Day {row.day + 1} opens with an excess of {excess.shown} nineteenths of a degree. "
        f"A month is longer than the sequence by {gain.shown} parts.",
    )
    return excess, gain


@QIANXIANG.procedure(
    "求陰陽歷諸率 The constants of the yin-yang sequence",
    lambda case: (),
    supplies="The working follows Li Rui, who halves the circle, reads Moon Circuits for “the "
    "moon's rate”, and adds four characters to the last step. That step is fitted: "
    "his addition makes it give the text's number.",
)
def latitude_constants(work: Working) -> tuple[Term, ...]:
    """Find the days between crossings, and how fast the sun and moon gain on a crossing."""
    half = work.step("half", "歷周 Sequence Circuit", ZHOU_TIAN / 2)
    days, part_day = work.divide("days", half, YUE_ZHOU, "全日 whole days", "分日 part day")
    gain = work.step("gain", "朔合分 a month's gain", ZHOU_TIAN * SHUO_WANG_HE_SHU / HUI_YUE)
    surplus = work.step("surplus", "合數餘 circuits of the crossing", SHUO_WANG_HE_SHU - HUI_SUI)
    retreat = work.step("retreat", "退分 Retreat Parts", surplus * TONG_SHU / HUI_SHU)
    advance = work.step("advance", "日進分 Daily Advance Parts", YUE_ZHOU + retreat)
    rate = work.step("rate", "差率 Difference Rate", advance * HUI_SHU / TONG_SHU)
    work.conclude(
        f"退分{with_remainder(retreat.number, HUI_SHU.whole, '小分')}；"
        f"朔合分{with_remainder(gain.number, WEI_FEN_FA.whole, '微分')}",
        f"The crossing slips back {retreat.shown} parts a day, "
        f"and each new moon is {gain.shown} parts farther past it than the last.",
    )
    return days, part_day, gain, retreat, advance, rate
