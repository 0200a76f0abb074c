"""How the reading text came by each value, from its marks and from what the copies read."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from builder.collate.base import base_readings
from builder.collate.folding import Folding
from builder.collate.readings import Reading
from builder.compute.claims import Claim
from builder.read.model import EDITION, Block, Witness
from builder.read.options import listed
from builder.read.text import Change, Layer, Run, Span, spans_with, walk
from calc.numerals import NUMERAL_CHARACTERS


class Standing(StrEnum):
    TRANSMITTED = "transmitted"
    EMENDED = "emended"
    RESTORED = "restored"


class Outcome(StrEnum):
    """What is shown by holding one reading against the arithmetic."""

    CONFIRMED = "confirmed"
    EDITED = "in edited texts only"
    EMENDED = "emendation confirmed"
    RESTORED = "restored"
    FITTED = "fitted"
    GIVEN = "given"
    DISAGREE = "disagrees"
    MISSING = "lacking or unreadable"


class Provenance(NamedTuple):
    standing: Standing
    #: The emendations that touch the claim, and what it read before them.
    changes: tuple[Change, ...]
    before: Reading
    #: The copies that have the reading text's value, and those that have another.
    attesting: tuple[Witness, ...]
    opposing: tuple[Witness, ...]
    #: The copies from which we took it.
    taken_from: tuple[Witness, ...]

    @property
    def edited_only(self) -> bool:
        """Every copy that has the value may have it from an editor who worked the rule."""
        edited = bool(self.attesting) and all(copy.edited for copy in self.attesting)
        return edited and self.standing is Standing.TRANSMITTED


def provenances(
    readings: Mapping[Claim, Mapping[str, Reading]], witnesses: Sequence[Witness], fold: Folding
) -> Iterator[tuple[Claim, Provenance]]:
    # A base is made from the reading text, so it is no evidence for it.
    copies = [witness for witness in witnesses if witness.kind != "base"]
    by_span = {claim.span: claim for claim in readings}
    marks: dict[Claim, list[Change]] = defaultdict(list)
    slips: dict[Claim, list[Span]] = defaultdict(list)
    for block in dict.fromkeys(claim.block for claim in readings):
        for change, claims in touched(block, by_span).items():
            for claim in claims:
                marks[claim].append(change)
        for claim, slip in _slips(block, by_span):
            slips[claim].append(slip)
    for claim, before in zip(readings, base_readings("", list(readings)), strict=True):
        ours = readings[claim][EDITION]
        legible = [copy for copy in copies if readings[claim][copy.key].legible]
        attesting = tuple(c for c in legible if _alike(ours, readings[claim][c.key], fold))
        opposing = tuple(copy for copy in legible if copy not in attesting)
        changes = tuple(change for change in marks[claim] if not change.is_filling)
        sources = {key for change in marks[claim] for key in change.copies}
        sources.update(key for slip in slips[claim] for key in listed(slip.options.get("from", "")))
        # The marks decide, since a copy that has an editor's value may have it from him.
        if changes and not _alike(ours, before, fold) and (attesting or not slips[claim]):
            standing = Standing.EMENDED
        elif attesting or not ours.legible:
            standing = Standing.TRANSMITTED
        else:
            standing = Standing.RESTORED
        taken_from = tuple(copy for copy in copies if copy.key in sources)
        yield claim, Provenance(standing, changes, before, attesting, opposing, taken_from)


def _alike(one: Reading, other: Reading, fold: Folding) -> bool:
    if one.value is None or other.value is None:
        return fold(one.text) == fold(other.text)
    return one.value == other.value


def _slips(block: Block, claims: Mapping[Span, Claim]) -> Iterator[tuple[Claim, Span]]:
    """Each claim with the mended slips that it holds or lies in."""
    for slip in spans_with(block.chinese, "slip"):
        yield from ((claims[span], slip) for span in spans_with((slip,), "is") if span in claims)
    for span in spans_with(block.chinese, "is"):
        if span in claims:
            yield from ((claims[span], slip) for slip in spans_with(span.children, "slip"))


def touched(block: Block, claims: Mapping[Span, Claim]) -> dict[Change, list[Claim]]:
    """The claims that hold a change, or that stand next to a numeral that it strikes out."""
    found: dict[Change, list[Claim]] = defaultdict(list)
    owners = {
        run: claims[s]
        for s in walk(block.chinese)
        if isinstance(s, Span) and s in claims
        for run in walk(s.children)
    }
    runs = [n for n in walk(block.chinese) if isinstance(n, Run) and n.layer is not Layer.MARK]
    for index, run in enumerate(runs):
        beside = (
            run.layer is Layer.STRUCK
            and run not in owners
            and run.text
            and NUMERAL_CHARACTERS.issuperset(run.text)
        )
        for neighbour in runs[max(index - 1, 0) : index + 2] if beside else [run]:
            if run.change and neighbour in owners and owners[neighbour] not in found[run.change]:
                found[run.change].append(owners[neighbour])
    return found


def outcome(claim: Claim, reading: Reading, provenance: Provenance) -> Outcome:
    """Agreement confirms only a transmitted value that the arithmetic reaches on its own."""
    if not reading.legible:
        return Outcome.MISSING
    if reading.disagrees:
        return Outcome.DISAGREE
    if claim.quantity.fitted:
        return Outcome.FITTED
    if provenance.standing is Standing.RESTORED:
        return Outcome.RESTORED
    if claim.quantity.basis == "given":
        return Outcome.GIVEN
    if provenance.standing is Standing.EMENDED:
        return Outcome.EMENDED
    return Outcome.EDITED if provenance.edited_only else Outcome.CONFIRMED
