"""A system worked with other numbers in the place of some of its own.

The system's modules are run again in a namespace of their own, so that tables made on import hold
the other numbers too, and nothing reaches the system that `load_system` gives.
"""

import builtins
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache
from importlib.machinery import SourceFileLoader
from types import CodeType, FrameType, ModuleType
from typing import Any

from calc.expression import Expression, expression
from calc.procedure import Case
from calc.quantity import Quantity
from calc.sexagenary import day_name
from calc.system import System
from calc.values import Value
from calc.working import Working

#: Function calls allowed to one module or one working. Sound numbers need a small part of it.
MOST_CALLS = 500_000
# A vast power or range is one call, and could still fill the memory.
_POWER, _HIGHEST_POWER = Expression.__pow__.__code__, 1000


class VariantError(ValueError):
    """The numbers cannot be worked with. The message says why, as a clause."""


class _Endless(BaseException):
    """No `Exception`, so that nothing in a rule can catch it."""


def _bounded_range(*bounds: int) -> range:
    if len(found := range(*bounds)) > MOST_CALLS:
        raise _Endless
    return found


@contextmanager
def _guarded(subject: str) -> Iterator[None]:
    """Stop what runs too long, by a count that is the same on any machine, and name any fault."""
    calls = iter(range(MOST_CALLS))

    def count(frame: FrameType, event: str, argument: object) -> None:
        if next(calls, None) is None:
            raise _Endless
        if frame.f_code is _POWER:
            exponent = expression(frame.f_locals[_POWER.co_varnames[1]]).number
            if not -_HIGHEST_POWER <= exponent <= _HIGHEST_POWER:
                raise _Endless

    tracer = sys.gettrace()
    sys.settrace(count)
    try:
        yield
    except VariantError:
        raise
    except (_Endless, RecursionError, MemoryError, OverflowError):
        raise VariantError(f"{subject} goes on without end, or far too long") from None
    except Exception as error:
        # The rules take their own constants on trust, so another number can break them anyhow.
        raise VariantError(f"{subject} {_fault(error)}") from error
    finally:
        sys.settrace(tracer)


def _fault(error: Exception) -> str:
    if isinstance(error, ZeroDivisionError):
        return "divides by zero"
    if isinstance(error, LookupError):
        return "runs off the end of a table or a list of names"
    if str(error).endswith("is not a whole number"):
        return f"needs a whole number, and has {str(error).split()[0]}"
    if "is negative" in str(error) or "is not a count" in str(error):
        return f"needs a count, and has {str(error).split()[0].replace('-', '−')}"
    return "reaches a case for which the treatise has no step or no notation"


def _names_its_day(working: Working) -> bool:
    result = working.result
    return bool(result and result.jdn is not None and day_name(result.jdn) in result.chinese)


@cache
def _code(name: str) -> CodeType:
    loader: SourceFileLoader = sys.modules[name].__loader__  # type: ignore[assignment]
    code = loader.get_code(name)
    assert code, "a system's modules are Python"
    return code


class _Register(System):
    """Enters each quantity with the value that `values` has for it, if it has one."""

    def __init__(self, ours: System, values: Mapping[str, Value]) -> None:
        super().__init__(
            ours.key,
            f"{ours.name.chinese} {ours.name.english}",
            origin_year=ours.origin_year,
            years=ours.years,
            example_year=ours.example_year,
        )
        self._values = values

    def _enter(self, quantity: Quantity) -> Quantity:
        quantity.value = self._values.get(quantity.key, quantity.value)
        return super()._enter(quantity)


@cache
def _values(system: System) -> dict[str, Value]:
    return {key: quantity.value for key, quantity in system.quantities.items()}


class Variant:
    """`system` with the `changes`, by the keys of quantities.

    The other constants keep their values, as they do in a copy with one slip. With `follow`, they
    are derived afresh.

    >>> from calc.system import load_system
    >>> variant = Variant(load_system("sifen"), {"month.lesser": 490})
    >>> variant.working("next_new_moon", Case(174)).result.english
    'The next new moon falls on day yisi, 439 parts in 940 after midnight.'
    """

    def __init__(self, system: System, changes: Mapping[str, Value], follow: bool = False) -> None:
        for key in changes.keys() - system.quantities.keys():
            raise LookupError(f"The {system.name.english} system has no quantity “{key}”.")
        self.system, self.changes, self.follow = system, dict(changes), follow
        self._register = _Register(
            system, self.changes if follow else _values(system) | self.changes
        )
        self._package = f"calc.{system.key}."
        register = ModuleType(self._package + "system")
        setattr(register, system.key.upper(), self._register)
        self._modules: dict[str, ModuleType | VariantError] = {register.__name__: register}
        self._builtins = vars(builtins) | {"__import__": self._import, "range": _bounded_range}

    def _import(self, name: str, *rest: Any, **named: Any) -> ModuleType:
        own = name.startswith(self._package)
        return self._module(name) if own else builtins.__import__(name, *rest, **named)

    def _module(self, name: str) -> ModuleType:
        if name not in self._modules:
            self._modules[name] = module = ModuleType(name)
            vars(module)["__builtins__"] = self._builtins
            try:
                with _guarded("setting up the system's constants and tables"):
                    exec(_code(name), vars(module))
            except VariantError as error:
                self._modules[name] = error
        found = self._modules[name]
        if isinstance(found, VariantError):
            raise found
        return found

    def working(self, procedure: str, case: Case) -> Working:
        """Only the modules that the rule needs are run. Raises `VariantError`."""
        ours = self.system.procedures[procedure]
        self._module(ours.module)
        with _guarded("the rule, or one before it,"):
            working = self._register.procedures[procedure].working(case)
            # Where the count of days has parted from the days' names, no Western date is true.
            if (
                working.result
                and not _names_its_day(working)
                and _names_its_day(ours.working(case))
            ):
                working.result = working.result._replace(jdn=None)
        return working

    def quantities(self) -> dict[str, Quantity]:
        """All that can still be derived."""
        for name in sorted(name for name in sys.modules if name.startswith(self._package)):
            with suppress(VariantError):
                self._module(name)
        return self._register.quantities
