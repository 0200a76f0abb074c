"""How a system answers a chronology: a reckoning finds one figure for a year, with its workings."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from calc.expression import Name
from calc.notation import Names, Notation
from calc.procedure import Case, Procedure
from calc.values import Value
from calc.working import Working


class Sheet(NamedTuple):
    """One working. `case` is that of a treatise's rule, and None where the steps are ours."""

    name: Name
    working: Working
    case: Case | None = None


class Reckoned(NamedTuple):
    """The last sheet ends in `value`. `fitted` says what was chosen to reach the text."""

    sheets: tuple[Sheet, ...]
    value: Value
    notation: Notation
    fitted: str = ""


#: Takes an astronomical year, then its own options by name. Raises ValueError for a wrong one.
Reckoning = Callable[..., Reckoned]


def sheets(case: Case, *rules: Procedure[..., Any]) -> tuple[Sheet, ...]:
    return tuple(Sheet(rule.name, rule.working(case), case) for rule in rules)


class Glossed(Names):
    """Names with their English. `also` gives the name that each other form stands for."""

    def __init__(self, english: Mapping[str, str], also: Mapping[str, str] | None = None) -> None:
        super().__init__(english)
        self._english, self._also = english, also or {}

    def read(self, text: str) -> str:
        return super().read(self._also.get(text, text))

    def show(self, value: Value) -> str:
        return self._english.get(str(value), str(value))
