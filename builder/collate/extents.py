"""Find the letters with which a copy states each claim."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import groupby
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from builder.collate.alignment import Alignment
from builder.collate.copy import Copy
from builder.collate.readings import Verdict, judge_keys
from builder.collate.reference import Reference
from builder.compute.claims import Claim
from calc.numerals import NUMERAL_CHARACTERS

_CONTEXT = 6
_LONGEST_WINDOW = 160
# Costs beside that of one changed letter. A numeral left touching a claim costs more than an
# unreadable claim, so that doubt never comes out as agreement.
_UNREADABLE, _LOOSE_NUMERAL, _LOOSE_LETTER, _CHANGED, _NO_BREAK = 0.7, 2.0, 0.3, 0.2, 0.05


class _Piece(NamedTuple):
    claim: Claim | None
    ours: range


def claim_extents(
    reference: Reference, copy: Copy, alignment: Alignment
) -> dict[Claim, range | None]:
    """Ranges of `alignment.theirs`: empty if the copy lacks a claim, None if it is in doubt."""
    return _Finder(reference, copy, alignment).extents()


class _Finder:
    def __init__(self, reference: Reference, copy: Copy, alignment: Alignment) -> None:
        self.reference, self.copy, self.alignment = reference, copy, alignment
        self.mine = "".join(reference.keys[position] for position in alignment.ours)
        self.other = copy.keys_of(alignment.theirs)
        self.claim_at = [reference.claim_at[position] for position in alignment.ours]
        self.partners = alignment.partners
        self.numerals = reference.fold("".join(NUMERAL_CHARACTERS))
        # Each way of dividing a window asks about the same few edges.
        self.parted_at = cache(self._parted_at)
        self.spaced_at = cache(partial(copy.spaced, alignment.theirs))

    def pieces(self, span: range) -> Iterator[_Piece]:
        for claim, run in groupby(span, self.claim_at.__getitem__):
            indexes = list(run)
            yield _Piece(claim, range(indexes[0], indexes[-1] + 1))

    def extents(self) -> dict[Claim, range | None]:
        found: dict[Claim, range | None] = {}
        for ours, theirs in self.windows():
            found.update(self.divide(ours, theirs))
        for claim, ours in self.pieces(range(len(self.mine))):
            if claim is None:
                continue
            if claim not in found:
                found[claim] = range(self.partners[ours[0]], self.partners[ours[-1]] + 1)
            if (extent := found[claim]) and not self.supported(ours, extent):
                found[claim] = None
        return found

    def windows(self) -> list[tuple[range, range]]:
        """Each difference, widened to the whole of the claims that it touches and the next ones."""
        spans = [
            piece.ours if piece.claim else None
            for piece in self.pieces(range(len(self.mine)))
            for _ in piece.ours
        ]
        windows: list[tuple[range, range]] = []
        for ours, theirs in self.alignment.differences:
            start, stop = ours.start, ours.stop
            for _ in range(2):
                if start and (before := spans[start - 1]):
                    start = before.start
                if stop < len(spans) and (after := spans[stop]):
                    stop = after.stop
            first, last = theirs.start - (ours.start - start), theirs.stop + (stop - ours.stop)
            if windows and start < windows[-1][0].stop:
                start, first = (edge.start for edge in windows.pop())
            windows.append((range(start, stop), range(first, last)))
        return windows

    def divide(self, ours: range, theirs: range) -> dict[Claim, range | None]:
        """Share a window's letters among its claims and the words between, at the least cost."""
        pieces = list(self.pieces(ours))
        if not any(piece.claim for piece in pieces):
            return {}
        if max(len(ours), len(theirs)) > _LONGEST_WINDOW:
            return self.divide_long(pieces, lacking=2 * len(theirs) < len(ours))
        padded = _with_words_between(pieces)
        paths: dict[int, tuple[float, tuple[range, ...]]] = {theirs.start: (0.0, ())}
        for index, piece in enumerate(padded):
            longer: dict[int, tuple[float, tuple[range, ...]]] = {}
            for start, (cost, path) in paths.items():
                reach = theirs.stop if index == len(padded) - 1 else start + len(piece.ours) + 7
                for stop in range(start, min(reach, theirs.stop) + 1):
                    total = cost + self.cost(padded, index, range(start, stop))
                    if stop not in longer or total < longer[stop][0]:
                        longer[stop] = (total, (*path, range(start, stop)))
            cheapest = min(cost for cost, _ in longer.values())
            last = index == len(padded) - 1
            paths = {s: p for s, p in longer.items() if last or p[0] < cheapest + 8}
        shares = zip(padded, paths[theirs.stop][1], strict=True)
        return {piece.claim: extent for piece, extent in shares if piece.claim}

    def divide_long(self, pieces: list[_Piece], *, lacking: bool) -> dict[Claim, range | None]:
        """Across a long gap, keep only a claim that is whole and has no numeral beside it."""
        found: dict[Claim, range | None] = {}
        for claim, ours in (piece for piece in pieces):
            letters = [self.partners[index] for index in ours if index in self.partners]
            if claim and not letters:
                found[claim] = range(0) if lacking else None
            elif claim:
                extent = range(letters[0], letters[-1] + 1)
                beside = (extent.start - 1, extent.stop)
                loose = any(self.touches(n) and self.other[n] in self.numerals for n in beside)
                found[claim] = (
                    extent if len(extent) == len(letters) == len(ours) and not loose else None
                )
        return found

    def touches(self, letter: int) -> bool:
        return 0 <= letter < len(self.other) and letter not in self.partners.values()

    def _parted_at(self, edge: int) -> bool:
        theirs = self.alignment.theirs
        return not 0 < edge < len(theirs) or self.copy.parted(theirs[edge - 1], theirs[edge])

    def cost(self, pieces: Sequence[_Piece], index: int, theirs: range) -> float:
        claim, ours = pieces[index]
        mine, other = self.mine[ours.start : ours.stop], self.other[theirs.start : theirs.stop]
        cost = float(Levenshtein.distance(mine, other))
        if not other:
            return cost
        if claim:
            unreadable = (
                other != mine
                and judge_keys(other, claim, self.reference.fold)[0] is Verdict.UNREADABLE
            )
            unbroken = 2 - self.spaced_at(theirs.start) - self.spaced_at(theirs.stop)
            changed = other != mine
            return cost + unreadable * _UNREADABLE + unbroken * _NO_BREAK + changed * _CHANGED
        # OCR forges numerals from words, letter for letter: 百十二乘 is 以十二乘.
        if self.copy.ocr and len(mine) == len(other):
            return cost
        for neighbour, end, edge in ((index - 1, 0, theirs.start), (index + 1, -1, theirs.stop)):
            beside = pieces[neighbour].claim if 0 <= neighbour < len(pieces) else None
            if beside and not (mine and mine[end] == other[end]) and not self.parted_at(edge):
                if other[end] in self.numerals:
                    cost += _LOOSE_NUMERAL
                elif other[end] in self.reference.alphabet(beside):
                    cost += _LOOSE_LETTER
        return cost

    def adjoins(self, ours: int, edge: int, side: int) -> bool:
        """Is our letter matched, in the file itself, right beside this edge of a reading?"""
        theirs = self.alignment.theirs
        return self.partners.get(ours) == edge + side and theirs[edge + side] == theirs[edge] + side

    def supported(self, ours: range, theirs: range) -> bool:
        """Do enough of the letters in and around a reading match for it to be the right place?"""
        before = sum(
            abs(self.partners.get(ours.start - n, -99) - (theirs.start - n)) <= 4
            for n in range(1, _CONTEXT + 1)
        )
        after = sum(
            abs(self.partners.get(ours.stop + n, -99) - (theirs.stop + n)) <= 4
            for n in range(_CONTEXT)
        )
        inside = sum(self.partners.get(index, -1) in theirs for index in ours)
        if 2 * inside < len(ours) and not (
            self.adjoins(ours.start - 1, theirs.start, -1)
            or self.adjoins(ours.stop, theirs.stop - 1, 1)
        ):
            return False
        # An excerpt that opens with a number's label has all the context that it can have.
        before += 0 < before == self.alignment.theirs[theirs.start]
        context = min(len(self.mine) - len(ours), 4)
        return before + after >= context or before + after + inside >= 5


def _with_words_between(pieces: list[_Piece]) -> list[_Piece]:
    """Put an empty piece of words on each bare side of a claim, to take what a copy adds there."""
    padded: list[_Piece] = []
    for piece in pieces:
        if piece.claim and (not padded or padded[-1].claim):
            padded.append(_Piece(None, range(0)))
        padded.append(piece)
    return [*padded, _Piece(None, range(0))] if padded[-1].claim else padded
