"""Refuse a hint whose words take part of the number that it points at."""

import re
from collections.abc import Sequence

from builder.collate.witness import Collation
from builder.compute.claims import Claim
from builder.problems import Problems
from builder.read.model import Hint
from calc.numerals import NUMERAL_CHARACTERS, UnreadableError, read_integer

# How far from a claim the reading text's next number may stand, and still be its neighbour.
_REACH = 12


def check_hint_edges(
    collation: Collation, hints: Sequence[Hint], claims: Sequence[Claim], problems: Problems
) -> None:
    by_id = {claim.id: claim for claim in claims}
    for hint in hints:
        claim = by_id.get(hint.claim)
        if not claim or not (letters := collation.letters.get(claim)):
            continue
        for step in (-1, 1):
            if rest := _taken(collation, claim, letters, step):
                problems.add(
                    hint.place,
                    f"This hint cuts “{collation.copy.spelt(rest)}” off the number "
                    f"{collation.copy.spelt(sorted([*letters, *rest]))}.",
                    "Write only the words on either side of the whole number.",
                )


def _taken(collation: Collation, claim: Claim, letters: Sequence[int], step: int) -> list[int]:
    """The numerals that go on from one end of a reading, unless they are the text's next number."""
    copy, reference = collation.copy, collation.reference
    numerals = {reference.fold(numeral): numeral for numeral in NUMERAL_CHARACTERS}

    def run(start: int, direction: int) -> list[int]:
        found: list[int] = []
        while 0 <= (at := start + direction * len(found)) < len(copy.keys):
            if copy.keys[at] not in numerals or (found and copy.parted(*sorted((found[-1], at)))):
                break
            found.append(at)
        return found

    edge = letters[0] if step < 0 else letters[-1]
    own, rest = [n for n in run(edge, -step) if n in letters], run(edge, step)[1:]
    extent = reference.extents[claim]
    if step < 0:
        outward = reference.keys[max(extent.start - _REACH, 0) : extent.start][::-1]
    else:
        outward = reference.keys[extent.stop : extent.stop + _REACH]
    neighbour = re.search(f"[{''.join(numerals)}]+", outward)
    if not rest or (neighbour and neighbour[0] == copy.keys_of(rest)):
        return []
    # OCR may turn the word beside a number into a numeral, as 日 into 百. That word is then gone.
    beyond = rest[-1] + step
    if copy.ocr and copy.keys[max(beyond, 0) : beyond + 1] != outward[:1]:
        return []
    try:
        read_integer("".join(numerals[key] for key in copy.keys_of(sorted(own + rest))))
    except UnreadableError:
        return []
    return sorted(rest)
