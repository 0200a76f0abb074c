"""An explanation's formulas, as trees of MathML's own kinds for `parts/explanation.html`."""

from contextlib import suppress
from typing import NamedTuple

from builder.arithmetic.parsing import parse
from builder.arithmetic.tree import (
    RANKS,
    Call,
    FormulaError,
    Negation,
    Node,
    Number,
    Operation,
    Reference,
)
from builder.compute.explanations.formulas import Scope, usual_scope
from builder.read.model import Explanation
from calc.expression import Name, Term
from calc.procedure import PLANETS
from calc.quantity import Quantity
from calc.system import System

_SIGNS = {"+": "+", "-": "−", "*": "×"}
_FENCES = {"floor": "⌊⌋", "ceil": "⌈⌉", "abs": "||"}


class Math(NamedTuple):
    """`kind` is number, letter, name, sign, function, row, fraction or fenced."""

    kind: str
    content: str | Name = ""
    children: tuple["Math", ...] = ()

    @property
    def tall(self) -> bool:
        return self.kind == "fraction" or any(child.tall for child in self.children)


class Formulas:
    """`letters` and `constants` are for the legend, in the order in which they are met."""

    def __init__(self, system: System, explanation: Explanation) -> None:
        self._written = explanation.letters
        self.letters: dict[str, Name] = {}
        self.constants: dict[Quantity, None] = {}
        self.equations: list[tuple[Math, Math]] = []
        for formula in explanation.formulas:
            # A faulty formula is reported when the treatise is computed.
            with suppress(FormulaError):
                scope = usual_scope(system, explanation, formula)
                sides = Reference(formula.left), parse(formula.right)
                self.equations.append((self._math(sides[0], scope), self._math(sides[1], scope)))

    def _math(self, node: Node, scope: Scope) -> Math:
        match node:
            case Number(value):
                return Math("number", str(value))
            case Reference(name):
                return self._named(name, scope)
            case Negation(operand):
                return _row(Math("sign", "−"), self._operand(operand, scope, 2))
            case Operation():
                return self._operation(node, scope)
            case Call(function, operands):
                inner = [
                    m for each in operands for m in (Math("sign", ","), self._math(each, scope))
                ]
                fenced = Math("fenced", _FENCES.get(function, "()"), tuple(inner[1:]))
                return fenced if function in _FENCES else _row(Math("function", function), fenced)

    def _operation(self, node: Operation, scope: Scope) -> Math:
        if node.sign in ("/", "//"):
            halves = self._math(node.left, scope), self._math(node.right, scope)
            fraction = Math("fraction", children=halves)
            return fraction if node.sign == "/" else Math("fenced", _FENCES["floor"], (fraction,))
        rank = RANKS[node.sign]
        left = self._operand(node.left, scope, rank + (node.sign == "%"))
        right = self._operand(node.right, scope, rank + 1)
        return _row(left, Math("sign", _SIGNS.get(node.sign, "mod")), right)

    def _operand(self, node: Node, scope: Scope, rank: int) -> Math:
        """In brackets if it binds more loosely than `rank`. Readers differ on how mod binds."""
        loose = isinstance(node, Negation) or (
            isinstance(node, Operation)
            and node.sign not in ("/", "//")
            and (node.sign == "%" or RANKS[node.sign] < rank)
        )
        math = self._math(node, scope)
        return Math("fenced", "()", (math,)) if loose else math

    def _named(self, name: str, scope: Scope) -> Math:
        found = scope(name)
        if not isinstance(found, Term):
            return Math("name", Name((), found.shown))
        if not isinstance(found, Quantity):
            return self._variable(name, found.name)
        meant = self._written[name].right if name in self._written else name
        if found.key.partition(".")[0] in PLANETS and meant.partition(".")[0] not in PLANETS:
            # Each planet has its own, so the name stands without the planet's.
            english = found.name.english.partition(": ")[2]
            return self._variable(name, Name(found.name.label[1:], english))
        if name in self._written:
            return self._variable(name, found.name)
        if isinstance(found.value, str):
            return Math("name", Name((), found.shown))
        self.constants[found] = None
        number = found.number
        size = Math("number", str(abs(number.numerator)))
        if number.denominator > 1:
            size = Math("fraction", children=(size, Math("number", str(number.denominator))))
        return Math("fenced", "()", (Math("sign", "−"), size)) if number < 0 else size

    def _variable(self, written: str, name: Name) -> Math:
        if written not in self._written:
            return Math("name", name)
        self.letters[written] = name
        return Math("letter", written)


def _row(*children: Math) -> Math:
    return Math("row", children=children)
