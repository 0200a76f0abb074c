"""One copy, collated: its readings, its own wording of each paragraph, and its variants."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from builder.collate.alignment import Alignment
from builder.collate.copy import Copy
from builder.collate.doubt import Doubt, Found, contradicted, settled
from builder.collate.extents import claim_extents
from builder.collate.folding import LOST
from builder.collate.layout import lay_out_copy, lay_out_ocr
from builder.collate.readings import Reading, Verdict, judge_keys
from builder.collate.reference import Reference
from builder.compute.claims import Claim
from builder.read.model import Pair


class Wording(NamedTuple):
    """A run of a copy's own characters, and the claim that it states, if any."""

    text: str
    claim: Claim | None
    small: bool


class Variant(NamedTuple):
    """Where we have `lemma`, the copy has `reading`. `position` orders the variants of a block."""

    position: int
    lemma: str
    reading: str
    line: int


class Placement(NamedTuple):
    """Where a copy has our letters, and each of the reference's claims. It is all numbers."""

    alignments: Sequence[Alignment]
    found: Sequence[Found]


@dataclass(frozen=True, eq=False, repr=False)
class Collation:
    key: str
    reference: Reference
    copy: Copy
    alignments: Sequence[Alignment]
    found: Mapping[Claim, Found]

    @classmethod
    def of(cls, key: str, reference: Reference, copy: Copy, placed: Placement) -> "Collation":
        found = dict(zip(reference.claims, placed.found, strict=True))
        return cls(key, reference, copy, placed.alignments, found)

    @cached_property
    def letters(self) -> dict[Claim, Sequence[int]]:
        """The copy's letters at each claim whose place is not in doubt."""
        return {claim: found for claim, found in self.found.items() if not isinstance(found, Doubt)}

    def reading(self, claim: Claim) -> Reading:
        letters = self.found.get(claim, ())
        if isinstance(letters, Doubt):
            line, *others = [self.copy.line(n) for n in letters.letters] or [self._line_near(claim)]
            rivals = tuple((other, "") for other in others)
            return Reading(self.key, "", Verdict.UNREADABLE, line=line, rivals=rivals)
        # Where the editor could not read our only copy, the machine has not read it either.
        if self.copy.ocr and LOST in claim.text:
            return Reading(self.key, "", Verdict.UNREADABLE, line=self._line_near(claim))
        if not letters:
            return Reading(self.key, "", Verdict.ABSENT)
        verdict, value = judge_keys(self.copy.keys_of(letters), claim, self.reference.fold)
        return Reading(
            self.key, self.copy.spelt(letters), verdict, value, self.copy.line(letters[0])
        )

    def _line_near(self, claim: Claim) -> int:
        """The line of the last letter that was recognised before a claim."""
        earlier = range(self.reference.extents[claim].start, -1, -1)
        letter = next((self.matched[n] for n in earlier if n in self.matched), None)
        return 0 if letter is None else self.copy.line(letter)

    @cached_property
    def matched(self) -> dict[int, int]:
        """For each position of the reading text that the copy matches, the copy's letter."""
        return {
            each.ours[mine]: each.theirs[other]
            for each in self.alignments
            for mine, other in each.partners.items()
        }

    @cached_property
    def main_text_offsets(self) -> set[int]:
        """Where in the file the letters stand that answer to the reading text's."""
        return {self.copy.offsets[letter] for letter in self.owners}

    @cached_property
    def owners(self) -> dict[int, Pair]:
        """The paragraph or cell to which each aligned letter of the copy belongs."""
        owners = {}
        for alignment in self.alignments:
            ours, theirs = alignment.ours, alignment.theirs
            for mine, other in alignment.partners.items():
                owners[theirs[other]] = self.reference.pair_at[ours[mine]]
            for lacking, extra in alignment.differences:
                for offset, other in enumerate(extra):
                    mine = max(min(lacking.start + offset, lacking.stop - 1), 0)
                    owners[theirs[other]] = self.reference.pair_at[ours[mine]]
        for claim, letters in self.letters.items():
            if letters and (extent := self.reference.extents[claim]):
                owners.update(dict.fromkeys(letters, self.reference.pair_at[extent.start]))
        return owners

    @cached_property
    def wordings(self) -> dict[Pair, list[Wording]]:
        claims = {n: claim for claim, letters in self.letters.items() for n in letters}
        small = (
            set() if self.copy.ocr else {letter for aside in self.copy.asides() for letter in aside}
        )
        wordings = defaultdict(list)
        for (pair, claim, is_small), run in groupby(
            sorted(self.owners), lambda n: (self.owners[n], claims.get(n), n in small)
        ):
            *letters, last = run
            text = "".join(self.copy.spelt([n]) + self.copy.punctuation_after(n) for n in letters)
            wordings[pair].append(Wording(text + self.copy.spelt([last]), claim, is_small))
            if closing := self.copy.punctuation_after(last):
                wordings[pair].append(Wording(closing, None, is_small))
        return wordings

    @cached_property
    def variants(self) -> dict[Pair, list[Variant]]:
        """Verbal variants only: letters that fold to one key do not differ."""
        variants = defaultdict(list)
        for pair, variant in (v for each in self.alignments for v in self._variants(each)):
            if pair in self.wordings:
                variants[pair].append(variant)
        return variants

    def _variants(self, alignment: Alignment) -> Iterator[tuple[Pair, Variant]]:
        reference, copy = self.reference, self.copy
        ours, theirs = alignment.ours, alignment.theirs
        for mine, other in _widened(alignment, [reference.claim_at[p] for p in ours]):
            if self._is_damaged(theirs, other):
                continue
            lemmas = groupby((ours[n] for n in mine), reference.pair_at.__getitem__)
            for pair, run in lemmas:
                positions = list(run)
                letters = [theirs[n] for n in other if self.owners[theirs[n]] is pair]
                if copy.keys_of(letters) != "".join(reference.keys[p] for p in positions):
                    near = (
                        letters[0]
                        if letters
                        else theirs[max(other.start - 1, 0)]
                        if theirs
                        else None
                    )
                    line = 0 if near is None else copy.line(near)
                    yield (
                        pair,
                        Variant(
                            positions[0], reference.spelt(positions), copy.spelt(letters), line
                        ),
                    )

    def _is_damaged(self, theirs: Sequence[int], difference: range) -> bool:
        """Is there damage in a difference, or between it and the letters on either side?"""
        around = theirs[max(difference.start - 1, 0) : difference.stop + 1]
        return bool(around) and not self.copy.damaged.isdisjoint(range(around[0], around[-1] + 1))


