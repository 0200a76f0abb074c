"""The findings page, and its table as CSV."""

from builder.read.model import CAUSES, EDITION
from builder.render.finding_rows import KINDS, Row, finding_rows
from builder.render.prose import prose_paragraphs
from builder.render.site import Outputs, Site
from builder.render.spreadsheet import as_csv

_COLUMNS = (
    *("id", "kind", "treatise", "section", "commentator", "quantity", "English", "standing"),
    *("fitted", "basis", "computed", "value", "reading text", "copies that agree"),
    *("copies that disagree", "cause", "struck out", "supplied", "proposed by", "following"),
    *("reason", "note", "address"),
)


def findings_page(site: Site) -> Outputs:
    page = site.page("findings.html", "Findings")
    rows = finding_rows(page)
    witnesses = {w.key: w.name for each in site.treatises for w in each.treatise.witnesses}
    yield page.render(
        "findings.html",
        groups=[(kind, [row for row in rows if row.kind is kind]) for kind in KINDS.values()],
        witnesses=witnesses,
        causes=CAUSES,
    )
    records = (_place(row) | _claim(row) | _change(row) for row in rows)
    lines = ([record.get(column, "") for column in _COLUMNS] for record in records)
    yield "data/findings.csv", as_csv([_COLUMNS, *lines])


def _place(row: Row) -> dict[str, str]:
    part = row.part
    notes = (d.note.note for d in (row.finding.dissents if row.finding else ()) if d.note)
    return {
        "id": row.id,
        "kind": row.kind.key,
        "treatise": part.treatise,
        "section": row.section.title,
        "commentator": row.by,
        "cause": "; ".join(dict.fromkeys(filter(None, row.causes.values()))),
        "note": " ".join(words for note in notes for words in prose_paragraphs(note, part.value)),
        "address": part.site.base_url + part.site.addresses.of(part.treatise, row.target),
    }


def _claim(row: Row) -> dict[str, str]:
    if not row.claim:
        return {}
    collated, quantity = row.part.site.by_key[row.part.treatise], row.claim.quantity
    readings = collated.readings[row.claim]
    copies: dict[bool, list[str]] = {False: [], True: []}
    for witness in collated.treatise.witnesses:
        if (reading := readings[witness.key]).legible:
            place = reading.place or witness.locus(reading.line)
            copies[reading.disagrees].append(
                f"{witness.name} {reading.text}" + (f" ({place})" if place else "")
            )
    return {
        "quantity": quantity.name.chinese,
        "English": quantity.name.english,
        "standing": collated.provenances[row.claim].standing,
        "fitted": "yes" if quantity.fitted else "no",
        "basis": quantity.basis,
        "computed": quantity.spelt,
        "value": quantity.shown,
        "reading text": readings[EDITION].text,
        "copies that agree": "; ".join(copies[False]),
        "copies that disagree": "; ".join(copies[True]),
    }


def _change(row: Row) -> dict[str, str]:
    if not row.emendation:
        return {}
    change = row.emendation.change
    return {
        "struck out": change.struck,
        "supplied": change.supplied,
        "proposed by": "; ".join(change.by),
        "following": "; ".join(change.source),
        "reason": change.why,
    }
