"""One system's year, as the almanac's page and `hanli calendar` both give it."""

from bisect import bisect_right
from functools import cache
from typing import NamedTuple

from calc.calendar import TERMS, Month
from calc.dates import ChineseDate
from calc.era_years import era_years, systems_in_force
from calc.expression import Name
from calc.predictions import Event
from calc.remainders import Remainders, Series, new_moons, terms
from calc.system import System


class MonthRow(NamedTuple):
    month: Month
    remainders: Remainders
    #: Where the calendar in use was not simply the system's.
    remark: str


class Day(NamedTuple):
    """Something named that falls on the `day` of `month`."""

    name: Name
    jdn: int
    month: Month
    day: int


class TermRow(NamedTuple):
    date: Day
    remainders: Remainders


class EventRow(NamedTuple):
    date: Day
    event: Event


class Almanac(NamedTuple):
    system: System
    year: int
    #: The states in which the system was in force.
    states: list[str]
    months: list[MonthRow]
    terms: list[TermRow]
    eclipses: list[EventRow]
    planets: list[EventRow]
    #: What is added to go from one row to the next.
    month_step: Series
    term_step: Series


@cache
def almanac(system: System, year: int) -> Almanac:
    calendar = system.calendar
    months = calendar.months(year)
    around = [*calendar.months(year - 1)[-3:], *months]
    firsts = [month.jdn for month in around]

    def dated(name: Name, jdn: int) -> Day:
        month = around[bisect_right(firsts, jdn) - 1]
        return Day(name, jdn, month, jdn - month.jdn + 1)

    month_step, term_step, used = new_moons(calendar), terms(calendar), _as_used(system, year)
    events = [EventRow(dated(event.name, event.jdn), event) for event in system.events(year)]
    return Almanac(
        system,
        year,
        systems_in_force(year).get(system.key, []),
        [
            MonthRow(month, month_step.at(lunation), _remark(month, used))
            for month, lunation in zip(months, calendar.lunations(year), strict=True)
        ],
        [
            TermRow(dated(Name((name,), TERMS[name]), jdn), term_step.at(count))
            for count, (name, jdn) in enumerate(
                calendar.terms(year), 24 * (year - calendar.epoch_year)
            )
        ],
        [row for row in events if row.event.kind == "eclipse"],
        [row for row in events if row.event.kind != "eclipse"],
        month_step,
        term_step,
    )


def _as_used(system: System, year: int) -> dict[int, ChineseDate]:
    """By first day, the months as states counted them, keeping a count that was not the usual."""
    if system.key not in systems_in_force(year):
        return {}
    names = [n for near in (year, year + 1) for n in era_years(near) if n.system == system.key]
    usual = {m.jdn: ChineseDate(n, m) for n in names for m in n.months}
    early = (n for n in names if n.era.state.months_early)
    return usual | {m.jdn: ChineseDate(n, m) for n in early for m in n.months if n.in_use(m)}


def _remark(month: Month, used: dict[int, ChineseDate]) -> str:
    if not used:
        return ""
    date = used.get(month.jdn)
    if not date:
        return "Before the system came into force"
    if date.year.era.state.months_early:
        return f"{date.year.era.state.english}: {date.chinese}"
    if len(date.days) != month.days:
        return f"Cut to {len(date.days)} days by the change of system"
    return ""
