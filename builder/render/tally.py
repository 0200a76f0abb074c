"""The counts that pages state."""

from collections import Counter
from typing import NamedTuple

from builder.collate.standing import Outcome, Standing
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
    disagree: int
    missing: int

    @property
    def claims(self) -> int:
        return sum(self)


def standings(collated: Collated) -> dict[Standing, int]:
    """How the reading text came by the treatise's own values, whatever the arithmetic says."""
    counts = Counter(it.standing for claim, it in collated.provenances.items() if not claim.by)
    return {standing: counts[standing] for standing in Standing}


def tally(collated: Collated, witness: str = EDITION, *, commentary: bool = False) -> Tally:
    """Of the treatise's own words, or else of its commentators'."""
    claims = (claim for claim in collated.readings if bool(claim.by) == commentary)
    counts = Counter(collated.outcome(claim, witness) for claim in claims)
    return Tally(**{outcome.name.lower(): counts[outcome] for outcome in Outcome})
