"""Fill a row of the table of terms by running the very rule that the worked example shows."""

from calc.calendar import TERMS
from calc.expression import Operand, expression, parse_name
from calc.notation import RATIO, Notation
from calc.quantity import Quantity
from calc.sifen.system import SIFEN
from calc.values import Value
from calc.working import Working

#: The term for which the table's rules are shown at work. At a solstice they have nothing to do.
EXAMPLE_TERM = "大寒"


def term_key(term: str) -> str:
    """
    >>> term_key("立春")
    'start_of_spring'
    """
    return TERMS[term].lower().replace(" ", "_")


class TermRow(Working):
    """A working whose every step is entered as a quantity of one term."""

    def __init__(self, term: str, table: str = "terms") -> None:
        super().__init__()
        self.term = term
        self._prefix = f"{table}.{term_key(term)}"

    def _named(self, name: str) -> str:
        column = parse_name(name)
        return f"{self.term} {column.chinese} {TERMS[self.term]}: {column.english}"

    def step(
        self,
        id: str,
        name: str,
        found: Operand,
        remark: str = "",
        notation: Notation | None = None,
        *,
        fitted: str = "",
    ) -> Quantity:
        key, name = f"{self._prefix}.{id}", self._named(name)
        return SIFEN.derive(key, name, expression(found), remark, notation or RATIO, fitted=fitted)

    def given(self, id: str, name: str, value: Value, why: str, notation: Notation) -> Quantity:
        return SIFEN.given(f"{self._prefix}.{id}", self._named(name), value, why, notation)

    def __getitem__(self, id: str) -> Quantity:
        return SIFEN.quantities[f"{self._prefix}.{id}"]
