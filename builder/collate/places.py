"""The places in a copy at which a claim could stand, found by the words beside them."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from builder.collate.context import REACH, Support, Words, past_number, support
from builder.collate.copy import Copy
from builder.collate.readings import Verdict, judge_keys
from builder.collate.reference import Reference
from builder.compute.claims import Claim
from calc.values import Value

# A copy may spell a value with this many more letters than we do.
_SLACK = 7


class Place(NamedTuple):
    #: A range of a stream.
    span: range
    left: Support
    right: Support
    verdict: Verdict
    #: The value, or the letters where they spell none.
    meaning: Value

    @property
    def own(self) -> int:
        return self.left.own + self.right.own

    @property
    def outer(self) -> int:
        return self.left.outer + self.right.outer

    @property
    def total(self) -> int:
        return self.own + self.outer

    @property
    def complete(self) -> bool:
        return self.left.complete and self.right.complete

    @property
    def rank(self) -> int:
        """Its own clause counts double. A long run on one side is no better than a short one."""
        return 2 * self.own + min(self.left.outer, 4) + min(self.right.outer, 4)

    def overlaps(self, other: "Place") -> bool:
        return self.span.start < other.span.stop and other.span.start < self.span.stop


class Stream:
    """A copy's letters as they run on when what is set off is passed over."""

    def __init__(self, reference: Reference, copy: Copy, letters: Sequence[int]) -> None:
        self.reference, self.copy, self.letters = reference, copy, letters
        self.keys = copy.keys_of(letters)
        self.index = {letter: n for n, letter in enumerate(letters)}

    def stopped(self, edge: int) -> bool:
        """Does the copy end here, or have punctuation or a space?"""
        return not 0 < edge < len(self.keys) or self.copy.stopped(
            *self.letters[edge - 1 : edge + 1]
        )

    def spaced(self, edge: int) -> bool:
        return self.copy.spaced(self.letters, edge)

    def place(self, span: range, claim: Claim, words: tuple[Words, Words]) -> Place:
        keys, numerals = self.keys, self.reference.numerals
        before = keys[max(span.start - 2 * REACH, 0) : span.start][::-1]
        after = keys[span.stop : span.stop + 2 * REACH]
        spelt = keys[span.start : span.stop]
        verdict, value = judge_keys(spelt, claim, self.reference.fold)
        left, right = support(words[0], before, numerals), support(words[1], after, numerals)
        return Place(span, left, right, verdict, spelt if value is None else value)

    def may_be_beside(self, span: range, words: tuple[Words, Words]) -> bool:
        """A quick look at the nearest letters, before the whole of `place`."""
        before, after = (
            self.keys[max(span.start - 3, 0) : span.start],
            self.keys[span.stop : span.stop + 3],
        )
        return not (
            {*before}.isdisjoint(words[0].keys[:3]) and {*after}.isdisjoint(words[1].keys[:3])
        )

    def occurrences(self, keys: str, windows: Iterable[range]) -> Iterator[int]:
        for window in windows if keys else ():
            at = self.keys.find(keys, max(window.start, 0), window.stop)
            while at >= 0:
                yield at
                at = self.keys.find(keys, at + 1, window.stop)

    def spans(
        self, claim: Claim, words: tuple[Words, Words], windows: Sequence[range], anchor: int
    ) -> set[range]:
        """The runs of the claim's alphabet that have `anchor` of our letters on one side."""
        before, after = words[0].keys[:anchor][::-1], words[1].keys[:anchor]
        spans = set()
        for at in self.occurrences(before, windows):
            start = at + len(before)
            spans |= {range(start, end) for end in self.ends(claim, start, 1, after[:1])}
        for at in self.occurrences(after, windows):
            spans |= {range(end, at) for end in self.ends(claim, at, -1, before[-1:])}
        # The nearest letters may be another number, which the copy need not have right.
        label = words[0].keys.lstrip("".join(self.reference.numerals))[:1]
        if anchor == 1 and label != before and label in words[0].keys[: words[0].own]:
            for at in self.occurrences(label, windows):
                start = past_number(self.keys, at + 1, self.reference.numerals)
                spans |= {range(start, end) for end in self.ends(claim, start, 1, after[:1])}
        return spans

    def ends(self, claim: Claim, edge: int, direction: int, next_letter: str) -> Iterator[int]:
        """Where a value may end: at our next letter, at a break, or where its numerals do."""
        reference = self.reference
        alphabet = reference.alphabet(claim)

        def beyond(edge: int) -> str:
            at = edge - (direction < 0)
            return self.keys[at] if 0 <= at < len(self.keys) else ""

        for _ in range(len(reference.extents[claim]) + _SLACK):
            if beyond(edge) not in alphabet:
                return
            last, edge = beyond(edge), edge + direction
            in_number = last in reference.numerals and beyond(edge) in reference.numerals
            if not in_number or beyond(edge) == next_letter or self.spaced(edge):
                yield edge
            if self.stopped(edge) and not reference.is_divided(claim):
                return
