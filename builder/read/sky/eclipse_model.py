"""The histories' records of solar eclipses."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.era_years import EraYear

#: How a record may place its day, counted from the first of the month or back from the next's.
POSITIONS = {"朔": 0, "二日": 1, "晦": -1, "先晦一日": -2}


class Copy(NamedTuple):
    key: str
    name: str
    credit: str


class Entry(NamedTuple):
    """One copy's reading of a record."""

    copy: Copy
    locus: str
    #: The date, as written.
    date: str
    #: Astronomical. `era_year` is None before the edition's calendars begin.
    year: int
    era_year: EraYear | None
    #: None for "the leap month".
    month: int | None
    day_name: str
    #: One of `POSITIONS`, or "".
    position: str
    #: The sun's place as written, then its lodge and any degree.
    place: str
    lodge: str
    degree: int | None
    remark: str


class Record(NamedTuple):
    id: str
    #: The copy followed comes first.
    entries: list[Entry]


class Chapter(NamedTuple):
    title: str
    state: str
    copies: tuple[Copy, ...]
    #: The chapter's own total, and its own count for each position.
    total: int
    counts: Mapping[str, int]
    records: list[Record]
