"""Put our sentences in the order in which a copy has them."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from statistics import median_low
from typing import NamedTuple

from builder.collate.matching import Match, match_in_order, shared_stretches
from builder.collate.reference import Reference

_TILE = 5
# So many letters together, out of order, are a part of the text and not a quotation of it.
_PART = 24
# A shorter part may change places with what stands within so many letters.
_HOP = 120


class _Sentence(NamedTuple):
    span: range
    #: The copy's letters that match it, in our order and in any order.
    in_order: list[int]
    anywhere: list[int]

    @property
    def moved(self) -> bool:
        size = len(self.span)
        enough = max(min(size / 2, 16), len(self.in_order) + 3)
        return not self.at_home and len(self.anywhere) >= enough

    @property
    def at_home(self) -> bool:
        return 2 * len(self.in_order) > len(self.span)


def in_order_of(theirs: str, reference: Reference, ours: Sequence[int]) -> list[int]:
    mine = reference.keys_at(ours)
    chain = match_in_order(mine, theirs, (8, 4))
    in_order = {m.ours + n: m.theirs + n for m in chain for n in range(m.size)}
    anywhere = _tiled(shared_stretches(mine, theirs, _TILE), in_order)
    starts = [n for n, position in enumerate(ours) if not n or position in reference.sentences]
    ours_at = {other: n for n, other in anywhere.items()}
    # A like sentence may be matched in order with letters that belong to another.
    in_order = {n: other for n, other in in_order.items() if abs(ours_at.get(other, n) - n) < _TILE}
    sentences = [
        _Sentence(span, *([found[n] for n in span if n in found] for found in (in_order, anywhere)))
        for span in (range(*edges) for edges in pairwise([*starts, len(ours)]))
    ]
    found = [s for s in sentences if s.at_home or s.moved]
    homes = {other: s.span.start for s in found for other in (*s.in_order, *s.anywhere)}
    moved = _moved(sentences, homes, len(theirs))
    if not moved:
        return list(ours)
    places = {n: median_low(s.in_order) for n, s in enumerate(sentences) if s.at_home} | moved
    # A sentence that was not found goes with its paragraph, or else with the one before.
    pairs = [reference.pair_at[ours[sentence.span.start]] for sentence in sentences]
    place = -1
    for _, group in groupby(range(len(sentences)), pairs.__getitem__):
        paragraph = list(group)
        place = next((places[n] for n in paragraph if n in places), place)
        for n in paragraph:
            place = places.setdefault(n, place)
    order = sorted(range(len(sentences)), key=places.__getitem__)
    return [ours[index] for n in order for index in sentences[n].span]


def _tiled(matches: list[Match], in_order: dict[int, int]) -> dict[int, int]:
    """Pair the letters of the longest matches first, each letter once."""
    paired: dict[int, int] = {}
    used: set[int] = set()
    matches.sort(
        key=lambda m: (-m.size, in_order.get(m.ours + m.size // 2) != m.theirs + m.size // 2)
    )
    for ours, theirs, size in matches:
        free = [n for n in range(size) if ours + n not in paired and theirs + n not in used]
        if len(free) >= _TILE:
            paired.update((ours + n, theirs + n) for n in free)
            used.update(theirs + n for n in free)
    return paired


def _moved(sentences: list[_Sentence], homes: dict[int, int], length: int) -> dict[int, int]:
    """The new place of each sentence that is in a long part, or stands amid the main text."""
    places = {n: median_low(s.anywhere) for n, s in enumerate(sentences) if s.moved}
    parts: list[list[int]] = []
    for n, place in places.items():
        last = parts[-1][-1] if parts else None
        skipped = 0 if last is None else sentences[n].span.stop - sentences[last].span.start
        if last is None or n - last > 4 or abs(place - places[last]) > 6 * skipped + 100:
            parts.append([])
        parts[-1].append(n)
    kept = {}
    for part in parts:
        letters = [letter for n in part for letter in sentences[n].anywhere]
        first, end = min(letters), max(letters) + 1
        home = sentences[part[0]].span.start
        amid = all(
            any(abs(homes.get(n, -_HOP) - home) < _HOP or not 0 <= n < length for n in side)
            for side in (range(first - 2, first), range(end, end + 2))
        )
        if len(letters) >= _PART or amid:
            kept.update({n: places[n] for n in part})
    return kept
