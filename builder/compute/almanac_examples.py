"""Which worked example, if any, ends in each date of an almanac."""

from collections.abc import Iterator
from typing import NamedTuple

from builder.compute.almanac import Almanac, EventRow, MonthRow, TermRow
from calc.procedure import Case
from calc.system import System

# Every system has these procedures, under these keys.
NEW_MOONS = ("first_new_moon", "next_new_moon")
LEAP_MONTH, SOLSTICE = "leap_month", "winter_solstice"
# Those that reach the first terms, in the terms' order. A system may lack the later ones.
TERMS = (SOLSTICE, "next_term", "next_medial_term", "next_node")
# Any of these may date an eclipse, besides the procedure that the prediction names.
ECLIPSES = ("eclipse_day", "next_eclipse_day", "lunar_eclipse", "next_eclipse")

Row = MonthRow | TermRow | EventRow


class Example(NamedTuple):
    """A worked example, set to a computing year."""

    procedure: str
    year: int
    planet: str | None = None


def examples_ending_in(almanac: Almanac) -> dict[Row, Example]:
    """A row is left out unless a rule for its kind of event, when worked, gives its own day."""
    found: dict[Row, Example] = {}
    for row, jdn, example in _candidates(almanac):
        if row not in found and _last_day(almanac.system, example) == jdn:
            found[row] = example
    return found


def _candidates(almanac: Almanac) -> Iterator[tuple[Row, int, Example]]:
    year = almanac.year
    for row in almanac.months:
        # The eleventh month opens the next computing year.
        keys = [LEAP_MONTH] * row.month.leap + [*NEW_MOONS]
        for near in (year, year + 1) if row.month.leap or row.month.number > 9 else (year,):
            yield from ((row, row.month.jdn, Example(key, near)) for key in keys)
    for term, key in zip(almanac.terms, TERMS, strict=False):
        yield term, term.date.jdn, Example(key, year)
    for each in almanac.eclipses:
        for key in (each.event.procedure, *ECLIPSES):
            yield from ((each, each.date.jdn, Example(key, near)) for near in (year, year + 1))
    for each in almanac.planets:
        event = each.event
        # A rule finds the last such event up to a year's end, and its sequel the one after.
        yield each, event.jdn, Example(event.procedure, event.year, event.planet)
        yield each, event.jdn, Example(f"next_{event.procedure}", event.year - 1, event.planet)


def _last_day(system: System, example: Example) -> int | None:
    """None also for a year that the pages' year control does not offer."""
    procedure = system.procedures.get(example.procedure)
    if not procedure or example.year not in system.years:
        return None
    case = Case(example.year, example.planet) if example.planet else Case(example.year)
    result = procedure.working(case).result
    return result.jdn if result else None


def solstice_parts(almanac: Almanac) -> int:
    """The solstice's Lesser Remainder as its rule has it, whose parts may be larger."""
    steps = almanac.system.procedures[SOLSTICE].working(Case(almanac.year)).steps
    found = [term for step in steps for term in step.results if term.name.chinese == "小餘"]
    return found[-1].whole
