"""The record of a procedure's steps, written by the lines that compute them."""

from typing import NamedTuple

from calc.expression import Expression, Operand, Origin, Term, expression
from calc.notation import Notation
from calc.values import Value, simplest

#: How the remark on a question, or on a step that is not taken, opens.
YES, NO, NOT_NEEDED = "Yes: ", "No: ", "Not needed here: "


class Step(NamedTuple):
    """One line of working. A branch that was not taken has a remark and no expression."""

    id: str
    expression: Expression | None
    results: tuple[Term, ...]
    remark: str
    #: The words between two results.
    joiner: str = ", "


class Result(NamedTuple):
    """The answer in the treatise's terms and in English, with the day on which it falls."""

    chinese: str
    english: str
    jdn: int | None


class Working:
    """Collects steps. Only the terms of a named `procedure` lead back to their step."""

    def __init__(self, procedure: str | None = None) -> None:
        self.procedure = procedure
        self.steps: list[Step] = []
        self.result: Result | None = None

    def _term(self, step: str, name: str, value: Value, notation: Notation | None = None) -> Term:
        return Term(name, value, notation, Origin(self.procedure, step) if self.procedure else None)

    def step(
        self, id: str, name: str, found: Operand, remark: str = "", notation: Notation | None = None
    ) -> Term:
        """Give a name to the value of an expression."""
        found = expression(found)
        term = self._term(id, name, found.value, notation)
        self.steps.append(Step(id, found, (term,), remark))
        return term

    def divide(
        self,
        id: str,
        dividend: Expression,
        divisor: Operand,
        quotient: str,
        remainder: str,
        remark: str = "",
    ) -> tuple[Term, Term]:
        """滿…得一: count how often the divisor is filled, and name what is left."""
        divisor = expression(divisor)
        count, rest = divmod(dividend.number, divisor.number)
        results = self._term(id, quotient, int(count)), self._term(id, remainder, simplest(rest))
        self.steps.append(Step(id, dividend.counted(divisor, count), results, remark, ", leaving "))
        return results

    def split(
        self, id: str, found: Expression, *results: tuple[str, Value], remark: str = ""
    ) -> tuple[Term, ...]:
        """A step with several results, each a name and a value."""
        terms = tuple(self._term(id, name, value) for name, value in results)
        self.steps.append(Step(id, found, terms, remark))
        return terms

    def test(self, id: str, question: Expression, yes: str, no: str) -> bool:
        """Ask a question, such as `remainder.at_least(12)`, and say what follows."""
        self.steps.append(Step(id, question, (), YES + yes if question.value else NO + no))
        return bool(question.value)

    def skip(self, id: str, reason: str) -> None:
        """Keep the place of a step that this case does not need."""
        self.steps.append(Step(id, None, (), NOT_NEEDED + reason))

    def conclude(self, chinese: str, english: str, jdn: int | None = None) -> None:
        self.result = Result(chinese, english, jdn)
