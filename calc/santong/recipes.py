"""The treatise's recipes for the calendar's constants, worked step by step in its own order.

They reach the constants, which is no evidence that the constants were found by them.
"""

from typing import NamedTuple

from calc.expression import Term, total
from calc.numerals import spell_integer
from calc.santong.changes import PLACES
from calc.santong.constants import (
    EARTH_LAST,
    EARTH_SUM,
    HEAVEN_LAST,
    HEAVEN_SUM,
    RI_FA,
    TONG_FA,
    YUAN_YUE,
    YUE_FA,
    ZHANG_YUE,
    ZHOU_TIAN,
)
from calc.santong.pipe_rules import nine_from_threes
from calc.santong.system import SANTONG
from calc.working import Working


class Coincidences(NamedTuple):
    leap_divisor: Term
    number: Term
    months: Term


@SANTONG.procedure(
    "其長自乘 The Day Divisor from the pipe", lambda case: (nine_from_threes.of(case),)
)
def day_recipe(work: Working, length: Term) -> Term:
    """Multiply the length of the first pipe by itself."""
    parts = work.step("parts", "日法 Day Divisor", length * length)
    work.conclude(f"日法{spell_integer(parts.whole)}", f"A day has {parts.whole} parts.")
    return parts


@SANTONG.procedure("大衍之數 The stalks of the Great Expansion", lambda _: ())
def stalks_recipe(work: Working) -> Term:
    """Reach the number of stalks with which a divination is made."""
    ten = work.step("ten", "合數 sum of the first four", total([1, 2, 3, 4]))
    stalks = work.step("stalks", "大衍之數 Great Expansion", ten * PLACES)
    used = work.step("used", "其用 stalks in use", stalks - 1)
    work.conclude(
        f"大衍之數{spell_integer(stalks.whole)}，其用{spell_integer(used.whole)}",
        f"There are {stalks.whole} stalks, of which {used.whole} are used.",
    )
    return used


@SANTONG.procedure("參天兩地 The eclipse periods from Heaven and Earth", lambda _: ())
def coincidence_recipe(work: Working) -> Coincidences:
    """Take three of Heaven and two of Earth: first of their last numbers, then of their sums."""
    leap = work.step("leap", "閏法 Leap Divisor", HEAVEN_LAST + EARTH_LAST)
    number = work.step("number", "會數 Coincidence Number", 3 * HEAVEN_LAST + 2 * EARTH_LAST)
    period = work.step(
        "period", "朔望之會 months of the eclipse period", 3 * HEAVEN_SUM + 2 * EARTH_SUM
    )
    months = work.step("months", "會月 Coincidence Months", period * number)
    count = work.step("count", "一元之會 coincidences in an origin", YUAN_YUE / months)
    work.conclude(
        f"會月{spell_integer(months.whole)}，{spell_integer(count.whole)}會而復元",
        f"A coincidence has {months.whole} months, and an origin has {count.whole} coincidences.",
    )
    return Coincidences(leap, number, months)


@SANTONG.procedure(
    "推大衍象 The month from the stalks",
    lambda case: (
        stalks_recipe.of(case),
        coincidence_recipe.of(case).leap_divisor,
        day_recipe.of(case),
    ),
)
def month_recipe(work: Working, stalks: Term, leap_divisor: Term, day_divisor: Term) -> Term:
    """Turn each act of a divination into an operation on the number of stalks."""
    doubled = work.step("doubled", "象兩 for the two", stalks * 2)
    tripled = work.step("tripled", "象三 for the three", doubled * 3)
    fourfold = work.step("fourfold", "象四 for the four", tripled * 4)
    added = work.step("added", "歸奇 with the odd stalks", fourfold + leap_divisor + 1)
    month = work.step("month", "月法 Month Divisor", added * 2)
    days, parts = work.divide("days", month, day_divisor, "日 days", "小餘 parts of a day")
    work.conclude(
        f"一月{spell_integer(days.whole)}日{spell_integer(day_divisor.whole)}分日之"
        + spell_integer(parts.whole),
        f"A month is {days.whole} {parts.whole}/{day_divisor.whole} days.",
    )
    return month


@SANTONG.procedure(
    "中朔相求 Medial terms and months compared",
    lambda case: (coincidence_recipe.of(case), month_recipe.of(case)),
    supplies="The text says only “reduce”. Dividing both numbers by the quarter month, their "
    "greatest common factor, follows Li Rui 李銳.",
)
def medial_recipe(work: Working, found: Coincidences, month_divisor: Term) -> Term:
    """Put a medial term and a month into the same parts, and see by how much they differ."""
    cycle = work.step("cycle", "章月 Cycle Months", found.number * PLACES)
    quarter = work.step("quarter", "通法 Common Divisor", month_divisor / 4)
    medial = work.step("medial", "中法 Medial Divisor", cycle * quarter)
    scale = work.step("round", "周至 Solstice Round", found.leap_divisor * 3)
    month = work.step("month", "一月積分 a month in the same parts", month_divisor * scale)
    excess = work.step("excess", "中多於朔 excess of a medial term", medial - month)
    whole = work.step("whole", "一月之閏法 parts of a month", month / quarter)
    parts = work.step("parts", "閏分 parts of the excess", excess / quarter)
    work.conclude(
        f"一中多於一月{spell_integer(whole.whole)}分月之{spell_integer(parts.whole)}",
        f"A medial term is longer than a month by {parts.whole}/{whole.whole} of a month.",
    )
    return parts


@SANTONG.procedure(
    "統歲元歲 The years of a concordance and an origin",
    lambda case: (coincidence_recipe.of(case).leap_divisor, day_recipe.of(case)),
)
def origin_recipe(work: Working, leap_divisor: Term, day_divisor: Term) -> Term:
    """Lengthen the cycle until it holds whole days, and then whole sixties of days."""
    tong = work.step("concordance", "統歲 years of a concordance", leap_divisor * day_divisor)
    origin = work.step("origin", "元歲 years of an origin", tong * 3)
    disasters = work.step("disasters", "災歲 years of disaster", leap_divisor * 3)
    work.conclude(
        f"元歲{spell_integer(origin.whole)}，災歲{spell_integer(disasters.whole)}",
        f"An origin has {origin.whole} years, of which {disasters.whole} are years of disaster.",
    )
    return origin


@SANTONG.procedure(
    "四歲中餘一 What four years and four cycles leave over",
    lambda _: (),
    supplies="The text states only the two remainders. The working follows Qian Daxin 錢大昕.",
)
def four_years_over(work: Working) -> tuple[Term, Term]:
    """Turn four years, and then four cycles of months, into days."""
    _, solstice = work.divide("years", ZHOU_TIAN * 4, TONG_FA, "日 days", "中餘 parts over")
    months = work.step("months", "積月 months of four cycles", ZHANG_YUE * 4)
    _, moon = work.divide("cycles", months * YUE_FA, RI_FA, "日 days", "朔餘 parts over")
    work.conclude(
        f"四歲中餘{spell_integer(solstice.whole)}，四章朔餘{spell_integer(moon.whole)}",
        f"Four years are whole days and {solstice.whole}/{TONG_FA.whole} over. "
        f"Four cycles are whole days and {moon.whole}/{RI_FA.whole} over.",
    )
    return solstice, moon
