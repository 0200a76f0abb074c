"""Each record of a solar eclipse, held against the calendar then in force and against the sky."""

from typing import NamedTuple

from builder.compute.sky.happened import Sight, between, capitals, covers, sight
from builder.read.sky.eclipse_model import POSITIONS, Chapter, Entry, Record
from builder.read.sky.events import Seat, SkyEvents
from calc.calendar import Month
from calc.julian import JulianDate
from calc.sexagenary import day_name
from calc.system import System, load_system

#: A day that a record calls a month's first or last is sought so far outside that month.
_STRAY_DAYS = 2
#: With no calendar, a month is known only by its season: so many days either way.
_SEASON_DAYS = 45


class Dated(NamedTuple):
    """By the system in force: the month and the day that a record names, if they exist."""

    system: System
    month: Month | None
    jdn: int | None

    @property
    def actual_month(self) -> Month:
        """The month that holds the day, which may be the neighbour of the one named."""
        assert self.jdn is not None
        return self.system.calendar.month_on(self.jdn)

    @property
    def day(self) -> int:
        assert self.jdn is not None
        return self.jdn - self.actual_month.jdn + 1


class Tried(NamedTuple):
    entry: Entry
    #: None outside the calendar.
    dated: Dated | None
    #: None where the stored sky cannot say.
    capital: Seat | None
    #: The eclipse of that day, whether or not the capital could see it.
    eclipse: Sight | None
    #: With none on that day, one that the capital could see at that end of the month named.
    beside: Sight | None

    @property
    def disagrees(self) -> bool:
        """Whether the calendar lacks the day, or has it elsewhere than the record says."""
        if not self.dated:
            return False
        month, jdn = self.dated.month, self.dated.jdn
        if not month or jdn is None:
            return True
        return bool(self.entry.position) and jdn != _stated_day(self.entry, month)

    @property
    def verdict(self) -> str:
        """`seen`, `elsewhere` or `none`, or "" where the stored sky cannot say."""
        if not self.eclipse:
            return "none" if self.capital else ""
        return "seen" if self.eclipse.seen else "elsewhere"

    @property
    def sun(self) -> tuple[str, float] | None:
        """The lodge and the degrees passed in it, at the midnight that opens the day."""
        if not self.dated or self.dated.jdn is None or not (sun := self.dated.system.sun):
            return None
        lodge, degrees = sun.lodges.locate(sun.at_midnight(self.dated.jdn))
        return lodge, float(degrees)

    @property
    def degrees_on(self) -> float | None:
        """How far east of that the record puts the sun."""
        sun = self.dated.system.sun if self.dated else None
        if not sun or not (place := self.sun) or self.entry.degree is None:
            return None
        starts, circle = sun.lodges.starts, float(sun.lodges.circle)
        ahead = float(starts[self.entry.lodge] - starts[place[0]]) + self.entry.degree - place[1]
        return (ahead + circle / 2) % circle - circle / 2

    @property
    def from_first_day(self) -> int | None:
        """0 on a month's first day and −1 on the last. Outside the calendar, as the record says."""
        if not self.dated:
            return POSITIONS.get(self.entry.position)
        if self.dated.jdn is None:
            return None
        day = self.dated.day
        return day - 1 - (self.dated.actual_month.days if day > 15 else 0)


class Row(NamedTuple):
    record: Record
    followed: Tried
    #: The copies that give another date or place.
    others: list[Tried]

    @property
    def fitting(self) -> Tried:
        """The first copy's reading that meets an eclipse, or else the reading followed."""
        return next((each for each in (self.followed, *self.others) if each.eclipse), self.followed)


def try_chapter(chapter: Chapter, sky: SkyEvents | None) -> list[Row]:
    rows = []
    for record in chapter.records:
        first, *rest = record.entries
        others = [each for each in rest if (each.date, each.place) != (first.date, first.place)]
        followed, *tried = (try_entry(each, chapter.state, sky) for each in (first, *others))
        rows.append(Row(record, followed, tried))
    return rows


def _stated_day(entry: Entry, month: Month) -> int:
    offset = POSITIONS.get(entry.position, 0)
    return month.jdn + offset + (month.days if offset < 0 else 0)


def _dated(entry: Entry) -> Dated | None:
    if not (year := entry.era_year):
        return None
    named = (m for m in year.months if (None if m.leap else m.number) == entry.month)
    system, month = load_system(year.system), next(named, None)
    if not month:
        return Dated(system, None, None)
    days = range(month.jdn, month.jdn + month.days)
    stated = _stated_day(entry, month)
    near = range(stated - _STRAY_DAYS, stated + _STRAY_DAYS + 1) if entry.position else ()
    found = (day for day in (*days, *near) if day_name(day) == entry.day_name)
    return Dated(system, month, next(found, None))


def _season(entry: Entry) -> float:
    """About when the day fell, in a year that began with month 10 and put any leap month last."""
    months = 9 if entry.month is None else (entry.month + 2) % 12 - 3
    months += POSITIONS.get(entry.position, 0) < 0
    return JulianDate(entry.year, 2, 7).jdn + 30 * months


def try_entry(entry: Entry, state: str, sky: SkyEvents | None) -> Tried:
    dated = _dated(entry)
    about = _stated_day(entry, dated.month) if dated and dated.month else _season(entry)
    seats = capitals(sky, [state], entry.year) if sky else []
    if not sky or not seats or not covers(sky.solar_eclipses, about):
        return Tried(entry, dated, None, None, None)
    near = between(sky.solar_eclipses, about - _SEASON_DAYS, about + _SEASON_DAYS)
    sights = [sight(each, seats[0]) for each in near]
    if not dated:
        named = (each for each in sights if day_name(each.jdn) == entry.day_name)
        return Tried(entry, None, seats[0], next(named, None), None)
    eclipse = next((each for each in sights if each.jdn == dated.jdn), None)
    beside = (each for each in sights if each.seen and abs(each.jdn - about) <= _STRAY_DAYS)
    return Tried(
        entry, dated, seats[0], eclipse, None if eclipse or not dated.month else next(beside, None)
    )
