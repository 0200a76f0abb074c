"""The plain text drawn from a file, and where in the file each part of it stands.

Notes stand between NOTE_OPEN and NOTE_CLOSE, which never span a line end. Tabs part a table's
cells, and line ends part blocks.
"""

import re
from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from builder.characters import INVISIBLE
from builder.read.files import SIZE_LIMIT
from calc.numerals import NUMERAL_CHARACTERS, UnreadableError, read_integer

NOTE_OPEN, NOTE_CLOSE = "\ufff9", "\ufffb"
GAP = "□"
#: How deeply elements, or JSON's arrays and objects, may nest.
DEPTH_LIMIT = 200

_NUMERALS = "".join(NUMERAL_CHARACTERS) + "万亿"
_TRADITIONAL = str.maketrans("万亿", "萬億")
_LONGEST_NUMERAL = 40
_UNSAFE = re.compile("[\ud800-\udfff]")
_NO_TEXT = re.compile(f"[\ufff9-\ufffb]|{INVISIBLE.pattern}")


class DocumentError(Exception):
    """A file cannot be read as what it is. The message says why, and what to do."""

    def __init__(self, message: str, line: int = 0, member: str = "") -> None:
        super().__init__(message)
        self.line, self.member = line, member

    def at(self, file: object) -> str:
        place = f"{file}, {self.member}" if self.member else str(file)
        return f"{place}:{self.line}: {self}" if self.line else f"{place}: {self}"


def too_deep(line: int) -> DocumentError:
    return DocumentError(
        f"This is nested past the limit of {DEPTH_LIMIT} levels. Save it as plain text.", line
    )


class Locus(NamedTuple):
    """A place in a file. `part` is a member of an archive, and `unit` is what `line` counts."""

    line: int
    part: str = ""
    unit: str = "line"

    def __str__(self) -> str:
        return f"{self.part}{', ' if self.part else ''}{self.unit} {self.line}"


class Document(NamedTuple):
    text: str
    format: str = "text"
    encoding: str = "UTF-8"
    #: The line and column of `text` from which each locus holds. Plain text needs none.
    starts: Sequence[tuple[int, int]] = ()
    loci: Sequence[Locus] = ()

    def locate(self, line: int, column: int = 0) -> Locus:
        """Where a line of `text`, or one character of it, stands in the file."""
        if not self.loci:
            return Locus(line)
        return self.loci[max(bisect_right(self.starts, (line, column)) - 1, 0)]

    @property
    def first_damage(self) -> Locus | None:
        """The first place with bytes that are no character."""
        at = self.text.find("\ufffd")
        if at < 0:
            return None
        return self.locate(self.text.count("\n", 0, at) + 1, at - self.text.rfind("\n", 0, at) - 1)

    def by_source_line(self) -> str:
        """The text, laid out so that each part is on the line that it has in the file."""
        lines, laid, current = self.text.split("\n"), [], 1
        for index, ((line, column), locus) in enumerate(zip(self.starts, self.loci, strict=True)):
            next_line, stop = self.starts[index + 1] if index + 1 < len(self.starts) else (0, 0)
            gap = "\n" * (locus.line - current) or ("\t" if index and not column else "")
            laid += [gap, lines[line - 1][column : stop if next_line == line else None]]
            current = max(current, locus.line)
        return "".join(laid)


class Writer:
    """Gathers a document. Breaks wait for the next text, so that empty elements leave none."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._starts: list[tuple[int, int]] = []
        self._loci: list[Locus] = []
        self._line, self._column, self._size = 1, 0, 0
        self._in_note, self._tail = False, ""
        self._clear()

    def _clear(self) -> None:
        self._row = self._block = self._wrap = self._space = self._note_ended = False
        self._tabs = 0

    def row(self) -> None:
        self._row, self._tabs = True, 0

    def next_cell(self) -> None:
        self._tabs += 1

    def block(self) -> None:
        self._block = True

    def wrap(self) -> None:
        """A line break, which is dropped where it falls inside a number."""
        self._wrap = True

    def space(self) -> None:
        self._space = True

    def end_note(self) -> None:
        """Keep a note from running into the next."""
        self._note_ended = True

    def write(self, text: str, locus: Locus, *, note: bool) -> None:
        """`text` is on one line."""
        text = _UNSAFE.sub("\ufffd", _NO_TEXT.sub("", text))
        if not text:
            return
        self._size += len(text)
        if self._size > SIZE_LIMIT:
            raise DocumentError(
                "Its text is over the limit of 5 million characters. Cut it down to the treatise."
            )
        gap = self._gap(text, note) if self._pieces else ""
        if self._in_note and (not note or self._note_ended or "\n" in gap or "\t" in gap):
            self._add(NOTE_CLOSE)
            self._in_note = False
        if gap.startswith("\n"):
            self._pieces.append("\n")
            self._line, self._column = self._line + 1, 0
        if not self._column or locus != self._loci[-1]:
            self._starts.append((self._line, self._column))
            self._loci.append(locus)
        self._add(gap.removeprefix("\n") + (NOTE_OPEN if note and not self._in_note else "") + text)
        continues = not gap and note == self._in_note
        self._tail = ((self._tail if continues else "") + text)[-_LONGEST_NUMERAL:]
        self._in_note = note
        self._clear()

    def _add(self, text: str) -> None:
        self._pieces.append(text)
        self._column += len(text)

    def _gap(self, text: str, note: bool) -> str:
        if self._row or self._tabs:
            return "\n" * self._row + "\t" * self._tabs
        if self._block:
            return "\n"
        if self._wrap:
            return "" if note == self._in_note and _one_number(self._tail, text) else "\n"
        return " " * self._space

    def document(self, format: str) -> Document:
        text = "".join(self._pieces) + NOTE_CLOSE * self._in_note
        return Document(text, format, starts=self._starts, loci=self._loci)


def _one_number(before: str, after: str) -> bool:
    after = after[:_LONGEST_NUMERAL]
    end = before[len(before.rstrip(_NUMERALS)) :]
    start = after[: len(after) - len(after.lstrip(_NUMERALS))]
    try:
        return bool(end and start and read_integer((end + start).translate(_TRADITIONAL)))
    except UnreadableError:
        return False
