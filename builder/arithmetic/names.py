"""What the names in a formula mean in a system."""

from collections import defaultdict
from functools import cache, partial

from builder.arithmetic.evaluation import Lookup
from builder.arithmetic.tree import FormulaError
from builder.problems import did_you_mean
from calc.expression import Expression, Term
from calc.procedure import Case, planet_name
from calc.quantity import Quantity
from calc.sexagenary import NAMES
from calc.system import System

#: Which result of a step is meant. Without one of these, it is the first.
_RESULTS = {"quotient": 0, "remainder": 1, "1": 0, "2": 1, "3": 2, "4": 3, "5": 4}


def lookup(system: System, year: int | None = None, planet: str | None = None) -> Lookup:
    """Reads a quantity's key or Chinese name, `procedure.step`, and the names of days.

    With a `planet`, its own quantities need no prefix. A step needs a `year`.
    """
    return partial(_find, system, year, planet)


def _find(system: System, year: int | None, planet: str | None, name: str) -> Expression:
    own = [f"{planet}.{name}"] if planet else []
    for key in (*own, name):
        if key in system.quantities:
            return system.quantities[key]
    if name in NAMES:
        return Expression(name)
    procedure, _, step = name.partition(".")
    if procedure in system.procedures and step:
        return _result(system, procedure, step, year, planet)
    labelled = _by_label(system)
    own = [f"{planet_name(planet).chinese}.{name}"] if planet else []
    for label in (*own, name):
        if len(found := labelled.get(label, [])) == 1:
            return found[0]
        if found:
            keys = ", ".join(quantity.key for quantity in found[:12])
            raise FormulaError(f"“{name}” names several quantities.", f"Use one of: {keys}.")
    known = [*system.quantities, *labelled, *(f"{key}.{step}" for key in system.procedures)]
    raise FormulaError(f"Unknown quantity “{name}”.", did_you_mean(name, known))


@cache
def _by_label(system: System) -> dict[str, list[Quantity]]:
    labelled = defaultdict(list)
    for quantity in system.quantities.values():
        labelled[".".join(quantity.name.label)].append(quantity)
    return dict(labelled)


def _result(system: System, key: str, name: str, year: int | None, planet: str | None) -> Term:
    procedure = system.procedures[key]
    if year is None:
        raise FormulaError(f"“{key}.{name}” is worked for no year.", "Add year=174, say.")
    if year < system.origin_year:
        raise FormulaError(
            f"The year {year} is before the high origin.", f"Give one from {system.origin_year}."
        )
    if procedure.per_planet and not planet:
        raise FormulaError(f"“{key}.{name}” is worked for no planet.", "Add planet=mars, say.")
    working = procedure.working(Case(year, planet) if planet else Case(year))
    steps = {step.id.replace("-", "_"): step for step in working.steps}
    id, _, which = name.partition(".")
    if id not in steps:
        raise FormulaError(f"Unknown step of {key} “{id}”.", did_you_mean(id, steps))
    results, index = steps[id].results, _RESULTS.get(which or "1")
    if index is None or index >= len(results):
        known = [f"{id}.{n} ({term.name.english})" for n, term in enumerate(results, 1)]
        advice = f"It has {', '.join(known)}." if known else "That step yields no value."
        raise FormulaError(f"“{key}.{name}” is no result in the year {year}.", advice)
    return results[index]