def _widened(alignment: Alignment, claim_at: list[Claim | None]) -> list[tuple[range, range]]:
    """Each difference with the rest of its number, or with one letter to show where it is."""
    widened: list[tuple[range, range]] = []
    for ours, theirs in alignment.differences:
        start, stop = ours.start, ours.stop
        if len(ours) != len(theirs) and min(len(ours), len(theirs)) == 0:
            start, stop = (start - 1, stop) if start else (start, min(stop + 1, len(claim_at)))
        while (
            0 < start < len(claim_at) and claim_at[start] and claim_at[start - 1] is claim_at[start]
        ):
            start -= 1
        while 0 < stop < len(claim_at) and claim_at[stop] and claim_at[stop - 1] is claim_at[stop]:
            stop += 1
        first, last = theirs.start - (ours.start - start), theirs.stop + (stop - ours.stop)
        if widened and start <= widened[-1][0].stop:
            start, first = (edge.start for edge in widened.pop())
        widened.append((range(start, stop), range(max(first, 0), min(last, len(alignment.theirs)))))
    return widened


def collate_copy(key: str, reference: Reference, text: str, *, ocr: bool = False) -> Collation:
    copy = Copy(text, reference, ocr=ocr)
    return Collation.of(key, reference, copy, placement(reference, copy))


def placement(reference: Reference, copy: Copy) -> Placement:
    layouts = (lay_out_ocr if copy.ocr else lay_out_copy)(reference, copy)
    found: dict[Claim, Found] = {}
    for layout in (each for each in layouts if each.alignments):
        aligned: dict[Claim, Found] = {
            claim: Doubt() if extent is None else [alignment.theirs[n] for n in extent]
            for alignment in layout.alignments
            for claim, extent in claim_extents(reference, copy, alignment).items()
        }
        if layout.again:
            found |= contradicted(copy, found, aligned)
        else:
            found |= settled(reference, copy, layout, aligned)
    alignments = [each for layout in layouts if not layout.again for each in layout.alignments]
    return Placement(alignments, [found.get(claim, ()) for claim in reference.claims])
