"""A planet's latest appearance, and the medial term, station and month in which it falls (紀術)."""

from typing import NamedTuple

from calc.calendar import TERMS, Month
from calc.expression import Term, ceiling, floor, rule
from calc.numerals import spell_integer
from calc.procedure import Case
from calc.santong.constants import (
    MONTH_DAYS,
    SUI_ZHONG,
    TERM_NAMES,
    YUAN_FA,
    YUAN_YUE,
    YUAN_ZHONG,
    ZHANG_RUN,
    ZHANG_SUI,
    ZHANG_YUE,
    ZHANG_ZHONG,
)
from calc.santong.planet_constants import CONSTANTS, Planet
from calc.santong.stations import STATIONS
from calc.santong.system import SANTONG
from calc.working import Working

#: From the high origin to the calendar's epoch.
EPOCH_ORIGINS = (SANTONG.calendar.epoch_year - SANTONG.origin_year) // YUAN_FA.whole

SANTONG.derive(
    "planets.leap_year_months",
    "有閏之歲 月 Months of a year with a leap month",
    ceiling(ZHANG_YUE / ZHANG_SUI),
)
for _leap in range(1, ZHANG_RUN.whole + 1):
    _year = SANTONG.derive(
        f"planets.leap.{_leap}.year",
        f"{spell_integer(_leap)}閏 入章歲 Leap month {_leap}: year of the cycle",
        ceiling(_leap * ZHANG_SUI / ZHANG_RUN),
        "The first year by whose end so many leap months have built up.",
    )
    SANTONG.derive(
        f"planets.leap.{_leap}.count",
        f"{_year.spelt}歲 閏 Leap months in {_year.whole} years",
        floor(_year * ZHANG_RUN / ZHANG_SUI),
    )


class Appearances(NamedTuple):
    periods: Term
    remainder: Term
    years_back: Term


class Moment(NamedTuple):
    """Whole origins, then whole medial terms or months of the next, then parts of one more."""

    origins: int
    within: Term
    remainder: Term


class Medials(NamedTuple):
    accumulated: Term
    moment: Moment


def planet_of(case: Case) -> Planet:
    return CONSTANTS[case.planet]


@SANTONG.procedure(
    "推五星見復 A planet's latest appearance",
    lambda case: (planet_of(case), SANTONG.year_count(case)),
    per_planet=True,
)
def planet_appearance(work: Working, planet: Planet, year_count: Term) -> Appearances:
    """Count the planet's periods to the end of the year sought, and see when the last one ended."""
    years = work.step("years", "years, with the year sought", year_count)
    scaled = work.step("scaled", "實 dividend", years * planet.appearances)
    count, rest = work.divide(
        "count",
        scaled,
        planet.year_number,
        "定見復數 Fixed Appearance Count",
        "見復餘 Appearance Remainder",
    )
    back = work.step(
        "years_back",
        "years back",
        rest // planet.appearances,
        "0 is the year sought, 1 the year before, and 2 the year before last.",
    )
    chinese, english = (
        ("今年", "the year sought"),
        ("往年", "the year before"),
        ("前往年", "the year before last"),
    )[back.whole]
    work.conclude(
        f"定見復數{spell_integer(count.whole)}，見復餘{spell_integer(rest.whole)}，見在{chinese}",
        f"{count.whole} periods have passed since the high origin. The latest appearance at dawn"
        f" falls in {english}.",
    )
    return Appearances(count, rest, back)


def medial_name(moment: Moment) -> str:
    return TERM_NAMES[2 * (moment.within.whole % SUI_ZHONG.whole)]


def station_name(moment: Moment) -> str:
    return tuple(STATIONS)[moment.within.whole % SUI_ZHONG.whole]


def station_degree(moment: Moment, column: str) -> Term:
    """The `start` or `middle` of the station, from the table of stations."""
    return SANTONG.quantities[f"stations.{STATIONS[station_name(moment)][0]}.{column}"]


