"""Eclipses for the stored sky, and how much of each the capital of the day could see.

These come from PyEphem, whose moon agrees with the usual values of ΔT. Astronomy Engine's is
half an hour out in these centuries, and misses the totality recorded at Chang'an in 181 BCE.
"""

from collections.abc import Callable, Iterator
from math import asin, degrees, pi, radians
from typing import Any, NamedTuple

import ephem

from calc.eras import YEARS
from calc.julian import JulianDate, julian_date

EPHEM_ZERO = 2415020.0
#: From the first year of the Han to the end of the almanac, with a year to spare at each end.
SPAN = range(-206, YEARS.stop + 1)
#: How far ΔT is moved each way to try a verdict: about three standard errors.
MARGIN_MINUTES = 15
#: Refraction lifts a body this far below the horizon into sight.
HORIZON = radians(-34 / 60)
_EARTH_RADIUS_AU = ephem.earth_radius / ephem.meters_per_au


class Capital(NamedTuple):
    name: str
    longitude: float
    latitude: float


CHANGAN = Capital("Chang'an", 108.9, 34.3)
LUOYANG = Capital("Luoyang", 112.6, 34.7)
XU = Capital("Xu", 114.0, 34.0)
CHENGDU = Capital("Chengdu", 104.1, 30.7)
WUCHANG = Capital("Wuchang", 114.9, 30.4)
JIANYE = Capital("Jianye", 118.8, 32.1)

#: A state, its first and last year at a capital, and that capital. Short stays are passed over.
SEATS = (
    ("Western Han", SPAN.start, 8, CHANGAN),
    ("Xin", 9, 23, CHANGAN),
    ("Gengshi Han", 23, 25, CHANGAN),
    ("Eastern Han", 25, 189, LUOYANG),
    ("Eastern Han", 190, 195, CHANGAN),
    ("Eastern Han", 196, 220, XU),
    ("Wei", 220, 236, LUOYANG),
    ("Shu", 221, 263, CHENGDU),
    ("Wu", 222, 228, WUCHANG),
    ("Wu", 229, 280, JIANYE),
)

#: At a Julian Date, an eclipse's magnitude, and whether its body is above the horizon.
Look = Callable[[float], tuple[float, bool]]


def observer(capital: Capital, delta_t_minutes: float = 0) -> Any:
    """With a greater ΔT the earth has turned less, as if the observer stood farther west."""
    place = ephem.Observer()
    place.lon = radians(capital.longitude - delta_t_minutes / 4)
    place.lat, place.pressure = radians(capital.latitude), 0
    return place


def _peak(height: Callable[[float], float], near: float) -> float:
    """When something that rises and falls within five hours of `near` is highest."""
    low, high = near - 0.2, near + 0.2
    while high - low > 1e-4:
        middle = (low + high) / 2
        low, high = (middle, high) if height(middle + 2e-5) > height(middle) else (low, middle)
    return (low + high) / 2


def _parallax(body: Any) -> float:
    return asin(_EARTH_RADIUS_AU / body.earth_distance)


def _from_the_centre(moment: float) -> tuple[Any, Any]:
    return ephem.Sun(moment - EPHEM_ZERO), ephem.Moon(moment - EPHEM_ZERO)


def _covered(sun: Any, moon: Any, nearer: float = 0) -> float:
    apart = ephem.separation((sun.ra, sun.dec), (moon.ra, moon.dec)) - nearer
    return float((sun.radius + moon.radius - apart) / (2 * sun.radius))


def _sun_covered_somewhere(moment: float) -> float:
    """Positive if the moon covers any of the sun from the place on earth best set for it."""
    sun, moon = _from_the_centre(moment)
    return _covered(sun, moon, _parallax(moon) - _parallax(sun))


def _moon_in_umbra(moment: float) -> float:
    sun, moon = _from_the_centre(moment)
    # Danjon's rule: the air adds a hundredth to the earth's radius.
    umbra = 1.01 * _parallax(moon) + _parallax(sun) - sun.radius
    apart = pi - ephem.separation((sun.ra, sun.dec), (moon.ra, moon.dec))
    return float((umbra + moon.radius - apart) / (2 * moon.radius))


def look_at_sun(place: Any) -> Look:
    def look(moment: float) -> tuple[float, bool]:
        place.date = moment - EPHEM_ZERO
        sun = ephem.Sun(place)
        return _covered(sun, ephem.Moon(place)), sun.alt > HORIZON

    return look


def look_at_moon(place: Any) -> Look:
    def look(moment: float) -> tuple[float, bool]:
        place.date = moment - EPHEM_ZERO
        return _moon_in_umbra(moment), ephem.Moon(place).alt > HORIZON

    return look


def best_view(look: Look, near: float) -> tuple[float, float]:
    """When an eclipse is greatest, and the greatest magnitude that it shows above the horizon."""
    peak, shown = _peak(lambda moment: look(moment)[0], near), 0.0
    for step in (-1 / 1440, 1 / 1440):
        moment = peak
        while (seen := look(moment))[0] > 0 and not seen[1]:
            moment += step
        shown = max(shown, seen[0])
    return peak, shown


def _views(look_from: Callable[[Any], Look], near: float) -> dict[str, list[float]]:
    year, views = julian_date(round(near)).year, {}
    capitals = (capital for _, first, last, capital in SEATS if first - 1 <= year <= last + 1)
    for capital in dict.fromkeys(capitals):
        shifts = (0, -MARGIN_MINUTES, MARGIN_MINUTES)
        found = [best_view(look_from(observer(capital, shift)), near) for shift in shifts]
        if any(shown := [round(magnitude, 3) for _, magnitude in found]):
            views[capital.name] = [round(found[0][0], 3), *shown]
    return views


def _near_a_node(phase: Callable[[float], float], years: range) -> Iterator[float]:
    moment, end = (JulianDate(year, 1, 1).jdn - EPHEM_ZERO for year in (years.start, years.stop))
    while (moment := phase(moment + 1)) < end:
        if abs(degrees(ephem.Moon(moment).hlat)) < 1.7:
            yield moment + EPHEM_ZERO


def solar_eclipses(years: range = SPAN) -> Iterator[dict[str, object]]:
    for new_moon in _near_a_node(ephem.next_new_moon, years):
        peak = _peak(_sun_covered_somewhere, new_moon)
        if _sun_covered_somewhere(peak) > 0:
            yield {"at": round(peak, 3), "views": _views(look_at_sun, peak)}


def lunar_eclipses(years: range = SPAN) -> Iterator[dict[str, object]]:
    """Those in which the moon enters the umbra."""
    for full_moon in _near_a_node(ephem.next_full_moon, years):
        peak = _peak(_moon_in_umbra, full_moon)
        if (magnitude := round(_moon_in_umbra(peak), 3)) > 0:
            yield {
                "at": round(peak, 3),
                "magnitude": magnitude,
                "views": _views(look_at_moon, peak),
            }
