"""Disagreements with their causes, and what the arithmetic says of each emendation."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from enum import StrEnum
from typing import NamedTuple

from builder.collate.readings import Reading
from builder.collate.standing import Outcome, Standing, touched
from builder.collate.treatise import Collated
from builder.compute.claims import Claim
from builder.read.model import EDITION, Block, Note, Section
from builder.read.text import Change, changes
from calc.numerals import NUMERAL_CHARACTERS
from calc.values import Value


class Dissent(NamedTuple):
    reading: Reading
    cause: str
    note: Note | None


class Finding(NamedTuple):
    """A claim at which some copy disagrees. The reading text's dissent, if any, comes first."""

    claim: Claim
    dissents: tuple[Dissent, ...]
    #: Two or more copies can be read here, and all have the reading text's error.
    #: To round, or to miss a fitted value, is no error.
    shared: bool

    @property
    def stands(self) -> bool:
        """Does the reading text itself disagree?"""
        return self.dissents[0].reading.witness == EDITION

    @property
    def by_value(self) -> list[list[Reading]]:
        """The readings, with those that say the same together."""
        alike: dict[Value, list[Reading]] = defaultdict(list)
        for dissent in self.dissents:
            alike[_meaning(dissent.reading)].append(dissent.reading)
        return list(alike.values())


def _meaning(reading: Reading) -> Value:
    return reading.text if reading.value is None else reading.value


class Support(StrEnum):
    CONTRADICTED = "contradicted"
    BEYOND = "beyond the arithmetic"
    CONFIRMED = "confirmed"


class Emendation(NamedTuple):
    change: Change
    section: Section
    block: Block
    claims: tuple[Claim, ...]
    support: Support
    #: The witness that has the text as it was, and why that disagrees, if it does.
    witness: str
    cause: str


def findings(collated: Collated) -> Iterator[Finding]:
    notes: dict[str, dict[str, Note]] = defaultdict(dict)
    for note in collated.treatise.notes:
        notes[note.claim][note.witness] = note
    kinds = {witness.key: witness.kind for witness in collated.treatise.witnesses}
    for claim, readings in collated.readings.items():
        wrong, noted = [r for r in readings.values() if r.disagrees], notes[claim.id]
        if not wrong:
            continue
        dissents = [Dissent(r, _cause(r, wrong, noted, kinds), noted.get(r.witness)) for r in wrong]
        provenance = collated.provenances[claim]
        shared = (
            readings[EDITION].disagrees
            and dissents[0].cause != "rounding"
            and not claim.quantity.fitted
            and provenance.standing is Standing.TRANSMITTED
            and len(provenance.attesting) > 1
            and not provenance.opposing
        )
        yield Finding(claim, tuple(dissents), shared)


def _cause(
    reading: Reading, wrong: list[Reading], notes: Mapping[str, Note], kinds: Mapping[str, str]
) -> str:
    """With no note to go by, the cause is inferred from the copies that share the reading."""
    sharing = [other.witness for other in wrong if _meaning(other) == _meaning(reading)]
    if noted := next((key for key in (reading.witness, *sharing) if key in notes), None):
        return notes[noted].cause
    if EDITION in sharing:
        return "unexplained"
    sorts = [kinds[key] for key in sharing]
    if sorts == ["ocr"]:
        return "transcription"
    # No typed copy descends from an OCR, so an error that the two share is older than both.
    return "transmission" if "base" in sorts or "ocr" in sorts else "unexplained"


def emendations(collated: Collated, found: Mapping[Claim, Finding]) -> Iterator[Emendation]:
    """The changes of earlier editors that touch a number or a computed name."""
    base = next((w.key for w in collated.treatise.witnesses if w.kind == "base"), "")
    for section, block in collated.treatise.blocks():
        claims = touched(block, collated.claims_by_span)
        for change in changes(block.chinese):
            if claims[change] or NUMERAL_CHARACTERS.intersection(change.struck + change.supplied):
                support = _support(claims[change], collated)
                dissents = (d for c in claims[change] if c in found for d in found[c].dissents)
                cause = next((d.cause for d in dissents if d.reading.witness == base), "")
                yield Emendation(
                    change, section, block, tuple(claims[change]), support, base, cause
                )


def _support(claims: list[Claim], collated: Collated) -> Support:
    """A given or a fitted rule decides nothing, and nor does a value that the text had before."""
    tested = [c for c in claims if c.quantity.basis == "derived" and not c.quantity.fitted]
    outcomes = {collated.outcome(claim) for claim in tested}
    if Outcome.DISAGREE in outcomes:
        return Support.CONTRADICTED
    return Support.CONFIRMED if Outcome.EMENDED in outcomes else Support.BEYOND