def name_medial(work: Working, moment: Moment) -> None:
    """Cast out cycles and years, and conclude with the medial term and its station."""
    in_cycle = work.step(
        "cycle", "入章中數 medial terms into the cycle", moment.within % ZHANG_ZHONG
    )
    in_year = work.step("year", "medial terms into the year", in_cycle % SUI_ZHONG)
    medial, station = medial_name(moment), station_name(moment)
    work.step("medial", "中 medial term", rule("{} medial terms on from 冬至", medial, in_year))
    work.step("station", "次 station", rule("{} stations on from 星紀", station, in_year))
    work.conclude(
        f"中元餘{spell_integer(moment.within.whole)}，中餘{spell_integer(moment.remainder.whole)}，"
        f"見在{medial}中、{station}之次",
        f"The planet appears in the medial term that opens with {TERMS[medial]}, in the station"
        f" {STATIONS[station][1]}.",
    )


@SANTONG.procedure(
    "推星所見中次 The medial term and station of the appearance",
    lambda case: (planet_of(case), planet_appearance.of(case).periods),
    per_planet=True,
)
def appearance_medial(work: Working, planet: Planet, count: Term) -> Medials:
    """Turn periods into medial terms. The term reached also names the planet's station."""
    scaled = work.step("scaled", "實 dividend", count * planet.period.medial_parts)
    medials, rest = work.divide(
        "medials", scaled, planet.appearances, "積中 Accumulated Medials", "中餘 Medial Remainder"
    )
    origins, within = work.divide(
        "origin", medials, YUAN_ZHONG, "whole origins", "中元餘 Medial Origin Remainder"
    )
    moment = Moment(origins.whole, within, rest)
    name_medial(work, moment)
    return Medials(medials, moment)


def _month_words(month: Month) -> str:
    return month.english


def name_month(work: Working, moment: Moment, planet: Planet | None = None) -> None:
    """Cast out cycles and years of 12 or 13 months, and conclude with the month.

    Given the `planet`, it also says when the civil date is already in the next month.
    """
    in_cycle = work.step("cycle", "入章月數 months into the cycle", moment.within % ZHANG_YUE)
    years = ((in_cycle.whole + 1) * ZHANG_SUI.whole - 1) // ZHANG_YUE.whole
    leaps = years * ZHANG_RUN.whole // ZHANG_SUI.whole
    left = in_cycle.whole - 12 * years - leaps
    in_year = work.step(
        "year",
        "months into the year",
        rule(
            "{}, less {} years of 12 months and their {} leap months", left, in_cycle, years, leaps
        ),
    )
    origins = moment.origins - EPOCH_ORIGINS
    lunation = origins * YUAN_YUE.whole + moment.within.whole
    month = SANTONG.calendar.month(lunation)
    found = rule("{} months on from 天正", month.name, in_year)
    work.step("month", "月 month", found, "A leap month on the way counts as one of them.")
    chinese = f"見在{month.name}"
    english = f"The planet appears in {_month_words(month)} of the civil year."
    if planet:
        days = (lunation + (moment.remainder / planet.month_divisor).number) * MONTH_DAYS.number
        following = SANTONG.calendar.month(lunation + 1)
        if SANTONG.calendar.epoch_jdn + days >= following.jdn:
            chinese = f"見日已是{following.name}朔，而未合朔，故猶在{month.name}"
            english = (
                f"The planet appears just before the new moon that ends {_month_words(month)}."
                f" By whole days that is the first of {_month_words(following)}."
            )
    work.conclude(
        f"月元餘{spell_integer(moment.within.whole)}，月餘{spell_integer(moment.remainder.whole)}，"
        + chinese,
        english,
    )


@SANTONG.procedure(
    "推星見月 The month of the appearance",
    lambda case: (planet_of(case), planet_appearance.of(case).periods, appearance_medial.of(case)),
    per_planet=True,
)
def appearance_month(work: Working, planet: Planet, count: Term, medials: Medials) -> Moment:
    """Add the leap months to the medial terms, which makes months."""
    leap_parts = work.step("leap_parts", "parts of leap months", count * planet.period.leap_parts)
    parts = work.step("parts", "實 dividend", leap_parts + medials.moment.remainder * ZHANG_SUI)
    extra, rest = work.divide(
        "extra", parts, planet.month_divisor, "further months", "月餘 Month Remainder"
    )
    months = work.step("months", "積月 Accumulated Months", medials.accumulated + extra)
    origins, within = work.divide(
        "origin", months, YUAN_YUE, "whole origins", "月元餘 Month Origin Remainder"
    )
    moment = Moment(origins.whole, within, rest)
    name_month(work, moment, planet)
    return moment
