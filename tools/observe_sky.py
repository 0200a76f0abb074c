"""Remake site_src/sky.json, the sky that the systems are held against. Run it as `make sky`."""

import json
from collections.abc import Callable
from importlib.metadata import version
from statistics import fmean, linear_regression
from typing import Any

import astronomy
import ephem

from builder.locations import default_source
from calc.eras import YEARS as ALMANAC
from calc.julian import JulianDate
from calc.procedure import PLANETS
from tools import sky_eclipses, sky_planets
from tools.sky_eclipses import EPHEM_ZERO, LUOYANG, SEATS, SPAN

YEARS = range(-199, 401)
# Each library counts days from its own zero. Their calendar dates fail before year 1.
J2000 = 2451545.0
WINTER_SOLSTICE = 270

#: Gives the Julian Date of the next event after a Julian Date, both in universal time.
Search = Callable[[float], float]


def _time(julian_date: float) -> Any:
    return astronomy.Time(julian_date - J2000)


def next_sun_at(longitude: float, after: float) -> float:
    # The library's search needs a narrow window, so the sun's mean motion gives a first guess.
    to_go = (longitude - astronomy.SunPosition(_time(after)).elon) % 360
    return float(J2000 + astronomy.SearchSunLongitude(longitude, _time(after + to_go - 5), 20).ut)


def next_new_moon(after: float) -> float:
    return float(J2000 + astronomy.SearchMoonPhase(0, _time(after), 31).ut)


def next_node(after: float) -> float:
    return float(J2000 + astronomy.SearchMoonNode(_time(after)).time.ut)


def next_apsis(after: float) -> float:
    return float(J2000 + astronomy.SearchLunarApsis(_time(after)).time.ut)


def _alignment(planet: str) -> Search:
    """Opposition for an outer planet, and inferior conjunction for an inner one."""
    body = astronomy.Body[planet.title()]
    return lambda after: J2000 + astronomy.SearchRelativeLongitude(body, 0, _time(after)).ut


def delta_t_seconds(year: int) -> float:
    return float(astronomy.DeltaT_EspenakMeeus(JulianDate(year, 1, 1).jdn - J2000))


def _events(search: Search) -> list[float]:
    """From the December before the first year until the December of the last."""
    start, end = (JulianDate(year - 1, 12, 1).jdn for year in (YEARS.start, YEARS.stop))
    found = [search(start)]
    while (following := search(found[-1] + 8)) < end:
        found.append(following)
    return found


def _sun_events(longitude: float) -> list[float]:
    return _events(lambda after: next_sun_at(longitude, after))


def _interval(events: list[float]) -> float:
    return linear_regression(range(len(events)), events).slope


def _periods(solstices: list[float], new_moons: list[float]) -> dict[str, float]:
    month, nodal_month = _interval(new_moons), 2 * _interval(_events(next_node))
    return {
        "year": _interval(solstices),
        "tropical_year": fmean(_interval(_sun_events(start)) for start in range(0, 360, 90)),
        "month": month,
        # The sun passes a node each time the moon gains half a circuit on its phases.
        "eclipse": nodal_month / (month - nodal_month) / 2,
        "anomalistic_month": 2 * _interval(_events(next_apsis)),
        **{planet: _interval(_events(_alignment(planet))) for planet in PLANETS},
    }


def _widest_gap_minutes(events: list[float], search: Callable[[float], float]) -> int:
    """How far PyEphem, which has other theories of the sun and moon, departs from our times."""
    gaps = (search(event - EPHEM_ZERO - 5) + EPHEM_ZERO - event for event in events)
    return round(1440 * max(map(abs, gaps)))


def _events_seen() -> dict[str, object]:
    almanac = range(ALMANAC.start - 1, SPAN.stop)
    return {
        "source": f"PyEphem {version('ephem')}",
        "delta_t_margin_minutes": sky_eclipses.MARGIN_MINUTES,
        "seats": [
            {"state": state, "first_year": first, "last_year": last, **capital._asdict()}
            for state, first, last, capital in SEATS
        ],
        "solar_eclipses": list(sky_eclipses.solar_eclipses()),
        "lunar_eclipses": list(sky_eclipses.lunar_eclipses(almanac)),
        "conjunctions": {key: list(sky_planets.conjunctions(key, almanac)) for key in PLANETS},
        "sightings": {key: sky_planets.sightings(key) for key in PLANETS},
        "noons": sky_planets.noons(),
    }


def _lines(data: dict[str, Any], indent: str = "") -> str:
    """JSON with a key to a line, so that a change shows which part it touches."""
    values = {k: _lines(v, " ") if k == "events" else json.dumps(v) for k, v in data.items()}
    lines = (f"{indent} {json.dumps(key)}: {value}" for key, value in values.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


def observe() -> dict[str, object]:
    solstices, new_moons = _sun_events(WINTER_SOLSTICE), _events(next_new_moon)
    return {
        "source": f"Astronomy Engine {version('astronomy-engine')}",
        "second_source": f"PyEphem {version('ephem')}",
        "solstice_gap_minutes": _widest_gap_minutes(solstices, ephem.next_solstice),
        "new_moon_gap_minutes": _widest_gap_minutes(new_moons, ephem.next_new_moon),
        "place": LUOYANG.name,
        "longitude": LUOYANG.longitude,
        "first_year": YEARS.start,
        "periods": {key: round(days, 7) for key, days in _periods(solstices, new_moons).items()},
        "delta_t_seconds": [round(delta_t_seconds(year)) for year in YEARS],
        "solstices": [round(moment, 3) for moment in solstices],
        "new_moons": [round(moment, 3) for moment in new_moons],
        "events": _events_seen(),
    }


def main() -> None:
    (default_source() / "sky.json").write_text(_lines(observe()) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
