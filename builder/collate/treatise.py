"""Every witness's reading at every claim of a treatise."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from builder.collate.base import base_readings
from builder.collate.folding import Folding
from builder.collate.hint_edges import check_hint_edges
from builder.collate.hints import with_hints
from builder.collate.readings import Reading, judge
from builder.collate.record import record_readings
from builder.collate.reference import Reference
from builder.collate.standing import Outcome, Provenance, Standing, outcome, provenances
from builder.collate.witness import Collation, collate_copy
from builder.compute.claims import Claim
from builder.compute.treatise import Computed
from builder.problems import Problems
from builder.read.model import EDITION, Treatise
from builder.read.text import Span
from calc.system import System


@dataclass(frozen=True, eq=False, repr=False)
class Collated:
    treatise: Treatise
    system: System
    #: For each claim in the order of the text, the reading text's reading and then each witness's.
    readings: Mapping[Claim, Mapping[str, Reading]]
    #: For each witness whose text we have.
    collations: Mapping[str, Collation]
    fold: Folding

    @cached_property
    def claims_by_span(self) -> Mapping[Span, Claim]:
        return {claim.span: claim for claim in self.readings}

    @cached_property
    def provenances(self) -> Mapping[Claim, Provenance]:
        return dict(provenances(self.readings, self.treatise.witnesses, self.fold))

    def outcome(self, claim: Claim, witness: str = EDITION) -> Outcome:
        """A copy that has the reading text's value has its standing too."""
        readings, provenance = self.readings[claim], self.provenances[claim]
        value = readings[witness].value
        if value != readings[EDITION].value:
            others = tuple(c for c in provenance.opposing if readings[c.key].value == value)
            provenance = provenance._replace(standing=Standing.TRANSMITTED, attesting=others)
        return outcome(claim, readings[witness], provenance)


def collate(computed: Computed, fold: Folding, problems: Problems) -> Collated:
    treatise, claims = computed.treatise, computed.claims
    columns = [[judge(EDITION, claim.text, claim.quantity) for claim in claims]]
    reference = Reference(treatise, claims, fold, fill_gaps=False)
    collations = {}
    for witness in treatise.witnesses:
        if witness.kind == "base":
            columns.append(list(base_readings(witness.key, claims)))
            continue
        if witness.kind == "record":
            columns.append(list(record_readings(witness, claims, fold)))
            continue
        collation = collate_copy(witness.key, reference, witness.text, ocr=witness.kind == "ocr")
        collations[witness.key] = collation = with_hints(collation, witness.hints, claims, problems)
        check_hint_edges(collation, witness.hints, claims, problems)
        columns.append([collation.reading(claim) for claim in claims])
    readings = {
        claim: {reading.witness: reading for reading in row}
        for claim, *row in zip(claims, *columns, strict=True)
    }
    return Collated(treatise, computed.system, readings, collations, fold)
