"""From one appearance to the next, by adding a period or its morning or evening part."""

from typing import NamedTuple

from calc.expression import Term, nearest
from calc.numerals import spell_integer
from calc.procedure import Case
from calc.santong.constants import YEAR_DAYS, YUAN_YUE, YUAN_ZHONG
from calc.santong.phases import STATION_DEGREES
from calc.santong.planet_constants import Interval, Planet
from calc.santong.planet_days import (
    Sighting,
    enter_medial,
    enter_month,
    in_days,
    into_medial,
    into_month,
    name_day,
    name_place,
    open_medial,
    open_month,
)
from calc.santong.planets import (
    Moment,
    appearance_medial,
    appearance_month,
    name_medial,
    name_month,
    planet_of,
    station_degree,
)
from calc.santong.system import SANTONG
from calc.sexagenary import day_name, romanised
from calc.working import Working

HALF_STATION = SANTONG.derive(
    "planets.half_station",
    "半次 Half a station",
    nearest(STATION_DEGREES / 2),
    "The degrees between the sun and a planet that is just appearing.",
)

_NO_EVENING = "this planet makes no first appearance at dusk."
_NO_EVENING_RESULT = "無夕見", "Only Venus and Mercury make a first appearance at dusk."
_CROSSING_STEPS = (
    *("term_carry", "term_origin", "term_days", "term_long", "term_greater", "term_day"),
    *("term_parts", "into_term"),
    *("moon_carry", "moon_origin", "moon_days", "moon_long", "moon_greater", "moon_day"),
    *("moon_parts", "into_month", "day"),
)


class Crossing(NamedTuple):
    """An appearance on the other side of the sun, with its days into the medial term."""

    medial: Moment
    month: Moment
    days: Term
    jdn: int


def _add_medials(work: Working, planet: Planet, moment: Moment, interval: Interval) -> Moment:
    parts = moment.remainder + interval.medial_remainder
    carry, rest = work.divide(
        "term_carry", parts, planet.appearances, "medial terms carried", "中餘 Medial Remainder"
    )
    medials = moment.within + interval.medials + carry
    origins, within = work.divide(
        "term_origin", medials, YUAN_ZHONG, "whole origins", "中元餘 Medial Origin Remainder"
    )
    return Moment(moment.origins + origins.whole, within, rest)


def _add_months(work: Working, planet: Planet, moment: Moment, interval: Interval) -> Moment:
    parts = moment.remainder + interval.month_remainder
    carry, rest = work.divide(
        "moon_carry", parts, planet.month_divisor, "months carried", "月餘 Month Remainder"
    )
    months = moment.within + interval.months + carry
    origins, within = work.divide(
        "moon_origin", months, YUAN_YUE, "whole origins", "月元餘 Month Origin Remainder"
    )
    return Moment(moment.origins + origins.whole, within, rest)


@SANTONG.procedure(
    "推後見中 The medial term of the next appearance",
    lambda case: (planet_of(case), appearance_medial.of(case).moment),
    per_planet=True,
)
def next_appearance_medial(work: Working, planet: Planet, moment: Moment) -> Moment:
    """Add one period, in medial terms."""
    following = _add_medials(work, planet, moment, planet.period)
    name_medial(work, following)
    return following


@SANTONG.procedure(
    "推後見月 The month of the next appearance",
    lambda case: (planet_of(case), appearance_month.of(case)),
    per_planet=True,
)
def next_appearance_month(work: Working, planet: Planet, moment: Moment) -> Moment:
    """Add one period, in months."""
    following = _add_months(work, planet, moment, planet.period)
    name_month(work, following, planet)
    return following


@SANTONG.procedure(
    "推至日及入中次度數 The day and degree of the next appearance",
    lambda case: (planet_of(case), next_appearance_medial.of(case)),
    per_planet=True,
)
def next_days_into_medial(work: Working, planet: Planet, moment: Moment) -> Sighting:
    """Date and place the next appearance from its medial term, as before."""
    return enter_medial(work, planet, moment, open_medial(work, moment))


