"""The day and degree of an appearance, reached from its medial term and again from its month."""

from typing import NamedTuple

from calc.calendar import TERMS
from calc.expression import Expression, Term, rule
from calc.lodges import LODGES
from calc.numerals import spell_integer
from calc.santong.constants import RI_FA, SUI_ZHONG, YEAR_DAYS, YUAN_FA, YUE_FA, ZHONG_FA
from calc.santong.lodges import EQUATOR
from calc.santong.months import LONG_THRESHOLD
from calc.santong.planet_constants import Planet
from calc.santong.planets import (
    EPOCH_ORIGINS,
    Moment,
    appearance_medial,
    appearance_month,
    medial_name,
    planet_of,
    station_degree,
    station_name,
)
from calc.santong.stations import STATIONS
from calc.santong.system import SANTONG
from calc.sexagenary import count_on, day_name, romanised
from calc.working import Working

LONG_MEDIAL = SANTONG.derive(
    "planets.long_medial",
    "中大 Least remainder of a long medial term",
    YUAN_FA - ZHONG_FA % YUAN_FA,
    "From this remainder on, the next medial term falls 31 days later and not 30.",
)

_ORIGIN_DAYS = (ZHONG_FA * SUI_ZHONG).whole


class Opening(NamedTuple):
    """The day on which a medial term or a month begins."""

    greater: Term
    lesser: Term
    jdn: int


class Sighting(NamedTuple):
    """`place` is in degrees from the start of Ox."""

    days: Term
    jdn: int
    place: Term


def _opening(work: Working, prefix: str, moment: Moment, days: Term, lesser: Term) -> Opening:
    greater = work.step(f"{prefix}_greater", "大餘 Greater Remainder", days % 60)
    work.step(f"{prefix}_day", "日 day", count_on(greater, "甲子"))
    origins = moment.origins - EPOCH_ORIGINS
    return Opening(
        greater, lesser, SANTONG.calendar.epoch_jdn + origins * _ORIGIN_DAYS + days.whole
    )


def open_medial(work: Working, moment: Moment) -> Opening:
    days, lesser = work.divide(
        "term_days",
        moment.within * ZHONG_FA,
        YUAN_FA,
        "積日 Accumulated Days",
        "小餘 Lesser Remainder",
    )
    work.test(
        "term_long",
        lesser.at_least(LONG_MEDIAL),
        "the medial term is long, of 31 days.",
        "the medial term is short, of 30 days.",
    )
    return _opening(work, "term", moment, days, lesser)


def open_month(work: Working, moment: Moment) -> Opening:
    days, lesser = work.divide(
        "moon_days", moment.within * YUE_FA, RI_FA, "積日 Accumulated Days", "小餘 Lesser Remainder"
    )
    work.test(
        "moon_long",
        lesser.at_least(LONG_THRESHOLD),
        "the month is long, of 30 days.",
        "the month is short, of 29 days.",
    )
    return _opening(work, "moon", moment, days, lesser)


def in_days(days: Term) -> str:
    return "1 day" if days.whole == 1 else f"{days.whole} days"


def _remainders(opening: Opening) -> str:
    return f"大餘{spell_integer(opening.greater.whole)}，小餘{spell_integer(opening.lesser.whole)}"


@SANTONG.procedure(
    "推至日 The day of the medial term",
    lambda case: (appearance_medial.of(case).moment,),
    per_planet=True,
)
def appearance_term_day(work: Working, moment: Moment) -> Opening:
    """Find the day on which the medial term of the appearance begins."""
    opening, medial = open_medial(work, moment), medial_name(moment)
    day = day_name(opening.jdn)
    work.conclude(
        f"{_remainders(opening)}，{day}{medial}",
        f"The medial term {TERMS[medial]} falls on day {romanised(day)}.",
        opening.jdn,
    )
    return opening


@SANTONG.procedure(
    "推朔日 The new moon before the appearance",
    lambda case: (appearance_month.of(case),),
    per_planet=True,
)
def appearance_new_moon(work: Working, moment: Moment) -> Opening:
    """Find the day on which the month of the appearance begins."""
    opening = open_month(work, moment)
    day = day_name(opening.jdn)
    work.conclude(
        f"{_remainders(opening)}，{day}朔",
        f"The month of the appearance begins on day {romanised(day)}.",
        opening.jdn,
    )
    return opening


