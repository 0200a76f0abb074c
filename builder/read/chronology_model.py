"""A chronology: what a text outside the edition states of past years, as its copies have it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from builder.problems import Place
from builder.read.model import Prose


class Cited(NamedTuple):
    """What one witness has, and at which leaf or line."""

    witness: str
    text: str
    locus: str
    place: Place


@dataclass(frozen=True, eq=False)
class Statement:
    """`test` is the name of one of the system's reckonings, then its options."""

    id: str
    says: Prose
    test: str
    #: The first is the one followed.
    readings: tuple[Cited, ...]
    note: Prose
    #: Why a reading disagrees.
    cause: Prose
    place: Place


@dataclass(frozen=True, eq=False)
class Year:
    year: int
    name: str
    statements: tuple[Statement, ...]
    place: Place


class Episode(NamedTuple):
    """A part of the worked case, with the ids of the statements that it tells of."""

    title: str
    text: Prose
    statements: Mapping[str, Place]


class Rule(NamedTuple):
    """`figures` are the readings of each quantity that the rule states, by its key."""

    procedure: str
    text: Prose
    figures: Mapping[str, tuple[Cited, ...]]
    place: Place


@dataclass(frozen=True, eq=False, repr=False)
class Chronology:
    id: str
    title: str
    chinese: str
    #: By `introduction`, `table`, `rules` and `copies`.
    prose: Mapping[str, Prose]
    years: tuple[Year, ...]
    case_title: str
    episodes: tuple[Episode, ...]
    rules_title: str
    rules_year: int | None
    rules: tuple[Rule, ...]
    place: Place
