"""What one copy has at one claim, and the verdict of the arithmetic on it."""

from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from builder.collate.folding import Folding
from builder.compute.claims import ILLEGIBLE, Claim
from calc.notation import Notation
from calc.numerals import UnreadableError
from calc.quantity import Quantity
from calc.values import Value


class Verdict(StrEnum):
    AGREES = "agrees"
    DIFFERS = "differs"
    ABSENT = "absent"
    UNREADABLE = "unreadable"


class Reading(NamedTuple):
    witness: str
    #: In the copy's own characters. Empty where it lacks the claim, or its place is in doubt.
    text: str
    verdict: Verdict
    value: Value | None = None
    #: The line of the copy's file, or 0 where it has none.
    line: int = 0
    #: Where a record of readings says that it stands, such as “leaf 9a”.
    place: str = ""
    #: False where a record has no line for the claim.
    recorded: bool = True
    #: Where two places could be the claim and they differ, the line and place of the other.
    rivals: tuple[tuple[int, str], ...] = ()

    @property
    def legible(self) -> bool:
        return bool(self.text) and ILLEGIBLE not in self.text

    @property
    def disagrees(self) -> bool:
        return self.legible and self.verdict is not Verdict.AGREES


def judge(witness: str, text: str, quantity: Quantity) -> Reading:
    """Compare values, not strings. Doubt is never agreement."""
    if not text:
        return Reading(witness, text, Verdict.ABSENT)
    try:
        value = quantity.notation.read(text)
    except UnreadableError:
        return Reading(witness, text, Verdict.UNREADABLE)
    verdict = Verdict.AGREES if value == quantity.value else Verdict.DIFFERS
    return Reading(witness, text, verdict, value)


@lru_cache(maxsize=256)
def _unfolding(notation: Notation, fold: Folding) -> dict[int, str]:
    return {ord(fold(letter)): letter for letter in sorted(notation.alphabet)}


@lru_cache(maxsize=1 << 14)
def judge_keys(keys: str, claim: Claim, fold: Folding) -> tuple[Verdict, Value | None]:
    """Judge folded letters, which stand for those that the claim's notation is written in."""
    same = keys == fold(claim.text)
    text = claim.text if same else keys.translate(_unfolding(claim.quantity.notation, fold))
    reading = judge("", text, claim.quantity)
    return reading.verdict, reading.value
