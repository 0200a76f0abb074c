"""What the arithmetic and the copies say of each number in a treatise's commentary."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from builder.collate.commentary.raw import Raw, RawLines
from builder.collate.folding import Folding
from builder.collate.readings import Reading, Verdict, judge
from builder.compute.commentary.claims import GlossClaim, bind_file
from builder.compute.commentary.places import Target, targets
from builder.compute.references import refuse_repeats
from builder.problems import Problems
from builder.read.commentary.model import (
    CAUSES,
    OWN_CAUSES,
    Commentary,
    CommentaryFile,
    Dispute,
    Gloss,
)
from builder.read.model import EDITION, Treatise
from builder.read.options import listed
from builder.read.text import ComputedValue, Span, Text, spans_with, walk
from calc.system import System

#: Each number is counted once, under the first of these that fits it.
KINDS = ("unreadable", "disagree", "restored", "mended", "fitted", "given", "sum", "confirmed")


class Checked(NamedTuple):
    claim: GlossClaim
    reading: Reading
    raw: Raw
    #: The marked mendings that touch it.
    mendings: tuple[Span, ...]

    @property
    def copies(self) -> tuple[str, ...]:
        """The second copies that read as we print."""
        named = [m.options.get("from", "") for m in self.mendings]
        named = named if all(named) else []
        return tuple(dict.fromkeys(listed(",".join([*named, self.option("also")]))))

    @property
    def standing(self) -> str:
        unsupported = any("from" not in mending.options for mending in self.mendings)
        return "restored" if unsupported or not self.raw.vouched else "transmitted"

    @property
    def kind(self) -> str:
        quantity = self.claim.quantity
        fits = (
            not self.reading.legible,
            self.reading.disagrees,
            self.standing == "restored",
            self.mendings,
            quantity.fitted,
            quantity.basis == "given",
            not self.claim.tied,
            True,
        )
        return next(kind for kind, does in zip(KINDS, fits, strict=True) if does)

    @property
    def cause(self) -> str:
        """Why it disagrees, in the site's words."""
        return self.option("cause") if self.option("cause") in CAUSES else ""

    @property
    def is_own_fault(self) -> bool:
        return self.reading.disagrees and self.option("cause") in OWN_CAUSES

    def option(self, name: str) -> str:
        return " ".join(self.claim.span.options.get(name, "").split())


class Decided(NamedTuple):
    dispute: Dispute
    file: CommentaryFile
    sides: tuple[Checked, ...]

    @property
    def upheld(self) -> list[Checked]:
        """The sides that agree with the arithmetic."""
        return [side for side in self.sides if side.reading.verdict is Verdict.AGREES]


@dataclass(frozen=True, eq=False, repr=False)
class CheckedCommentary:
    treatise: Treatise
    system: System
    source: Commentary
    targets: Mapping[str, Target]
    #: The notes whose place in the treatise is known, in the order of the text.
    claims: Mapping[Gloss, tuple[Checked, ...]]
    raw_lines: Mapping[Gloss, RawLines]
    disputes: tuple[Decided, ...]

    @cached_property
    def file_of(self) -> Mapping[Gloss, CommentaryFile]:
        return {gloss: file for file in self.source.files for gloss in file.glosses}

    @cached_property
    def pages(self) -> Mapping[CommentaryFile, list[Gloss]]:
        pages: dict[CommentaryFile, list[Gloss]] = {}
        for gloss in self.claims:
            pages.setdefault(self.file_of[gloss], []).append(gloss)
        return pages

    def path(self, gloss: Gloss) -> str:
        return f"{self.treatise.key}/commentary/{self.file_of[gloss].slug}.html"

    def title(self, file: CommentaryFile) -> str:
        section = self.targets[self.pages[file][0].on].section
        parts = [
            it for it, notes in self.pages.items() if self.targets[notes[0].on].section is section
        ]
        part = f", part {parts.index(file) + 1}" if len(parts) > 1 else ""
        return f"Commentary: {section.title}{part}"

    def book(self) -> list[tuple[str, str]]:
        """The path and title of each of its pages."""
        pages = [(self.path(notes[0]), self.title(file)) for file, notes in self.pages.items()]
        index = f"{self.treatise.key}/commentary/index.html", "The commentary"
        return [index, *pages] if pages else []

    def addresses(self) -> Iterator[tuple[str, str]]:
        """The id and address of each note and claim, for links in the source."""
        for gloss, claims in self.claims.items():
            for id in (gloss.id, *(each.claim.id for each in claims)):
                yield f"{self.treatise.key}#{id}", f"{self.path(gloss)}#{id}"

    def checked(self, glosses: Iterable[Gloss] | None = None) -> Iterator[Checked]:
        for gloss in self.claims if glosses is None else glosses:
            yield from self.claims[gloss]

    def tally(self, glosses: Iterable[Gloss] | None = None) -> Counter[str]:
        return Counter(each.kind for each in self.checked(glosses))


