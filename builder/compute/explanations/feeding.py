"""Which rule feeds which: a rule feeds another if a step of that one works with its result."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from graphlib import TopologicalSorter

from builder.compute.uses import sampled_cases
from calc.expression import Term
from calc.system import System

#: By the key of a rule, the rules that feed it.
Feeders = Mapping[str, Sequence[str]]


@cache
def _sources(system: System) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {rule: set() for rule in system.procedures}
    for rule, case in sampled_cases(system):
        for step in system.procedures[rule].working(case).steps:
            for part in step.expression.parts() if step.expression else ():
                if isinstance(part, Term) and part.origin and part.origin.procedure != rule:
                    found[rule].add(part.origin.procedure)
    return found


def feeders(system: System, rules: Sequence[str]) -> Feeders:
    """Among `rules`, and in their order. A rule left out hands on what feeds it."""
    sources = _sources(system)

    def reach(rule: str) -> set[str]:
        direct = sources.get(rule, set())
        return {far for near in direct for far in ({near} if near in rules else reach(near))}

    return {rule: sorted(reach(rule), key=rules.index) for rule in rules}


def _upstream(fed: Feeders) -> dict[str, set[str]]:
    above: dict[str, set[str]] = {}
    for rule in TopologicalSorter(fed).static_order():
        above[rule] = set(fed[rule]).union(*(above[each] for each in fed[rule]))
    return above


def nearest(fed: Feeders) -> Feeders:
    """Without the links that a longer path implies.

    >>> nearest({"a": [], "b": ["a"], "c": ["a", "b"]})
    {'a': [], 'b': ['a'], 'c': ['b']}
    """
    above = _upstream(fed)
    return {
        rule: [each for each in near if not any(each in above[other] for other in near)]
        for rule, near in fed.items()
    }


def families(fed: Feeders) -> Iterator[list[str]]:
    """Each group of linked rules, in an order in which a rule follows all that feed it.

    Short branches come first, which keeps a rule near its feeder.

    >>> list(families({"a": [], "b": ["a"], "x": [], "c": ["b"], "d": ["a"]}))
    [['a', 'd', 'b', 'c'], ['x']]
    """
    above, placed = _upstream(fed), list[str]()
    below = {rule: {other for other in fed if rule in above[other]} for rule in fed}

    def place(rule: str) -> None:
        if rule not in placed and all(each in placed for each in fed[rule]):
            placed.append(rule)
            for each in sorted((r for r in fed if rule in fed[r]), key=lambda r: len(below[r])):
                place(each)

    for first in fed:
        if first not in placed:
            family, start = {first}, len(placed)
            while more := {kin for r in family for kin in above[r] | below[r]} - family:
                family |= more
            for rule in (each for each in fed if each in family):
                place(rule)
            yield placed[start:]
