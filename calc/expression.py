"""Arithmetic that remembers how it was done, so that one line both computes and explains."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache, reduce
from typing import NamedTuple

from calc.notation import Notation
from calc.values import Rational, Value, figures, simplest

# How tightly an expression binds: a looser operand is put in brackets.
_WORDS, _SUM, _PRODUCT, _ATOM = range(4)


class Name(NamedTuple):
    """What something is called: in the treatise's words (row, then column), and in English."""

    label: tuple[str, ...]
    english: str

    @property
    def chinese(self) -> str:
        return " ".join(self.label)


@lru_cache(maxsize=4096)
def parse_name(text: str) -> Name:
    """Part the leading Chinese words from the English.

    >>> parse_name("木 日餘 Jupiter: Day Remainder")
    Name(label=('木', '日餘'), english='Jupiter: Day Remainder')
    """
    english = re.sub(r"^(?:[\u2e80-\U0003ffff]+(?: |$))*", "", text)
    return Name(tuple(text.removesuffix(english).split()), english)


@lru_cache(maxsize=4096)
def _words(pattern: str) -> tuple[str, ...]:
    """A pattern's words, with an empty string in the place of each operand."""
    return tuple("" if part == "{}" else part for part in re.split(r"(\{\})", pattern) if part)


class Expression:
    """A value, with the pattern (`{} × {}`) and the operands that gave it."""

    __slots__ = ("_binding", "_operands", "_pattern", "value")

    def __init__(
        self,
        value: Value,
        pattern: str = "",
        operands: tuple[Expression, ...] = (),
        binding: int = _ATOM,
    ) -> None:
        self.value = value
        self._pattern, self._operands, self._binding = pattern, operands, binding

    @property
    def pattern(self) -> str:
        """Words or signs with a `{}` for each operand. A number or a term has none."""
        return self._pattern

    @property
    def operands(self) -> tuple[Expression, ...]:
        return self._operands

    @property
    def number(self) -> Rational:
        if isinstance(self.value, str):
            raise TypeError(f"{self.value} is a name, not a number")
        return self.value

    @property
    def whole(self) -> int:
        """The value, which must be a whole number."""
        if not isinstance(self.value, int):
            raise TypeError(f"{self.value} is not a whole number")
        return self.value

    @property
    def shown(self) -> str:
        return figures(self.value)

    def parts(self, found: list[str | Expression] | None = None) -> list[str | Expression]:
        """Words and signs, with the numbers and named terms between them, added to `found`."""
        found = [] if found is None else found
        if not self._pattern:
            found.append(self)
        operands = iter(self._operands)
        for words in _words(self._pattern):
            if words:
                found.append(words)
            elif (operand := next(operands))._pattern:
                operand.parts(found)
            else:
                found.append(operand)
        return found

    def __str__(self) -> str:
        return "".join(p if isinstance(p, str) else p.spoken for p in self.parts())

    @property
    def spoken(self) -> str:
        """How it stands as an operand in plain text."""
        return self.shown

    def _bracketed(self, binding: int) -> Expression:
        return Expression(self.value, "({})", (self,)) if self._binding < binding else self

    def _join(self, value: Rational, sign: str, other: Expression, binding: int) -> Expression:
        left = self if self._binding >= binding else self._bracketed(binding)
        right = other._bracketed(binding if sign == "{} + {}" else binding + 1)
        return Expression(simplest(value), sign, (left, right), binding)

    def __add__(self, other: Operand) -> Expression:
        right = expression(other)
        return self._join(self.number + right.number, "{} + {}", right, _SUM)

    def __sub__(self, other: Operand) -> Expression:
        right = expression(other)
        return self._join(self.number - right.number, "{} − {}", right, _SUM)

    def __mul__(self, other: Operand) -> Expression:
        right = expression(other)
        return self._join(self.number * right.number, "{} × {}", right, _PRODUCT)

    def __truediv__(self, other: Operand) -> Expression:
        right = expression(other)
        return self._join(Fraction(self.number, right.number), "{} ÷ {}", right, _PRODUCT)

    def counted(self, divisor: Expression, count: int) -> Expression:
        """A division of which only the whole `count` is kept."""
        return self._join(count, "{} ÷ {}", divisor, _PRODUCT)

    def __floordiv__(self, other: Operand) -> Expression:
        right = expression(other)
        return self._division(self.number // right.number, "whole part of {} ÷ {}", right)

    def __mod__(self, other: Operand) -> Expression:
        right = expression(other)
        return self._division(self.number % right.number, "remainder of {} ÷ {}", right)

    def _division(self, value: Rational, pattern: str, divisor: Expression) -> Expression:
        operands = (self._bracketed(_PRODUCT), divisor._bracketed(_ATOM))
        return Expression(simplest(value), pattern, operands, _WORDS)

    def __pow__(self, other: int | Expression) -> Expression:
        power = expression(other)
        return rule("{} to the power {}", Fraction(self.number) ** power.whole, self, power)

    def __neg__(self) -> Expression:
        return Expression(-self.number, "−{}", (self._bracketed(_ATOM),), _SUM)

    def __radd__(self, other: Rational) -> Expression:
        return expression(other) + self

    def __rsub__(self, other: Rational) -> Expression:
        return expression(other) - self

    def __rmul__(self, other: Rational) -> Expression:
        return expression(other) * self

    def __rtruediv__(self, other: Rational) -> Expression:
        return expression(other) / self

    def at_least(self, other: Operand) -> Expression:
        """A question for `Working.test`: 1 for yes and 0 for no."""
        right = expression(other)
        return rule("Is {} at least {}?", int(self.number >= right.number), self, right)

    def below(self, other: Operand) -> Expression:
        right = expression(other)
        return rule("Is {} less than {}?", int(self.number < right.number), self, right)

    def equals(self, other: Operand) -> Expression:
        right = expression(other)
        return rule("Is {} exactly {}?", int(self.value == right.value), self, right)


Operand = Expression | Value


class Origin(NamedTuple):
    """The step of a worked example in which a term was found."""

    procedure: str
    step: str


class PlanetOrigin(Origin):
    """A step as it is worked for one planet, whichever the reader has chosen."""

    planet: str

    @classmethod
    def of(cls, planet: str, procedure: str, step: str) -> PlanetOrigin:
        origin = cls(procedure, step)
        origin.planet = planet
        return origin


class Term(Expression):
    """A named value. As an operand it shows its name and number, not its history."""

    __slots__ = ("name", "notation", "origin")

    def __init__(
        self,
        name: str,
        value: Value,
        notation: Notation | None = None,
        origin: Origin | None = None,
    ) -> None:
        self.value, self._pattern, self._operands, self._binding = value, "", (), _ATOM
        self.name, self.notation, self.origin = parse_name(name), notation, origin

    @property
    def shown(self) -> str:
        return self.notation.show(self.value) if self.notation else figures(self.value)

    @property
    def spoken(self) -> str:
        return f"{self.name.chinese or self.name.english} {self.shown}"


def expression(operand: Operand) -> Expression:
    if isinstance(operand, Expression):
        return operand
    if type(operand) is Fraction:
        return Expression(simplest(operand), binding=_ATOM if operand.denominator == 1 else _SUM)
    return Expression(operand)


def rule(pattern: str, value: Value, *operands: Operand) -> Expression:
    """A value found by a rule that is told in words, with a `{}` for each operand."""
    exact = value if isinstance(value, str) else simplest(value)
    return Expression(
        exact, pattern, tuple([expression(o)._bracketed(_SUM) for o in operands]), _WORDS
    )


def total(operands: Iterable[Operand]) -> Expression:
    return reduce(Expression.__add__, map(expression, operands))


def _listed(words: str, value: int, operands: tuple[Operand, ...]) -> Expression:
    return rule(f"{words} of {', '.join(['{}'] * len(operands))}", value, *operands)


def lcm(*operands: Operand) -> Expression:
    value = math.lcm(*(expression(operand).whole for operand in operands))
    return _listed("least common multiple", value, operands)


def gcd(*operands: Operand) -> Expression:
    value = math.gcd(*(expression(operand).whole for operand in operands))
    return _listed("greatest common divisor", value, operands)


def floor(operand: Expression) -> Expression:
    """Also what a bound in 有奇 (and a bit) states."""
    return rule("{}, rounded down", math.floor(operand.number), operand)


def ceiling(operand: Expression) -> Expression:
    """Also what a bound in 不盈 (not quite) states."""
    return rule("{}, rounded up", math.ceil(operand.number), operand)


def nearest(operand: Expression, unit: Rational = 1) -> Expression:
    """Round to a multiple of `unit`, a half going up (半法以上亦得一)."""
    value = math.floor(Fraction(operand.number) / unit + Fraction(1, 2)) * unit
    return rule(f"{{}}, to the nearest {'whole' if unit == 1 else unit}", value, operand)
