"""The edition as its editors wrote it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from builder.problems import Place
from builder.read.leaves import Leaves, Scans
from builder.read.sky.eclipse_model import Chapter
from builder.read.sky.model import Sky
from builder.read.text import Text
from builder.read.versions import Issue

if TYPE_CHECKING:
    from builder.read.background_model import Background, Shelf
    from builder.read.chronology_model import Chronology
    from builder.read.counterparts import Counterparts

#: The name of the reading text among the witnesses.
EDITION = "edition"
CAUSES = ("transmission", "transcription", "rounding", "unexplained")
#: In a record of readings: the copy lacks the value; the line is a draft's, and not yet settled.
LACKING, DOUBTFUL = "-", "?"
#: In a phrase that a glossary term is `not_in`.
ANY_NUMERAL = "N"
_LEAF = re.compile(r"leaf ([\w.]+)")


@dataclass(frozen=True, eq=False)
class Prose:
    """Markdown of our own."""

    markdown: str
    place: Place


@dataclass(frozen=True, eq=False)
class Pair:
    """A paragraph or a cell: Chinese, and its English."""

    chinese: Text
    english: Text


@dataclass(frozen=True, eq=False)
class Row:
    id: str
    cells: tuple[Pair, ...]
    place: Place


# Claims refer to their blocks and sections, so a repr of these would run to gigabytes.
@dataclass(frozen=True, eq=False, repr=False)
class Block:
    """A `:::` block. `kind` is passage, note, table, ocr or figure."""

    kind: str
    id: str
    options: Mapping[str, str]
    place: Place
    caption: Text = ()
    paragraphs: tuple[Pair, ...] = ()
    head: tuple[Pair, ...] = ()
    rows: tuple[Row, ...] = ()

    @property
    def pairs(self) -> tuple[Pair, ...]:
        return (*self.paragraphs, *self.head, *(cell for row in self.rows for cell in row.cells))

    @property
    def transmitted(self) -> tuple[Pair, ...]:
        """The pairs whose Chinese is the treatise's and not ours."""
        if "editorial" in self.options:
            return ()
        return self.pairs[len(self.head) :] if "head" in self.options else self.pairs

    @property
    def chinese(self) -> Text:
        return tuple(node for pair in self.transmitted for node in pair.chinese)

    @property
    def everything(self) -> Text:
        """All its marked text, in both languages."""
        return (*self.caption, *(n for pair in self.pairs for n in (*pair.chinese, *pair.english)))


@dataclass(frozen=True, eq=False, repr=False)
class Section:
    """A Markdown file, which becomes a page."""

    slug: str
    title: str
    chinese: str
    idioms: Mapping[str, str]
    parts: tuple[Prose | Block, ...]
    place: Place
    #: False for extracts from other works, which a copy of the treatise would not have.
    in_copies: bool = True

    @property
    def blocks(self) -> tuple[Block, ...]:
        return tuple(part for part in self.parts if isinstance(part, Block))


@dataclass(frozen=True, eq=False)
class Hint:
    """The words on either side of a witness's reading of a claim."""

    claim: str
    before: str
    after: str
    place: Place


@dataclass(frozen=True, eq=False)
class RecordLine:
    """What a copy has at one claim, and at which of its leaves or lines."""

    claim: str
    reading: str
    locus: str
    place: Place


@dataclass(frozen=True, eq=False, repr=False)
class Witness:
    """A copy, of one of four kinds.

    A `copy` or an `ocr` has its text in a file. A `record` has only its readings of the claims.
    A `base` is the reading text with its emendations undone. An `edited` copy may have been
    corrected without a mark.
    """

    key: str
    name: str
    chinese: str
    kind: str
    edited: bool
    about: Prose
    credit: Prose
    file: str
    content: bytes
    text: str
    hints: tuple[Hint, ...]
    leaves: Leaves | None
    scans: Scans | None
    record: tuple[RecordLine, ...]
    place: Place

    @property
    def published_file(self) -> str:
        """A name that no host serves as a page, since a copy may hold scripts."""
        is_inert = self.file.lower().endswith((".txt", ".tsv", ".csv", ".json"))
        return self.file if is_inert else f"{self.file}.txt"

    def locus(self, line: int) -> str:
        """How a line of the file is cited, or "" for no line."""
        if not line:
            return ""
        return f"leaf {self.leaves.leaf(line)}" if self.leaves else f"line {line}"

    def scan(self, locus: str) -> str:
        """The address of the scan for a place such as “leaf 9a”, or "" if there is none."""
        leaf = _LEAF.match(locus)
        return self.scans.of(leaf[1]) if self.scans and leaf else ""


