"""The commentary as its editors wrote it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from builder.problems import Place
from builder.read.model import Pair, Prose
from builder.read.text import Text

#: Why a commentator's number may disagree with the arithmetic, and how the site says so.
CAUSES = (
    "miscalculation",
    "carried",
    "premise",
    "rounding",
    "transmission",
    "transcription",
    "unexplained",
)
#: The causes that lie with the commentator, and not with a copy.
OWN_CAUSES = ("miscalculation", "carried", "premise")


@dataclass(frozen=True, eq=False)
class Commentator:
    chinese: str
    english: str
    #: The one character that marks his notes in the treatise.
    sign: str


@dataclass(frozen=True, eq=False)
class SecondCopy:
    """Another copy of a commentary, which we consult and do not publish."""

    key: str
    name: str
    about: Prose
    #: The commentators whose notes it has.
    of: tuple[str, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Gloss:
    """One commentator's note on one clause of a treatise."""

    id: str
    by: Commentator
    #: The id of a block, or of a table's row.
    on: str
    lemma: str
    #: Of the OCR witness.
    lines: tuple[range, ...]
    options: Mapping[str, str]
    paragraphs: tuple[Pair, ...]
    place: Place
    #: What we have to say after it.
    remark: Prose | None = None

    @property
    def chinese(self) -> Text:
        return tuple(node for pair in self.paragraphs for node in pair.chinese)

    @property
    def english(self) -> Text:
        return tuple(node for pair in self.paragraphs for node in pair.english)


@dataclass(frozen=True, eq=False)
class Dispute:
    """Claims at which commentators differ. Which of them is right is not stored."""

    id: str
    between: tuple[str, ...]
    account: Prose
    place: Place


@dataclass(frozen=True, eq=False, repr=False)
class CommentaryFile:
    """Notes on one section, or on a part of it. It becomes a page."""

    slug: str
    introduction: Prose | None
    glosses: tuple[Gloss, ...]
    disputes: tuple[Dispute, ...]
    place: Place


@dataclass(frozen=True, eq=False, repr=False)
class Commentary:
    about: Prose | None
    copies: Mapping[str, SecondCopy]
    files: tuple[CommentaryFile, ...]

    def glosses(self) -> Iterator[Gloss]:
        return (gloss for file in self.files for gloss in file.glosses)
