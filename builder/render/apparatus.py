"""The apparatus of a block: where its words come from, and where a witness has others."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from builder.collate.readings import Verdict
from builder.collate.treatise import Collated
from builder.compute.claims import unpunctuated
from builder.read.model import Block, NotedVariant, Pair, Witness
from builder.read.options import listed
from builder.read.text import Change, changes, fillings, plain, spans_with


class Attestation(NamedTuple):
    witness: Witness
    reading: str
    line: int
    #: In a record, where the copy has it.
    place: str = ""


class Entry(NamedTuple):
    #: In a table, the first cell of the row.
    row: str
    lemma: str
    attestations: list[Attestation]


class Slip(NamedTuple):
    """We print `lemma` where our copy has `reading`."""

    lemma: str
    reading: str
    following: list[Witness]


class Apparatus(NamedTuple):
    changes: list[Change]
    slips: list[Slip]
    noted: list[NotedVariant]
    entries: list[Entry]
    #: The witnesses that have none of this block.
    lacking: list[Witness]
    #: The words that we supply, under the copies from which we take them.
    supplied: dict[tuple[Witness, ...], list[str]]

    @property
    def size(self) -> int:
        return sum(len(part) for part in self)

    @property
    def cites_scans(self) -> bool:
        return any(each.witness.scans for entry in self.entries for each in entry.attestations)


_Found = tuple[Pair, int, str, Attestation]


def apparatus(collated: Collated, block: Block) -> Apparatus:
    treatise = collated.treatise

    def named(keys: tuple[str, ...]) -> list[Witness]:
        return [witness for witness in treatise.witnesses if witness.key in keys]

    supplied: dict[tuple[Witness, ...], list[str]] = defaultdict(list)
    for filling in fillings(block.chinese):
        supplied[tuple(named(filling.copies))].append(filling.supplied)
    slips = [
        Slip(plain(s.children), s.options["slip"], named(listed(s.options.get("from", ""))))
        for s in spans_with(block.chinese, "slip")
    ]
    lacking = [witness for witness in treatise.witnesses if _lacks(collated, block, witness)]
    rows = {cell: row.cells[0] for row in block.rows for cell in row.cells[1:]}
    found: dict[tuple[int, str, str], list[Attestation]] = defaultdict(list)
    for witness in treatise.witnesses:
        variants = _recorded if witness.kind == "record" else _aligned
        for pair, at, lemma, each in (
            () if witness in lacking else variants(collated, block, witness)
        ):
            row = unpunctuated(plain(rows[pair].chinese)) if pair in rows else ""
            found[at, row, lemma].append(each)
    entries = [Entry(row, lemma, found[at, row, lemma]) for at, row, lemma in sorted(found)]
    noted = [variant for variant in treatise.variants if variant.block == block.id]
    return Apparatus(changes(block.chinese), slips, noted, entries, lacking, supplied)


def _lacks(collated: Collated, block: Block, witness: Witness) -> bool:
    """A record tells only of numbers, so it is never said to lack a block's words."""
    collation = collated.collations.get(witness.key)
    if not collation or not collation.reference.extents.get(block):
        return False
    return not any(pair in collation.wordings for pair in block.transmitted)


def _aligned(collated: Collated, block: Block, witness: Witness) -> Iterator[_Found]:
    if collation := collated.collations.get(witness.key):
        for pair in block.transmitted:
            for each in collation.variants.get(pair, ()):
                yield pair, each.position, each.lemma, Attestation(witness, each.reading, each.line)


def _recorded(collated: Collated, block: Block, witness: Witness) -> Iterator[_Found]:
    extents = next((each.reference.extents for each in collated.collations.values()), {})
    spans = ((pair, span) for pair in block.transmitted for span in spans_with(pair.chinese, "is"))
    for index, (pair, span) in enumerate(spans):
        if not (claim := collated.claims_by_span.get(span)):
            continue
        reading = collated.readings[claim][witness.key]
        settled = reading.text or (reading.recorded and reading.verdict is Verdict.ABSENT)
        if settled and collated.fold(reading.text) != collated.fold(claim.text):
            at = extents[claim].start if claim in extents else index
            yield pair, at, claim.text, Attestation(witness, reading.text, 0, reading.place)
