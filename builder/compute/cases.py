"""The years and planets for which a system's examples are worked."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from builder.cache.store import remembered
from calc.era_years import EraYear, era_years
from calc.procedure import PLANETS, Case, Procedure
from calc.system import System
from calc.working import Working

_steps_taken: dict[tuple[str, str, Case], frozenset[str]] = {}
_distinct: dict[frozenset[str], frozenset[str]] = {}


def every_case(system: System, procedure: Procedure[..., Any]) -> Iterator[Case]:
    for year in system.years:
        yield from (Case(year, p) for p in (PLANETS if procedure.per_planet else [Case(0).planet]))


def note_steps(system: System, key: str, case: Case, working: Working) -> frozenset[str]:
    """Whoever has worked a case saves `case_that_takes` from working it again."""
    taken = frozenset(step.id for step in working.steps if step.expression)
    _steps_taken[system.key, key, case] = taken = _distinct.setdefault(taken, taken)
    return taken


@cache
def case_that_takes(system: System, key: str, id: str, planet: str) -> Case | None:
    """The case nearest to the usual example that takes the step `id`.

    It is for the same planet if that ever takes it.
    """
    procedure = system.procedures[key]

    def takes(case: Case) -> bool:
        known = _steps_taken.get((system.key, key, case))
        return id in (known or note_steps(system, key, case, procedure.working(case)))

    def nearest() -> Case | None:
        cases = sorted(
            every_case(system, procedure),
            key=lambda case: (case.planet != planet, abs(case.year - system.example_year)),
        )
        return next(filter(takes, cases), None)

    return remembered(("case that takes", system.key, key, id, planet), nearest)


@cache
def changes_with_year(system: System, key: str) -> bool:
    """Not so for a rule that only derives constants, whose example then names no year."""
    procedure = system.procedures[key]

    def found(case: Case) -> object:
        working = procedure.working(case)
        return working.result, [[term.value for term in step.results] for step in working.steps]

    def changes() -> bool:
        usual = {planet: found(Case(system.example_year, planet)) for planet in PLANETS}
        return any(found(case) != usual[case.planet] for case in every_case(system, procedure))

    return remembered(("changes with year", system.key, key), changes)


@cache
def era_year(system: System, year: int) -> EraYear | None:
    """The name with which the year ended, in the first state that then used the system."""

    def unfitness(named: EraYear) -> tuple[bool, bool]:
        at_end = any(start <= (year, 12) <= end for start, end in named.era.spans)
        return named.system != system.key, not at_end

    return min(era_years(year), key=unfitness, default=None)
