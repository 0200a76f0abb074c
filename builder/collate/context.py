"""How far the words around a place in a copy are the words around a claim. No value counts."""

from collections.abc import Sequence
from typing import NamedTuple

from builder.collate.reference import Reference

#: How many letters are compared on each side, and how many of them may be the claim's own clause.
REACH = 10
_OWN = 5


class Words(NamedTuple):
    """Our letters on one side of a claim, going outward. The first `own` are in its clause."""

    keys: str
    own: int


class Support(NamedTuple):
    """How many letters of one side a place matches, in the claim's clause and beyond it."""

    own: int
    outer: int
    #: Whether the match runs through the whole clause.
    complete: bool

    @property
    def total(self) -> int:
        return self.own + self.outer


def words_around(reference: Reference, order: Sequence[int], claim: range) -> tuple[Words, Words]:
    """`claim` is a range of `order`. A bare number takes the clause before it as its label."""
    before = order[max(claim.start - REACH, 0) : claim.start][::-1]
    after = order[claim.stop : claim.stop + REACH]
    outward = [order[claim.start], *before]
    stops = [n for n, position in enumerate(outward) if position in reference.clauses]
    left = next(iter(stops), _OWN)
    right = next(
        (n for n, position in enumerate(after) if position in reference.clauses), len(after)
    )
    if stops and (not left or left + right < 2) and outward[left] not in reference.sentences:
        left = next(iter(stops[1:]), _OWN)
    return (
        Words(reference.keys_at(before), min(left, _OWN, len(before))),
        Words(reference.keys_at(after), min(right, _OWN, len(after))),
    )


def support(words: Words, theirs: str, numerals: frozenset[str]) -> Support:
    """Walk outward while the two agree. Another number is no obstacle, nor is one variant."""
    ours = words.keys
    hits: set[int] = set()
    mine = other = 0
    slipped = False
    while mine < len(ours) and other < len(theirs):
        pair = {ours[mine], theirs[other]}
        in_number = mine and other and {ours[mine - 1], theirs[other - 1]} <= numerals
        if len(pair) == 1:
            hits.add(mine)
            mine, other = mine + 1, other + 1
        elif pair <= numerals or (in_number and pair & numerals):
            mine, other = past_number(ours, mine, numerals), past_number(theirs, other, numerals)
            if mine < words.own and theirs.startswith(ours[mine], other):
                hits.add(mine - 1)
        elif not slipped and (step := _variant(ours[mine:], theirs[other:], numerals)):
            slipped, mine, other = True, mine + step[0], other + step[1]
        else:
            break
    own = sum(hit < words.own for hit in hits)
    return Support(own, len(hits) - own, mine >= words.own)


def past_number(keys: str, at: int, numerals: frozenset[str]) -> int:
    while at < len(keys) and keys[at] in numerals:
        at += 1
    return at


def _variant(ours: str, theirs: str, numerals: frozenset[str]) -> tuple[int, int] | None:
    """The letters to pass on each side, if one is changed, lost or added and the next two agree."""
    for mine, other in ((1, 1), (1, 0), (0, 1)):
        resumed = ours[mine : mine + 2]
        added_numeral = not mine and theirs[0] in numerals
        if len(resumed) == 2 and theirs.startswith(resumed, other) and not added_numeral:
            return mine, other
    return None
