"""Check that what a treatise's marks refer to exists, and that no id is used twice."""

from collections.abc import Iterable, Iterator

from builder.compute.claims import Claim
from builder.problems import Place, Problems
from builder.read.model import EDITION, Block, Edition, Treatise
from builder.read.options import listed
from builder.read.text import ComputedValue, NoteCall, spans_with, walk
from calc.procedure import PLANETS, Case
from calc.system import System


def check_references(
    edition: Edition, treatise: Treatise, system: System, claims: list[Claim], problems: Problems
) -> None:
    terms = {entry.id for entry in edition.glossary}
    for _, block in treatise.blocks():
        _check_steps(block, system, problems)
        diagram = block.options.get("diagram", "")
        if block.kind == "figure" and diagram not in system.diagrams:
            problems.unknown(block.place, "diagram", diagram, system.diagrams)
        for span in spans_with(block.everything, "term"):
            if span.options["term"] not in terms:
                problems.unknown(span.place, "glossary entry", span.options["term"], terms)
        for node in walk(block.everything):
            if isinstance(node, ComputedValue) and node.key not in system.quantities:
                problems.unknown(node.place, "quantity", node.key, system.quantities)
    _check_calls(treatise, problems)
    _check_stretches(treatise, problems)
    _check_notes(treatise, claims, problems)
    refuse_repeats("id", _ids(treatise), "Rename one of them.", problems)
    claim_ids = ((claim.id, claim.span.place) for claim in claims)
    refuse_repeats("claim", claim_ids, "Add id=again, or a better word, to one.", problems)
    slugs = ((section.slug, section.place) for section in treatise.sections)
    refuse_repeats("page", slugs, "Rename one of the files.", problems)


def refuse_repeats(
    kind: str, names: Iterable[tuple[str, Place]], advice: str, problems: Problems
) -> None:
    seen: dict[str, Place] = {}
    for name, place in names:
        if name in seen:
            problems.add(place, f"Duplicate {kind} “{name}”, also at {seen[name]}.", advice)
        seen.setdefault(name, place)


def _ids(treatise: Treatise) -> Iterator[tuple[str, Place]]:
    for _, block in treatise.blocks():
        yield block.id, block.place
        yield from ((f"{block.id}.{row.id}", row.place) for row in block.rows)
    yield from ((part.id, part.place) for part in treatise.background.introduction if part.id)


def _check_steps(block: Block, system: System, problems: Problems) -> None:
    key, steps = block.options.get("procedure"), list[str]()
    if key is not None:
        if key not in system.procedures:
            problems.unknown(block.place, "procedure", key, system.procedures)
            return
        case = Case(system.example_year, next(iter(PLANETS)))
        steps = [step.id for step in system.procedures[key].working(case).steps]
    for span in spans_with(block.everything, "step"):
        for step in listed(span.options["step"]):
            if key is None:
                problems.add(
                    span.place, f"“{step}” is a step of nothing.", "Give the passage a procedure=."
                )
            elif step not in steps:
                problems.unknown(span.place, f"step of {key}", step, steps)


def _check_calls(treatise: Treatise, problems: Problems) -> None:
    """Notes follow the block that calls them."""
    waiting: dict[str, NoteCall] = {}
    for _, block in treatise.blocks():
        if block.kind != "note":
            _report_unanswered(waiting, problems)
            waiting = {n.note: n for n in walk(block.chinese) if isinstance(n, NoteCall)}
        elif not waiting.pop(block.id, None):
            problems.add(
                block.place,
                f"The block before does not call the note “{block.id}”.",
                f"Write 〔一〕{{note={block.id}}} where it belongs.",
            )
    _report_unanswered(waiting, problems)


def _report_unanswered(calls: dict[str, NoteCall], problems: Problems) -> None:
    for id, call in calls.items():
        problems.add(call.place, f"No note “{id}” follows.", f"Add ::: note {id} after this block.")


def _check_stretches(treatise: Treatise, problems: Problems) -> None:
    ocr = treatise.ocr
    last, end = 0, ocr.text.count("\n") + 1 if ocr else 0
    for _, block in treatise.blocks():
        if "from" not in block.options:
            continue
        line = int(block.options["from"])
        if not ocr:
            problems.add(block.place, "This treatise has no OCR witness.", "Remove from=.")
        elif not last < line <= end:
            advice = f"Give a line from {last + 1} to {end}, or leave it out."
            problems.add(block.place, f"from={line} is out of order.", advice)
        else:
            last = line


def _check_notes(treatise: Treatise, claims: list[Claim], problems: Problems) -> None:
    witnesses = [EDITION, *(witness.key for witness in treatise.witnesses)]
    ids = {claim.id for claim in claims}
    for note in treatise.notes:
        if note.claim and note.claim not in ids:
            problems.unknown(note.place, "claim", note.claim, ids)
        if note.witness not in witnesses:
            problems.unknown(note.place, "witness", note.witness, witnesses)
    subjects = ((f"{note.claim} in {note.witness}", note.place) for note in treatise.notes)
    refuse_repeats("note on", subjects, "Merge them.", problems)
