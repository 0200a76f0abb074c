"""The formulas of explanations: what their names mean, and whether they equal their procedures."""

from collections.abc import Iterator

from builder.arithmetic.evaluation import evaluate
from builder.arithmetic.names import lookup
from builder.arithmetic.parsing import parse
from builder.arithmetic.tree import FormulaError
from builder.compute.cases import case_that_takes
from builder.problems import Problems, did_you_mean
from builder.read.model import Equation, Explanation, Treatise
from calc.expression import Expression, Term
from calc.procedure import Case
from calc.system import System


class Scope:
    """The names of one explanation in one case: its letters, its rule's steps, then all others."""

    def __init__(self, system: System, explanation: Explanation, case: Case) -> None:
        self.case, self._explanation = case, explanation
        procedure = system.procedures[explanation.procedure]
        self._steps = {step.id: step for step in procedure.working(case).steps}
        self._elsewhere = lookup(system, case.year, case.planet if procedure.per_planet else None)

    def __call__(self, name: str) -> Expression:
        if letter := self._explanation.letters.get(name):
            name = letter.right
        if name.startswith(('"', "“")):
            return self._input(name.strip('"“”'))
        own = name.partition(".")[0] in self._steps
        return self._elsewhere(f"{self._explanation.procedure}.{name}" if own else name)

    def _input(self, english: str) -> Term:
        """The first number of this name that the rule is given."""
        expressions = (step.expression for step in self._steps.values() if step.expression)
        inputs = [
            part
            for expression in expressions
            for part in expression.parts()
            if isinstance(part, Term)
            and not (part.origin and part.origin.procedure == self._explanation.procedure)
        ]
        if found := next((term for term in inputs if term.name.english == english), None):
            return found
        # A table's row changes with the year, so its cell goes by the name of the column.
        for term in inputs:
            if term.name.english.endswith(f": {english}"):
                return Term(" ".join([*term.name.label[-1:], english]), term.value)
        names = dict.fromkeys(term.name.english for term in inputs)
        raise FormulaError(f"The rule is given no “{english}”.", did_you_mean(english, names))

    def applies(self, formula: Equation) -> bool:
        """Not in a case that skips the step whose result the formula gives."""
        step = self._steps.get(self.step_of(formula))
        return not step or step.expression is not None

    def step_of(self, formula: Equation) -> str:
        letter = self._explanation.letters.get(formula.left)
        return (letter.right if letter else formula.left).partition(".")[0]

    def check(self, formula: Equation) -> None:
        """Raise `FormulaError` unless the formula gives what its step does."""
        if (step := self.step_of(formula)) not in self._steps:
            message = f"“{formula.left}” is no step of {self._explanation.procedure}."
            raise FormulaError(message, did_you_mean(step, self._steps))
        worked, found = self(formula.left), evaluate(parse(formula.right), self)
        if worked.value != found.value:
            raise FormulaError(
                f"For the year {self.case.year} this formula gives {found.shown}, "
                f"and the rule {worked.shown}.",
                "Mend the formula.",
            )


def usual_scope(system: System, explanation: Explanation, formula: Equation) -> Scope:
    """That of the usual example, or of the nearest to which the formula applies."""
    usual = Case(system.example_year)
    step = Scope(system, explanation, usual).step_of(formula)
    case = case_that_takes(system, explanation.procedure, step, usual.planet)
    return Scope(system, explanation, case or usual)


def check_explanations(treatise: Treatise, system: System, problems: Problems) -> None:
    for explanation in treatise.explanations.values():
        if explanation.procedure not in system.procedures:
            key = explanation.procedure
            problems.unknown(explanation.place, "procedure", key, system.procedures)
            continue
        working = system.procedures[explanation.procedure].working(Case(system.example_year))
        for kind, written, known in (
            ("step", explanation.reasons, [step.id for step in working.steps]),
            ("diagram", explanation.figures, list(system.diagrams)),
        ):
            for name in written.keys() - known:
                problems.unknown(written[name].place, kind, name, known)
        for formula, error in _faults(system, explanation):
            problems.add(formula.place, str(error), error.advice)


def _faults(system: System, explanation: Explanation) -> Iterator[tuple[Equation, FormulaError]]:
    for formula in explanation.formulas:
        try:
            usual_scope(system, explanation, formula).check(formula)
        except FormulaError as error:
            yield formula, error
