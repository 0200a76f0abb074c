"""Claims and readings as JSON, the same for `check`, `collate` and the site's data."""

from collections.abc import Iterable, Mapping

from builder.collate.readings import Reading
from builder.collate.treatise import Collated
from builder.compute.claims import Claim

FORMAT = 1


def claim_record(treatise: str, claim: Claim, readings: Iterable[Reading]) -> dict[str, object]:
    quantity = claim.quantity
    return {
        "id": f"{treatise}.{claim.id}",
        "url": f"{treatise}/{claim.section.slug}.html#{claim.id}",
        "treatise": treatise,
        "quantity": quantity.key,
        "label": list(quantity.name.label),
        "english": quantity.name.english,
        "basis": quantity.basis,
        "fitted": bool(quantity.fitted),
        "by": claim.by or None,
        "value": str(quantity.value),
        "computed": quantity.spelt,
        "readings": [_reading_record(reading) for reading in readings],
    }


def _reading_record(reading: Reading) -> dict[str, object]:
    rivals = [line for line, _ in reading.rivals]
    where = {"line": reading.line, "place": reading.place, "rival_lines": rivals}
    return {
        "witness": reading.witness,
        "text": reading.text,
        "verdict": reading.verdict,
        **{key: value for key, value in where.items() if value},
        **({} if reading.recorded else {"recorded": False}),
    }


def claims_report(treatises: Iterable[Collated]) -> dict[str, object]:
    claims = [
        claim_record(collated.treatise.key, claim, readings.values())
        | {"standing": collated.provenances[claim].standing}
        | {"counted": collated.outcome(claim).name.lower()}
        for collated in treatises
        for claim, readings in collated.readings.items()
    ]
    return {"format": FORMAT, "claims": claims}


def copy_report(
    treatise: str, readings: Mapping[Claim, Reading], recognised: int, letters: int
) -> dict[str, object]:
    """A reader's copy. Every reading has a `line`, which is null where the copy lacks it."""
    claims = [
        claim_record(treatise, claim, ())
        | {"readings": [_reading_record(reading) | {"line": reading.line or None}]}
        for claim, reading in readings.items()
    ]
    return {"format": FORMAT, "characters": letters, "recognised": recognised, "claims": claims}
