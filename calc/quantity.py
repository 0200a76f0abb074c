"""A number or name that a treatise can state: given, or derived with its derivation kept."""

from __future__ import annotations

from calc.expression import Expression, Term
from calc.notation import Notation
from calc.values import Value


class Quantity(Term):
    """`derivation` is None for a given: something the system takes from observation."""

    __slots__ = ("_fitted", "_fitted_source", "defined_at", "derivation", "key", "why")
    notation: Notation

    def __init__(
        self,
        key: str,
        name: str,
        value: Value,
        notation: Notation,
        derivation: Expression | None,
        why: str,
        fitted: str = "",
        defined_at: str = "",
    ) -> None:
        super().__init__(name, value, notation)
        self.key, self.derivation, self.why = key, derivation, why
        #: The file and line that entered it in a system, as `calc/sifen/constants.py:12`.
        self.defined_at = defined_at
        self._fitted = fitted
        self._fitted_source: Quantity | None = self if fitted else _fitted_operand(derivation)

    @property
    def fitted_source(self) -> Quantity | None:
        """The quantity, this or one from which it comes, that was chosen to reach the text."""
        return self._fitted_source

    @property
    def fitted(self) -> str:
        """What was chosen to reach the text. Empty if nothing was."""
        return self._fitted_source._fitted if self._fitted_source else ""

    @property
    def basis(self) -> str:
        return "given" if self.derivation is None else "derived"

    @property
    def spelt(self) -> str:
        return self.notation.spell(self.value)


def _fitted_operand(derivation: Expression | None) -> Quantity | None:
    for part in derivation.parts() if derivation else ():
        if isinstance(part, Quantity) and part.fitted_source:
            return part.fitted_source
    return None
