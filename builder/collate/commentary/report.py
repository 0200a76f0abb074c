"""The commentary's claims as JSON, with the keys that the treatise's claims have."""

from collections.abc import Iterable, Iterator

from builder.collate.commentary.checked import Checked, CheckedCommentary
from builder.collate.readings import Reading, Verdict, judge
from builder.collate.report import claims_report
from builder.collate.treatise import Collated


def edition_report(
    treatises: Iterable[Collated], commentaries: Iterable[CheckedCommentary]
) -> dict[str, object]:
    """Each treatise's claims, and after them its commentators'."""
    report = claims_report(treatises)
    claims = report["claims"]
    assert isinstance(claims, list)
    claims += (record for each in commentaries for record in _records(each))
    order = list(dict.fromkeys(claim["treatise"] for claim in claims))
    claims.sort(key=lambda claim: order.index(claim["treatise"]))
    return report


def readings(commentary: CheckedCommentary, each: Checked) -> Iterator[Reading]:
    """The edited text's, our OCR's, and those of the second copies that were consulted here."""
    ocr, quantity = commentary.treatise.ocr, each.claim.quantity
    yield each.reading
    if ocr and (each.raw.text or each.raw.vouched):
        same = each.raw.vouched and not each.mendings
        found = each.reading if same else judge(ocr.key, each.raw.text, quantity)
        if not each.raw.vouched and found.verdict is Verdict.AGREES:
            found = found._replace(verdict=Verdict.UNREADABLE, value=None)
        yield found._replace(witness=ocr.key, text=each.raw.text, line=each.raw.line)
    elif ocr:
        yield Reading(ocr.key, "", Verdict.UNREADABLE)
    yield from (each.reading._replace(witness=key) for key in each.copies)


def _records(commentary: CheckedCommentary) -> Iterator[dict[str, object]]:
    treatise = commentary.treatise.key
    for each in commentary.checked():
        claim, quantity = each.claim, each.claim.quantity
        yield {
            "id": f"{treatise}.{claim.id}",
            "url": f"{commentary.path(claim.gloss)}#{claim.id}",
            "treatise": treatise,
            "quantity": quantity.key,
            "label": list(quantity.name.label),
            "english": quantity.name.english,
            "basis": quantity.basis,
            "standing": each.standing,
            "fitted": bool(quantity.fitted),
            "by": claim.gloss.by.chinese,
            "tied": claim.tied,
            "counted": each.kind,
            "cause": each.option("cause") or None,
            "value": str(quantity.value),
            "computed": quantity.spelt,
            "readings": [
                {"witness": it.witness, "text": it.text, "verdict": it.verdict}
                | ({"line": it.line} if it.line else {})
                for it in readings(commentary, each)
            ],
        }
