"""What the templates ask in order to set out a working, a derivation or an explanation."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from markupsafe import Markup, escape

from builder.compute.cases import case_that_takes, changes_with_year, era_year
from builder.compute.examples import Slot
from builder.compute.phrasing import CHINESE_WORD, SHORT_NAME, WORD, Phrasebook
from builder.compute.setting_out import Figure, Fold, is_single, set_out, whole_sum
from builder.compute.singulars import singular
from builder.read.model import Explanation, Prose, Wording
from builder.render.templating import macros, mixed
from builder.render.wording.numbers import set_numbers
from builder.render.workings.formulas import Formulas
from calc.era_years import EraYear
from calc.expression import Name
from calc.procedure import Case
from calc.quantity import Quantity
from calc.system import System

if TYPE_CHECKING:
    from builder.render.site import Page


class WorkedView(Phrasebook):
    set_out, whole_sum = staticmethod(set_out), staticmethod(whole_sum)
    singular = staticmethod(singular)

    def __init__(self, page: Page) -> None:
        treatise = page.collated.treatise if page.collated else None
        super().__init__(treatise.wording if treatise else Wording())
        self._page = page
        self.explanations = treatise.explanations if treatise else {}

    @property
    def _system(self) -> System:
        assert self._page.collated, "a working belongs to a treatise"
        return self._page.collated.system

    @property
    def usual_case(self) -> Case:
        return Case(self._system.example_year)

    def figure(self, text: str, chinese: bool) -> Markup:
        """A value in one language. In English a name keeps its Chinese, for those who show both."""
        pieces = []
        for between, word in _around(text):
            numbers = set_numbers(str(escape(between)), macros("numbers"), _joiner(chinese))
            pieces += [numbers, word and self.value_word(word, chinese)]
        return Markup("".join(pieces))

    def value_word(self, word: str, chinese: bool) -> Markup:
        if chinese:
            return escape(self.word(word).chinese)
        if word.isascii():
            return escape(word)
        return Markup(macros("working").glossed(word, self.english(word)))

    def constant(self, quantity: Quantity, chinese: bool) -> Markup:
        if chinese and any(word.isascii() for word in WORD.findall(quantity.shown)):
            return escape(quantity.spelt)
        return self.figure(quantity.shown, chinese)

    def chinese_words(self, text: str) -> Markup:
        return Markup(set_numbers(str(escape(text)), macros("numbers"), _joiner(True)))

    def label(self, operand: Figure | Quantity) -> Name | None:
        """The name beside a number. If it is short, it is not broken between lines."""
        name = operand.name and self.short(operand.name)
        if name and is_single(operand):
            name = Name(name.label, singular(name.english))
        if name and len(name.english) <= SHORT_NAME:
            return Name(name.label, name.english.replace(" ", "\u00a0"))
        return name

    def english_words(self, text: str) -> Markup:
        """English in which each Chinese name is also given in English."""
        words = CHINESE_WORD.findall(text)
        first, *rest = map(mixed, CHINESE_WORD.split(text))
        glossed = (self.value_word(w, False) + after for w, after in zip(words, rest, strict=True))
        return first + Markup().join(glossed)

    def link(self, operand: Figure | Quantity) -> str:
        source = operand.key if isinstance(operand, Quantity) else operand.origin
        return self._page.source_link(Slot(operand.name, source))

    def reason(self, procedure: str, step: str) -> Prose | None:
        explanation = self.explanations.get(procedure)
        return explanation.reasons.get(step) if explanation else None

    def offer(self, procedure: str, fold: Fold, planet: str) -> Case | None:
        return case_that_takes(self._system, procedure, fold.ids[0], planet or Case(0).planet)

    def yearly(self, *procedures: str) -> bool:
        return any(changes_with_year(self._system, key) for key in procedures)

    def era_year(self, year: int) -> EraYear | None:
        return era_year(self._system, year)

    def formulas(self, explanation: Explanation) -> Formulas:
        return Formulas(self._system, explanation)


def _joiner(chinese: bool) -> str:
    return "又" if chinese else " and "


def _around(text: str) -> Iterator[tuple[str, str]]:
    """What stands before each word of a figure, and the word. The last has no word."""
    return zip(WORD.split(text), [*WORD.findall(text), ""], strict=True)
