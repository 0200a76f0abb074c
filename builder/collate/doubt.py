"""Keep a reading only if it is whole, and stands in the treatise's own run of words.

Alignment seeks the best fit to our text, and the right number always fits best. So each reading
is tried again here by its neighbours alone, against the places that alignment passed over.
`tests/builder/collate/cases` has a small copy for each kind of doubt.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from builder.collate.bearings import NEAR, NOTE, Bearings
from builder.collate.candidates import PASSAGE, candidates, is_anothers
from builder.collate.context import REACH
from builder.collate.copy import Copy
from builder.collate.echoes import echoes
from builder.collate.layout import Layout
from builder.collate.places import Place
from builder.collate.readings import Verdict, judge_keys
from builder.collate.reference import Reference
from builder.collate.wholeness import is_whole
from builder.compute.claims import Claim


class Doubt(NamedTuple):
    """The first letter of each place that could be the claim. There may be none."""

    letters: tuple[int, ...] = ()


#: A claim's letters in a copy, which are none if the copy lacks it.
Found = Sequence[int] | Doubt


def settled(
    reference: Reference, copy: Copy, layout: Layout, aligned: Mapping[Claim, Found]
) -> dict[Claim, Found]:
    read = {claim: found for claim, found in aligned.items() if not isinstance(found, Doubt)}
    bearings = Bearings(reference, copy, layout, read)
    seconds: dict[Claim, list[range]] = {}
    for alignment in layout.alignments:
        seconds |= echoes(bearings.stream, alignment, bearings.room(alignment))
    return {
        claim: _Trial(bearings, claim).settle(found, seconds.get(claim, ()))
        for claim, found in aligned.items()
    }


def contradicted(
    copy: Copy, first: Mapping[Claim, Found], second: Mapping[Claim, Found]
) -> dict[Claim, Found]:
    """The claims that have one value in a table, and another in the same table set out again."""
    doubts: dict[Claim, Found] = {}
    for claim, again in second.items():
        both = [it for it in (first.get(claim), again) if it and not isinstance(it, Doubt)]
        values = {judge_keys(copy.keys_of(it), claim, copy.fold)[1] for it in both}
        if len(values - {None}) > 1:
            doubts[claim] = Doubt(tuple(sorted(letters[0] for letters in both)))
    return doubts


class _Trial:
    """Of one claim. The place that alignment took for it is `held`."""

    def __init__(self, bearings: Bearings, claim: Claim) -> None:
        self.bearings, self.claim, self.held = bearings, claim, bearings.held.get(claim)
        self.ours = bearings.reference.keys_of(claim)

    def settle(self, aligned: Found, echoed: Sequence[range]) -> Found:
        bearings, found = self.bearings, self.weigh(aligned)
        repeats = [bearings.stream.place(n, self.claim, bearings.words[self.claim]) for n in echoed]
        if isinstance(found, Doubt):
            unlike = list({echo.meaning: echo for echo in repeats}.values())
            return self.doubt(unlike[:2]) if len(found.letters) < 2 <= len(unlike) else found
        if not found:
            return found
        keys = bearings.copy.keys_of(found)
        verdict, value = judge_keys(keys, self.claim, bearings.reference.fold)
        if verdict is not Verdict.AGREES and {found[0] - 1, found[-1] + 1} & bearings.copy.doubled:
            return Doubt((found[0],))
        if verdict is Verdict.DIFFERS and found != aligned:
            return found
        # Where a copy has a passage twice and the two differ, neither can be trusted.
        for echo in repeats:
            letters = bearings.letters(echo)
            differs = echo.meaning != value and self.is_other_value(echo)
            if differs and {*letters}.isdisjoint(found) and self.is_plausible(echo):
                return Doubt(tuple(sorted((found[0], letters[0]))))
        return found

    def weigh(self, aligned: Found) -> Found:
        bearings, claim, held = self.bearings, self.claim, self.held
        others = [
            place
            for place in candidates(bearings, claim)
            if not (held and place.span == held.span) and self.is_plausible(place)
        ]
        unbroken = held and not isinstance(aligned, Doubt) and len(held.span) == len(aligned)
        if not (held and unbroken and is_whole(bearings, held, claim)):
            if labelled := [p for p in others if self.is_labelled(p) and self.is_free(p)]:
                return self.choose(labelled, [*filter(self.is_free, others)])
            return self.doubt([held]) if held else self.unplaced(aligned)
        alike = [p for p in others if p.meaning == held.meaning]
        if rivals := [p for p in others if self.threatens(p, held) and self.is_free(p)]:
            places = [held, *rivals, *filter(self.is_free, alike)]
            return self.choose(places, places)
        if twin := self.bare_twin(held):
            return self.doubt([held, twin])
        seconded = (p for p in alike if p.total + held.total > 3 and self.is_free(p))
        return aligned if self.stands(held) or any(seconded) else self.doubt([held])

    def unplaced(self, aligned: Found) -> Found:
        """A copy may have damage for the claim, or have it alone between two notes."""
        bearings, stream = self.bearings, self.bearings.stream
        lost = bearings.in_place_of(self.claim, NEAR)
        if not bearings.copy.doubled.isdisjoint(stream.letters[lost.start : lost.stop]):
            return Doubt()
        between = bearings.in_place_of(self.claim, 0)
        edges = [edge for edge in range(between.start, between.stop + 1) if stream.spaced(edge)]
        places = [bearings.place(range(*ends), self.claim) for ends in pairwise(edges)]
        values = [place for place in places if place.verdict is not Verdict.UNREADABLE]
        if len(values) == 1 and len(between) <= NEAR and not bearings.copy.ocr:
            return bearings.letters(values[0])
        return self.doubt(values[:2]) if values else aligned

    def choose(self, places: list[Place], others: list[Place]) -> Found:
        """Take the place that continues the main text. One that agrees must have no rival."""
        held, best = self.held, max(places, key=lambda place: place.rank)
        rivals = [place for place in others if self.threatens(place, best)]
        displaces = held and held.meaning != best.meaning and not best.overlaps(held)
        if best.verdict is Verdict.AGREES:
            stray = not held or (held.total < 4 and held.rank + 3 <= best.rank)
            clear = not rivals and (stray or not displaces)
        else:
            clear = best.verdict is Verdict.DIFFERS and all(p.rank + 2 <= best.rank for p in rivals)
        continues = best == held or (
            (max(best.left.outer, best.right.outer) > 2 or best.own > 4)
            and (not held or best.rank > held.rank or (best.overlaps(held) and best.complete))
            # OCR breaks up the run of words too often for a variant to rest on that alone.
            and not (self.bearings.copy.ocr and best.verdict is Verdict.DIFFERS)
        )
        letters = self.bearings.letters(best)
        if clear and continues and self.bearings.copy.doubled.isdisjoint(letters):
            return letters
        unlike = rivals or [p for p in places if p.meaning != best.meaning and not p.overlaps(best)]
        return self.doubt([best, *sorted(unlike, key=lambda place: -place.rank)[:1]])

    def doubt(self, places: list[Place]) -> Doubt:
        return Doubt(tuple(sorted(self.bearings.letters(place)[0] for place in places)))

    def is_free(self, place: Place) -> bool:
        return not is_anothers(self.bearings, place, self.claim)

    def is_plausible(self, rival: Place) -> bool:
        """OCR is full of sums in the text's terms, so a rival must be near ours or well placed."""
        bearings, held = self.bearings, self.held
        if not (bearings.copy.ocr and held):
            return True
        noted = [bearings.letters(place)[0] in bearings.copy.noted for place in (rival, held)]
        if noted == [True, False] and rival.own <= held.own:
            return False
        like = 3 * Levenshtein.distance(self.ours, bearings.keys(rival)) <= len(self.ours) + 1
        return like or (rival.own >= held.own and rival.total >= held.total)

    def is_other_value(self, echo: Place) -> bool:
        """A translation may reword a value or drop its unit, and still mean the same."""
        theirs, numerals = self.bearings.keys(echo), self.bearings.reference.numerals
        mine, other = ([key for key in keys if key in numerals] for keys in (self.ours, theirs))
        if echo.verdict is Verdict.UNREADABLE:
            return mine != other and len(mine) == len(other)
        return echo.verdict is Verdict.AGREES or mine != other or theirs not in self.ours

    def is_labelled(self, place: Place) -> bool:
        """Does it have the words of the claim's own clause, at least on one side?"""
        if sum(words.own for words in self.bearings.words[self.claim]) < 2:
            return place.complete and place.total > 3
        one_side = any(side.complete and side.own > 1 for side in (place.left, place.right))
        return one_side or (place.complete and place.own > 1)

    def threatens(self, rival: Place, other: Place) -> bool:
        """Could the rival be the text, and the other a note or a translation?"""
        if rival.meaning == other.meaning:
            return False
        if rival.own >= other.own and rival.total >= other.total - 1:
            return True
        if rival.total >= other.total - 3 and rival.rank >= other.rank - 1:
            return True
        before = rival.span.start < other.span.start
        facing, behind = (other.left, other.right) if before else (other.right, other.left)
        outward = rival.left if before else rival.right
        # The text runs on through the rival, and breaks off at the other.
        if outward.total > max(facing.total, 3) and facing.outer < 3:
            if outward.own or (rival.own and rival.complete):
                return True
            if behind.outer < 2 and self.is_labelled_twice(other):
                return True
        between = range(*sorted((rival.span.start, other.span.start)))
        # Each has a part of the label, and the text runs up to neither, as in a row given twice.
        both_broken = outward.own > 1 and not (facing.complete or facing.outer)
        if both_broken and len(between) <= PASSAGE and not self.bearings.copy.ocr:
            return True
        # The rival has only its label, as the text would have between two notes.
        return (
            abs(len(rival.span) - len(other.span)) < 3
            and facing.outer < 3 + rival.outer
            and (behind.outer < 3 or rival.own >= other.own)
            and (self.is_labelled(rival) or (rival.complete and rival.own >= other.own > 0))
            and sum(n in self.bearings.matched for n in between) <= len(other.span) + 2 * REACH
        )

    def bare_twin(self, held: Place) -> Place | None:
        """A number with no words of its own has for a rival any like it in a note beside it."""
        if held.own or self.bearings.copy.ocr:
            return None
        bearings, span, size = self.bearings, held.span, len(held.span)
        before = bearings.passed_at.get(span.start - 1, range(0))[-2 * REACH :]
        after = bearings.passed_at.get(span.stop, range(0))[: 2 * REACH]
        for start in (*before[: 1 - size or None], *after[: 1 - size or None]):
            if bearings.stream.stopped(start) and bearings.stream.stopped(start + size):
                twin = bearings.place(range(start, start + size), self.claim)
                is_value = twin.verdict is not Verdict.UNREADABLE
                if is_value and twin.meaning != held.meaning and self.is_free(twin):
                    return twin
        return None

    def is_labelled_twice(self, place: Place) -> bool:
        """A note that stands between a label and its number repeats the label."""
        words, start = self.bearings.words[self.claim][0], place.span.start
        label = words.keys[: words.own][::-1]
        return label in self.bearings.stream.keys[max(start - PASSAGE, 0) : max(start - 1, 0)]

    def stands(self, held: Place) -> bool:
        """Beside a note or damage, a reading needs our words on one side to hold it."""
        bearings, stream = self.bearings, self.bearings.stream
        edges = (held.span.start - 1, held.span.stop)
        letters = [stream.letters[n] for n in edges if 0 <= n < len(stream.letters)]
        if not bearings.copy.doubled.isdisjoint(letters):
            return min(held.left.total, held.right.total) > 1
        if all(len(bearings.passed_at.get(edge, ())) < NOTE for edge in edges):
            return True
        return (
            held.own > 1 or held.total > 3 or (held.own > 0 and (held.complete or held.total > 2))
        )
