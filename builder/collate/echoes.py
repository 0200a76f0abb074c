"""Find the passages that a copy has twice, as when a note or a translation repeats the text.

Alignment may step from the one into the other wherever that fits better. So what it passed over
is followed beside our text in its turn, and gives a second reading of each claim there.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from builder.collate.alignment import Alignment, Difference
from builder.collate.matching import shared_stretches
from builder.collate.places import Stream
from builder.compute.claims import Claim

# A copy that has so many letters more than we do between two matches has left the text.
_DIGRESSION = 3
# An echo is first seen by so many letters together, and must match so many in all.
_SEED, _LEAST = 3, 7
# It repeats nothing further away than its digression is long, with a margin.
_MARGIN, _FURTHEST = 10, 600
# The text runs on beyond an echo if it does so for so many letters.
_BEYOND = 4


class _Walk(NamedTuple):
    #: The index in our order at which it ends, and how many letters it matches.
    end: int
    matched: int
    readings: list[tuple[Claim, range]]


def echoes(stream: Stream, first: Alignment, bounds: range) -> dict[Claim, list[range]]:
    """The second readings of claims, as spans of the stream within `bounds`."""
    walker = _Walker(stream, first)
    digressions = list(_digressions(first, stream, bounds))
    breaks = [ours.start for ours, _ in digressions]
    found = defaultdict(list)
    for ours, passed in digressions:
        best: dict[int, int] = {}
        heard = []
        for back, on, at_edge in walker.walks(ours, passed):
            matched = back.matched + on.matched
            # A note that quotes the middle of an unbroken run of text is no rival to it.
            broken = bisect_left(breaks, back.end - _BEYOND) < bisect_left(breaks, on.end + _BEYOND)
            for claim, span in (*back.readings, *on.readings):
                if span.start < passed.stop and passed.start < span.stop:
                    best.update({n: max(best.get(n, 0), matched) for n in span})
                    if broken and (at_edge or matched >= _LEAST):
                        heard.append((claim, span, matched))
        # The rows of a table are much alike, and an echo is of the one that it follows furthest.
        for claim, span, matched in heard:
            if all(best[n] == matched for n in span):
                found[claim].append(span)
    return found


def _digressions(first: Alignment, stream: Stream, bounds: range) -> Iterator[Difference]:
    """Our letters that a digression stands for or between, and its span of the stream."""
    solid = [match for match in first.matches if match.size > 2]
    starts = [bisect_left(stream.letters, first.theirs[match.theirs]) for match in solid]
    ends = [bisect_left(stream.letters, first.theirs[m.theirs + m.size - 1]) + 1 for m in solid]
    edges = [edge for match in solid for edge in (match.ours, match.ours + match.size)]
    between = list(pairwise([*edges[:1], *edges, *edges[-1:]]))[::2]
    for ours, start, stop in zip(
        between, [bounds.start, *ends], [*starts, bounds.stop], strict=False
    ):
        if stop - start - len(range(*ours)) >= _DIGRESSION:
            yield Difference(range(*ours), range(start, stop))


class _Walker:
    """Follows our letters and the copy's side by side, for as long as only numbers differ."""

    def __init__(self, stream: Stream, first: Alignment) -> None:
        self.stream, self.reference = stream, stream.reference
        self.mine = self.reference.keys_at(first.ours)
        self.claim_at = [self.reference.claim_at[position] for position in first.ours]

    def walks(self, ours: range, passed: range) -> Iterator[tuple[_Walk, _Walk, bool]]:
        """Back and on from each end of a digression, and from each phrase of ours within it."""
        if self.meet(ours.start - 1, passed.start - 1):
            on = self.walk(*self.claim_edge(ours.start, passed.start, -1), 1)
            yield _Walk(ours.start, 0, []), on, True
        if self.meet(ours.stop, passed.stop):
            back = self.walk(*self.claim_edge(ours.stop, passed.stop, 1), -1)
            yield back, _Walk(ours.stop, 0, []), True
        reach = min(len(passed), _FURTHEST) + _MARGIN
        near = max(ours.start - reach, 0)
        walked: dict[int, range] = {}
        for part in (passed[:_FURTHEST], passed[_FURTHEST:][-_FURTHEST:]):
            theirs = self.stream.keys[part.start : part.stop]
            for match in shared_stretches(self.mine[near : ours.stop + reach], theirs, _SEED):
                mine, other = near + match.ours, part.start + match.theirs
                if mine not in walked.get(other - mine, ()):
                    start = self.claim_edge(mine, other, -1)
                    back, on = self.walk(*start, -1), self.walk(*start, 1)
                    walked[other - mine] = range(back.end, on.end)
                    yield back, on, False

    def meet(self, mine: int, other: int) -> bool:
        return 0 <= mine < len(self.mine) and self.stream.keys[other : other + 1] == self.mine[mine]

    def claim_edge(self, mine: int, other: int, direction: int) -> tuple[int, int]:
        """Step out of the middle of a claim."""
        claims = self.claim_at
        while 0 < mine < len(claims) and claims[mine] and claims[mine] is claims[mine - 1]:
            mine, other = mine + direction, other + direction
        return mine, other

    def walk(self, mine: int, other: int, direction: int) -> _Walk:
        """`mine` and `other` are edges between letters. Two changed words in a row end the walk."""
        keys, behind = self.stream.keys, direction < 0
        matched, slipped, readings = 0, False, []
        while 0 <= mine - behind < len(self.mine) and 0 <= other - behind < len(keys):
            ours, theirs = self.mine[mine - behind], keys[other - behind]
            if claim := self.claim_at[mine - behind]:
                edge, _ = self.claim_edge(mine + direction, other, direction)
                extent = range(*sorted((mine, edge)))
                letters = self.mine[extent.start : extent.stop]
                if not (span := self.value(claim, extent, other, direction)):
                    break
                same = sum(
                    a == b for a, b in zip(letters, keys[span.start : span.stop], strict=False)
                )
                if slipped and 2 * same <= len(letters):
                    break
                readings.append((claim, span))
                matched, slipped = matched + same, False
                mine, other = edge, span.start if behind else span.stop
                continue
            changed = ours != theirs and not {ours, theirs} <= self.reference.numerals
            if changed and slipped:
                break
            matched, slipped = matched + (ours == theirs), changed
            mine, other = mine + direction, other + direction
        return _Walk(mine, matched, readings)

    def value(self, claim: Claim, ours: range, edge: int, direction: int) -> range:
        """As many letters as ours if they have its shape, or else a whole run of its alphabet."""
        keys, numerals = self.stream.keys, self.reference.numerals
        mine = ours.stop if direction > 0 else ours.start - 1
        following = self.mine[mine : mine + 1]

        def ends_at(end: int) -> bool:
            beyond = keys[end : end + 3] if direction > 0 else keys[max(end - 3, 0) : end][::-1]
            runs_on = following in numerals or self.stream.stopped(end)
            return runs_on or beyond[:1] == following or numerals.isdisjoint(beyond)

        span = range(*sorted((edge, edge + direction * len(ours))))
        letters, theirs = self.mine[ours.start : ours.stop], keys[max(span.start, 0) : span.stop]
        shapes = [[key in numerals for key in each] for each in (letters, theirs)]
        spells = any(shapes[0]) or self.reference.alphabet(claim).issuperset(theirs)
        if shapes[0] == shapes[1] and spells and ends_at(edge + direction * len(ours)):
            return span
        ends = filter(ends_at, self.stream.ends(claim, edge, direction, following))
        end = next((end for end in ends if 2 * abs(end - edge) >= len(ours)), edge)
        return range(*sorted((edge, end)))
