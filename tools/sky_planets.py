"""For the stored sky: the planets' conjunctions and risings, and the sun's height at noon."""

from collections.abc import Iterator
from itertools import pairwise
from math import degrees, pi, tau

import ephem

from calc.julian import JulianDate
from tools.sky_eclipses import EPHEM_ZERO, LUOYANG, observer

#: How far the sun must be below the horizon, in degrees, as a planet rises or sets, for it to be
#: seen. These are assumed, so each is also tried with ARC_MARGIN less and more.
ARCS = {"jupiter": 10, "mars": 14, "saturn": 13, "venus": 6, "mercury": 11}
ARC_MARGIN = 2
#: The years of the Huangchu trials.
WATCHED = range(221, 224)
#: The year that the Sifen treatise names after its table of shadows.
NOON_YEAR = 174


def _days(years: range, step: int = 1) -> range:
    return range(JulianDate(years.start, 1, 1).jdn, JulianDate(years.stop, 1, 1).jdn, step)


def conjunctions(planet: str, years: range) -> Iterator[float]:
    """When it has the sun's longitude, on the near side or the far."""
    body, sun = getattr(ephem, planet.title())(), ephem.Sun()

    def lead(moment: float) -> float:
        longitudes = []
        for each in (body, sun):
            each.compute(moment - EPHEM_ZERO, epoch=moment - EPHEM_ZERO)
            longitudes.append(ephem.Ecliptic(each).lon)
        return float((longitudes[0] - longitudes[1] + pi) % tau - pi)

    for (start, before), (end, after) in pairwise((day, lead(day)) for day in _days(years, 25)):
        if before * after < 0 and abs(before - after) < pi:
            low, high = float(start), float(end)
            while high - low > 0.004:
                middle = (low + high) / 2
                low, high = (middle, high) if lead(middle) * before > 0 else (low, middle)
            yield round((low + high) / 2, 2)


def depression(planet: str, jdn: int) -> float:
    """How far the sun is below Luoyang's horizon as the planet rises before it or sets after."""
    place, body = observer(LUOYANG), getattr(ephem, planet.title())()
    noon = jdn - LUOYANG.longitude / 360 - EPHEM_ZERO
    body.compute(noon)
    cross = place.next_setting if body.elong > 0 else place.previous_rising
    place.date = cross(body, start=noon, use_center=True)
    # Far from the sun it is up for much of the night, wherever the sun is as it rises.
    return 90 if abs(body.elong) > pi / 3 else -degrees(ephem.Sun(place).alt)


def sightings(planet: str) -> list[dict[str, object]]:
    """For each arc, the days on which the planet is first seen, and first not seen."""
    depths = {day: depression(planet, day) for day in _days(WATCHED)}
    found: list[dict[str, object]] = []
    for arc in (ARCS[planet] + shift for shift in (0, -ARC_MARGIN, ARC_MARGIN)):
        seen = {day: depth >= arc for day, depth in depths.items()}
        changes = [day for before, day in pairwise(seen) if seen[before] != seen[day]]
        found.append(
            {
                "arc": arc,
                "appears": [day for day in changes if seen[day]],
                "hidden": [day for day in changes if not seen[day]],
            }
        )
    return found


def noons() -> dict[str, object]:
    """At Luoyang, from the December before: the sun's declination and its refracted altitude."""
    days = range(JulianDate(NOON_YEAR - 1, 12, 1).jdn, JulianDate(NOON_YEAR + 1, 1, 1).jdn)
    place, sun, declinations, altitudes = observer(LUOYANG), ephem.Sun(), [], []
    place.pressure = 1010
    for jdn in days:
        place.date = place.next_transit(sun, start=jdn - 0.5 - LUOYANG.longitude / 360 - EPHEM_ZERO)
        sun.compute(place)
        declinations.append(round(degrees(sun.g_dec), 3))
        altitudes.append(round(degrees(sun.alt), 3))
    return {"first_day": days.start, "declinations": declinations, "altitudes": altitudes}
