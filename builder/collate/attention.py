"""What an editor should attend to, though it stops no build."""

from collections.abc import Iterator

from builder.collate.folding import LOST
from builder.collate.readings import Verdict
from builder.collate.treatise import Collated
from builder.compute.coverage import loose_numerals
from builder.problems import Problem
from builder.read.model import DOUBTFUL, EDITION, LACKING, Edition


def needing_attention(edition: Edition, collated: Collated) -> Iterator[Problem]:
    notes = {(note.claim, note.witness): note for note in collated.treatise.notes}
    for claim, readings in collated.readings.items():
        reading = readings[EDITION]
        if reading.disagrees and (claim.id, EDITION) not in notes:
            yield Problem(
                claim.span.place,
                f"{claim.id} reads {reading.text}; calc gives {claim.quantity.spelt}.",
                "Explain it in notes/, or mend the slip.",
            )
        for witness, reading in readings.items():
            if reading.verdict is Verdict.AGREES and (note := notes.get((claim.id, witness))):
                yield Problem(note.place, f"{claim.id} agrees in {witness}.", "Remove the note.")
    for line in (line for witness in collated.treatise.witnesses for line in witness.record):
        if DOUBTFUL in line.reading:
            advice = f"Settle it from the copy: write its characters, {LOST} or {LACKING}."
            yield Problem(line.place, f"{line.claim} is still in doubt.", advice)
    for numeral in loose_numerals(collated.treatise, edition.idioms):
        if not numeral.reason:
            yield Problem(
                numeral.place,
                f"No claim covers {numeral.text} in {numeral.context}.",
                'Mark it {is=…} or {waive="reason"}.',
            )


def unrecorded(collated: Collated) -> Iterator[Problem]:
    """These fail no check, since whoever adds a claim may not have the copy at hand."""
    for witness in collated.treatise.witnesses:
        for claim, readings in collated.readings.items():
            if not readings[witness.key].recorded and claim.is_in_copies:
                message = f"{claim.id} is not recorded in {witness.key}."
                yield Problem(claim.span.place, message, f"Add its line to {witness.file}.")
