"""Read a formula into its tree."""

import re
import unicodedata
from functools import lru_cache

from builder.arithmetic.tree import (
    FUNCTIONS,
    RANKS,
    Call,
    FormulaError,
    Negation,
    Node,
    Number,
    Operation,
    Reference,
)
from builder.problems import did_you_mean

LENGTH_LIMIT = 400
NESTING_LIMIT = 20
DIGIT_LIMIT = 30

_NAME = re.compile(r"[^\W\d]\w*(?:\.\w+)*")
_TOKEN = re.compile(rf"[0-9]+|{_NAME.pattern}|//|\S")
_PRINTED_SIGNS = str.maketrans("×÷−", "*/-")
_GRAMMAR = "Write names and whole numbers, joined by + - * / // % and brackets."


@lru_cache(maxsize=4096)
def parse(source: str) -> Node:
    """The tree of a formula, or else `FormulaError`.

    >>> parse("zhang_yue * 2")
    Operation(sign='*', left=Reference(name='zhang_yue'), right=Number(value=2))
    """
    if len(source) > LENGTH_LIMIT:
        raise FormulaError(
            f"This formula is over the limit of {LENGTH_LIMIT} characters.", "Work it in parts."
        )
    return _Parser(source).whole()


class _Parser:
    def __init__(self, source: str) -> None:
        self.source = source
        plain = unicodedata.normalize("NFKC", source).translate(_PRINTED_SIGNS)
        self.waiting: list[str] = _TOKEN.findall(plain)[::-1]

    @property
    def next(self) -> str:
        return self.waiting[-1] if self.waiting else ""

    def take(self, token: str) -> bool:
        return self.next == token and bool(self.waiting.pop())

    def expected(self, wanted: str) -> FormulaError:
        found = f"has “{self.next}”" if self.waiting else "ends"
        return FormulaError(f"The formula “{self.source}” {found} where {wanted} is due.", _GRAMMAR)

    def whole(self) -> Node:
        node = self.chain(0)
        if self.waiting:
            raise self.expected("a sign")
        return node

    def chain(self, depth: int, rank: int = 1) -> Node:
        """Operands joined by signs of at least this rank."""
        node = self.operand(depth)
        while RANKS.get(self.next, 0) >= rank:
            sign = self.waiting.pop()
            node = Operation(sign, node, self.chain(depth, RANKS[sign] + 1))
        return node

    def operand(self, depth: int) -> Node:
        if depth > NESTING_LIMIT:
            raise FormulaError(
                f"This formula is nested more than {NESTING_LIMIT} deep.", "Work it in parts."
            )
        if self.take("-"):
            return Negation(self.operand(depth + 1))
        if self.take("("):
            return self.closed(self.chain(depth + 1))
        if self.next.isascii() and self.next.isdecimal():
            if len(self.next) > DIGIT_LIMIT:
                raise FormulaError(f"{self.next} has over {DIGIT_LIMIT} digits.", "Shorten it.")
            return Number(int(self.waiting.pop()))
        if not _NAME.fullmatch(self.next):
            raise self.expected("a name or a number")
        name = self.waiting.pop()
        return self.closed(self.call(name, depth + 1)) if self.take("(") else Reference(name)

    def closed(self, node: Node) -> Node:
        if not self.take(")"):
            raise self.expected("“)”")
        return node

    def call(self, function: str, depth: int) -> Node:
        if function not in FUNCTIONS:
            raise FormulaError(f"Unknown function “{function}”.", did_you_mean(function, FUNCTIONS))
        operands = [self.chain(depth)]
        while self.take(","):
            operands.append(self.chain(depth))
        least, most = FUNCTIONS[function]
        if not least <= len(operands) <= most:
            due = least if least == most else f"from {least} to {most}"
            raise FormulaError(
                f"In “{self.source}”, {function} has the wrong number of operands.",
                f"Give it {due}.",
            )
        return Call(function, tuple(operands))
