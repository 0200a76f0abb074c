"""An editor's hints: the words before and after a reading that alignment cannot place."""

import re
from collections.abc import Sequence
from dataclasses import replace

from builder.collate.reference import LETTER
from builder.collate.witness import Collation
from builder.compute.claims import Claim
from builder.problems import Problems
from builder.read.model import Hint

_LONGEST_READING = 30


def with_hints(
    collation: Collation, hints: Sequence[Hint], claims: Sequence[Claim], problems: Problems
) -> Collation:
    by_id, letters = {claim.id: claim for claim in claims}, dict(collation.found)
    copy = collation.copy
    for hint in hints:
        if hint.claim not in by_id:
            problems.unknown(hint.place, "claim", hint.claim, by_id)
            continue
        before, after = (copy.fold("".join(LETTER.findall(s))) for s in (hint.before, hint.after))
        pattern = f"(?<={re.escape(before)})(?=(.{{0,{_LONGEST_READING}}}?){re.escape(after)})"
        places = list(re.finditer(pattern, copy.keys)) if before and after else []
        if len(places) == 1:
            letters[by_id[hint.claim]] = range(*places[0].span(1))
        else:
            problems.add(
                hint.place,
                f"This hint fits {len(places)} places in the witness.",
                "Write the words before the reading, then …, then the words after it.",
            )
    return replace(collation, found=letters)
