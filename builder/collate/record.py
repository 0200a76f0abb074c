"""A record of readings: judged afresh at each build, and drafted from a copy."""

import re
from collections.abc import Iterator, Mapping, Sequence

from builder.collate.folding import Folding
from builder.collate.readings import Reading, Verdict, judge_keys
from builder.compute.claims import Claim, unpunctuated
from builder.read.model import DOUBTFUL, LACKING, Witness

# The Kanseki Repository opens each side of a leaf with a mark such as <pb:KR2a0009_WYG_013-2a>.
_LEAF_MARK = re.compile(r"<pb:[^<>\n]*-0*(\d+[ab])>")
_HEADING = """\
# A record of readings: a claim's id, the copy's number or name there, and its place.
# “-” means that the copy lacks it, “□” is a character that cannot be read, and “?” is in doubt.
# This is a draft. Settle from the copy each “?”, each “-” and each reading that differs."""


def record_readings(witness: Witness, claims: Sequence[Claim], fold: Folding) -> Iterator[Reading]:
    lines = {line.claim: line for line in witness.record}
    for claim in claims:
        line = lines.get(claim.id)
        if line is None:
            yield Reading(witness.key, "", Verdict.ABSENT, recorded=False)
        elif line.reading == LACKING:
            yield Reading(witness.key, "", Verdict.ABSENT, place=line.locus)
        elif DOUBTFUL in line.reading:
            yield Reading(witness.key, "", Verdict.UNREADABLE, place=line.locus)
        else:
            text = unpunctuated(line.reading)
            verdict, value = judge_keys(fold(text), claim, fold)
            yield Reading(witness.key, text, verdict, value, place=line.locus)


def drafted_record(readings: Mapping[Claim, Reading], text: str) -> Iterator[str]:
    """The lines of a record, for the readings that were found in the file `text`."""
    leaves = _leaves(text)
    yield _HEADING
    for claim, reading in readings.items():
        blank = LACKING if reading.verdict is Verdict.ABSENT else DOUBTFUL
        yield f"{claim.id}\t{reading.text or blank}\t{leaves.get(reading.line, reading.place)}"


def _leaves(text: str) -> dict[int, str]:
    """For each line, its leaf, if the file marks its leaves."""
    leaves, leaf = {}, ""
    for number, line in enumerate(text.split("\n"), 1):
        leaf = mark[1] if (mark := _LEAF_MARK.search(line)) else leaf
        if leaf:
            leaves[number] = f"leaf {leaf}"
    return leaves
