"""The place of a year among the eras."""

from typing import NamedTuple

from calc.expression import Term, rule
from calc.numerals import spell_integer
from calc.qianxiang.constants import JI_FA, JI_YUE, ORIGIN_JDN, QIAN_FA, ZHOU_TIAN
from calc.qianxiang.system import QIANXIANG
from calc.sexagenary import SEXAGENARY, count_on, romanised
from calc.working import Working

INNER_HEAD = QIANXIANG.given(
    "inner_head",
    "內紀 First day of an inner era",
    "甲子",
    "The name of the high origin's first day.",
    SEXAGENARY,
)
OUTER_HEAD = QIANXIANG.derive(
    "outer_head",
    "外紀 First day of an outer era",
    count_on(ZHOU_TIAN % 60, INNER_HEAD),
    "The days of an era, with sixties cast out, move the name on.",
    SEXAGENARY,
)


class Era(NamedTuple):
    """`head` names its first day, and `passed` eras lie between it and the high origin."""

    head: Term
    passed: int

    @property
    def jdn(self) -> int:
        return ORIGIN_JDN + self.passed * ZHOU_TIAN.whole

    @property
    def lunation(self) -> int:
        """The months from the high origin to its first day."""
        return self.passed * JI_YUE.whole


def era_after(passed: int) -> Era:
    return Era(OUTER_HEAD if passed % 2 else INNER_HEAD, passed)


class YearInEra(NamedTuple):
    """`year` counts the era's first year as 1."""

    year: Term
    era: Era


@QIANXIANG.procedure(
    "推入紀 Entry into the era",
    lambda case: (QIANXIANG.year_count(case),),
    supplies="A count that includes the year sought and fills a divisor exactly is the last year "
    "of that period, so it is not cast out. The text does not say so: ours, by the arithmetic.",
)
def enter_ji(work: Working, year_count: Term) -> YearInEra:
    """Find whether the year lies in an inner or an outer era, and its place there."""
    pairs, before = divmod(year_count.whole - 1, QIAN_FA.whole)
    in_pair = work.step(
        "pair",
        "year in the pair of eras",
        rule("{}, less {} times {}", before + 1, year_count, pairs, QIAN_FA),
    )
    beyond = rule("Is {} more than {}?", int(in_pair.number > JI_FA.number), in_pair, JI_FA)
    outer = work.test("outer", beyond, "the year is in an outer era.", "it is in an inner era.")
    year = work.step("year", "入紀年 year in the era", in_pair - JI_FA if outer else in_pair)
    head = work.step("head", "紀首 first day of the era", OUTER_HEAD if outer else INNER_HEAD)
    era = Era(head, 2 * pairs + outer)
    work.conclude(
        f"入{'外' if outer else '內'}紀{head.value}{spell_integer(year.whole)}年",
        f"Year {year.whole} of an {'outer' if outer else 'inner'} era, "
        f"whose days are named from {romanised(head)}.",
        era.jdn,
    )
    return YearInEra(year, era)
