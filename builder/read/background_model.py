"""What is said around a treatise: its introduction, notes on its prose, and the works cited."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from builder.problems import Place
from builder.read.model import Prose


class RuleMap(NamedTuple):
    """The place of the map of rules in an introduction."""

    caption: Prose


@dataclass(frozen=True, eq=False)
class Part:
    """What stands under one heading of an introduction. The opening has no id or title."""

    id: str
    title: str
    content: tuple[Prose | RuleMap, ...]
    place: Place

    @property
    def proses(self) -> list[Prose]:
        return [each.caption if isinstance(each, RuleMap) else each for each in self.content]


@dataclass(frozen=True, eq=False)
class Footnote:
    """Our note on a person, quotation or term. It is cited at the first of its blocks."""

    id: str
    lemma: str
    english: str
    blocks: tuple[str, ...]
    note: Prose
    place: Place

    def id_under(self, block: str) -> str:
        return f"{block}.about.{self.id}"


class Concordance(NamedTuple):
    """The words over a concordance. Its rows are found in the marks."""

    title: str
    about: Prose


@dataclass(frozen=True, eq=False)
class Background:
    introduction: tuple[Part, ...]
    footnotes: tuple[Footnote, ...]
    concordance: Concordance | None

    def proses(self) -> Iterator[Prose]:
        yield from (prose for part in self.introduction for prose in part.proses)
        yield from (footnote.note for footnote in self.footnotes)
        if self.concordance:
            yield self.concordance.about


@dataclass(frozen=True, eq=False)
class Work:
    id: str
    reference: Prose
    note: Prose
    place: Place


class Shelf(NamedTuple):
    """The works that were used, or those that were not seen."""

    is_used: bool
    about: Prose
    works: tuple[Work, ...]
