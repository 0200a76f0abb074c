"""`hanli collate`: hold a reader's own copy against the arithmetic."""

import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path

from builder.collate.folding import Folding
from builder.collate.placing import placed, with_places
from builder.collate.readings import Reading, Verdict, judge
from builder.collate.recognition import Recogniser, Survey
from builder.collate.record import drafted_record
from builder.collate.reference import Reference
from builder.collate.report import copy_report
from builder.collate.witness import collate_copy
from builder.commands.output import print_json
from builder.compute.claims import Claim
from builder.compute.treatise import compute
from builder.problems import InputError, Problems
from builder.read.documents.document import Document, Locus
from builder.read.documents.formats import read_documents
from builder.read.edition import read_edition
from builder.read.model import EDITION


def run(arguments: Namespace) -> int:
    if not arguments.treatise:
        raise InputError("The treatise's name is empty. Type the name of its folder.")
    if arguments.record and arguments.json:
        raise InputError("A record of readings is not JSON. Give --record or --json, not both.")
    problems = Problems()
    edition = read_edition(arguments.src, problems, arguments.treatise)
    treatises = compute(edition, problems)
    problems.raise_if_any()
    treatise = treatises[0].treatise.as_copied()
    claims = [claim for claim in treatises[0].claims if claim.section.in_copies]
    reference = Reference(treatise, claims, Folding(edition.variants), fill_gaps=True)
    document, survey = _survey(arguments.file, reference, treatise.key, arguments.src)
    collation = collate_copy("copy", reference, survey.text)
    found = {claim: collation.reading(claim) for claim in claims}
    in_order = sorted(found, key=lambda claim: found[claim].line)
    readings = {claim: placed(found[claim], claim, collation, document) for claim in claims}
    recognised = len(collation.matched)
    if arguments.json:
        record = copy_report(treatise.key, readings, recognised, survey.letters)
        print_json(with_places(record, readings.values()))
        return 0
    if arguments.record:
        print(*drafted_record(readings, survey.text), sep="\n")
    report = *_disagreements(readings, in_order), *_summary(readings, recognised, survey.letters)
    print(*report, sep="\n", file=sys.stderr if arguments.record else sys.stdout)
    return 0


def _survey(path: Path, reference: Reference, key: str, source: Path) -> tuple[Document, Survey]:
    """Read the file, and refuse it unless it is a copy of this treatise."""
    recogniser, candidates = Recogniser(reference), read_documents(path)
    document, survey = _most_familiar(candidates, recogniser)
    if 2 * survey.shared < min(survey.letters, recogniser.length):
        other = _likelier_treatise(candidates, source, 1.5 * survey.shared)
        if other and other != key:
            raise InputError(f"{path} looks like {other}, not {key}. Try “hanli collate {other}”.")
    if not recogniser.resembles(survey):
        raise InputError(
            f"{path} is not recognisable as a copy of {key}. "
            "Give its Chinese text: all of it, or a sentence or more."
        )
    if document.encoding != "UTF-8":
        print(f"{path}: Read as {document.encoding}.", file=sys.stderr)
    if damage := document.first_damage:
        place = f"{path}:{damage.line}" if damage == Locus(damage.line) else f"{path}, {damage}"
        print(f"{place}: Damaged characters, from here on, are unreadable.", file=sys.stderr)
    return document, survey


def _most_familiar(candidates: list[Document], recogniser: Recogniser) -> tuple[Document, Survey]:
    """A few bytes are valid in several encodings, but only one of them gives our words."""
    surveys = ((each, recogniser.survey(each.text)) for each in candidates)
    return max(surveys, key=lambda pair: pair[1].shared)


def _likelier_treatise(candidates: list[Document], source: Path, to_beat: float) -> str | None:
    edition = read_edition(source, Problems())
    fold, likeliest = Folding(edition.variants), None
    for treatise in edition.treatises:
        recogniser = Recogniser(Reference(treatise.as_copied(), (), fold, fill_gaps=False))
        _, survey = _most_familiar(candidates, recogniser)
        if recogniser.resembles(survey) and survey.shared > to_beat:
            likeliest, to_beat = treatise.key, survey.shared
    return likeliest


def _disagreements(readings: Mapping[Claim, Reading], order: list[Claim]) -> Iterator[str]:
    for claim in order:
        reading = readings[claim]
        if reading.verdict in (Verdict.DIFFERS, Verdict.UNREADABLE):
            quantity = claim.quantity
            basis = "computed" if quantity.basis == "derived" else "given"
            right = _with_figures(quantity.spelt, quantity.notation.show(quantity.value))
            label = " ".join(quantity.name.label)
            yield (
                f"{reading.place or 'line 0'}: {label} {_described(claim, reading)}; "
                f"{basis} {right}  [{claim.id}]"
            )


def _described(claim: Claim, reading: Reading) -> str:
    if reading.rivals:
        other = " and ".join(place for _, place in reading.rivals)
        again = "again on this line" if other == reading.place else f"at {other}"
        return f"is unreadable: it could stand here or {again}, and the two differ"
    if not reading.text:
        return "cannot be made out"
    if reading.value is None:
        return f"reads {reading.text}, which is unreadable"
    shared = judge(EDITION, claim.text, claim.quantity).value == reading.value
    text = _with_figures(reading.text, claim.quantity.notation.show(reading.value))
    return f"reads {text}{', as the edition does' if shared else ''}"


def _with_figures(text: str, figures: str) -> str:
    return f"{text} ({figures})" if any(sign.isdecimal() for sign in figures) else text


def _summary(readings: Mapping[Claim, Reading], recognised: int, letters: int) -> Iterator[str]:
    counts = Counter(reading.verdict for reading in readings.values())
    yield (
        f"Recognised {recognised:,} of the file's {letters:,} Chinese characters "
        f"({100 * recognised // letters}%)."
    )
    yield f"{len(readings)} claims: {', '.join(f'{v} {counts[v]}' for v in Verdict)}."
