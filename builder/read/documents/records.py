"""Draw the text from JSON or JSON Lines: its strings in order, without its keys."""

import json
import re
from collections.abc import Iterator

from builder.read.documents import vocabularies
from builder.read.documents.document import (
    DEPTH_LIMIT,
    Document,
    DocumentError,
    Locus,
    Writer,
    too_deep,
)
from builder.read.documents.labels import names_a_note, words
from builder.read.documents.tagged import TreeReader
from builder.read.documents.trees import Element, Words, names, parse_html

_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"', re.DOTALL)
_VALUE = re.compile(r"\S")
_TAG = re.compile(r"</[a-zA-Z]|<br\b")
#: The fields that say what kind of thing their object is.
_KINDS = names("type kind role class tag category layer 類型 类型")
_METADATA = _KINDS | names("meta metadata header id url urn href lang language license author")
# An object is a tuple of its pairs, so that a repeated key loses nothing. Figures are no text.
_DECODER = json.JSONDecoder(object_pairs_hook=tuple, parse_int=len, strict=False)


def read_json(source: str) -> Document:
    values = list(_values(source))
    reader = _Reader(source)
    for value in values:
        reader.read(value, 0, note=False, omitted=False)
    return reader.writer.document("JSON")


def _values(source: str) -> Iterator[object]:
    end = 0
    while start := _VALUE.search(source, end):
        try:
            value, end = _DECODER.raw_decode(source, start.start())
        except json.JSONDecodeError as error:
            raise DocumentError(
                f"This is not valid JSON: {error.msg.removesuffix(' at')}, at column "
                f"{error.colno}. Mend it, or save it as plain text.",
                error.lineno,
            ) from None
        except RecursionError:
            raise too_deep(source.count("\n", 0, start.start()) + 1) from None
        yield value


class _Reader:
    """The parser keeps no places, so the source's strings are counted off beside its values."""

    def __init__(self, source: str) -> None:
        self.writer = Writer()
        self._source, self._strings = source, _STRING.finditer(source)
        self._line, self._offset = 1, 0
        self._text = TreeReader(self.writer, vocabularies.html, lambda _: Locus(self._line))

    def _pass_string(self) -> None:
        start = next(self._strings).start()
        self._line += self._source.count("\n", self._offset, start)
        self._offset = start

    def read(self, value: object, depth: int, *, note: bool, omitted: bool) -> None:
        if depth > DEPTH_LIMIT:
            raise too_deep(self._line)
        if isinstance(value, str):
            self._pass_string()
            if not omitted:
                self._string(value, note)
        elif isinstance(value, tuple):
            note = note or any(_marks_a_note(*pair) for pair in value)
            for key, field in value:
                self._pass_string()
                is_note, is_metadata = names_a_note(key), key.lower() in _METADATA
                self.read(field, depth + 1, note=note or is_note, omitted=omitted or is_metadata)
        elif isinstance(value, list):
            is_table = all(_is_row(item) for item in value)
            for item in value:
                if is_table and not omitted:
                    self._row(item, depth + 1, note)
                else:
                    self.read(item, depth + 1, note=note, omitted=omitted)

    def _row(self, cells: list[object], depth: int, note: bool) -> None:
        self.writer.row()
        for cell in cells:
            self.read(cell, depth + 1, note=note, omitted=False)
            self.writer.next_cell()
        self.writer.row()

    def _string(self, text: str, note: bool) -> None:
        self.writer.block()
        try:
            tree = parse_html(text) if _TAG.search(text) else Element("", {}, 1, [Words(text, 1)])
        except DocumentError as error:
            raise DocumentError(str(error), self._line) from None
        self._text.read(tree, note=note, verbatim=True)


def _is_row(value: object) -> bool:
    return isinstance(value, list) and not any(isinstance(cell, list | tuple) for cell in value)


def _marks_a_note(key: str, value: object) -> bool:
    """As in {"type": "note"} or {"is_note": true}."""
    if value is True:
        return words(key)[:1] in (("is",), words(key)) and names_a_note(key)
    return key.lower() in _KINDS and isinstance(value, str) and names_a_note(value)
