"""A copy's file as a string of match keys, whatever its punctuation, marks and layout."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from builder.collate.damage import doubled, without_slides
from builder.collate.layers import INLINE_NOTE, ROUND_BRACKETS, Stretch, brackets, set_off
from builder.collate.marks import BLANK, without_marks
from builder.collate.reference import LETTER, Reference

_PUNCTUATION = re.compile("[，。、；：！？「」『』“”‘’《》]")
_HARD_BREAK = re.compile(rf"[^\n{BLANK}()/（）／〔〕\[\]\ufff9\ufffb]")


class Copy:
    """`keys[i]` is the folded letter at `offsets[i]` of the file. Struck-out words are left out."""

    def __init__(self, text: str, reference: Reference, *, ocr: bool = False) -> None:
        self.fold, self.ocr, self.original = reference.fold, ocr, text
        text, slides = without_slides(without_marks(text, reference, ocr=ocr), reference)
        self.text = text
        self.offsets = [match.start() for match in LETTER.finditer(text)]
        self.keys = self.fold("".join(LETTER.findall(text)))
        self._line_starts = [0, *(match.end() for match in re.finditer("\n", text))]
        #: The letters that the file itself sets off as notes or translation.
        self.noted = {n for stretch in set_off(text, reference) for n in self._letters(stretch)}
        lines = map(self._letters, pairwise([*self._line_starts, len(text)]))
        unnoted = [line for line in lines if line and line[-1] not in self.noted]
        #: The letters that repeat a neighbouring line, and all that are damaged in any way.
        self.doubled = {n for twin in doubled(unnoted, self.keys, reference) for n in twin}
        self.damaged = self.doubled | {n for at in slides for n in self._letters((at, at + 1))}

    def _letters(self, stretch: Stretch) -> range:
        return range(*(bisect_left(self.offsets, edge) for edge in stretch))

    def line(self, letter: int) -> int:
        return bisect_right(self._line_starts, self.offsets[letter])

    def first_on_line(self, line: int) -> int:
        """The first letter on or after a line."""
        return bisect_right(
            self.offsets, self._line_starts[min(line, len(self._line_starts)) - 1] - 1
        )

    def offsets_of_lines(self, lines: range) -> range:
        edges = [*self._line_starts, len(self.text)]
        return range(*(edges[min(line, len(edges)) - 1] for line in (lines.start, lines.stop)))

    def spelt(self, letters: Sequence[int]) -> str:
        return "".join(self.text[self.offsets[letter]] for letter in letters)

    def keys_of(self, letters: Sequence[int]) -> str:
        return "".join([self.keys[letter] for letter in letters])

    def _between(self, left: int, right: int) -> str:
        end = self.offsets[right] if right < len(self.offsets) else len(self.text)
        return self.text[self.offsets[left] + 1 : end]

    def parted(self, left: int, right: int) -> bool:
        """Is there punctuation, a space or other text between two letters?"""
        return right != left + 1 or bool(_HARD_BREAK.search(self._between(left, right)))

    def stopped(self, left: int, right: int) -> bool:
        """Is there punctuation or a space between two letters, outside any note between them?"""
        inner = self._between(left, right)
        if right > left + 1:
            inner = INLINE_NOTE.sub("", inner)
        return bool(_HARD_BREAK.search(inner))

    def spaced(self, letters: Sequence[int], edge: int) -> bool:
        """A bracket or a line end may fall inside a number, but more often falls between two."""
        if not 0 < edge < len(letters):
            return True
        return self.offsets[letters[edge]] > self.offsets[letters[edge - 1]] + 1

    def ends_line(self, letter: int) -> bool:
        return "\n" in self._between(letter, letter + 1)

    def punctuation_after(self, letter: int) -> str:
        return "".join(_PUNCTUATION.findall(self._between(letter, letter + 1)))

    def asides(self) -> Iterator[range]:
        """The letters of each run of round brackets: small type, or an interlinear note."""
        return (self._letters(match.span()) for match in ROUND_BRACKETS.finditer(self.text))

    def bracketed(self) -> Iterator[range]:
        return map(self._letters, brackets(self.text))
