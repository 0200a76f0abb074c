"""What alignment made of a copy: which letters it matched, and which it passed over."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import groupby

from builder.collate.alignment import Alignment
from builder.collate.context import REACH, Words, words_around
from builder.collate.copy import Copy
from builder.collate.layout import Layout
from builder.collate.places import Place, Stream
from builder.collate.reference import Reference
from builder.compute.claims import Claim

#: A stretch that was passed over is near a claim if it is within so many of our letters.
NEAR = 30
#: So many letters passed over together are a note, and not a variant.
NOTE = 5
# Of a long stretch, so many letters at each end are near.
_DEPTH = 300


class Bearings:
    """Indexes and spans are those of `stream`. `read` has the letters that alignment took."""

    def __init__(
        self, reference: Reference, copy: Copy, layout: Layout, read: Mapping[Claim, Sequence[int]]
    ) -> None:
        self.reference, self.copy = reference, copy
        self.stream = stream = Stream(reference, copy, layout.letters)
        self._sound = Stream(reference, copy, [n for n in layout.letters if n not in copy.doubled])
        self.words: dict[Claim, tuple[Words, Words]] = {}
        #: Our position for each index that is matched.
        self.matched: dict[int, int] = {}
        for alignment in layout.alignments:
            self._enter(alignment)
        spans = {
            claim: range(stream.index[letters[0]], stream.index[letters[-1]] + 1)
            for claim, letters in read.items()
            if letters and {*letters} <= stream.index.keys()
        }
        self.held = {claim: self.place(span, claim) for claim, span in spans.items()}
        self.stating = {index: claim for claim, span in spans.items() for index in span}
        self.passed_at: dict[int, range] = {}
        self._windows: dict[int, list[range]] = defaultdict(list)
        for is_matched, run in groupby(range(len(stream.keys)), self.matched.__contains__):
            if not is_matched:
                indexes = list(run)
                self._pass_over(range(indexes[0], indexes[-1] + 1))
        self._window_positions = sorted(self._windows)

    def _enter(self, alignment: Alignment) -> None:
        ours, reference = alignment.ours, self.reference
        for mine, other in alignment.partners.items():
            if (index := self.stream.index.get(alignment.theirs[other])) is not None:
                self.matched[index] = ours[mine]
        for claim, run in groupby(range(len(ours)), lambda n: reference.claim_at[ours[n]]):
            if claim:
                indexes = list(run)
                span = range(indexes[0], indexes[-1] + 1)
                self.words[claim] = words_around(reference, ours, span)

    def _pass_over(self, stretch: range) -> None:
        self.passed_at.update(dict.fromkeys(stretch, stretch))
        if (position := self.matched.get(stretch.start - 1)) is not None:
            self._windows[position].append(stretch[:_DEPTH])
        if (position := self.matched.get(stretch.stop)) is not None:
            self._windows[position].append(stretch[-_DEPTH:])

    def place(self, span: range, claim: Claim) -> Place:
        """A doubled line is no break in the words around a sound one."""
        stream, words = self.stream, self.words[claim]
        place = stream.place(span, claim, words)
        around = stream.letters[max(span.start - 2 * REACH, 0) : span.stop + 2 * REACH]
        doubled = self.copy.doubled
        if doubled.isdisjoint(around) or not doubled.isdisjoint(self.letters(place)):
            return place
        start = self._sound.index[stream.letters[span.start]]
        sound = self._sound.place(range(start, start + len(span)), claim, words)
        return sound._replace(span=span) if sound.total >= place.total else place

    def letters(self, place: Place) -> Sequence[int]:
        return self.stream.letters[place.span.start : place.span.stop]

    def keys(self, place: Place) -> str:
        return self.stream.keys[place.span.start : place.span.stop]

    def passed_near(self, claim: Claim) -> list[range]:
        extent, positions = self.reference.extents[claim], self._window_positions
        first = bisect_left(positions, extent.start - NEAR)
        near = positions[first : bisect_right(positions, extent.stop + NEAR)]
        return [window for position in near for window in self._windows[position]]

    def room(self, alignment: Alignment) -> range:
        """What an alignment matches, and what is passed over on either side."""
        if not alignment.matches:
            return range(0)
        head, tail = alignment.matches[0], alignment.matches[-1]
        ends = head.theirs, tail.theirs + tail.size - 1
        first, last = (self.stream.index[alignment.theirs[n]] for n in ends)
        before, after = (self.passed_at.get(n, ()) for n in (first - 1, last + 1))
        return range(first - len(before), last + 1 + len(after))

    def in_place_of(self, claim: Claim, margin: int) -> range:
        """What is passed over between our words before a claim and after it, within a margin."""
        extent = self.reference.extents[claim]
        for stretch in self.passed_near(claim):
            before, after = (self.matched.get(n, -1) for n in (stretch.start - 1, stretch.stop))
            if 0 < extent.start - before <= margin + 1 and 0 <= after - extent.stop <= margin:
                return stretch
        return range(0)