@dataclass(frozen=True, eq=False)
class NotedVariant:
    """Other words than the reading text's: in witnesses, each with its place, or by report."""

    block: str
    lemma: str
    reading: str
    witnesses: Mapping[str, str]
    source: str
    at: str
    note: Prose
    place: Place


@dataclass(frozen=True, eq=False)
class Note:
    """What we have to say of one witness's disagreement at one claim."""

    claim: str
    witness: str
    cause: str
    credit: str
    note: Prose
    place: Place


@dataclass(frozen=True, eq=False)
class Equation:
    left: str
    right: str
    place: Place


@dataclass(frozen=True, eq=False)
class Explanation:
    """Why a rule works. `reasons` are by step, `figures` by diagram, and `after` is the credit."""

    procedure: str
    place: Place
    prose: Prose
    formulas: list[Equation] = field(default_factory=list)
    letters: dict[str, Equation] = field(default_factory=dict)
    reasons: dict[str, Prose] = field(default_factory=dict)
    figures: dict[str, Prose] = field(default_factory=dict)
    after: list[str] = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class Wording:
    """The words of workings: Chinese for English, English for Chinese, and short names."""

    chinese: Mapping[str, str] = field(default_factory=dict)
    english: Mapping[str, str] = field(default_factory=dict)
    short: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False, repr=False)
class Treatise:
    key: str
    title: str
    chinese: str
    source: str
    summary: Prose
    about: Prose
    sections: tuple[Section, ...]
    witnesses: tuple[Witness, ...]
    notes: tuple[Note, ...]
    variants: tuple[NotedVariant, ...]
    explanations: Mapping[str, Explanation]
    wording: Wording
    background: "Background"
    chronology: "Chronology | None"
    place: Place

    @property
    def texts(self) -> list[Witness]:
        """The witnesses whose words can be shown. A record has none."""
        return [witness for witness in self.witnesses if witness.kind != "record"]

    @property
    def ocr(self) -> Witness | None:
        return next((witness for witness in self.witnesses if witness.kind == "ocr"), None)

    def witness(self, key: str) -> Witness | None:
        return next((witness for witness in self.witnesses if witness.key == key), None)

    def blocks(self) -> Iterator[tuple[Section, Block]]:
        return ((section, block) for section in self.sections for block in section.blocks)

    def as_copied(self) -> "Treatise":
        """Without the sections that a reader's copy is not expected to have."""
        return replace(self, sections=tuple(it for it in self.sections if it.in_copies))


@dataclass(frozen=True, eq=False)
class GlossaryEntry:
    id: str
    term: str
    pinyin: str
    english: str
    meaning: Prose
    also: tuple[str, ...]
    treatises: tuple[str, ...]
    place: Place
    #: What other books call it, by which search finds it.
    elsewhere: tuple[str, ...] = ()
    #: Phrases in which its characters belong to other words.
    not_in: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Permalink:
    """A published address, the kind of thing it was given to, and where that has gone."""

    kind: str
    address: str
    forward: str
    place: Place


@dataclass(frozen=True)
class Editor:
    """With no `given` name, `family` is a whole name that is never turned round or cut short."""

    family: str
    given: str

    @property
    def name(self) -> str:
        return f"{self.given} {self.family}".strip()


@dataclass(frozen=True, eq=False, repr=False)
class Edition:
    title: str
    chinese: str
    version: str
    date: str
    base_url: str
    editors: tuple[Editor, ...]
    doi: str
    #: The id of the claim that the home page shows, as `treatise.claim`.
    showcase: str
    showcase_place: Place
    idioms: Mapping[str, str]
    variants: tuple[str, ...]
    variant_places: tuple[Place, ...]
    treatises: tuple[Treatise, ...]
    glossary: tuple[GlossaryEntry, ...]
    pages: tuple[Section, ...]
    counterparts: "Counterparts | None"
    bibliography: tuple["Shelf", ...]
    permalinks: tuple[Permalink, ...]
    sky: Sky | None
    sky_prose: Mapping[str, Prose]
    eclipse_records: tuple[Chapter, ...]
    place: Place

    @property
    def issue(self) -> Issue:
        return Issue(self.version, self.date)
