"""Disagreements and emendations as the rows of one table, with what matters most first."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from builder.collate.findings import Emendation, Finding, Support
from builder.compute.claims import Claim
from builder.read.model import Block, Section
from builder.render.site import Page


class Kind(NamedTuple):
    key: str
    label: str
    heading: str


KINDS = {
    kind.key: kind
    for kind in (
        Kind("shared", "In every copy", "Errors that every copy shares"),
        Kind("contradicted", "Contradicted", "Emendations that the arithmetic contradicts"),
        Kind("standing", "In our text", "Other disagreements that stand in the reading text"),
        Kind("notes", "In a note", "Disagreements that stand in the old notes to the text"),
        Kind("confirmed", "Confirmed", "Emendations that the arithmetic confirms"),
        Kind("beyond", "Undecided", "Emendations beyond the arithmetic"),
        Kind("witnesses", "Other copies", "Disagreements in other copies only"),
    )
}


class Row(NamedTuple):
    """A disagreement or an emendation. `part` is the page, as it speaks of that treatise."""

    part: Page
    id: str
    kind: Kind
    section: Section
    block: Block
    claim: Claim | None
    finding: Finding | None
    emendation: Emendation | None

    @property
    def by(self) -> str:
        """The commentator, or "" in the treatise's own words."""
        return self.block.options.get("by", "")

    @property
    def target(self) -> str:
        return self.claim.id if self.claim else self.block.id

    @property
    def causes(self) -> dict[str, str]:
        """For each text that disagrees, why."""
        if self.emendation and self.kind.key != "contradicted":
            return {self.emendation.witness: self.emendation.cause}
        return {d.reading.witness: d.cause for d in self.finding.dissents} if self.finding else {}


def finding_rows(page: Page) -> list[Row]:
    parts = [page.within(collated) for collated in page.site.treatises]
    rows = [row for part in parts for row in (*_emendations(part), *_disagreements(part))]
    # An emendation that is contradicted and the disagreement that it leaves are one finding.
    merged = {row.finding for row in rows if row.kind.key == "contradicted"}
    rows = [row for row in rows if row.emendation or row.finding not in merged]
    order = list(KINDS)
    return sorted(rows, key=lambda row: (order.index(row.kind.key), bool(row.by)))


def _disagreements(part: Page) -> Iterator[Row]:
    for claim, finding in part.site.findings[part.treatise].items():
        standing = "notes" if claim.by else "shared" if finding.shared else "standing"
        kind = KINDS[standing if finding.stands else "witnesses"]
        id = f"{part.treatise}.{claim.id}"
        yield Row(part, id, kind, claim.section, claim.block, claim, finding, None)


def _emendations(part: Page) -> Iterator[Row]:
    found = part.site.findings[part.treatise]
    counts: Counter[Block] = Counter()
    taken: set[Claim] = set()
    for each in part.site.emendations[part.treatise]:
        counts[each.block] += 1
        id = f"{part.treatise}.{each.block.id}_{counts[each.block]}"
        claim = next(iter(each.claims), None)
        if each.support is Support.CONTRADICTED:
            claim = next(c for c in each.claims if c in found and found[c].stands)
            id = id if claim in taken else f"{part.treatise}.{claim.id}"
            taken.add(claim)
        finding = found.get(claim) if claim else None
        kind = KINDS[each.support.name.lower()]
        yield Row(part, id, kind, each.section, each.block, claim, finding, each)
