"""A treatise's noon shadows and polar distances, against the sun's at the instants of its terms."""

from collections.abc import Sequence
from math import radians, tan
from typing import NamedTuple

from builder.read.sky.events import Noons
from calc.julian import julian_date
from calc.observables import Noon
from calc.system import System

#: The customary height of the gnomon, in chi.
GNOMON = 8


class NoonRow(NamedTuple):
    stated: Noon
    #: In the system's own degrees, of which the circle has as many as the year has days.
    polar_distance: float
    shadow: float

    @property
    def polar_excess(self) -> float:
        return float(self.stated.polar_distance.number) - self.polar_distance

    @property
    def shadow_excess(self) -> float:
        return float(self.stated.shadow.number) - self.shadow


def noon_year(noons: Noons) -> int:
    return julian_date(noons.first_day + len(noons.declinations) // 2).year


def _at(daily: Sequence[float], days: float) -> float:
    whole, part = divmod(days, 1)
    return daily[int(whole)] * (1 - part) + daily[int(whole) + 1] * part


def noon_rows(system: System, noons: Noons) -> list[NoonRow]:
    """Empty if the system has no such table, or the stored days do not cover it."""
    calendar, year_days = system.calendar, float(system.calendar.year_days)
    solstice = calendar.epoch_jdn + (noon_year(noons) - calendar.epoch_year) * year_days
    # The stored values are for noon, half a day after the midnight from which the system counts.
    days = [solstice + n * year_days / 24 - noons.first_day - 0.5 for n in range(len(system.noons))]
    if not all(0 <= day < len(noons.declinations) - 1 for day in days):
        return []
    return [
        NoonRow(
            stated,
            (90 - _at(noons.declinations, day)) * year_days / 360,
            GNOMON / tan(radians(_at(noons.altitudes, day))),
        )
        for stated, day in zip(system.noons, days, strict=True)
    ]
