"""Read commentary.yaml, and the files of notes beside it."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from builder.problems import Place, Problems
from builder.read.blocks import parse_pairs
from builder.read.commentary.marks import parse_note_chinese
from builder.read.commentary.model import (
    Commentary,
    CommentaryFile,
    Commentator,
    Dispute,
    Gloss,
    SecondCopy,
)
from builder.read.fields import Field, read_yaml
from builder.read.files import listing
from builder.read.model import Prose
from builder.read.options import check_id, listed, read_options
from builder.read.sections import Fenced, fenced, read_markdown

_REQUIRED = {"by": "by=李銳", "on": "on=BLOCK", "lines": "lines=21-23"}
_NOTE_OPTIONS = {*_REQUIRED, "at", "year", "planet", "parts", "narrative"}
_LINES = re.compile(r"(\d{1,7})(?:[-–](\d{1,7}))?")


def read_commentary(folder: Path, problems: Problems) -> Commentary:
    """A folder that is missing, or has no notes, is an empty commentary."""
    paths = listing(folder, "*.md")
    if not paths:
        return Commentary(None, {}, ())
    root = read_yaml(folder / "commentary.yaml", problems)
    fields = root.record(["commentators"], ["about", "copies"])
    people = {name.text: _commentator(name, it) for name, it in fields["commentators"].pairs()}
    copies = {key.text: _copy(key, entry) for key, entry in fields["copies"].pairs()}
    files = tuple(_file(path, people, problems) for path in paths)
    return Commentary(fields["about"].prose, copies, files)


def _commentator(name: Field, entry: Field) -> Commentator:
    fields = entry.record(["english"], ["sign"])
    return Commentator(name.text, fields["english"].text, fields["sign"].text or name.text[:1])


def _copy(key: Field, entry: Field) -> SecondCopy:
    fields = entry.record(["name", "about", "of"])
    return SecondCopy(key.text, fields["name"].text, fields["about"].prose, fields["of"].texts)


def _file(path: Path, people: Mapping[str, Commentator], problems: Problems) -> CommentaryFile:
    place, introduction = Place(str(path), 1), None
    glosses: list[Gloss] = []
    disputes: list[Dispute] = []
    check_id(path.stem, place, problems)
    for part in fenced(read_markdown(path, problems), place, problems):
        if isinstance(part, Prose):
            if not glosses:
                introduction = _joined(introduction, part)
            else:
                glosses[-1] = replace(glosses[-1], remark=_joined(glosses[-1].remark, part))
            continue
        kind, id, rest = [*part.opening.split(maxsplit=2), "", ""][:3]
        check_id(id, part.place, problems)
        if kind == "note":
            glosses += filter(None, [_gloss(id, rest, part, people, problems)])
        elif kind == "dispute":
            disputes.append(_dispute(id, rest, part, problems))
        else:
            problems.unknown(part.place, "kind of block", kind, ["note", "dispute"])
    return CommentaryFile(path.stem, introduction, tuple(glosses), tuple(disputes), place)


def _joined(earlier: Prose | None, prose: Prose) -> Prose:
    return Prose(f"{earlier.markdown}\n\n{prose.markdown}", earlier.place) if earlier else prose


def _gloss(
    id: str, rest: str, part: Fenced, people: Mapping[str, Commentator], problems: Problems
) -> Gloss | None:
    place = part.place
    options = read_options(rest, _NOTE_OPTIONS, place, problems)
    paragraphs = parse_pairs(part.body, place, problems, parse_note_chinese)
    if missing := [example for key, example in _REQUIRED.items() if not options.get(key)]:
        problems.add(place, "This note's heading is not whole.", f"Add {' '.join(missing)}, say.")
        return None
    if options["by"] not in people:
        problems.unknown(place, "commentator in commentary.yaml", options["by"], people)
        return None
    lines = _lines(options["lines"], place, problems)
    by, on, lemma = people[options["by"]], options["on"], options.get("at", "")
    return Gloss(id, by, on, lemma, lines, options, paragraphs, place)


def _lines(written: str, place: Place, problems: Problems) -> tuple[range, ...]:
    lines = []
    for part in listed(written):
        match = _LINES.fullmatch(part)
        if match and 0 < int(match[1]) <= int(match[2] or match[1]):
            lines.append(range(int(match[1]), int(match[2] or match[1]) + 1))
        else:
            problems.add(place, f"“{part}” are no lines of the OCR.", "Write lines=21-23,27, say.")
    return tuple(lines)


def _dispute(id: str, rest: str, part: Fenced, problems: Problems) -> Dispute:
    between = listed(read_options(rest, {"between"}, part.place, problems).get("between", ""))
    if len(between) < 2 or not part.body.strip():
        problems.add(
            part.place,
            "A dispute needs two claims, and our account of it.",
            "Write between=NOTE.ID,NOTE.ID, and a paragraph of English below.",
        )
    return Dispute(id, between, Prose(part.body, part.place.down(1)), part.place)
