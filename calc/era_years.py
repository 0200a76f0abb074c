"""A year of an era, with its months as the state that used the name counted them."""

from functools import cache
from typing import NamedTuple

from calc.calendar import Month
from calc.eras import ERAS, Era
from calc.numerals import spell_integer
from calc.system import load_constants


class EraYear(NamedTuple):
    """`year` is astronomical: the one in which most of its months fall."""

    era: Era
    year: int

    @property
    def number(self) -> int:
        return self.year - self.era.years.start + 1

    @property
    def chinese(self) -> str:
        return f"{self.era.chinese}{'元' if self.number == 1 else spell_integer(self.number)}年"

    @property
    def english(self) -> str:
        return f"{self.era.pinyin} {self.number}"

    @property
    def system(self) -> str:
        return self.era.state.system(self.year)

    @property
    def months(self) -> tuple[Month, ...]:
        """All that the system governed, since histories give a whole year to its last name."""
        return _months(self)

    def _stretches(self) -> list[tuple[int, int]]:
        return [
            (first if since == self.year else 1, last if until == self.year else 12)
            for (since, first), (until, last) in self.era.spans
            if since <= self.year <= until
        ]

    def in_use(self, month: Month) -> bool:
        """Whether the name was current in any part of one of its months."""
        return any(
            first <= month.number < last
            or (month.number == last and (last == 12 or not month.leap))
            for first, last in self._stretches()
        )

    @property
    def extent(self) -> str:
        """The part of the year in which the name was current, or "" for the whole of it."""
        return " and ".join(filter(None, (_extent(*stretch) for stretch in self._stretches())))


def _extent(first: int, last: int) -> str:
    if first == last and last < 12:
        return f"in month {first}"
    return " ".join([f"from month {first}"] * (first > 1) + [f"until month {last}"] * (last < 12))


@cache
def _months(named: EraYear) -> tuple[Month, ...]:
    state, calendar = named.era.state, load_constants(named.system).calendar
    months = []
    for month in calendar.months(named.year - 1) + calendar.months(named.year):
        year, place = divmod(12 * month.year + month.number - 1 + state.months_early, 12)
        # Before the reform that opens the first era, the months were another calendar's.
        if year == named.year and (year, place + 1) >= ERAS[0].spans[0][0]:
            months.append(month._replace(year=year, number=place + 1))
    if (successor := state.system(named.year + 1)) != named.system:
        # The last month under one system ends where the first under the next begins.
        new_year = load_constants(successor).calendar.days(named.year + 1).start
        months[-1] = months[-1]._replace(days=new_year - months[-1].jdn)
    return tuple(months)


@cache
def era_years(year: int) -> tuple[EraYear, ...]:
    """Every name of an astronomical year, state by state.

    >>> [named.chinese for named in era_years(223)]
    ['黃初四年', '章武三年', '建興元年', '黃武二年']
    """
    return tuple(EraYear(era, year) for era in ERAS if year in era.years)


def systems_in_force(year: int) -> dict[str, list[str]]:
    """The key of each system used in a year, with the states that used it."""
    users: dict[str, list[str]] = {}
    for system, state in dict.fromkeys((n.system, n.era.state.english) for n in era_years(year)):
        users.setdefault(system, []).append(state)
    return users
