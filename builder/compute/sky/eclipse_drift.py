"""Where in the month the recorded eclipses fall, as the centuries pass."""

from collections import Counter
from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from builder.compute.sky.errors import Errors
from builder.compute.sky.solar_eclipses import Row
from builder.read.sky.model import Sky
from calc.era_years import systems_in_force
from calc.eras import YEARS
from calc.system import System

#: The days of the month on which an eclipse can fall, counted from the first.
DAYS = range(-2, 2)
_AVERAGED_YEARS = 20


class Dot(NamedTuple):
    row: Row
    year: int
    #: From the midnight that opens the month.
    days: float
    #: None outside the calendar, where the record's own word places it.
    system: System | None


def dots(rows: Sequence[Row]) -> list[Dot]:
    """The records that meet an eclipse."""
    found = []
    for row in rows:
        tried = row.fitting
        if tried.eclipse and (day := tried.from_first_day) is not None and day in DAYS:
            system = tried.dated.system if tried.dated else None
            found.append(Dot(row, tried.entry.year, day + tried.eclipse.time % 1, system))
    return found


def spans(found: Sequence[Dot]) -> dict[System, range]:
    """The years in which each system was in force, up to the last record."""
    years = range(YEARS.start, max(dot.year for dot in found) + 1)
    used = {
        system: [year for year in years if system.key in systems_in_force(year)]
        for system in dict.fromkeys(dot.system for dot in found if dot.system)
    }
    return {system: range(own[0], own[-1] + 1) for system, own in used.items()}


def average_new_moon(system: System, sky: Sky, year: int) -> float | None:
    """In days from the midnight that opens the month. A system with no error would give a half."""
    around = range(year - _AVERAGED_YEARS // 2, year + _AVERAGED_YEARS // 2)
    late = Errors(system, sky).mean_new_moons(around)
    return 0.5 - fmean(late) / 24 if late else None


class Period(NamedTuple):
    system: System | None
    years: range
    by_day: Counter[int]

    @property
    def early(self) -> float:
        """The share that fell before the month's first day."""
        return sum(n for day, n in self.by_day.items() if day < 0) / self.by_day.total()


def periods(found: Sequence[Dot]) -> list[Period]:
    """The time before the calendar, and then each half of each system's years."""
    stretches: list[tuple[System | None, range]] = [
        (None, range(min(dot.year for dot in found), YEARS.start))
    ]
    for system, years in spans(found).items():
        half = len(years) // 2
        stretches += [(system, years[:half]), (system, years[half:])]
    counted = (
        Period(system, years, Counter(int(dot.days // 1) for dot in found if dot.year in years))
        for system, years in stretches
    )
    return [period for period in counted if period.by_day]
