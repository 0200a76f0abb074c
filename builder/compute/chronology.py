"""A chronology's statements, each held against what the system reckons. None is a claim."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from inspect import signature
from typing import NamedTuple

from builder.problems import Place, Problems
from builder.read.chronology import whole_number
from builder.read.chronology_model import Chronology, Cited, Rule, Statement, Year
from builder.read.model import Treatise
from calc.chronology import Reckoned, Reckoning, Sheet, sheets
from calc.numerals import UnreadableError
from calc.procedure import Case
from calc.quantity import Quantity
from calc.system import System
from calc.values import Value


class Read(NamedTuple):
    cited: Cited
    value: Value
    agrees: bool


@dataclass(frozen=True, eq=False)
class Held:
    """Readings against a figure. The first reading is the one followed."""

    found: Reckoned
    readings: tuple[Read, ...]

    @property
    def verdict(self) -> str:
        if not self.readings[0].agrees:
            return "disagrees"
        return "fitted" if self.found.fitted else "agrees"

    @property
    def others(self) -> list[Read]:
        """The readings that have another value than the one followed."""
        return [each for each in self.readings if each.value != self.readings[0].value]


@dataclass(frozen=True, eq=False)
class Row(Held):
    year: Year
    statement: Statement


class WorkedRule(NamedTuple):
    rule: Rule
    sheet: Sheet
    figures: list[tuple[Quantity, Held]]


class Rerun(NamedTuple):
    source: Chronology
    #: By id, in the order of the source.
    rows: dict[str, Row]
    rules: list[WorkedRule]


def rerun(treatise: Treatise, system: System, problems: Problems) -> Rerun | None:
    if not (source := treatise.chronology):
        return None
    if any(block.id == source.id for _, block in treatise.blocks()):
        problems.add(source.place, f"The id {source.id} is also a block's.", "Choose another.")
    trial = _Trial(treatise, system, problems)
    rows = {row.statement.id: row for year in source.years for row in trial.rows(year)}
    ids = [statement.id for year in source.years for statement in year.statements]
    for episode in source.episodes:
        for id in episode.statements.keys() - ids:
            problems.unknown(episode.statements[id], "statement", id, ids)
    year = system.example_year if source.rules_year is None else source.rules_year
    rules = source.rules if trial.is_in_reach(year, source.place) else ()
    return Rerun(source, rows, [it for rule in rules if (it := trial.worked(rule, year))])


class _Trial:
    def __init__(self, treatise: Treatise, system: System, problems: Problems) -> None:
        self._treatise, self._system, self._problems = treatise, system, problems

    def is_in_reach(self, year: int, place: Place) -> bool:
        if year <= (origin := self._system.origin_year):
            message = f"The year {year} is not after the high origin."
            self._problems.add(place, message, f"Give one from {origin + 1}.")
        return year > origin

    def rows(self, year: Year) -> Iterator[Row]:
        for statement in year.statements if self.is_in_reach(year.year, year.place) else ():
            found = self._reckon(statement, year.year)
            if found and (readings := self._read(statement.readings, found)):
                self._check_cause(statement, readings)
                yield Row(found, readings, year, statement)

    def worked(self, rule: Rule, year: int) -> WorkedRule | None:
        system = self._system
        if rule.procedure not in system.procedures:
            self._problems.unknown(rule.place, "procedure", rule.procedure, system.procedures)
            return None
        figures = []
        for key, cited in rule.figures.items():
            if not (quantity := system.quantities.get(key)):
                self._problems.unknown(rule.place, "quantity", key, system.quantities)
                continue
            chosen = quantity.fitted if quantity.derivation else "It is given, not derived."
            found = Reckoned((), quantity.value, quantity.notation, chosen)
            if readings := self._read(cited, found):
                figures.append((quantity, Held(found, readings)))
        (sheet,) = sheets(Case(year), system.procedures[rule.procedure])
        return WorkedRule(rule, sheet, figures)

    def _reckon(self, statement: Statement, year: int) -> Reckoned | None:
        if not statement.test:
            return None
        (name, *options), known = statement.test.split(), self._system.reckonings
        if name not in known:
            self._problems.unknown(statement.place, "test", name, known)
            return None
        try:
            return known[name](year, **_options(known[name], options))
        except ValueError as error:
            message = f"The test {name} cannot be worked. {error}"
            self._problems.add(statement.place, message, "See docs/chronology.md.")
            return None

    def _read(self, readings: Sequence[Cited], found: Reckoned) -> tuple[Read, ...]:
        read, witnesses = [], [witness.key for witness in self._treatise.witnesses]
        for cited in readings:
            if cited.witness not in witnesses:
                self._problems.unknown(cited.place, "witness", cited.witness, witnesses)
                continue
            try:
                value = found.notation.read(cited.text)
            except UnreadableError as error:
                advice = "Give the number or name alone, then a space and its place."
                self._problems.add(cited.place, f"This reading is unreadable: {error}.", advice)
            else:
                read.append(Read(cited, value, value == found.value))
        return tuple(read) if len(read) == len(readings) else ()

    def _check_cause(self, statement: Statement, readings: Sequence[Read]) -> None:
        disagrees, cause = not all(each.agrees for each in readings), statement.cause
        if disagrees and not cause.markdown:
            message = f"{statement.id} disagrees with the arithmetic, and has no cause."
            self._problems.warn(statement.place, message, "Add “cause: …”, even if it is unknown.")
        elif cause.markdown and not disagrees:
            message = f"{statement.id} has a cause, but no disagreement."
            self._problems.warn(cause.place, message, "Remove it, or make it a note.")


def _options(reckoning: Reckoning, written: Sequence[str]) -> dict[str, int | str]:
    _, *parameters = signature(reckoning).parameters.values()
    known = {parameter.name: parameter for parameter in parameters}
    options: dict[str, int | str] = {}
    for option in written:
        name, _, text = option.partition("=")
        if name not in known:
            raise ValueError(f"It has no option “{name}”. It takes: {', '.join(known) or 'none'}.")
        if name in options:
            raise ValueError(f"“{name}” is given twice.")
        value = text if known[name].annotation is str else whole_number(text)
        if value is None:
            raise ValueError(f"“{name}” must be a whole number.")
        options[name] = value
    for name, parameter in known.items():
        if parameter.default is parameter.empty and name not in options:
            raise ValueError(f"It needs “{name}=…”.")
    return options
