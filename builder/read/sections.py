"""Parse a Markdown file into its front matter, prose and blocks."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from builder.characters import slipped_in
from builder.problems import Place, Problems
from builder.read.blocks import parse_block
from builder.read.fields import parse_yaml
from builder.read.files import listing, read_text
from builder.read.model import Block, Prose, Section
from builder.read.options import check_id

_FRONT_MATTER = re.compile(r"\n*---\n(.*?)^---$\n?", re.DOTALL | re.MULTILINE)
_FENCE = re.compile(r"[:：]{3,}\s*(.*)")
_NUMBERED = re.compile(r"(?:(\d+)-)?(.*)")


class Fenced(NamedTuple):
    """A `:::` block, not yet parsed."""

    opening: str
    body: str
    place: Place


def read_markdown(path: Path, problems: Problems) -> str:
    lines = read_text(path, problems).split("\n")
    return "\n".join(line.strip() and line.rstrip() for line in lines)


def read_sections(folder: Path, problems: Problems) -> tuple[Section, ...]:
    """In the order of the numbers that open their names."""
    paths = sorted(listing(folder, "*.md"), key=_number_and_slug)
    return tuple(_read_section(path, problems) for path in paths)


def _number_and_slug(path: Path) -> tuple[int, str]:
    number, slug = _NUMBERED.findall(path.stem)[0]
    return int(number or 0), slug


def _read_section(path: Path, problems: Problems) -> Section:
    place, slug, known = Place(str(path), 1), _number_and_slug(path)[1], len(problems)
    source = read_markdown(path, problems)
    front = _FRONT_MATTER.match(source)
    if not front:
        if len(problems) == known:
            message = f"Front matter is missing.{slipped_in(source.lstrip()[:3])}"
            problems.add(place, message, "Open with ---, “title: …” and ---.")
        return Section(slug, slug, "", {}, (), place)
    check_id(slug, place, problems)
    start = place.down(source.count("\n", 0, front.start(1)))
    optional = ["chinese", "idioms", "collate"]
    fields = parse_yaml(front[1], start, problems).record(["title"], optional)
    parts = _parts(source[front.end() :], place.down(front[0].count("\n")), problems)
    title, chinese, idioms = fields["title"].text, fields["chinese"].text, fields["idioms"].mapping
    in_copies = fields["collate"].choice("answer", ("yes", "no")) != "no"
    return Section(slug, title, chinese, idioms, tuple(parts), place, in_copies)


def _parts(source: str, start: Place, problems: Problems) -> Iterator[Prose | Block]:
    for part in fenced(source, start, problems):
        if isinstance(part, Prose):
            yield part
        elif block := parse_block(*part, problems):
            yield block


def fenced(source: str, start: Place, problems: Problems) -> Iterator[Prose | Fenced]:
    opening, opened_at, lines = "", start, list[str]()
    for number, line in enumerate([*source.split("\n"), None]):
        fence = None if line is None else _FENCE.fullmatch(line.strip())
        if line is not None and not fence:
            lines.append(line.lstrip(" \t") if opening else line)
            continue
        body, closes = "\n".join(lines), bool(fence and not fence[1])
        if opening:
            if not closes:
                problems.add(opened_at, "This block is never closed.", "End it with a line of :::.")
            yield Fenced(opening, body, opened_at)
        elif closes:
            problems.add(
                start.down(number), "This ::: closes nothing.", "Open with ::: passage ID."
            )
        elif body.strip():
            yield Prose(body, start.down(number - len(lines)))
        opening, opened_at, lines = fence[1] if fence else "", start.down(number), []
