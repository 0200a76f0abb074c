"""A working as the page sets it out: long steps divided, and steps not taken folded.

A line holds what stays from year to year. Its figures, which change, are listed beside it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import accumulate, groupby
from typing import NamedTuple

from builder.compute.singulars import is_one, opens_with_unit
from calc.expression import Expression, Name, Origin, Term
from calc.julian import julian_date
from calc.quantity import Quantity
from calc.working import NO, NOT_NEEDED, YES, Step, Working

#: A row of working has at most this many numbers, unless it only adds and subtracts them.
MOST_IN_A_ROW = 3
BRACKETS, DIVISION = "({})", "{} ÷ {}"
_ADDING = ("{} + {}", "{} − {}")


class Figure(NamedTuple):
    """The place of the figure that stands at `slot` in the line's list."""

    slot: int
    name: Name | None = None
    #: The step that found it.
    origin: Origin | None = None
    #: Whether it was found in this same working, and so needs no name.
    near: bool = False
    #: Whether it is a count of one, so that its unit is singular.
    single: bool = False


class Sum(NamedTuple):
    pattern: str
    operands: tuple[Node, ...]


Node = Sum | Figure | Quantity


class Row(NamedTuple):
    sum: Node
    results: tuple[Figure, ...]

    @property
    def leaves_remainder(self) -> bool:
        return len(self.results) == 2 and isinstance(self.sum, Sum) and self.sum.pattern == DIVISION


# Made once each and compared by identity, which makes a line quick to look up.
@dataclass(frozen=True, eq=False)
class Taken:
    """A step. If it is a question, `answer` is Yes or No, and `remark` what follows from that."""

    id: str
    number: int
    rows: tuple[Row, ...]
    answer: str
    remark: str


class Fold(NamedTuple):
    """Steps in a run that are not taken. `number` is that of the first."""

    ids: tuple[str, ...]
    number: int
    reasons: tuple[str, ...]


class Ending(NamedTuple):
    """Its figures are the Chinese and the English, then any date, its JDN, and it in Chinese."""

    dated: bool


Line = Taken | Fold | Ending
#: Each line met so far, with the places of its figures among the step's expressions.
_KNOWN: dict[tuple[object, ...], tuple[Taken, list[int]]] = {}


def set_out(working: Working) -> Iterator[tuple[Line, list[str]]]:
    numbered = enumerate(working.steps, 1)
    for skipped, run in groupby(numbered, lambda pair: pair[1].expression is None):
        if skipped:
            yield _fold(list(run)), []
        else:
            yield from (_taken(working.procedure, *pair) for pair in run)
    if result := working.result:
        date = [] if result.jdn is None else _date(result.jdn)
        yield Ending(bool(date)), [result.chinese, result.english, *date]


def whole_sum(expression: Expression) -> tuple[Node, list[str]]:
    """An expression, undivided, with its figures."""
    expressions = _unfolded([expression])[0]
    setter = _Setter(expressions, 1, None)
    return setter.node(0), [expressions[place].shown for place in setter.places]


def chinese_year(year: int) -> str:
    """An astronomical year, as Chinese historians write it."""
    return f"公元{year}年" if year > 0 else f"公元前{1 - year}年"


def _date(jdn: int) -> list[str]:
    date = julian_date(jdn)
    return [str(date), str(jdn), f"{chinese_year(date.year)}{date.month}月{date.day}日"]


def _fold(run: list[tuple[int, Step]]) -> Fold:
    reasons = dict.fromkeys(step.remark.removeprefix(NOT_NEEDED) for _, step in run)
    return Fold(tuple(step.id for _, step in run), run[0][0], tuple(reasons))


def _unfolded(expressions: list[Expression]) -> tuple[list[Expression], list[object]]:
    """Add the operands, level by level. Gives also all that tells them apart but their values."""
    shape: list[object] = []
    for each in expressions:
        if type(each) is Term:
            shape += each.name, each.origin
        elif type(each) is Quantity:
            shape.append(each)
        else:
            shape.append(each.pattern)
            expressions += each.operands
    return expressions, shape


