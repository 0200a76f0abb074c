"""Work a formula exactly, into an expression that remembers how it was done."""

import operator
from collections.abc import Callable

from builder.arithmetic.tree import Call, FormulaError, Negation, Node, Number, Operation, Reference
from calc.expression import Expression, ceiling, floor, gcd, lcm, nearest, rule
from calc.sexagenary import NAMES

#: Gives the meaning of a name, or raises `FormulaError`.
Lookup = Callable[[str], Expression]

#: Far above any number in the texts. It stops results that feed each other from growing for ever.
SIZE_LIMIT = 10**60


def _day(count: Expression, head: Expression | None = None) -> Expression:
    """The name reached by counting on from 甲子, or from `head`, exclusively (算外)."""
    head = head or Expression(NAMES[0])
    if head.value not in NAMES:
        raise TypeError(f"{head.shown} is not the name of a day")
    name = NAMES[(NAMES.index(str(head.value)) + count.whole) % len(NAMES)]
    return rule("{} on from {}", name, count, head)


_WORK: dict[str, Callable[..., Expression]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "%": operator.mod,
    "floor": floor,
    "ceil": ceiling,
    "abs": lambda amount: rule("the size of {}", abs(amount.number), amount),
    "round": nearest,
    "gcd": gcd,
    "lcm": lcm,
    "day": _day,
}


def evaluate(node: Node, lookup: Lookup) -> Expression:
    """The value of a formula with its derivation, or else `FormulaError`."""
    match node:
        case Number(value):
            return Expression(value)
        case Reference(name):
            return lookup(name)
        case Negation(operand):
            return _worked(_negated, evaluate(operand, lookup))
        case Operation(sign, left, right):
            return _worked(_WORK[sign], evaluate(left, lookup), evaluate(right, lookup))
        case Call(function, operands):
            return _worked(_WORK[function], *(evaluate(each, lookup) for each in operands))


def _negated(operand: Expression) -> Expression:
    """Without brackets, two minus signs would run together."""
    return rule("−({})", -operand.number, operand) if operand.number < 0 else -operand


def _worked(work: Callable[..., Expression], *operands: Expression) -> Expression:
    try:
        found = work(*operands)
    except ZeroDivisionError:
        raise FormulaError("This formula divides by zero.", "Mend its divisor.") from None
    except TypeError as error:
        raise FormulaError(f"This formula cannot be worked: {error}.", "Mend it.") from None
    value = found.value
    if not isinstance(value, str) and max(abs(value.numerator), value.denominator) > SIZE_LIMIT:
        raise FormulaError("This formula gives a number of over 60 digits.", "Mend it.")
    return found
