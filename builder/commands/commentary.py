"""`hanli commentary`: check a treatise's commentary alone, or say how much of it is edited."""

from argparse import Namespace
from pathlib import Path

from builder.collate.commentary.attention import commentary_attention
from builder.collate.commentary.checked import KINDS, CheckedCommentary
from builder.collate.commentary.progress import progress
from builder.collate.folding import Folding
from builder.collate.treatise import Collated, collate
from builder.commands.columns import print_columns
from builder.compute.treatise import compute
from builder.pipeline import commentaries
from builder.problems import InputError, Problems, did_you_mean
from builder.read.commentary.model import Gloss
from builder.read.edition import read_edition


def run(arguments: Namespace) -> int:
    problems = Problems()
    edition = read_edition(arguments.src, problems, arguments.treatise)
    computed = compute(edition, problems)
    if not computed:
        problems.raise_if_any()
    commentary = commentaries(edition, computed, problems)[arguments.treatise]
    if arguments.progress:
        problems.raise_if_any()
        (collated,) = collate(computed, Folding(edition.variants), problems)
        _print_progress(collated, commentary, arguments.page)
        return 0
    files = {file.slug: file for file in commentary.source.files}
    if page := arguments.page and Path(arguments.page).stem:
        if page not in files:
            raise InputError(f"There is no commentary file “{page}”. {did_you_mean(page, files)}")
        files = {page: files[page]}
    wanted = {file.place.file for file in files.values()}
    attention = sorted(it for it in commentary_attention(commentary) if it.place.file in wanted)
    for slug, file in files.items():
        print(f"{slug}: {summary(commentary, commentary.pages.get(file, []))}")
    for item in attention:
        print(item)
    problems.raise_if_any()
    return 1 if attention else 0


def summary(commentary: CheckedCommentary, glosses: list[Gloss]) -> str:
    tally = commentary.tally(glosses)
    kinds = ", ".join(f"{kind} {tally[kind]}" for kind in reversed(KINDS) if tally[kind])
    return f"{len(glosses)} notes, {tally.total()} claims" + (f" ({kinds})." if kinds else ".")


def _print_progress(collated: Collated, commentary: CheckedCommentary, slug: str | None) -> None:
    sections = {each.section.slug: each for each in progress(collated, commentary)}
    if slug:
        if slug not in sections:
            raise InputError(f"No OCR is under a section “{slug}”. {did_you_mean(slug, sections)}")
        sections = {slug: sections[slug]}
    rows = [
        (name, f"{each.lines[0]}-{each.lines[-1]}", str(each.edited), str(each.raw))
        for name, each in sections.items()
    ]
    edited, raw = (sum(getattr(each, it) for each in sections.values()) for it in ("edited", "raw"))
    print_columns(
        [("section", "lines", "edited", "raw"), *rows, ("all", "", str(edited), str(raw))]
    )
    if slug:
        counts = sections[slug].raw_by_line.items()
        print("Raw characters by line:", " ".join(f"{line}:{count}" for line, count in counts))
