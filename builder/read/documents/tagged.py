"""Draw the text from a tree of HTML or XML."""

from collections.abc import Callable

from builder.read.documents.document import GAP, Locus, Writer
from builder.read.documents.trees import Element, Words
from builder.read.documents.vocabularies import Role, Vocabulary

_BLANKS = " \t\r"


class TreeReader:
    """`locus` gives the place in the file of a line of the tree."""

    def __init__(
        self, writer: Writer, vocabulary: Vocabulary, locus: Callable[[int], Locus] = Locus
    ) -> None:
        self._writer, self._vocabulary, self._locus = writer, vocabulary, locus
        self._edges = {
            Role.BLOCK: writer.block,
            Role.VERBATIM: writer.block,
            Role.ROW: writer.row,
            Role.WRAP: writer.wrap,
        }

    def read(self, parent: Element, *, note: bool = False, verbatim: bool = False) -> None:
        writer, has_cell = self._writer, False
        for child in parent.children:
            if isinstance(child, Words):
                self._words(child, note, verbatim)
                continue
            role, is_note = self._vocabulary(child, parent)
            if role in (Role.GAP, Role.SPACE):
                sign = GAP if role is Role.GAP else "　"
                writer.write(sign, self._locus(child.line), note=note or is_note)
            elif role is not Role.OMITTED:
                if role is Role.CELL and has_cell:
                    writer.next_cell()
                has_cell = has_cell or role is Role.CELL
                edge = self._edges.get(role)
                if edge:
                    edge()
                self.read(child, note=note or is_note, verbatim=verbatim or role is Role.VERBATIM)
                if edge:
                    edge()
                elif is_note and not note:
                    writer.end_note()

    def _words(self, words: Words, note: bool, verbatim: bool) -> None:
        writer = self._writer
        for down, line in enumerate(words.text.split("\n")):
            if down:
                writer.block() if verbatim else writer.wrap()
            text = line if verbatim else line.strip(_BLANKS)
            if line and not text.startswith(line[0]):
                writer.space()
            writer.write(text, self._locus(words.line + down), note=note)
            if line and not text.endswith(line[-1]):
                writer.space()
