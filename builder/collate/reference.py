"""The reading text as a string of match keys, with what each letter belongs to."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from builder.cache.fingerprints import digest
from builder.collate.folding import LOST, Folding
from builder.compute.claims import Claim
from builder.read.model import Block, Pair, Treatise
from builder.read.text import READING, Layer, NoteCall, Run, Span, Text
from calc.numerals import DIGITS, NUMERAL_CHARACTERS

_LETTERS = f"\u2e80-\u2fdf〇\u3400-\u9fff\ue000-\ufaff\U00020000-\U0003ffff{LOST}?\ufffd"
#: What is collated. Punctuation, spaces, figures and Latin letters are not.
LETTER = re.compile(f"[{_LETTERS}]")
NOT_LETTERS = re.compile(f"[^{_LETTERS}]+")
_STOPS = frozenset("，。、；：！？")
_FULL_STOPS = frozenset("。；！？")


@lru_cache(maxsize=256)
def _folded(letters: frozenset[str], fold: Folding) -> frozenset[str]:
    return frozenset(fold("".join(letters)))


class Call(NamedTuple):
    label: str
    note: str
    position: int


class Reference:
    """With `fill_gaps`, a claim that our copy lacks is sought by its computed spelling."""

    def __init__(
        self, treatise: Treatise, claims: Sequence[Claim], fold: Folding, *, fill_gaps: bool
    ) -> None:
        self.fold, self._fill_gaps = fold, fill_gaps
        self._treatise = treatise.key
        self._claims = {claim.span: claim for claim in claims}
        self.letters: list[str] = []
        self.pair_at: list[Pair] = []
        self.claim_at: list[Claim | None] = []
        self.extents: dict[Block | Pair | Claim, range] = {}
        self.calls: list[Call] = []
        #: The positions at which a clause, and a sentence or a table's row, begins.
        self.clauses: set[int] = set()
        self.sentences: set[int] = set()
        self.small_type: list[range] = []
        self.supplied: set[int] = set()
        self.blocks = [block for _, block in treatise.blocks()]
        for block in self.blocks:
            block_start = len(self.letters)
            within_rows = {cell for row in block.rows for cell in row.cells[1:]}
            for pair in block.transmitted:
                start = len(self.letters)
                if pair not in within_rows:
                    self.clauses.add(start)
                    self.sentences.add(start)
                self._add(pair.chinese, None)
                self.extents[pair] = range(start, len(self.letters))
                self.pair_at += [pair] * len(self.extents[pair])
            self.extents[block] = range(block_start, len(self.letters))
        self.keys = fold("".join(self.letters))
        self.numerals = frozenset(fold("".join(NUMERAL_CHARACTERS)))
        self._mask = dict.fromkeys(map(ord, self.numerals), DIGITS[0])

    @cached_property
    def claims(self) -> list[Claim]:
        return [part for part in self.extents if isinstance(part, Claim)]

    @cached_property
    def fingerprint(self) -> str:
        """Of all that the placing of claims in a copy depends on. The English is no part of it."""
        extents = self.extents
        claims = [(extents[it], it.text, it.quantity.key) for it in self.claims]
        blocks = [
            (
                (block.id, block.kind, block.options.get("from"), extents[block]),
                [extents[pair] for pair in block.transmitted],
                [extents.get(cell) for cell in block.head],
                [[extents.get(cell) for cell in row.cells] for row in block.rows],
            )
            for block in self.blocks
        ]
        marks = [sorted(each) for each in (self.clauses, self.sentences, self.supplied)]
        settings = self._treatise, self.fold.variants
        return digest([settings, self.letters, claims, blocks, marks, self.small_type, self.calls])

    def masked(self, keys: str) -> str:
        """With all numerals alike, for a comparison in which a right number has no advantage."""
        return keys.translate(self._mask)

    @cached_property
    def _phrases(self) -> frozenset[str]:
        keys = self.masked(self.keys)
        return frozenset(keys[n : n + 3] for n in range(len(keys)))

    def familiar(self, keys: str) -> int:
        """How many of these letters stand in a phrase of ours, whatever its numbers."""
        keys, bare = self.masked(keys), DIGITS[0] * 3
        starts = [n for n in range(len(keys) - 2) if keys[n : n + 3] in self._phrases]
        worded = {n + i for n in starts if keys[n : n + 3] != bare for i in range(3)}
        for run in re.finditer(f"{DIGITS[0]}+", keys):
            if run.start() in worded or run.end() - 1 in worded or len(run[0]) == len(keys):
                worded.update(range(*run.span()))
        return len(worded)

    def _add(self, text: Text, claim: Claim | None) -> None:
        for node in text:
            start = len(self.letters)
            if isinstance(node, Run) and node.layer in READING:
                self._add_letters(node.text, claim)
                if node.layer is Layer.SUPPLIED:
                    self.supplied.update(range(start, len(self.letters)))
            elif isinstance(node, NoteCall):
                label = self.fold(node.label.strip("〔〕"))
                self.calls.append(Call(label, node.note, len(self.letters)))
            elif isinstance(node, Span) and (inner := self._claims.get(node)):
                self._add_claim(inner)
            elif isinstance(node, Span):
                self._add(node.children, claim)
            if isinstance(node, Span) and "small" in node.options:
                self.small_type.append(range(start, len(self.letters)))

    def _add_claim(self, claim: Claim) -> None:
        filled = self._fill_gaps and (not claim.text or LOST in claim.text)
        around = claim.span.options.get("around", "") if filled else ""
        before, _, after = around.partition("…")
        self._add_letters(before, None)
        start = len(self.letters)
        if filled:
            self._add_letters(claim.quantity.spelt, claim)
        else:
            self._add(claim.span.children, claim)
        self.extents[claim] = range(start, len(self.letters))
        self._add_letters(after, None)

    def _add_letters(self, text: str, claim: Claim | None) -> None:
        for character in text:
            if LETTER.match(character):
                self.letters.append(character)
                self.claim_at.append(claim)
            elif character in _STOPS:
                self.clauses.add(len(self.letters))
                if character in _FULL_STOPS:
                    self.sentences.add(len(self.letters))

    def keys_of(self, part: Block | Pair | Claim) -> str:
        extent = self.extents[part]
        return self.keys[extent.start : extent.stop]

    def alphabet(self, claim: Claim) -> frozenset[str]:
        """The keys in which a claim's value can be written."""
        return _folded(claim.quantity.notation.alphabet, self.fold)

    def is_divided(self, claim: Claim) -> bool:
        """Does punctuation fall inside the claim?"""
        return not self.clauses.isdisjoint(self.extents[claim][1:])

    def keys_at(self, positions: Iterable[int]) -> str:
        return "".join([self.keys[position] for position in positions])

    def spelt(self, positions: Sequence[int]) -> str:
        return "".join(self.letters[position] for position in positions)

    def call_contexts(self) -> Iterator[tuple[str, str, str]]:
        """For each note call: its label, the letters before it, and those that open its note."""
        notes = {block.id: block for block in self.blocks if block.kind == "note"}
        for label, note, position in self.calls:
            opening = self.keys_of(notes[note])[:3] if note in notes else ""
            yield label, self.keys[max(position - 3, 0) : position], opening
