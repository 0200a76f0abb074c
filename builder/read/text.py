"""Marked text: the nodes that a paragraph or a table cell is made of."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import Enum

from builder.problems import Place


class Layer(Enum):
    SHARED = "shared"
    STRUCK = "struck"
    SUPPLIED = "supplied"
    #: Words that our copy lacks, and that we take from another. That is no emendation.
    FILLED = "filled"
    #: The brackets of an emendation.
    MARK = "mark"


READING = (Layer.SHARED, Layer.SUPPLIED, Layer.FILLED)
BASE = (Layer.SHARED, Layer.STRUCK, Layer.FILLED)


@dataclass(frozen=True, eq=False)
class Change:
    """An editor's emendation. One that is not `marked` is printed without brackets."""

    struck: str
    supplied: str
    by: tuple[str, ...]
    source: tuple[str, ...]
    at: str
    marked: bool
    place: Place
    #: The proposer's reason, in our words.
    why: str = ""
    #: Copies that read the same, though the change does not follow them.
    also: tuple[str, ...] = ()
    #: The witnesses from which we take the words.
    copies: tuple[str, ...] = ()

    @property
    def is_filling(self) -> bool:
        """Does it only fill a gap in our copy from another?"""
        return bool(self.copies) and not (self.struck or self.by or self.source)

    @property
    def layer(self) -> Layer:
        """That of the words which it brings in."""
        return Layer.FILLED if self.is_filling else Layer.SUPPLIED


@dataclass(frozen=True, eq=False)
class Run:
    text: str
    place: Place
    layer: Layer = Layer.SHARED
    change: Change | None = None


@dataclass(frozen=True, eq=False)
class Span:
    children: Text
    options: Mapping[str, str]
    place: Place


@dataclass(frozen=True, eq=False)
class NoteCall:
    label: str
    note: str
    place: Place


@dataclass(frozen=True, eq=False)
class ComputedValue:
    key: str
    place: Place


Node = Run | Span | NoteCall | ComputedValue
Text = tuple[Node, ...]


def walk(text: Text) -> Iterator[Node]:
    for node in text:
        yield node
        if isinstance(node, Span):
            yield from walk(node.children)


def spans_with(text: Text, option: str) -> Iterator[Span]:
    return (node for node in walk(text) if isinstance(node, Span) and option in node.options)


def plain(text: Text, layers: tuple[Layer, ...] = READING) -> str:
    return "".join(n.text for n in walk(text) if isinstance(n, Run) and n.layer in layers)


def changes(text: Text) -> list[Change]:
    """The emendations of earlier editors."""
    return [change for change in _marked(text) if not change.is_filling]


def fillings(text: Text) -> list[Change]:
    return [change for change in _marked(text) if change.is_filling]


def _marked(text: Text) -> list[Change]:
    found = (node.change for node in walk(text) if isinstance(node, Run) and node.change)
    return list(dict.fromkeys(found))
