"""Every witness's reading at every claim of a treatise."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from builder.collate.base import base_readings
from builder.collate.copy import Copy
from builder.collate.folding import Folding
from builder.collate.hint_edges import check_hint_edges
from builder.collate.hints import with_hints
from builder.collate.readings import Reading, judge
from builder.collate.record import record_readings
from builder.collate.reference import Reference
from builder.collate.standing import Outcome, Provenance, Standing, outcome, provenances
from builder.collate.witness import Collation, placement
from builder.compute.claims import Claim
from builder.compute.jobs import Job, results_of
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


def collate(computed: Sequence[Computed], fold: Folding, problems: Problems) -> list[Collated]:
    references = {it: Reference(it.treatise, it.claims, fold, fill_gaps=False) for it in computed}
    copies = {
        (each, witness.key): Copy(witness.text, reference, ocr=witness.kind == "ocr")
        for each, reference in references.items()
        for witness in each.treatise.witnesses
        if witness.kind not in ("base", "record")
    }
    jobs = [
        Job(
            ("placement", references[each].fingerprint, copy.ocr, copy.original),
            partial(placement, references[each], copy),
        )
        for (each, key), copy in copies.items()
    ]
    unhinted: dict[Computed, dict[str, Collation]] = {each: {} for each in computed}
    for ((each, key), copy), placed in zip(copies.items(), results_of(jobs), strict=True):
        unhinted[each][key] = Collation.of(key, references[each], copy, placed)
    return [_collated(each, unhinted[each], fold, problems) for each in computed]


def _collated(
    computed: Computed, unhinted: Mapping[str, Collation], fold: Folding, problems: Problems
) -> Collated:
    treatise, claims = computed.treatise, computed.claims
    columns = [[judge(EDITION, claim.text, claim.quantity) for claim in claims]]
    collations = {}
    for witness in treatise.witnesses:
        if witness.kind == "base":
            columns.append(list(base_readings(witness.key, claims)))
            continue
        if witness.kind == "record":
            columns.append(list(record_readings(witness, claims, fold)))
            continue
        collation = with_hints(unhinted[witness.key], witness.hints, claims, problems)
        collations[witness.key] = collation
        check_hint_edges(collation, witness.hints, claims, problems)
        columns.append([collation.reading(claim) for claim in claims])
    readings = {
        claim: {reading.witness: reading for reading in row}
        for claim, *row in zip(claims, *columns, strict=True)
    }
    return Collated(treatise, computed.system, readings, collations, fold)
