"""The periods of the closing passage, and the first day of each of an origin's 243 cycles."""

from calc.expression import nearest
from calc.numerals import spell_integer
from calc.quantity import Quantity
from calc.santong.constants import (
    DOU_FEN,
    EARTH_LAST,
    HEAVEN_LAST,
    HUI_SUI,
    RI_FA,
    TONG_FA,
    YUAN_FA,
    ZHANG_SUI,
    ZHOU_TIAN,
)
from calc.santong.cycles import HEADS, TONGS
from calc.santong.system import SANTONG
from calc.sexagenary import SEXAGENARY, count_on

derive = SANTONG.derive

LESSER_END = derive(
    "periods.lesser_end", "小終 Lesser end", HEAVEN_LAST * ZHANG_SUI, "The years of nine cycles."
)
LESSER_ENDS = derive(
    "periods.lesser_ends",
    "大終 小終數 Lesser ends in a greater end",
    TONG_FA / LESSER_END,
    "The greater end is the concordance.",
)
derive(
    "periods.coincidences",
    "元 會數 Coincidences in an origin",
    YUAN_FA / HUI_SUI,
    "The times that cycle and eclipse period end together in an origin.",
)
derive(
    "periods.moon_roads",
    "月 道 Roads of the moon",
    HEAVEN_LAST + EARTH_LAST,
    "The last number of yin joined to the last number of yang.",
    fitted="The treatise does not say what is joined. We chose the sum that gives its nineteen.",
)
NEAR_RETURN = derive(
    "periods.near_return",
    "中餘 歲數 Years until the solstice nearly returns to midnight",
    nearest(TONG_FA / DOU_FEN),
    "The years in which the Dipper Fraction adds up to about a day.",
    fitted="The treatise takes its four from the Changes. This rule is ours, made to reach it.",
)
derive(
    "periods.medial_excess",
    "四歲 中餘 Parts over after four years",
    4 * ZHOU_TIAN % TONG_FA,
    "By so many parts the solstice has then passed midnight.",
)
derive(
    "periods.new_moon_excess",
    "四章 朔餘 Parts over after four cycles",
    4 * ZHOU_TIAN % RI_FA,
    "A cycle has as many eighty-firsts of a day as the Circuit of Heaven has parts.",
)
CYCLES = derive("periods.cycles", "統 章數 Cycles in a concordance", TONG_FA / ZHANG_SUI)
CYCLE_GREATER = derive(
    "periods.cycle_greater",
    "章 大餘 A cycle: days beyond the sixties",
    ZHOU_TIAN // RI_FA % 60,
    "The names by which one cycle head follows another.",
)
CYCLE_LESSER = derive(
    "periods.cycle_lesser",
    "章 小餘 A cycle: parts",
    ZHOU_TIAN % RI_FA,
    "The odd parts of a cycle, out of the Day Divisor.",
)


def _head(tong: str, cycle: int) -> Quantity:
    if cycle == 1:
        return HEADS[tong]
    passed = cycle - 1
    return derive(
        f"cycle_heads.{tong}.{cycle}",
        f"{TONGS[tong]} {spell_integer(cycle)}章 章首 "
        f"{tong.title()} concordance: head of cycle {cycle}",
        count_on((passed * CYCLE_GREATER + passed * CYCLE_LESSER // RI_FA) % 60, HEADS[tong]),
        "The day on which new moon and winter solstice fall together.",
        SEXAGENARY,
    )


#: Each concordance's cycle heads, from its first cycle on.
CYCLE_HEADS = {tong: [_head(tong, n + 1) for n in range(CYCLES.whole)] for tong in TONGS}
#: The table goes across by lesser ends, and its first line numbers the cycles.
COLUMN_NUMBERS = [
    derive(
        f"cycle_heads.number.{column + 1}",
        f"第{spell_integer(column + 1)}列 章 Column {column + 1}: its first cycle",
        column * LESSER_END / ZHANG_SUI + 1,
        "Each column holds the cycles of one lesser end.",
    )
    for column in range(1, LESSER_ENDS.whole)
]
