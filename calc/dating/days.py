"""A date by era name, and the names that a day had."""

from functools import cache
from typing import NamedTuple

from calc.calendar import Month
from calc.era_years import EraYear, era_years
from calc.eras import ERAS, YEARS
from calc.julian import julian_date
from calc.numerals import spell_integer
from calc.sexagenary import day_name
from calc.system import load_constants

#: The year of the reform. It opened with month 10, as years had done, and ran on to a month 12.
LONG_YEAR = EraYear(ERAS[0], YEARS.start)
_OPENING = (10, 11, 12)


class ChineseDate(NamedTuple):
    """A day, or with no `day` a whole month, or with no `month` a whole year."""

    year: EraYear
    month: Month | None = None
    day: int | None = None

    @property
    def days(self) -> range:
        """Its Julian day numbers."""
        months = [self.month] if self.month else self.year.months
        days = range(months[0].jdn, months[-1].jdn + months[-1].days)
        return days[self.day - 1 : self.day] if self.day else days

    @property
    def jdn(self) -> int:
        return self.days.start

    @property
    def earlier(self) -> bool:
        """Whether its month is the first of two with one number, as in 太初元年."""
        return self.month is not None and self.month.year < self.year.year

    @property
    def month_names(self) -> tuple[str, str]:
        """In Chinese and in English."""
        if not self.month:
            return "", ""
        chinese, english = ("前", "earlier ") if self.earlier else ("", "")
        return chinese + self.month.name, english + month_in_english(self.month)

    @property
    def chinese(self) -> str:
        day = f"{spell_integer(self.day)}日{day_name(self.jdn)}" if self.day else ""
        return self.year.chinese + self.month_names[0] + day

    @property
    def english(self) -> str:
        day = f"day {self.day}" if self.day else ""
        return ", ".join(filter(None, (self.year.english, self.month_names[1], day)))


def month_in_english(month: Month) -> str:
    return month.english


@cache
def dated_months(named: EraYear) -> tuple[Month, ...]:
    """The months that sources date in a year. Before the reform, the system is carried back."""
    if named != LONG_YEAR:
        return named.months
    calendar = load_constants(named.system).calendar
    # The system has a leap month among these. The older calendar put it before its new year.
    before = calendar.months(named.year - 1)[-len(_OPENING) :]
    opening = (m._replace(number=n, leap=False) for m, n in zip(before, _OPENING, strict=True))
    return (*opening, *calendar.months(named.year))


def in_use(named: EraYear, month: Month) -> bool:
    """The annals give the name 太初 to the months before the reform too."""
    return named == LONG_YEAR or named.in_use(month)


def days_covered() -> range:
    return range(dated_months(LONG_YEAR)[0].jdn, ChineseDate(era_years(YEARS[-1])[0]).days.stop)


def dates_on(jdn: int) -> list[ChineseDate]:
    """A day under each era name then in use. A state's last name serves until its year is out."""
    year = julian_date(jdn).year
    found = [
        (ChineseDate(named, month, jdn - month.jdn + 1), in_use(named, month))
        for near in (year - 1, year, year + 1)
        for named in era_years(near)
        for month in dated_months(named)
        if 0 <= jdn - month.jdn < month.days
    ]
    current = {date.year.system for date, used in found if used}
    last = {date.year.system: date for date, _ in found if date.year.system not in current}
    return [date for date, used in found if used or date in last.values()]
