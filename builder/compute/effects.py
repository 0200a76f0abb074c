"""What another number does to the rules that use it, found by working them with it."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from builder.compute.uses import may_use, quantities_in, uses
from calc.procedure import Case
from calc.quantity import Quantity
from calc.system import System
from calc.values import Value
from calc.variant import Variant, VariantError
from calc.working import Result

# Other conclusions give a place or a number, and are dated only to say when it holds.
_DATED = re.compile(r"\b(day|month)\b")
# What happens, in a conclusion that opens by dating it: "Venus meets the sun on day…".
_EVENT = re.compile(r"([^,.:]+?) on day ")
# A number with its fraction counts as one word.
_WORD = re.compile(r"(\d+ \d+/\d+|[\w−/]+(?:[.:]\d+)?)")


class Difference(NamedTuple):
    """A rule's answer with our numbers, and with the others."""

    ours: Result
    theirs: Result

    @property
    def changed(self) -> bool:
        return self.ours != self.theirs

    @property
    def days(self) -> int | None:
        """How much later their date is, where both have one."""
        ours, theirs = self.ours.jdn, self.theirs.jdn
        return None if ours is None or theirs is None else theirs - ours

    @property
    def summary(self) -> str:
        """A clause: "Venus meets the sun a day earlier"."""
        if not self.days or not _DATED.search(self.theirs.english):
            return "the answer changes" if self.changed else "the answer does not change"
        event = _EVENT.match(self.theirs.english)
        subject = re.sub("^(The|It) ", lambda m: m[0].lower(), event[1]) if event else ""
        days = "a day" if abs(self.days) == 1 else f"{abs(self.days)} days"
        return f"{subject or 'the date comes'} {days} {'later' if self.days > 0 else 'earlier'}"

    @property
    def wording(self) -> list[tuple[str, str]]:
        """Their conclusion in pieces, each with what ours has there if that is different.

        Empty where the two are not worded alike.
        """
        theirs, ours = _WORD.split(self.theirs.english), _WORD.split(self.ours.english)
        if theirs[::2] != ours[::2] or theirs == ours:
            return []
        pieces: list[tuple[str, str]] = []
        for new, old in zip(theirs, ours, strict=True):
            if new != old and len(pieces) > 1 and pieces[-1][0] == " " and pieces[-2][1]:
                pieces[-2:] = [(f"{pieces[-2][0]} {new}", f"{pieces[-2][1]} {old}")]
            else:
                pieces.append((new, "" if new == old else old))
        return pieces


def compare(variant: Variant, procedure: str, case: Case) -> Difference:
    """Raises `VariantError` if the rule cannot be worked."""
    ours = variant.system.procedures[procedure].working(case).result
    theirs = variant.working(procedure, case).result
    assert ours and theirs, "every rule concludes"
    return Difference(ours, theirs)


def derived_from(system: System, keys: Iterable[str]) -> list[Quantity]:
    """The quantities whose derivations lead back to any of these, in the order of derivation."""
    reached = {system.quantities[key] for key in keys}
    found = []
    for quantity in system.quantities.values():
        if quantity not in reached and not reached.isdisjoint(quantities_in(quantity.derivation)):
            reached.add(quantity)
            found.append(quantity)
    return found


class Effect(NamedTuple):
    """What one rule gives in one case: a `difference`, or else the `fault` that stops it."""

    procedure: str
    case: Case
    difference: Difference | None
    fault: str = ""


@lru_cache(maxsize=1024)
def effect(system: System, key: str, value: Value, rules: tuple[str, ...]) -> Effect | None:
    """The first change that a value makes to any of the `rules`, which use the quantity.

    None means that no answer changes: for rules found by `uses`, in any year of the system.
    """
    variant = Variant(system, {key: value})
    slight = None
    for procedure, case in _trials(system, key, rules):
        try:
            difference = compare(variant, procedure, case)
        except VariantError as error:
            return Effect(procedure, case, None, str(error))
        if difference.ours.english != difference.theirs.english or difference.days:
            return Effect(procedure, case, difference)
        if difference.changed:
            # Only the Chinese gives the remainders, so a plainer case may yet be found.
            slight = slight or Effect(procedure, case, difference)
    return slight


def _trials(system: System, key: str, rules: tuple[str, ...]) -> Iterator[tuple[str, Case]]:
    """The cases likeliest to show a change come first."""
    certain = uses(system, key)
    seen = certain or may_use(system, key)
    yield from ((rule, case) for rule in rules for case in seen[rule])
    for rule in rules if certain else ():
        planets = dict.fromkeys(case.planet for case in seen[rule])
        yield from ((rule, Case(year, planet)) for year in system.years for planet in planets)
