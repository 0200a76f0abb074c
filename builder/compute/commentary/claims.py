"""The numbers that commentators state, each bound to the value of its formula."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from builder.arithmetic.evaluation import evaluate
from builder.arithmetic.names import lookup
from builder.arithmetic.parsing import parse
from builder.arithmetic.tree import FormulaError, Number
from builder.characters import slipped_in
from builder.compute.claims import ILLEGIBLE, unpunctuated
from builder.compute.commentary.stated import IN_PARTS, Stated
from builder.problems import Problems
from builder.read.commentary.model import CommentaryFile, Gloss
from builder.read.options import check_id
from builder.read.text import Span, plain, spans_with
from calc.expression import Expression, Term
from calc.notation import Units
from calc.numerals import UnreadableError
from calc.procedure import PLANETS, Case
from calc.quantity import Quantity
from calc.sexagenary import romanised
from calc.system import System
from calc.values import Value

_YEAR = re.compile(r"([-−]?\d{1,9})|(\d{1,9})BCE")


class Worked(NamedTuple):
    """A procedure, worked for the commentator's own year. `planet` is empty if it needs none."""

    procedure: str
    year: int
    planet: str

    @property
    def case(self) -> Case:
        return Case(self.year, self.planet) if self.planet else Case(self.year)


@dataclass(frozen=True, eq=False, repr=False)
class GlossClaim:
    id: str
    #: Its key is the formula.
    quantity: Quantity
    span: Span
    gloss: Gloss
    #: Does it rest on anything of `calc`'s? If not, it checks only the commentator's own sum.
    tied: bool
    #: The steps that its formula names.
    steps: tuple[tuple[Worked, str], ...]

    @property
    def text(self) -> str:
        return unpunctuated(plain(self.span.children))


class Earlier(Quantity):
    """The computed value of an earlier claim, as an operand of a later one."""

    __slots__ = ("claim",)

    def __init__(self, claim: GlossClaim) -> None:
        it = claim.quantity
        name = f"{it.name.chinese} {it.name.english}".strip()
        super().__init__(it.key, name, it.value, it.notation, it.derivation, "", it.fitted)
        self.claim = claim


def bind_file(file: CommentaryFile, system: System, problems: Problems) -> Iterator[GlossClaim]:
    """A formula may use the results before it in its file: `_`, `_470`, or a claim's `id`."""
    earlier: dict[str, Earlier | None] = {}
    for gloss in file.glosses:
        ids: Counter[str] = Counter()
        for span in spans_with(gloss.chinese, "is"):
            names = ["_", *([span.options["id"].replace("-", "_")] if "id" in span.options else [])]
            try:
                claim = _Binder(system, gloss, span, earlier).claim(ids, problems)
            except FormulaError as error:
                problems.add(span.place, str(error), error.advice)
                earlier.update(dict.fromkeys(names))
                continue
            result = Earlier(claim)
            earlier.update(dict.fromkeys([*names, f"_{claim.quantity.value}"], result))
            yield claim


class _Binder:
    def __init__(
        self, system: System, gloss: Gloss, span: Span, earlier: dict[str, Earlier | None]
    ) -> None:
        self.system, self.gloss, self.span, self.earlier = system, gloss, span, earlier
        options = {**gloss.options, **span.options}
        self.year, self.planet = _year(options.get("year")), options.get("planet")
        if self.planet is not None and self.planet not in PLANETS:
            raise FormulaError(f"Unknown planet “{self.planet}”.", f"Use {', '.join(PLANETS)}.")
        self.tied, self.fitted = False, ""
        self.steps: list[tuple[Worked, str]] = []

    def claim(self, ids: Counter[str], problems: Problems) -> GlossClaim:
        options, text = self.span.options, unpunctuated(plain(self.span.children))
        formula = " ".join(options["is"].split())
        tree = parse(formula)
        if isinstance(tree, Number):
            raise FormulaError(f"The bare number {formula} checks nothing.", "Say how it is found.")
        found = evaluate(tree, self.find)
        quantity = self.quantity(formula, found, text)
        if ILLEGIBLE not in text and "garbled" not in options:
            try:
                quantity.notation.read(text)
            except UnreadableError as error:
                problems.add(
                    self.span.place,
                    f"Unreadable numeral: {error}.{slipped_in(text)}",
                    f"Bracket a value like {quantity.spelt}, or add “garbled” if it reads so.",
                )
        if "id" in options:
            check_id(options["id"], self.span.place, problems)
        own = options.get("id") or _numbered(_slug(found.value), ids)
        id = f"{self.gloss.id}.{own}"
        return GlossClaim(id, quantity, self.span, self.gloss, self.tied, tuple(self.steps))

    def quantity(self, formula: str, found: Expression, text: str) -> Quantity:
        name, own, why = "", None, ""
        derivation: Expression | None = found
        if isinstance(found, Term):
            name = f"{found.name.chinese} {found.name.english}".strip()
            own = None if isinstance(found.notation, Stated) else found.notation
        if isinstance(found, Quantity) and found.derivation is None:
            derivation, why = None, found.why
        notation = Stated(text, found.value, self.units(text) or own)
        return Quantity(formula, name, found.value, notation, derivation, why, self.fitted)

    def units(self, text: str) -> Units | None:
        """Days or degrees with bare parts, whose denominator the note's `parts` names."""
        name, match = self.gloss.options.get("parts"), IN_PARTS.fullmatch(text)
        if not name or not match:
            return None
        over = lookup(self.system, self.year, self.planet)(name).value
        if not isinstance(over, int) or over < 1:
            raise FormulaError(f"parts={name} is no denominator.", "Name a whole number above 0.")
        return Units(**{match[1]: Fraction(1), "分": Fraction(1, over)})

    def find(self, name: str) -> Expression:
        if name in self.earlier:
            if not (result := self.earlier[name]):
                raise FormulaError(f"“{name}” is a result that failed.", "Mend that first.")
            self.tied |= result.claim.tied
            return result
        if name.startswith("_"):
            raise FormulaError(
                f"No earlier claim of this file gives “{name}”.",
                "After the _, write the whole number that the arithmetic gave there.",
            )
        found = lookup(self.system, self.year, self.planet)(name)
        self.tied |= isinstance(found, Term)
        if isinstance(found, Term) and not isinstance(found, Quantity):
            self.add_step(*name.split(".")[:2])
        return found

    def add_step(self, key: str, written: str) -> None:
        assert self.year is not None, "a step is found only for a year"
        procedure = self.system.procedures[key]
        worked = Worked(key, self.year, self.planet or "" if procedure.per_planet else "")
        for step in procedure.working(worked.case).steps:
            for part in step.expression.parts() if step.expression else ():
                if isinstance(part, Quantity) and part.fitted:
                    self.fitted = part.fitted
            if step.id.replace("-", "_") == written:
                self.steps.append((worked, step.id))
                break


def _year(written: str | None) -> int | None:
    if written is None:
        return None
    if not (match := _YEAR.fullmatch(written)):
        raise FormulaError(f"“{written}” is no year.", "Write 174, 104BCE or -103 (astronomical).")
    return int(match[1].replace("−", "-")) if match[1] else 1 - int(match[2])


def _slug(value: Value) -> str:
    """The computed value names a claim, so neither a new claim nor a mended reading moves it."""
    if isinstance(value, str):
        return name if (name := romanised(value)).isascii() else "name"
    return str(value).replace("-", "minus-").replace("/", "-over-")


def _numbered(slug: str, ids: Counter[str]) -> str:
    ids[slug] += 1
    return slug if ids[slug] == 1 else f"{slug}-{ids[slug]}"
