"""The other places at which a claim could stand, among the letters that alignment passed over."""

from collections.abc import Iterator

from rapidfuzz.distance import Indel

from builder.collate.bearings import NEAR, Bearings
from builder.collate.context import REACH
from builder.collate.places import Place
from builder.collate.readings import Verdict
from builder.collate.wholeness import is_whole
from builder.compute.claims import Claim

#: So many letters on each side of a claim are its passage.
PASSAGE = 40


def candidates(bearings: Bearings, claim: Claim) -> Iterator[Place]:
    """Whole values with our words beside them. Of those that overlap, the best placed."""
    held = bearings.held.get(claim)
    least = 2 if not held or held.total > 2 else 1
    places = [
        place
        for span in _spans(bearings, claim)
        if (place := bearings.place(span, claim)).total >= least - (place.own and place.complete)
        and _could_be_value(bearings, place, claim)
        and is_whole(bearings, place, claim)
    ]
    places.sort(key=lambda p: (-p.rank, p.verdict is Verdict.UNREADABLE, -len(p.span), p.span[0]))
    if places and held and is_whole(bearings, held, claim):
        places = [p for p in places if not p.overlaps(held) or p.rank > held.rank + 2]
    kept: list[Place] = []
    for place in places:
        if not any(map(place.overlaps, kept)):
            kept.append(place)
            yield place


def _spans(bearings: Bearings, claim: Claim) -> Iterator[range]:
    stream, words, held = bearings.stream, bearings.words[claim], bearings.held.get(claim)
    margin = len(bearings.reference.extents[claim]) + 2
    near = [range(w.start - margin, w.stop + margin) for w in bearings.passed_near(claim)]
    close = stream.spans(claim, words, near, 1)
    for span in close | stream.spans(claim, words, [range(len(stream.keys))], 5):
        # Next to the place held, a number may have been matched by chance.
        adjoins = held and abs(span.start - held.span.start) < REACH
        if (adjoins or not all(index in bearings.matched for index in span)) and (
            span in close or _repeats_passage(bearings, span, claim)
        ):
            yield span


def _could_be_value(bearings: Bearings, place: Place, claim: Claim) -> bool:
    """A garbled number could, but not a bare unit, a scrap, or ours without its unit."""
    ours, theirs = bearings.reference.keys_of(claim), bearings.keys(place)
    numerals = bearings.reference.numerals
    if numerals.isdisjoint(theirs) and not numerals.isdisjoint(ours):
        return False
    lacking = ours.replace(theirs, "", 1)
    if lacking not in ("", ours) and numerals.isdisjoint(lacking):
        return False
    return place.verdict is not Verdict.UNREADABLE or 2 * len(theirs) >= len(ours)


def _repeats_passage(bearings: Bearings, span: range, claim: Claim) -> bool:
    """Far away, a rival must be this very passage, and not a like rule of another system."""

    def around(keys: str, span: range) -> str:
        return (
            keys[max(span.start - PASSAGE, 0) : span.start] + keys[span.stop : span.stop + PASSAGE]
        )

    def likeness(span: range) -> float:
        return Indel.normalized_similarity(ours, around(bearings.stream.keys, span))

    ours = around(bearings.reference.keys, bearings.reference.extents[claim])
    held = bearings.held.get(claim)
    return likeness(span) >= (likeness(held.span) if held else 0.9)


def is_anothers(bearings: Bearings, place: Place, claim: Claim) -> bool:
    """Is it a far better place for a neighbouring claim, or as good and with that one's value?"""
    held, stream = bearings.held, bearings.stream
    owners = (bearings.stating.get(index, claim) for index in place.span)
    owner = next((held[other] for other in owners if other is not claim), None)
    if owner and owner.rank >= place.rank and owner.verdict is not Verdict.UNREADABLE:
        return True
    rank = held[claim].rank if claim in held else 0
    far_better = []
    for other in _neighbours(bearings, place, claim):
        if other not in held or not stream.may_be_beside(place.span, bearings.words[other]):
            continue
        quoted = bearings.place(place.span, other)
        if quoted.complete and quoted.rank > place.rank + 4:
            far_better.append(quoted.rank)
        # Two planets may share a whole sentence, and only the longer run tells whose it is.
        runs_further = quoted.rank >= place.rank and quoted.total > place.total
        if runs_further and place.verdict is Verdict.AGREES:
            return True
        as_good = quoted.rank > place.rank or (quoted.rank == place.rank < rank and quoted.complete)
        if as_good and quoted.meaning in (held[other].meaning, other.quantity.value):
            return True
    # What fits many rows of a table alike belongs to none of them.
    return 0 < far_better.count(max(far_better, default=0)) < 3


def _neighbours(bearings: Bearings, place: Place, claim: Claim) -> set[Claim]:
    """The claims near this one in our text and, for a place that agrees, those near it too."""
    at = bearings.reference.extents[claim].start
    near = {*bearings.reference.claim_at[max(at - 5 * NEAR, 0) : at + 5 * NEAR]}
    if place.verdict is Verdict.AGREES:
        near.update(map(bearings.stating.get, range(place.span[0] - NEAR, place.span[-1] + NEAR)))
    return {other for other in near if other and other is not claim}
