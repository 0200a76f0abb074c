"""The three concordances (統) of an origin, and a year's place in them."""

from typing import NamedTuple

from calc.expression import Term, gcd, rule
from calc.numerals import spell_integer
from calc.santong.constants import TONG_FA, YUAN_FA, ZHOU_TIAN
from calc.santong.system import SANTONG
from calc.sexagenary import SEXAGENARY, count_on, romanised
from calc.working import Working

#: Key, then the name in Chinese.
TONGS = {"heaven": "天統", "earth": "地統", "human": "人統"}

TONG_PER_YUAN = SANTONG.derive(
    "tong.count",
    "元 統數 Concordances in an origin",
    60 / gcd(ZHOU_TIAN, 60),
    "The concordances that pass until one opens on the same day name.",
)
HEADS = {
    "heaven": SANTONG.given(
        "tong.heaven",
        "天統 統首 Heaven concordance: first day",
        "甲子",
        "The day on which the high origin falls.",
        SEXAGENARY,
    )
}
for _before, _key in (("heaven", "earth"), ("earth", "human")):
    HEADS[_key] = SANTONG.derive(
        f"tong.{_key}",
        f"{TONGS[_key]} 統首 {_key.title()} concordance: first day",
        count_on(ZHOU_TIAN % 60, HEADS[_before]),
        "A concordance has as many days as the Circuit of Heaven has parts.",
        SEXAGENARY,
    )

_HIGH_ORIGIN_JDN = SANTONG.calendar.term_day(
    24 * (SANTONG.origin_year - SANTONG.calendar.epoch_year)
)


class Tong(NamedTuple):
    """The years elapsed in a concordance, and the name and number of its first day."""

    years: Term
    head: Term
    jdn: int


@SANTONG.procedure(
    "推日月元統 The origin and concordance", lambda case: (SANTONG.year_count(case),)
)
def enter_tong(work: Working, year_count: Term) -> Tong:
    """Find which of the three concordances a year is in, and how much of it has passed."""
    elapsed = work.step("elapsed", "外所求年 years elapsed", year_count - 1)
    _, years = work.divide("origins", elapsed, YUAN_FA, "whole origins", "years into the origin")
    key = "heaven"
    for id, following in (("heaven", "earth"), ("earth", "human")):
        if key != id:
            work.skip(id, "the year is in an earlier concordance.")
        elif not work.test(
            id,
            years.below(TONG_FA),
            f"the year is in the {id.title()} concordance.",
            f"the {id.title()} concordance is over.",
        ):
            key = following
            years = work.step(f"into_{following}", "years left", years - TONG_FA)
            continue
        work.skip(f"into_{following}", "the year is in an earlier concordance.")
    head, years = work.split(
        "head",
        rule("{}, reckoned from {}", years.value, years, HEADS[key]),
        ("統首日 head of the concordance", HEADS[key].value),
        ("入統歲數 years into the concordance", years.value),
    )
    jdn = _HIGH_ORIGIN_JDN + elapsed.whole // TONG_FA.whole * ZHOU_TIAN.whole
    work.conclude(
        f"{TONGS[key]}{head.value}以來{spell_integer(years.whole)}年",
        f"Years into the {key.title()} concordance: {years.whole}. It opened on {romanised(head)}.",
        jdn,
    )
    return Tong(years, head, jdn)
