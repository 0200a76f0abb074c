"""Which rules use a quantity, found in their workings without working every year."""

from collections.abc import Iterable, Iterator
from functools import cache

from calc.expression import Expression
from calc.lodges import LODGES
from calc.procedure import PLANETS, Case
from calc.quantity import Quantity
from calc.system import System

#: About how many years of every rule are searched.
SAMPLED_YEARS = 6

#: By the key of a rule, cases in which it has the quantity as an operand.
Uses = dict[str, list[Case]]


def quantities_in(expression: Expression | None) -> Iterator[Quantity]:
    parts = expression.parts() if expression else ()
    return (part for part in parts if type(part) is Quantity)


@cache
def _operands(system: System, rule: str, case: Case) -> frozenset[str]:
    """The keys of the system's own quantities. A rule may also borrow another system's."""
    steps = system.procedures[rule].working(case).steps
    found = (each for step in steps for each in quantities_in(step.expression))
    return frozenset(each.key for each in found if system.quantities.get(each.key) is each)


def _cases(system: System, rule: str, years: Iterable[int]) -> Iterator[Case]:
    planets = PLANETS if system.procedures[rule].per_planet else [Case(0).planet]
    return (Case(year, planet) for year in years for planet in planets)


@cache
def _years(system: System) -> list[int]:
    stride = len(system.years) // SAMPLED_YEARS + 1
    return list(dict.fromkeys([system.example_year, *system.years[stride::stride]]))


def sampled_cases(system: System) -> Iterator[tuple[str, Case]]:
    """Every rule, for each planet, in years spread over those of the system."""
    for year in _years(system):
        for rule in system.procedures:
            yield from ((rule, case) for case in _cases(system, rule, [year]))


@cache
def _sampled(system: System) -> dict[str, Uses]:
    found: dict[str, Uses] = {}
    for rule, case in sampled_cases(system):
        for key in sorted(_operands(system, rule, case)):
            found.setdefault(key, {}).setdefault(rule, []).append(case)
    return found


def _columns(key: str) -> set[tuple[str, ...]]:
    """The key with one part left open, as it is shared by a column of a table.

    >>> sorted(_columns("terms.rain_water.night"))
    [('terms', '', 'night'), ('terms', 'rain_water', '')]
    """
    parts = key.split(".")
    return {(*parts[:n], "", *parts[n + 1 :]) for n in range(1, len(parts))}


@cache
def _looked_up(system: System) -> dict[tuple[str, ...], dict[str, int]]:
    """By column, the rules that use its entries in some years only, and how many entries."""
    found: dict[tuple[str, ...], dict[str, int]] = {}
    for key, rules in _sampled(system).items():
        for rule, cases in rules.items():
            if len({case.year for case in cases}) < len(_years(system)):
                for column in _columns(key):
                    counts = found.setdefault(column, {})
                    counts[rule] = counts.get(rule, 0) + 1
    return found


@cache
def uses(system: System, key: str) -> Uses:
    """An entry of a table that the sample missed is sought in every year of the table's rules."""
    if sampled := _sampled(system).get(key):
        return sampled
    planet = key.partition(".")[0]
    found: Uses = {}
    for column in sorted(_columns(key)):
        for rule, entries in _looked_up(system).get(column, {}).items():
            # A planet is in one of its many phases at a time, so one entry marks a table.
            cases = _cases(system, rule, system.years if entries > 1 or planet in PLANETS else ())
            relevant = (each for each in cases if planet == each.planet or planet not in PLANETS)
            if case := next((c for c in relevant if key in _operands(system, rule, c)), None):
                found[rule] = [case]
    return found


def may_use(system: System, key: str) -> Uses:
    """A lodge's width stands in no step, but may be counted off by any rule that finds a lodge."""
    is_width = system.quantities[key].basis == "given" and any(
        key.endswith(f".{lodge}") for lodge, _ in LODGES.values()
    )
    case = Case(system.example_year)
    return {
        rule: [case]
        for rule, procedure in (system.procedures.items() if is_width else ())
        if any(t.value in LODGES for step in procedure.working(case).steps for t in step.results)
    }
