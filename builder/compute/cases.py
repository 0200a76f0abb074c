"""The years and planets for which a system's examples are worked."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from calc.era_years import EraYear, era_years
from calc.procedure import PLANETS, Case, Procedure
from calc.system import System


def every_case(system: System, procedure: Procedure[..., Any]) -> Iterator[Case]:
    for year in system.years:
        yield from (Case(year, p) for p in (PLANETS if procedure.per_planet else [Case(0).planet]))


@cache
def case_that_takes(system: System, key: str, id: str, planet: str) -> Case | None:
    """The case nearest to the usual example that takes the step `id`.

    It is for the same planet if that ever takes it.
    """
    procedure = system.procedures[key]
    cases = sorted(
        every_case(system, procedure),
        key=lambda case: (case.planet != planet, abs(case.year - system.example_year)),
    )
    for case in cases:
        if any(step.id == id and step.expression for step in procedure.working(case).steps):
            return case
    return None


@cache
def changes_with_year(system: System, key: str) -> bool:
    """Not so for a rule that only derives constants, whose example then names no year."""
    procedure = system.procedures[key]

    def found(case: Case) -> object:
        working = procedure.working(case)
        return working.result, [[term.value for term in step.results] for step in working.steps]

    usual = {planet: found(Case(system.example_year, planet)) for planet in PLANETS}
    return any(found(case) != usual[case.planet] for case in every_case(system, procedure))


@cache
def era_year(system: System, year: int) -> EraYear | None:
    """The name with which the year ended, in the first state that then used the system."""

    def unfitness(named: EraYear) -> tuple[bool, bool]:
        at_end = any(start <= (year, 12) <= end for start, end in named.era.spans)
        return named.system != system.key, not at_end

    return min(era_years(year), key=unfitness, default=None)
