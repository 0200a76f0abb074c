"""What a treatise's worked examples still lack: Chinese, English, short names, explanations."""

from collections.abc import Iterator

from builder.arithmetic.tree import FormulaError
from builder.compute.cases import every_case
from builder.compute.explanations.formulas import Scope
from builder.compute.phrasing import CHINESE_WORD, WORD, Phrase, Phrasebook
from builder.compute.setting_out import Figure, Fold, Line, Taken, set_out, whole_sum
from builder.read.model import Treatise
from calc.quantity import Quantity
from calc.system import System


def unexplained(treatise: Treatise, system: System) -> list[str]:
    return [key for key in system.procedures if key not in treatise.explanations]


def unequal(treatise: Treatise, system: System, every: int = 1) -> Iterator[str]:
    """Each formula that parts from its rule in some year. `every` takes one year in so many."""
    for explanation in treatise.explanations.values():
        waiting = list(explanation.formulas)
        cases = every_case(system, system.procedures[explanation.procedure]) if waiting else ()
        for case in (case for case in cases if case.year % every == 0):
            scope = Scope(system, explanation, case)
            for formula in list(filter(scope.applies, waiting)):
                try:
                    scope.check(formula)
                except FormulaError as error:
                    waiting.remove(formula)
                    yield f"{formula.place}: {error}"


def unworded(treatise: Treatise, system: System) -> dict[str, list[str]]:
    """By the table of `wording.yaml`, what it lacks for any year or planet."""
    book = Phrasebook(treatise.wording)
    cases = [(case, p) for p in system.procedures.values() for case in every_case(system, p)]
    lines: dict[str, dict[Line, None]] = {key: {} for key in system.procedures}
    figures: set[str] = set()
    # Year by year, so that an example finds those that it builds on already worked.
    for case, procedure in sorted(cases, key=lambda pair: pair[0].year):
        for line, shown in set_out(procedure.working(case)):
            lines[procedure.key][line] = None
            figures.update(shown if isinstance(line, Taken) else ())
    for line in (line for met in lines.values() for line in met):
        _word(book, line)
    for quantity in system.quantities.values():
        if quantity.derivation:
            book.in_signs(whole_sum(quantity.derivation)[0])
    for word in sorted({word for figure in figures for word in WORD.findall(figure)}):
        book.word(word)
    return {table: list(keys) for table, keys in book.lacking.items()}


def _word(book: Phrasebook, line: Line) -> None:
    if isinstance(line, Fold):
        _both_ways(book, *line.reasons)
    elif isinstance(line, Taken):
        for row in line.rows:
            book.in_chinese(row)
            _name_operands(book, book.in_english(row.sum))
            for result in row.results:
                if result.name:
                    book.result_name(result.name)
        _both_ways(book, line.remark)


def _both_ways(book: Phrasebook, *sentences: str) -> None:
    for sentence in sentences:
        book.chinese(sentence)
        _gloss(book, sentence)


def _gloss(book: Phrasebook, text: str) -> None:
    for word in CHINESE_WORD.findall(text):
        book.english(word)


def _name_operands(book: Phrasebook, phrase: Phrase) -> None:
    for part in phrase:
        if isinstance(part, str):
            _gloss(book, part)
        elif isinstance(part, Quantity):
            book.short(part.name)
            _gloss(book, part.shown)
        elif isinstance(part, Figure) and part.name and not part.near:
            book.short(part.name)
