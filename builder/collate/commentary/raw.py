"""Hold an edited note against the OCR lines from which it was made."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
from typing import NamedTuple

from builder.collate.folding import Folding
from builder.read.commentary.marks import NUMERALS
from builder.read.commentary.model import Gloss
from builder.read.text import Run, Span, Text

#: A Chinese character, or the box that stands for one.
LETTER = re.compile("[□\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]")
#: A shorter number could be found by chance wherever the OCR has moved words about.
_SAFE_LENGTH = 4
#: Words of the treatise that break into a number are at least so many, and noise is at most so few.
_LEAST_INTERRUPTION, _MOST_NOISE = 6, 3


class Raw(NamedTuple):
    """What the OCR has at a claim. `vouched` is whether that is what the note says it has."""

    text: str
    line: int
    vouched: bool


def _letters(text: Text, claim: Span | None = None) -> Iterator[tuple[str, Span | None]]:
    """A note as it says that the OCR has it: with its marked mendings undone."""
    for node in text:
        if isinstance(node, Run):
            yield from ((letter, claim) for letter in LETTER.findall(node.text))
        elif isinstance(node, Span):
            owner = node if "is" in node.options else claim
            if "slip" in node.options:
                yield from ((letter, owner) for letter in LETTER.findall(node.options["slip"]))
            else:
                yield from _letters(node.children, owner)


class RawLines:
    """A note's letters, each paired with the same letter of its OCR lines where there is one."""

    def __init__(self, gloss: Gloss, ocr: Sequence[str], fold: Folding) -> None:
        numbers = [n for lines in gloss.lines for n in lines if n <= len(ocr)]
        found = [(n, match) for n in numbers for match in LETTER.finditer(ocr[n - 1])]
        #: The line and column of each letter of the OCR.
        self._places = [(n, match.start()) for n, match in found]
        self._raw = "".join(match[0] for _, match in found)
        letters = list(_letters(gloss.chinese))
        self._extents: dict[Span | None, list[int]] = {}
        for index, (_, claim) in enumerate(letters):
            self._extents.setdefault(claim, []).append(index)
        self._ours, self._theirs = fold("".join(letter for letter, _ in letters)), fold(self._raw)
        self._numerals = set(fold("".join(NUMERALS)))
        matcher = SequenceMatcher(None, self._ours, self._theirs, autojunk=False)
        self._blocks = [block for block in matcher.get_matching_blocks() if block.size]
        self._partner = {a + n: b + n for a, b, size in self._blocks for n in range(size)}
        self._taken = set(self._partner.values())

    @property
    def share_found(self) -> float:
        """Of the note's letters, the share that the OCR has, in runs of two or more."""
        ours = self._ours
        pairs = [ours[n : n + 2] for n in range(len(ours) - 1) if "□" not in ours[n : n + 2]]
        if len(pairs) < 2 * _SAFE_LENGTH:
            return sum(letter in self._theirs for letter in ours) / len(ours) if ours else 1
        return sum(pair in self._theirs for pair in pairs) / len(pairs)

    def used(self) -> set[tuple[int, int]]:
        """The line and column of each letter that the note edits, misread ones included."""
        used = set(self._taken)
        for (a, b, size), (next_a, next_b, _) in pairwise(self._blocks):
            if next_b - (b + size) <= next_a - (a + size) + _MOST_NOISE:
                used.update(range(b + size, next_b))
        return {self._places[index] for index in used}

    def at(self, claim: Span) -> Raw:
        if not (extent := self._extents.get(claim)):
            return Raw("", 0, vouched=True)
        first, last = extent[0], extent[-1]
        partners = [self._partner[index] for index in extent if index in self._partner]
        if len(partners) < len(extent) or not self._is_whole(partners, first, last):
            partners = self._elsewhere(first, last)
        if partners:
            text = "".join(self._raw[index] for index in partners)
            return Raw(text, self._places[partners[0]][0], vouched=True)
        before = max((b for a, b in self._partner.items() if a < first), default=-1)
        after = min((b for a, b in self._partner.items() if a > last), default=len(self._raw))
        between = self._raw[before + 1 : after]
        # A longer stretch is no reading of this number: the OCR has lost the place.
        text = between if len(between) <= 2 * len(extent) + _MOST_NOISE else ""
        return Raw(text, self._places[before + 1][0] if text else 0, vouched=False)

    def _is_whole(self, partners: list[int], first: int, last: int) -> bool:
        """Is this all of the OCR's number, with no numeral dropped within it or at its ends?"""
        gaps = [(a, b) for a, b in pairwise(partners) if b > a + 1]
        for a, b in gaps:
            interrupted = b - a > _LEAST_INTERRUPTION and self._places[a][0] != self._places[b][0]
            if len(gaps) > 1 or not (interrupted or self._is_noise(self._theirs[a + 1 : b])):
                return False
        # A short number that is found with neither neighbour may be any such number.
        anchored = (
            len(partners) >= _SAFE_LENGTH
            or self._partner.get(first - 1) == partners[0] - 1
            or self._partner.get(last + 1) == partners[-1] + 1
            or len(partners) == len(self._ours)
        )
        return anchored and self._ends(first, partners[0], -1) and self._ends(last, partners[-1], 1)

    def _is_noise(self, letters: str) -> bool:
        return len(letters) <= _MOST_NOISE and self._numerals.isdisjoint(letters)

    def _ends(self, ours: int, theirs: int, way: int) -> bool:
        """A numeral beyond the end must be the note's next letter, or a misreading of its 以."""
        ours, theirs = ours + way, theirs + way
        if not 0 <= theirs < len(self._theirs) or self._theirs[theirs] not in self._numerals:
            return True
        if not 0 <= ours < len(self._ours):
            return self._places[theirs][0] != self._places[theirs - way][0]
        ours_next, theirs_next = self._ours[ours], self._theirs[theirs]
        return ours_next == theirs_next or (ours_next, theirs_next) == ("以", "百")

    def _elsewhere(self, first: int, last: int) -> list[int]:
        """A long number in a part of the lines that nothing else of the note accounts for."""
        sought, at = self._ours[first : last + 1], -1
        while len(sought) >= _SAFE_LENGTH and (at := self._theirs.find(sought, at + 1)) >= 0:
            partners = list(range(at, at + len(sought)))
            others = self._taken - {self._partner.get(n) for n in range(first, last + 1)}
            if not others.issuperset(partners) and self._is_whole(partners, first, last):
                return partners
        return []
