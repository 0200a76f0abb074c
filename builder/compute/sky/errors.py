"""How far each system was from the sky. An error is in hours, and positive when it is late."""

from collections import defaultdict
from functools import cached_property
from math import sqrt
from statistics import fmean

from builder.read.sky.model import Sky
from calc.system import System
from calc.values import Rational


class Errors:
    def __init__(self, system: System, sky: Sky) -> None:
        self.system, self._sky, self._calendar = system, sky, system.calendar

    def _late(self, predicted: Rational | float, observed: float) -> float:
        """Systems count from local midnight, and Julian Dates from noon at Greenwich."""
        return 24 * (float(predicted) - (observed + 0.5 + self._sky.longitude / 360))

    def solstices(self) -> dict[float, float]:
        """For the solstice before each year."""
        calendar, length = self._calendar, float(self._calendar.year_days)
        return {
            year: self._late(calendar.epoch_jdn + (year - calendar.epoch_year) * length, observed)
            for year, observed in enumerate(self._sky.solstices, self._sky.first_year)
        }

    @cached_property
    def _new_moons(self) -> list[tuple[int, int, float, float]]:
        """Each of the sky's: its computing year, its lunation, its instant and the mean's error."""
        calendar, found = self._calendar, []
        month, year = float(calendar.month_days), float(calendar.year_days)
        for observed in self._sky.new_moons:
            elapsed = observed - calendar.epoch_jdn
            lunation = round(elapsed / month)
            error = self._late(calendar.epoch_jdn + lunation * month, observed)
            found.append((calendar.epoch_year + int(elapsed // year), lunation, observed, error))
        return found

    def new_moons(self, span: int) -> dict[float, float]:
        """The mean error of each `span` years, in which the moon's swing cancels."""
        first, groups = self._sky.first_year, defaultdict(list)
        for year, _, _, error in self._new_moons:
            groups[(year - first) // span].append(error)
        whole = range(len(self._sky.solstices) // span)
        return {first + (n + 0.5) * span: fmean(groups[n]) for n in whole}

    def mean_new_moons(self, years: range) -> list[float]:
        return [error for year, _, _, error in self._new_moons if year in years]

    def true_new_moons(self, years: range) -> list[float]:
        predict = self.system.true_new_moon
        return [
            self._late(predict(lunation), observed)
            for year, lunation, observed, _ in self._new_moons
            if predict and year in years
        ]


def root_mean_square(errors: list[float]) -> float:
    return sqrt(fmean(error * error for error in errors))


def delta_t_error_minutes(year: int) -> float:
    """Morrison and Stephenson's standard error, from eclipse.gsfc.nasa.gov/SEcat5/uncertainty.html.

    >>> round(60 * delta_t_error_minutes(0))
    265
    """
    return 0.8 * ((year - 1820) / 100) ** 2 / 60
