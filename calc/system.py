"""An astronomical system: the register of its quantities, procedures and predictions."""

import importlib
import pkgutil
import sys
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, Concatenate, NamedTuple

import calc
from calc.calendar import MeanCalendar
from calc.chronology import Reckoning
from calc.diagrams import Panel
from calc.expression import Expression, Term, parse_name
from calc.notation import COUNT, Notation
from calc.observables import Contest, Noon, Sun
from calc.predictions import Event
from calc.procedure import Answer, Case, Inputs, Procedure
from calc.quantity import Quantity
from calc.values import Rational, Value
from calc.working import Working

Predictor = Callable[[int], list[Event]]
Diagram = Callable[[], list[Panel]]


class Period(NamedTuple):
    """A mean period that can be held against the sky, and the constant that chiefly fixes it."""

    length: Rational
    source: Quantity


# Functions of these names only hand a quantity on. Its arithmetic is written where they are called.
_HANDING_ON = {"given", "derive", "step", "keep", "_cell"}


def _caller() -> str:
    frame = sys._getframe(1)
    while frame.f_back and frame.f_code.co_name in _HANDING_ON:
        frame = frame.f_back
    return f"{frame.f_globals.get('__name__', '').replace('.', '/')}.py:{frame.f_lineno}"


class System:
    """The modules of a system's package enter what they define here as they are imported."""

    #: Set with the constants from which it is made.
    calendar: MeanCalendar
    #: In a system that has them, the true conjunction of a lunation as a day number and fraction.
    true_new_moon: Callable[[int], Rational] | None = None
    #: In a system that dates a full moon before dawn to the day before, the test of such a moment.
    before_dawn: Callable[[Rational], bool] | None = None
    #: What can be held against records and the sky, in a system that has it.
    sun: Sun | None = None
    noons: Sequence[Noon] = ()
    contests: Sequence[Contest] = ()

    def __init__(
        self, key: str, name: str, *, origin_year: int, years: range, example_year: int
    ) -> None:
        self.key, self.name = key, parse_name(name)
        self.origin_year, self.years, self.example_year = origin_year, years, example_year
        self.quantities: dict[str, Quantity] = {}
        self.procedures: dict[str, Procedure[..., Any]] = {}
        self.diagrams: dict[str, Diagram] = {}
        self.reckonings: dict[str, Reckoning] = {}
        self.periods: dict[str, Period] = {}
        self._predictors: list[Predictor] = []

    def year_count(self, case: Case) -> Term:
        """The place of the year sought, counting the high origin's year as the first (盡所求年)."""
        return Term("上元以來 years from the high origin", case.year - self.origin_year + 1)

    def _enter(self, quantity: Quantity) -> Quantity:
        if self.quantities.setdefault(quantity.key, quantity) is not quantity:
            raise ValueError(f"{self.key} defines the quantity {quantity.key} twice")
        return quantity

    def given(
        self,
        key: str,
        name: str,
        value: Value,
        why: str = "",
        notation: Notation = COUNT,
        *,
        fitted: str = "",
    ) -> Quantity:
        """Enter something that the system takes from observation or by convention."""
        return self._enter(Quantity(key, name, value, notation, None, why, fitted, _caller()))

    def derive(
        self,
        key: str,
        name: str,
        found: Expression,
        why: str = "",
        notation: Notation = COUNT,
        *,
        fitted: str = "",
    ) -> Quantity:
        """Enter something that follows from other quantities.

        `fitted` says what, in its rule, was chosen to reach the text's value.
        """
        return self._enter(
            Quantity(key, name, found.value, notation, found, why, fitted, _caller())
        )

    def procedure(
        self,
        name: str,
        example: Callable[[Case], tuple[object, ...]],
        *,
        per_planet: bool = False,
        supplies: str = "",
    ) -> Callable[[Callable[Concatenate[Working, Inputs], Answer]], Procedure[Inputs, Answer]]:
        """Enter a rule. `example` gives its inputs for a case.

        `supplies` says what the working adds to a defective text, and on whose authority.
        """

        def enter(
            rule: Callable[Concatenate[Working, Inputs], Answer],
        ) -> Procedure[Inputs, Answer]:
            procedure = Procedure(rule, name, example, per_planet, supplies)
            if self.procedures.setdefault(procedure.key, procedure) is not procedure:
                raise ValueError(f"{self.key} defines the procedure {procedure.key} twice")
            return procedure

        return enter

    def diagram(self, panels: Diagram) -> Diagram:
        """Enter a function that gives the panels of a figure."""
        self.diagrams[panels.__name__] = panels
        return panels

    def reckoning(self, reckon: Reckoning) -> Reckoning:
        """Enter a function by which a chronology's statements can be tested."""
        self.reckonings[reckon.__name__] = reckon
        return reckon

    def predictor(self, predict: Predictor) -> Predictor:
        """Enter a function that lists events of one sort in a civil year."""
        self._predictors.append(predict)
        return predict

    def events(self, year: int) -> list[Event]:
        """Lunar eclipses and the planets' conjunctions and appearances in a civil year."""
        events = [event for predict in self._predictors for event in predict(year)]
        return sorted(events, key=lambda event: (event.jdn, event.planet or "", event.kind))


@cache
def system_keys() -> tuple[str, ...]:
    """Every package of `calc` that has a `system` module."""
    packages = (module.name for module in pkgutil.iter_modules(calc.__path__) if module.ispkg)
    return tuple(key for key in packages if "system" in _modules(key))


def _modules(key: str) -> list[str]:
    folders = [f"{folder}/{key}" for folder in calc.__path__]
    return [module.name for module in pkgutil.iter_modules(folders)]


@cache
def load_system(key: str) -> System:
    """The system with all its quantities and procedures entered.

    >>> load_system("sifen").quantities["bu_ri"].value
    27759
    """
    if key not in system_keys():
        raise LookupError(f"There is no system “{key}”. Type one of: {', '.join(system_keys())}.")
    for module in _modules(key):
        importlib.import_module(f"calc.{key}.{module}")
    return load_constants(key)


@cache
def load_constants(key: str) -> System:
    """The system with its name and calendar, but perhaps no rules. This is much the quicker."""
    modules = _modules(key)
    # A system need not have a `constants`, and then any module may hold its calendar.
    for module in ["constants"] if "constants" in modules else modules:
        importlib.import_module(f"calc.{key}.{module}")
    system: System = getattr(importlib.import_module(f"calc.{key}.system"), key.upper())
    return system
