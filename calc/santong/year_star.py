"""Jupiter's station in a year, and the year's name, which keeps step with it (歲術)."""

from typing import NamedTuple

from calc.expression import Term, rule
from calc.numerals import spell_integer
from calc.santong.planet_constants import TRAVEL_RATES, YEAR_NUMBERS
from calc.santong.stations import STATIONS
from calc.santong.system import SANTONG
from calc.sexagenary import SEXAGENARY, count_on, romanised
from calc.working import Working

_YEARS, _CIRCUITS = YEAR_NUMBERS["jupiter"], TRAVEL_RATES["jupiter"]

STATION_DIVISOR = SANTONG.derive(
    "year_star.divisor",
    "歲術 法 Divisor of the stations",
    _YEARS / len(STATIONS),
    "The years in which Jupiter crosses as many stations as it makes circuits in a Year Number.",
)
FIRST_YEAR_NAME = SANTONG.given(
    "year_star.origin",
    "上元 太歲 Taisui at the high origin",
    "丙子",
    "The name of the first year.",
    SEXAGENARY,
)


class Station(NamedTuple):
    accumulated: Term
    remainder: Term
    name: Term


@SANTONG.procedure("推歲所在 Jupiter's station", lambda case: (SANTONG.year_count(case),))
def jupiter_station(work: Working, year_count: Term) -> Station:
    """Count the stations that Jupiter has crossed, at a little more than one a year."""
    elapsed = work.step("elapsed", "外所求年 years elapsed", year_count - 1)
    years = work.step("years", "years into the Year Number", elapsed % _YEARS)
    scaled = work.step("scaled", "144ths of a station", years * _CIRCUITS)
    stations, rest = work.divide(
        "stations", scaled, STATION_DIVISOR, "積次 Accumulated Stations", "次餘 Station Remainder"
    )
    place = work.step("place", "定次 fixed station", stations % len(STATIONS))
    found = tuple(STATIONS)[place.whole]
    name = work.step("station", "所在次 station", rule("{} stations on from 星紀", found, place))
    work.conclude(
        f"積次{spell_integer(stations.whole)}，次餘{spell_integer(rest.whole)}，歲在{found}",
        f"Jupiter is in {STATIONS[found][1]}, {rest.whole}/{STATION_DIVISOR.whole} of the way in.",
    )
    return Station(stations, rest, name)


@SANTONG.procedure("太歲 Taisui", lambda case: (jupiter_station.of(case).accumulated,))
def year_star(work: Working, stations: Term) -> Term:
    """Name the year by Jupiter's stations, so that a name is skipped whenever a station is."""
    left = work.step("left", "names passed", stations % 60)
    name = work.step("name", "太歲 Taisui", count_on(left, FIRST_YEAR_NAME))
    work.conclude(f"太歲{name.value}", f"The year is named {romanised(name)}.")
    return name
