"""The syntax tree of a formula. Brackets leave no node: the tree's shape holds them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

#: How tightly each sign binds. Signs of one rank are worked from the left.
RANKS = {"+": 1, "-": 1, "*": 2, "/": 2, "//": 2, "%": 2}
#: The least and the most operands of each function.
FUNCTIONS = {
    "floor": (1, 1),
    "ceil": (1, 1),
    "abs": (1, 1),
    "round": (1, 1),
    "gcd": (2, 12),
    "lcm": (2, 12),
    "day": (1, 2),
}


class FormulaError(ValueError):
    """A formula that cannot be read or worked. `advice` says what to write instead."""

    def __init__(self, message: str, advice: str) -> None:
        super().__init__(message)
        self.advice = advice


@dataclass(frozen=True)
class Number:
    value: int


@dataclass(frozen=True)
class Reference:
    """A name with its dots: a quantity, a step's result, or whatever else the caller knows."""

    name: str


@dataclass(frozen=True)
class Negation:
    operand: Node


@dataclass(frozen=True)
class Operation:
    sign: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Call:
    function: str
    operands: tuple[Node, ...]


Node = Number | Reference | Negation | Operation | Call


def references(node: Node) -> Iterator[str]:
    """The names in a formula, from left to right."""
    match node:
        case Reference(name):
            yield name
        case Negation(operand):
            yield from references(operand)
        case Operation(_, left, right):
            yield from references(left)
            yield from references(right)
        case Call(_, operands):
            for operand in operands:
                yield from references(operand)
