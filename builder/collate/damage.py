"""Damage done in transcribing a print, which is evidence neither for a reading nor against it."""

import re
from collections.abc import Iterator
from itertools import pairwise

from rapidfuzz.distance import Postfix, Prefix

from builder.collate.folding import LOST
from builder.collate.marks import BLANK
from builder.collate.reference import LETTER, NOT_LETTERS, Reference

_COLUMNS = re.compile(r"\(([^()/\n]+)/([^()/\n]+)\)")
_CELL = re.compile("  |.")
_DOUBLED = 10


def without_slides(text: str, reference: Reference) -> tuple[str, set[int]]:
    """Where a letter of small type has slid into the other column, leave □ in the hole.

    We could put it back, but only because it fits. Also gives the offsets of the damage.
    """
    letters, damaged = list(text), set[int]()
    for match in _COLUMNS.finditer(text):
        columns = [list(_CELL.finditer(text, *match.span(n))) for n in (1, 2)]
        for full, holed in (columns, columns[::-1]):
            for row, (letter, hole) in enumerate(zip(full, holed, strict=False)):
                if (
                    hole[0].isspace()
                    and LETTER.match(letter[0])
                    and _slid(full, holed, row, reference)
                ):
                    is_numeral = reference.fold(letter[0]) in reference.numerals
                    letters[letter.start()] = LOST if is_numeral else BLANK
                    letters[hole.start() : hole.end()] = LOST.ljust(len(hole[0]), BLANK)
                    damaged.update((letter.start(), hole.start()))
    return "".join(letters), damaged


def _slid(
    full: list[re.Match[str]], holed: list[re.Match[str]], row: int, reference: Reference
) -> bool:
    def ours(column: list[re.Match[str]], middle: str) -> bool:
        before, after = column[max(row - 2, 0) : row], column[row + 1 : row + 3]
        words = "".join([*(cell[0] for cell in before), middle, *(cell[0] for cell in after)])
        return reference.fold(NOT_LETTERS.sub("", words)) in reference.keys

    letter = full[row][0]
    leaves = ours(full, "") and not ours(full, letter)
    fills = ours(holed, letter) and not ours(holed, "")
    return leaves or fills


def doubled(lines: list[range], keys: str, reference: Reference) -> Iterator[range]:
    """The letters of a line that repeat the start or the end of its neighbour."""
    for first, second in pairwise(lines):
        texts = [keys[line.start : line.stop] for line in (first, second)]
        head, tail = Prefix.similarity(*texts), Postfix.similarity(*texts)
        size = max(head, tail)
        if size < max(_DOUBLED, 0.6 * max(map(len, texts))):
            continue
        twins = [line[:size] if head >= tail else line[-size:] for line in (second, first)]
        if reference.keys.count(keys[twins[0].start : twins[0].stop]) < 2:
            yield min(twins, key=lambda twin: _continuity(twin, keys, reference))


def _continuity(twin: range, keys: str, reference: Reference) -> int:
    """How far its two ends run on into their neighbours as our text does."""
    start, stop = twin.start, twin.stop
    joins = [(max(start - n, 0), start + 8) for n in (1, 2)] + [
        (stop - 8, stop + n) for n in (1, 2)
    ]
    return sum(keys[slice(*join)] in reference.keys for join in joins)
