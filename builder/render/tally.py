"""The counts that pages state."""

from collections import Counter
from typing import NamedTuple

from builder.collate.standing import Outcome
from builder.collate.treatise import Collated
from builder.read.model import EDITION


class Tally(NamedTuple):
    """How many claims have each outcome. Every claim is counted once."""

    confirmed: int
    edited: int
    emended: int
    restored: int
    fitted: int
    given: int
    disagrees: int
    missing: int

    @property
    def claims(self) -> int:
        return sum(self)


def tally(collated: Collated, witness: str = EDITION, *, commentary: bool = False) -> Tally:
    """Of the treatise's own words, or else of its commentators'."""
    claims = (claim for claim in collated.readings if bool(claim.by) == commentary)
    counts = Counter(collated.outcome(claim, witness) for claim in claims)
    return Tally(**{outcome.name.lower(): counts[outcome] for outcome in Outcome})
