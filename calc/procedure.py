"""A rule of a treatise as a function that yields its answer and its steps from the same lines."""

from collections.abc import Callable
from functools import lru_cache
from typing import Concatenate, Generic, NamedTuple, ParamSpec, TypeVar

from calc.expression import Name, parse_name
from calc.working import Working

Inputs = ParamSpec("Inputs")
Answer = TypeVar("Answer")

#: Key, then the name in Chinese and English.
PLANETS = {
    "jupiter": "木 Jupiter",
    "mars": "火 Mars",
    "saturn": "土 Saturn",
    "venus": "金 Venus",
    "mercury": "水 Mercury",
}


def planet_name(key: str) -> Name:
    return parse_name(PLANETS[key])


class Case(NamedTuple):
    """What an example is worked for: an astronomical year (0 is 1 BCE), and a planet."""

    year: int
    planet: str = "jupiter"


class Procedure(Generic[Inputs, Answer]):
    """Call it with the rule's own inputs, or ask for its example: `of(case)`, `working(case)`."""

    def __init__(
        self,
        rule: Callable[Concatenate[Working, Inputs], Answer],
        name: str,
        example: Callable[[Case], tuple[object, ...]],
        per_planet: bool,
        supplies: str,
    ) -> None:
        self.key, self.module = rule.__name__, rule.__module__
        self.name = parse_name(name)
        self.summary = " ".join((rule.__doc__ or "").split("\n\n")[0].split())
        self.per_planet, self.supplies = per_planet, supplies
        self._rule, self._example = rule, example
        # Enough to hold one year's planets while the examples that build on this one are worked.
        self._worked = lru_cache(maxsize=16)(self._work)

    @property
    def import_path(self) -> str:
        return f"{self.module}.{self.key}"

    def __call__(self, *inputs: Inputs.args, **named: Inputs.kwargs) -> Answer:
        return self._rule(Working(), *inputs, **named)

    def _work(self, case: Case) -> tuple[Working, Answer]:
        working = Working(self.key)
        rule: Callable[..., Answer] = self._rule
        return working, rule(working, *self._example(case))

    def _relevant(self, case: Case) -> Case:
        return case if self.per_planet else Case(case.year)

    def of(self, case: Case) -> Answer:
        """The example's answer. Its terms lead back to the steps that found them."""
        return self._worked(self._relevant(case))[1]

    def working(self, case: Case) -> Working:
        return self._worked(self._relevant(case))[0]
