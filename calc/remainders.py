"""The Greater and Lesser Remainders (大餘, 小餘) of any mean new moon or term."""

from fractions import Fraction
from math import lcm
from typing import NamedTuple

from calc.calendar import MeanCalendar
from calc.sexagenary import day_name


class Remainders(NamedTuple):
    """`greater` days on from the day named `head`, sixties cast out, and `lesser` parts more."""

    greater: int
    lesser: int
    head: str


class Series(NamedTuple):
    """Moments that lie `days` and `parts` of `divisor` apart, from the calendar's epoch.

    Days are counted afresh after each `period`, when new moon and solstice meet at midnight
    again. That period is the treatise's 統, 蔀 or 紀.

    >>> calendar = MeanCalendar(1662611, -160, Fraction(1461, 4), Fraction(27759, 940))
    >>> [tuple(new_moons(calendar).at(count)) for count in (1, 941)]
    [(29, 499, '甲子'), (29, 499, '癸卯')]
    """

    days: int
    parts: int
    divisor: int
    period: int
    epoch_jdn: int

    def at(self, count: int) -> Remainders:
        days, lesser = divmod(count * (self.days * self.divisor + self.parts), self.divisor)
        into = days % self.period
        return Remainders(into % 60, lesser, day_name(self.epoch_jdn + days - into))


def _series(calendar: MeanCalendar, step: Fraction) -> Series:
    year = Fraction(calendar.year_days)
    years = lcm(year.denominator, (year / calendar.month_days).denominator)
    days, parts = divmod(step.numerator, step.denominator)
    return Series(days, parts, step.denominator, int(years * year), calendar.epoch_jdn)


def new_moons(calendar: MeanCalendar) -> Series:
    return _series(calendar, Fraction(calendar.month_days))


def terms(calendar: MeanCalendar) -> Series:
    return _series(calendar, Fraction(calendar.year_days, 24))
