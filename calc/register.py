"""Entering the quantities of a planet, or of one part of its period, under one heading."""

from typing import NamedTuple, Self

from calc.expression import Expression, parse_name
from calc.notation import COUNT, Notation
from calc.procedure import planet_name
from calc.quantity import Quantity
from calc.system import System
from calc.values import Value


class Register(NamedTuple):
    """Under Mars, `day_remainder` is entered as `mars.day_remainder`, and 日餘 as 火 日餘."""

    system: System
    key: str
    chinese: str
    english: str

    @classmethod
    def of_planet(cls, system: System, planet: str) -> Self:
        name = planet_name(planet)
        return cls(system, planet, name.chinese, name.english)

    def part(self, key: str, name: str) -> Self:
        words = parse_name(name)
        return self._replace(
            key=f"{self.key}.{key}",
            chinese=f"{self.chinese} {words.chinese}",
            english=f"{self.english}, {words.english}",
        )

    def _name(self, name: str) -> str:
        words = parse_name(name)
        return f"{self.chinese} {words.chinese} {self.english}: {words.english}"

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
        return self.system.given(
            f"{self.key}.{key}", self._name(name), value, why, notation, fitted=fitted
        )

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
        return self.system.derive(
            f"{self.key}.{key}", self._name(name), found, why, notation, fitted=fitted
        )