def _taken(procedure: str | None, number: int, step: Step) -> tuple[Taken, list[str]]:
    assert step.expression, "a step that is not taken is folded"
    expressions, shape = _unfolded([step.expression, *step.results])
    # A build meets some hundred thousand steps, but few that differ in more than their figures.
    key = (procedure, number, step.id, step.remark, len(step.results), *shape)
    if not (known := _KNOWN.get(key)):
        roots = 1 + len(step.results)
        setter = _Setter(expressions, roots, Origin(procedure or "", step.id))
        last = Row(setter.node(0), tuple(setter.figure(place) for place in range(1, roots)))
        opening = next((word for word in (YES, NO) if step.remark.startswith(word)), "")
        answer, remark = opening.rstrip(": "), step.remark.removeprefix(opening)
        line = Taken(step.id, number, (*setter.rows, last), answer, remark)
        known = _KNOWN[key] = line, setter.places
    line, figures = known[0], [expressions[place].shown for place in known[1]]
    ones = tuple([slot for slot in _counts(line) if is_one(figures[slot])])
    return _with_singles(line, ones) if ones else line, figures


@cache
def _counts(line: Taken) -> list[int]:
    """The slots of the figures that are shown with a unit. Only these give a line a second form."""

    def within(node: Node, after: str) -> Iterator[int]:
        if isinstance(node, Sum):
            for operand, words in zip(node.operands, node.pattern.split("{}")[1:], strict=True):
                yield from within(operand, words)
        elif isinstance(node, Figure):
            name = node.name.english if node.name and not node.near else ""
            if opens_with_unit(name) or opens_with_unit(after):
                yield node.slot

    results = (result._replace(near=False) for row in line.rows for result in row.results)
    nodes = (*(row.sum for row in line.rows), *results)
    return [slot for node in nodes for slot in within(node, "")]


@cache
def _with_singles(line: Taken, slots: tuple[int, ...]) -> Taken:
    def figure(found: Figure) -> Figure:
        return found._replace(single=found.slot in slots)

    def marked(node: Node) -> Node:
        if isinstance(node, Sum):
            return Sum(node.pattern, tuple(map(marked, node.operands)))
        return figure(node) if isinstance(node, Figure) else node

    rows = (Row(marked(row.sum), tuple(map(figure, row.results))) for row in line.rows)
    return replace(line, rows=tuple(rows))


def is_single(part: object) -> bool:
    if isinstance(part, Quantity):
        return is_one(part.shown)
    return isinstance(part, Figure) and part.single


class _Setter:
    """Makes nodes of unfolded expressions. Given the `step` that they are of, it divides them."""

    def __init__(self, expressions: list[Expression], roots: int, step: Origin | None) -> None:
        self._expressions, self._step = expressions, step
        #: Where the operands of each expression begin.
        self._starts = list(accumulate((len(e.operands) for e in expressions), initial=roots))
        #: The rows that are worked first, and the place of the expression that each figure shows.
        self.rows: list[Row] = []
        self.places: list[int] = []

    def figure(self, place: int) -> Figure:
        self.places.append(place)
        found, slot = self._expressions[place], len(self.places) - 1
        if not isinstance(found, Term):
            return Figure(slot)
        near = bool(found.origin and self._step and found.origin.procedure == self._step.procedure)
        return Figure(slot, found.name, found.origin, near)

    def node(self, place: int) -> Node:
        found = self._expressions[place]
        if not found.pattern:
            return found if isinstance(found, Quantity) else self.figure(place)
        places = range(self._starts[place], self._starts[place + 1])
        whole = Sum(found.pattern, tuple(map(self.node, places)))
        short = _count(whole) <= MOST_IN_A_ROW or whole.pattern == BRACKETS or _only_adds(whole)
        if short or not self._step:
            return whole
        return Sum(whole.pattern, tuple(map(self._worked_first, whole.operands, places)))

    def _worked_first(self, node: Node, place: int) -> Node:
        if _count(node) < 2:
            return node
        result = self.figure(place)
        self.rows.append(Row(unbracketed(node), (result,)))
        return result._replace(origin=self._step, near=True)


def unbracketed(node: Node) -> Node:
    return node.operands[0] if isinstance(node, Sum) and node.pattern == BRACKETS else node


def _count(node: Node) -> int:
    return sum(map(_count, node.operands)) if isinstance(node, Sum) else 1


def _only_adds(node: Node) -> bool:
    if not isinstance(node, Sum):
        return True
    return node.pattern in (*_ADDING, BRACKETS) and all(map(_only_adds, node.operands))