def name_place(work: Working, place: Term) -> tuple[str, str]:
    """算外: the lodge and the degree that the planet is in, in Chinese and in English."""
    lodge, passed = EQUATOR.locate(place.number)
    before = place.number - passed
    found = rule("{}, less the {} degrees of the lodges passed", passed, place, before)
    work.split("lodge", found, ("宿 lodge", lodge), ("whole degrees passed", int(passed)))
    degree = int(passed) + 1
    return f"{lodge}{spell_integer(degree)}度", f"degree {degree} of {LODGES[lodge][1]}"


def name_day(work: Working, opening: Opening, days: Expression) -> Term:
    """并之大餘，數除如法: the day so many days after a medial term or a new moon."""
    return work.step(
        "day", "見日 day of appearance", count_on((opening.greater + days) % 60, "甲子")
    )


def into_medial(work: Working, planet: Planet, moment: Moment, opening: Opening) -> Term:
    return time_into_medial(work, planet, moment, opening)[0]


def time_into_medial(
    work: Working, planet: Planet, moment: Moment, opening: Opening
) -> tuple[Term, Term]:
    """The days from the medial term's day, and the parts of a day since midnight."""
    parts = work.step(
        "term_parts",
        "實 dividend",
        moment.remainder * ZHONG_FA + opening.lesser * planet.appearances,
    )
    return work.divide(
        "into_term",
        parts,
        planet.medial_day_divisor,
        "入中日 days into the medial term, and degrees into the station",
        "分 parts",
    )


def enter_medial(work: Working, planet: Planet, moment: Moment, opening: Opening) -> Sighting:
    days = into_medial(work, planet, moment, opening)
    name_day(work, opening, days)
    start = work.step(
        "start", "start of the station, in degrees from Ox", station_degree(moment, "start")
    )
    place = work.step("place", "degrees from the start of Ox", (start + days) % YEAR_DAYS)
    chinese, english = name_place(work, place)
    jdn, station = opening.jdn + days.whole, station_name(moment)
    work.conclude(
        f"入{medial_name(moment)}{spell_integer(days.whole)}日，{day_name(jdn)}晨見，在{station}，{chinese}",
        f"The planet appears at dawn on day {romanised(day_name(jdn))}, {in_days(days)} after"
        f" {TERMS[medial_name(moment)]}, in the station {STATIONS[station][1]}, in {english}.",
        jdn,
    )
    return Sighting(days, jdn, place)


@SANTONG.procedure(
    "推入中次日度數 The day and degree of the appearance",
    lambda case: (planet_of(case), appearance_medial.of(case).moment, appearance_term_day.of(case)),
    per_planet=True,
)
def days_into_medial(work: Working, planet: Planet, moment: Moment, opening: Opening) -> Sighting:
    """Count the days from the medial term to the appearance. They are also degrees of station."""
    return enter_medial(work, planet, moment, opening)


def into_month(work: Working, planet: Planet, moment: Moment, opening: Opening) -> Term:
    parts = work.step(
        "moon_parts",
        "實 dividend",
        moment.remainder * YUE_FA + opening.lesser * planet.month_divisor,
    )
    days, _ = work.divide(
        "into_month", parts, planet.month_day_divisor, "入月日 Days into the Month", "分 parts"
    )
    return days


def enter_month(work: Working, planet: Planet, moment: Moment, opening: Opening) -> int:
    days = into_month(work, planet, moment, opening)
    name_day(work, opening, days)
    jdn = opening.jdn + days.whole
    work.conclude(
        f"入月{spell_integer(days.whole)}日，{day_name(jdn)}見",
        f"The planet appears on day {romanised(day_name(jdn))}, {in_days(days)} after the"
        " new moon.",
        jdn,
    )
    return jdn


@SANTONG.procedure(
    "推入月日數 The day of the month of the appearance",
    lambda case: (planet_of(case), appearance_month.of(case), appearance_new_moon.of(case)),
    per_planet=True,
)
def days_into_month(work: Working, planet: Planet, moment: Moment, opening: Opening) -> int:
    """Count the days from the new moon to the appearance, which reaches the same day."""
    return enter_month(work, planet, moment, opening)
