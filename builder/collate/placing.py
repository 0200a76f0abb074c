"""Turn a reading's line in the text that was collated into its place in the reader's file."""

from collections.abc import Iterable
from typing import Any

from builder.collate.readings import Reading
from builder.collate.witness import Collation
from builder.compute.claims import Claim
from builder.read.documents.document import Document


def placed(reading: Reading, claim: Claim, collation: Collation, document: Document) -> Reading:
    if not reading.line:
        return reading
    # The cells of a row share a line of the text, though each may have its own in the file.
    column = 0
    if letters := collation.letters.get(claim):
        offset = collation.copy.offsets[letters[0]]
        column = offset - collation.copy.text.rfind("\n", 0, offset) - 1
    locus = document.locate(reading.line, column)
    rivals = [document.locate(line, 0) for line, _ in reading.rivals]
    return reading._replace(
        line=locus.line, place=str(locus), rivals=tuple((it.line, str(it)) for it in rivals)
    )


def with_places(report: dict[str, Any], readings: Iterable[Reading]) -> dict[str, Any]:
    """Give each reading of a copy's report its `place`, which is null where it has none."""
    for claim, reading in zip(report["claims"], readings, strict=True):
        claim["readings"][0]["place"] = reading.place or None
    return report