@SANTONG.procedure(
    "推朔日及入月數 The day of the month of the next appearance",
    lambda case: (planet_of(case), next_appearance_month.of(case)),
    per_planet=True,
)
def next_days_into_month(work: Working, planet: Planet, moment: Moment) -> int:
    """Date the next appearance from its new moon, as before."""
    return enter_month(work, planet, moment, open_month(work, moment))


def _pass_over(work: Working, steps: tuple[str, ...]) -> None:
    for step in steps:
        work.skip(step, _NO_EVENING)
    work.conclude(*_NO_EVENING_RESULT)


def _cross(
    work: Working, planet: Planet, medial: Moment, month: Moment, part: Interval
) -> Crossing:
    medial = _add_medials(work, planet, medial, part)
    term = open_medial(work, medial)
    days = into_medial(work, planet, medial, term)
    month = _add_months(work, planet, month, part)
    moon = open_month(work, month)
    month_days = into_month(work, planet, month, moon)
    name_day(work, moon, month_days)
    jdn = term.jdn + days.whole
    chinese, english = ("夕", "dusk") if part is planet.morning else ("晨", "dawn")
    work.conclude(
        f"入中{spell_integer(days.whole)}日，入月{spell_integer(month_days.whole)}日，"
        f"{day_name(jdn)}{chinese}見",
        f"The planet appears at {english} on day {romanised(day_name(jdn))}, {in_days(days)}"
        f" after the medial term and {month_days.whole} after the new moon.",
        jdn,
    )
    return Crossing(medial, month, days, jdn)


def _dawn(case: Case) -> tuple[Planet, Moment, Moment]:
    return planet_of(case), appearance_medial.of(case).moment, appearance_month.of(case)


@SANTONG.procedure("推夕見 The appearance at dusk", _dawn, per_planet=True)
def evening_appearance(
    work: Working, planet: Planet, medial: Moment, month: Moment
) -> Crossing | None:
    """Add the morning part of a return to an appearance at dawn."""
    if not planet.morning:
        _pass_over(work, _CROSSING_STEPS)
        return None
    return _cross(work, planet, medial, month, planet.morning)


def _dusk(case: Case) -> tuple[Planet, Crossing | None]:
    return planet_of(case), evening_appearance.of(case)


@SANTONG.procedure("推晨見 The following appearance at dawn", _dusk, per_planet=True)
def morning_appearance(work: Working, planet: Planet, dusk: Crossing | None) -> Crossing | None:
    """Add the evening part of a return to an appearance at dusk."""
    if not planet.evening or not dusk:
        _pass_over(work, _CROSSING_STEPS)
        return None
    return _cross(work, planet, dusk.medial, dusk.month, planet.evening)


@SANTONG.procedure(
    "求夕 The place of the appearance at dusk",
    lambda case: (evening_appearance.of(case),),
    per_planet=True,
    supplies="The sun's place, from the medial term and the days into it, is ours, by the "
    "arithmetic. That “behind the sun” 日後 means the degrees the sun has yet to reach is the "
    "explanation of Qian Daxin 錢大昕.",
)
def evening_place(work: Working, dusk: Crossing | None) -> Term | None:
    """At dusk the planet is half a station east of the sun."""
    if not dusk:
        _pass_over(work, ("middle", "sun", "place", "lodge"))
        return None
    passed = work.step(
        "middle", "middle of the station, in degrees from Ox", station_degree(dusk.medial, "middle")
    )
    sun = work.step("sun", "the sun's degrees from the start of Ox", passed + dusk.days)
    place = work.step("place", "degrees from the start of Ox", (sun + HALF_STATION) % YEAR_DAYS)
    chinese, english = name_place(work, place)
    work.conclude(f"夕見在{chinese}", f"The planet appears at dusk in {english}.", dusk.jdn)
    return place
