"""Where a year stands among the eras and bu, and the table of the names that open each bu."""

from typing import NamedTuple

from calc.expression import Expression, Term, rule
from calc.numerals import spell_integer
from calc.quantity import Quantity
from calc.sexagenary import SEXAGENARY, count_on, count_up_to, romanised
from calc.sifen.constants import BU_FA, BU_PER_JI, BU_RI, JI_FA, YUAN_FA
from calc.sifen.system import SIFEN
from calc.working import Working

#: The eras of an origin in order: Chinese, then English.
ERAS = {"天紀": "Heaven", "地紀": "Earth", "人紀": "Human"}

ORIGIN_DAY_NAME = SIFEN.given(
    "bu.1.day",
    "甲子 蔀首 First day of every era",
    "甲子",
    "The count of days starts from the first of the sixty names.",
    SEXAGENARY,
)
ORIGIN_YEAR_NAME = SIFEN.given(
    "bu.1.heaven",
    "甲子 天紀歲名 First year of every origin",
    "庚辰",
    "The name of the year from which the system counts.",
    SEXAGENARY,
)
#: The Julian day number of the high origin's first day.
ORIGIN_JDN = SIFEN.calendar.term_day(24 * (SIFEN.origin_year - SIFEN.calendar.epoch_year))


def _first_day(bu: int) -> Quantity:
    if not bu:
        return ORIGIN_DAY_NAME
    found = count_on(bu * BU_RI, ORIGIN_DAY_NAME)
    return SIFEN.derive(
        f"bu.{bu + 1}.day",
        f"{found.value} 蔀首 Bu {bu + 1}: first day",
        found,
        "A bu is named after the day on which it opens.",
        SEXAGENARY,
    )


def _first_year(era: int, bu: int) -> Quantity:
    if not era and not bu:
        return ORIGIN_YEAR_NAME
    chinese, english = list(ERAS.items())[era]
    years = era * JI_FA + bu * BU_FA if era and bu else era * JI_FA if era else bu * BU_FA
    return SIFEN.derive(
        f"bu.{bu + 1}.{english.lower()}",
        f"{BU_DAYS[bu].value} {chinese}歲名 Bu {bu + 1}: first year in the {english} era",
        count_on(years, ORIGIN_YEAR_NAME),
        "The name of the year in which this bu opens.",
        SEXAGENARY,
    )


BU_DAYS = tuple(_first_day(bu) for bu in range(BU_PER_JI.whole))
#: By era, then by bu.
BU_YEARS = tuple(
    tuple(_first_year(era, bu) for bu in range(len(BU_DAYS))) for era in range(len(ERAS))
)


class BuPlace(NamedTuple):
    """`name` and `head_jdn` are of the bu's first day, and `year` counts its first year as 1."""

    era: Term
    name: Term
    year: Term
    year_name: Term
    head_jdn: int


def bu_head_jdn(years_elapsed: int) -> int:
    """The first day of the bu that opens so many years after the high origin."""
    return ORIGIN_JDN + years_elapsed // BU_FA.whole * BU_RI.whole


def divide_years(
    work: Working, id: str, years: Term, period: Expression, passed: str, place: str
) -> tuple[Term, ...]:
    """Divide a count that includes the year sought, which must be left in the remainder."""
    count, rest = divmod(years.whole - 1, period.whole)
    exact = rest + 1 == period.whole
    remark = "The year sought is the last of its period, so that period is left whole."
    return work.split(
        id, years / period, (passed, count), (place, rest + 1), remark=remark if exact else ""
    )


def name_era(eras: Term) -> Expression:
    return rule("{} places on from the Heaven era", list(ERAS)[eras.whole], eras)


def name_bu(bu: Term) -> Expression:
    return rule("{} rows down the table from {}", BU_DAYS[bu.whole].value, bu, ORIGIN_DAY_NAME)


@SIFEN.procedure(
    "推入蔀術 Entry into the bu",
    lambda case: (SIFEN.year_count(case),),
    supplies="After the second “count exclusively” 筭外 the text does not say that the count "
    "gives the bu, or that the remainder is the year within it. The working supplies both, "
    "following Li Rui 李銳.",
)
def enter_bu(work: Working, year_count: Term) -> BuPlace:
    """Find the era and the bu in which a year falls, its place in that bu, and its name."""
    _, in_origin = divide_years(
        work, "origins", year_count, YUAN_FA, "origins passed", "year within the origin"
    )
    eras, in_era = divide_years(
        work, "eras", in_origin, JI_FA, "eras passed", "入紀年 year within the era"
    )
    era = work.step("era", "所入紀 era entered", name_era(eras))
    bu, year = divide_years(work, "bus", in_era, BU_FA, "bu passed", "入蔀年 year within the bu")
    name = work.step("bu", "蔀名 name of the bu", name_bu(bu))
    first_year = BU_YEARS[eras.whole][bu.whole]
    year_name = work.step("year_name", "太歲 name of the year", count_up_to(year, first_year))
    work.conclude(
        f"入{era.value}{name.value}蔀{spell_integer(year.whole)}年，太歲在{year_name.value}",
        f"Year {year.whole} of the {romanised(name)} bu in the {ERAS[str(era.value)]} era. "
        f"The year is named {romanised(year_name)}.",
    )
    return BuPlace(era, name, year, year_name, bu_head_jdn(year_count.whole - 1))