def check_commentary(
    source: Commentary, treatise: Treatise, system: System, fold: Folding, problems: Problems
) -> CheckedCommentary:
    places = targets(treatise)
    order = {id: number for number, id in enumerate(places)}
    ocr = treatise.ocr.text.split("\n") if treatise.ocr else []
    for file in source.files:
        _check_file(file, source, places, system, len(ocr), problems)
    placed = [gloss for gloss in source.glosses() if gloss.on in places]
    placed.sort(key=lambda gloss: order[places[gloss.on].block.id])
    raw_lines = {gloss: RawLines(gloss, ocr, fold) for gloss in placed if _fits(gloss, len(ocr))}
    claims: dict[Gloss, list[Checked]] = {gloss: [] for gloss in raw_lines}
    for claim in (claim for file in source.files for claim in bind_file(file, system, problems)):
        if claim.gloss in claims:
            reading = judge(EDITION, claim.text, claim.quantity)
            raw = raw_lines[claim.gloss].at(claim.span)
            claims[claim.gloss].append(Checked(claim, reading, raw, _mendings(claim)))
    by_id = {each.claim.id: each for checked in claims.values() for each in checked}
    _refuse_repeats(source, treatise, claims, problems)
    disputes = tuple(_decided(source, by_id, problems))
    frozen = {gloss: tuple(checked) for gloss, checked in claims.items()}
    return CheckedCommentary(treatise, system, source, places, frozen, raw_lines, disputes)


#: Alignment takes time as the square of a note's lines.
_MOST_LINES = 400


def _fits(gloss: Gloss, ocr_lines: int) -> bool:
    within = all(lines[-1] <= ocr_lines for lines in gloss.lines)
    return within and sum(map(len, gloss.lines)) <= _MOST_LINES


def _check_file(
    file: CommentaryFile,
    source: Commentary,
    places: Mapping[str, Target],
    system: System,
    ocr_lines: int,
    problems: Problems,
) -> None:
    first = next((places[gloss.on].section for gloss in file.glosses if gloss.on in places), None)
    for gloss in file.glosses:
        if gloss.on not in places:
            problems.unknown(gloss.place, "block or row", gloss.on, places)
        elif (section := places[gloss.on].section) is not first:
            advice = f"Move the note to {section.slug}.md."
            problems.add(
                gloss.place, f"“{gloss.on}” is in another section than this file's.", advice
            )
        if not _fits(gloss, ocr_lines):
            advice = f"Give at most {_MOST_LINES} of the OCR witness's {ocr_lines} lines."
            problems.add(gloss.place, f"lines={gloss.options['lines']} is out of range.", advice)
        copies = [key for key, copy in source.copies.items() if gloss.by.chinese in copy.of]
        for node in walk((*gloss.chinese, *gloss.english)):
            if isinstance(node, ComputedValue) and node.key not in system.quantities:
                problems.unknown(node.place, "quantity", node.key, system.quantities)
            elif isinstance(node, Span):
                for key in (k for o in ("from", "also") for k in listed(node.options.get(o, ""))):
                    if key not in copies:
                        problems.unknown(node.place, f"copy of {gloss.by.chinese}", key, copies)
        for span in spans_with(gloss.english, "is"):
            problems.add(span.place, "Only the commentator's words make claims.", "Remove it.")


def _mendings(claim: GlossClaim) -> tuple[Span, ...]:
    """Those within the claim or on it, and those that hold it."""
    inner: Text = (claim.span,)
    outer = (s for s in spans_with(claim.gloss.chinese, "slip") if claim.span in walk(s.children))
    return (*spans_with(inner, "slip"), *outer)


def _refuse_repeats(
    source: Commentary,
    treatise: Treatise,
    claims: Mapping[Gloss, list[Checked]],
    problems: Problems,
) -> None:
    own = [(it.id, it.place) for file in source.files for it in file.glosses]
    own += [(it.id, it.place) for file in source.files for it in file.disputes]
    taken = {id for id, _ in own}
    blocks = [(block.id, block.place) for _, block in treatise.blocks() if block.id in taken]
    refuse_repeats("id", [*blocks, *own], "Rename the note.", problems)
    for checked in claims.values():
        ids = ((each.claim.id, each.claim.span.place) for each in checked)
        refuse_repeats("claim", ids, "Give one of them another id.", problems)


def _decided(
    source: Commentary, by_id: Mapping[str, Checked], problems: Problems
) -> Iterator[Decided]:
    for file in source.files:
        for dispute in file.disputes:
            unknown = [id for id in dispute.between if id not in by_id]
            for id in unknown:
                problems.unknown(dispute.place, "claim", id, by_id)
            if not unknown:
                yield Decided(dispute, file, tuple(by_id[id] for id in dispute.between))
