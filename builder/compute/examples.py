"""A working step by step, undivided, as the commands print it: its shapes and their figures."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from calc.expression import Expression, Name, Origin, Term
from calc.julian import julian_date
from calc.quantity import Quantity
from calc.working import Step, Working


# Slots are made once each and compared by identity, which makes a shape quick to look up.
@dataclass(frozen=True, eq=False)
class Slot:
    """The place of a figure. `source` is the step, or the key of the quantity, that it is from."""

    name: Name | None
    source: Origin | str | None


class Shape(NamedTuple):
    """A step without its figures."""

    id: str
    parts: tuple[str | Slot, ...]
    results: tuple[Name, ...]
    remark: str
    joiner: str


class Conclusion(NamedTuple):
    """The shape of a result."""

    dated: bool


Line = tuple[Shape | Conclusion, list[str]]
_PLAIN = Slot(None, None)
# A million operands have a few thousand slots between them.
_slot = cache(Slot)


@cache
def _constant(quantity: Quantity) -> tuple[Slot, str]:
    return _slot(quantity.name, quantity.key), quantity.shown


def shaped(expression: Expression) -> tuple[tuple[str | Slot, ...], list[str]]:
    parts: list[str | Slot] = []
    figures = []
    for part in expression.parts():
        if type(part) is str:
            parts.append(part)
        elif type(part) is Quantity:
            slot, figure = _constant(part)
            parts.append(slot)
            figures.append(figure)
        elif isinstance(part, Expression):
            parts.append(_slot(part.name, part.origin) if isinstance(part, Term) else _PLAIN)
            figures.append(part.shown)
    return tuple(parts), figures


def _line(step: Step) -> Line:
    parts, figures = shaped(step.expression) if step.expression else ((), [])
    names = tuple([term.name for term in step.results])
    figures += [term.shown for term in step.results]
    return Shape(step.id, parts, names, step.remark, step.joiner), figures


def lines(working: Working) -> Iterator[Line]:
    yield from map(_line, working.steps)
    if result := working.result:
        date = [] if result.jdn is None else [str(julian_date(result.jdn)), str(result.jdn)]
        yield Conclusion(bool(date)), [result.chinese, result.english, *date]
