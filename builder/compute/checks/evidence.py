"""Check that records, noted variants and supplied words name things that exist."""

from collections.abc import Iterator, Sequence

from builder.compute.claims import Claim, unpunctuated
from builder.problems import Place, Problems
from builder.read.model import Treatise
from builder.read.options import listed
from builder.read.text import Run, plain, spans_with, walk


def check_evidence(treatise: Treatise, claims: Sequence[Claim], problems: Problems) -> None:
    _check_records(treatise, {claim.id for claim in claims}, problems)
    _check_lemmas(treatise, problems)
    copies = [witness.key for witness in treatise.witnesses if witness.kind != "base"]
    for key, place in dict.fromkeys(_copies_cited(treatise)):
        if key not in copies:
            problems.unknown(place, "witness", key, copies)


def _check_records(treatise: Treatise, ids: set[str], problems: Problems) -> None:
    for witness in treatise.witnesses:
        seen: dict[str, Place] = {}
        for line in witness.record:
            if line.claim not in ids:
                problems.unknown(line.place, "claim", line.claim, ids)
            elif (first := seen.setdefault(line.claim, line.place)) != line.place:
                problems.add(line.place, f"{line.claim} is on line {first.line} too.", "Keep one.")


def _check_lemmas(treatise: Treatise, problems: Problems) -> None:
    blocks = {block.id: block for _, block in treatise.blocks()}
    for variant in treatise.variants:
        if variant.block not in blocks:
            problems.unknown(variant.place, "block", variant.block, blocks)
        elif unpunctuated(variant.lemma) not in unpunctuated(plain(blocks[variant.block].chinese)):
            problems.add(
                variant.place,
                f"The reading text of {variant.block} does not have {variant.lemma}.",
                "Give its words as the lemma, without what is struck out.",
            )


def _copies_cited(treatise: Treatise) -> Iterator[tuple[str, Place]]:
    for variant in treatise.variants:
        yield from ((key, variant.place) for key in variant.witnesses)
    for _, block in treatise.blocks():
        for span in spans_with(block.chinese, "from"):
            yield from ((key, span.place) for key in listed(span.options["from"]))
        for node in walk(block.chinese):
            if isinstance(node, Run) and node.change:
                yield from ((key, node.change.place) for key in node.change.copies)
