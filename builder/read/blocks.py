"""Parse one `:::` block of a section."""

import re
from collections.abc import Callable
from dataclasses import replace

from builder.characters import named
from builder.problems import Place, Problems
from builder.read.markup import parse_chinese, parse_english
from builder.read.model import Block, Pair, Row
from builder.read.options import check_id, is_count, read_options
from builder.read.text import Text

_OPTIONS = {
    "passage": {"procedure", "narrative", "from"},
    "note": {"by", "narrative", "from"},
    "table": {"head", "editorial", "from"},
    "ocr": {"from"},
    "figure": {"diagram"},
}
_PARAGRAPH = re.compile(r"[^\n]+(?:\n[^\n]+)*")
_OPTIONS_IN_BRACES = re.compile(r"[{｛][^{}｛｝]*[}｝]")
_LATIN_WORD = re.compile(r"[A-Za-z][a-z]+")
_RULE = re.compile(r"[|:\- ]+")

Paragraph = tuple[str, Place]


def parse_block(opening: str, body: str, place: Place, problems: Problems) -> Block | None:
    kind, id, rest = [*opening.split(maxsplit=2), "", "", ""][:3]
    if kind not in _OPTIONS:
        problems.unknown(place, "kind of block", kind, _OPTIONS)
        return None
    check_id(id, place, problems)
    options = read_options(rest, _OPTIONS[kind], place, problems)
    if (kind == "ocr" or "from" in options) and not is_count(options.get("from", "")):
        problems.add(place, "“from” needs a line of the OCR witness.", "Write from=120, say.")
        options.pop("from", None)
    block = Block(kind, id, options, place)
    if kind in ("passage", "note"):
        return replace(block, paragraphs=parse_pairs(body, place, problems))
    paragraphs = _paragraphs(body, place)
    if len(paragraphs) != (2 if kind == "table" else 1):
        then = ", a blank line and the rows" if kind == "table" else ""
        problems.add(place, f"This {kind} is not in shape.", f"Give it one caption{then}.")
        return block
    block = replace(block, caption=parse_english(*paragraphs[0], problems))
    return _with_rows(block, *paragraphs[1], problems) if kind == "table" else block


def _paragraphs(body: str, place: Place) -> list[Paragraph]:
    return [
        (match[0], place.down(1 + body.count("\n", 0, match.start())))
        for match in _PARAGRAPH.finditer(body)
    ]


def _is_english(source: str) -> bool:
    return bool(_LATIN_WORD.search(_OPTIONS_IN_BRACES.sub("", source)))


def parse_pairs(
    body: str,
    place: Place,
    problems: Problems,
    parse: Callable[[str, Place, Problems], Text] = parse_chinese,
) -> tuple[Pair, ...]:
    """Chinese paragraphs, which `parse` reads, each with its English."""
    paragraphs = _paragraphs(body, place)
    advice = "Write a Chinese paragraph, a blank line, then its English."
    for index, (source, start) in enumerate(paragraphs):
        if _is_english(source) != bool(index % 2):
            problems.add(start, f"Expected {'English' if index % 2 else 'Chinese'} here.", advice)
            break
    else:
        if len(paragraphs) % 2 or not paragraphs:
            problems.add(paragraphs[-1][1] if paragraphs else place, "English is missing.", advice)
    return tuple(
        Pair(parse(*chinese, problems), parse_english(*english, problems))
        for chinese, english in zip(paragraphs[::2], paragraphs[1::2], strict=False)
    )


def _with_rows(block: Block, source: str, start: Place, problems: Problems) -> Block:
    rows: list[Row] = []
    for offset, line in enumerate(source.split("\n")):
        if _RULE.fullmatch(line):
            continue
        place = start.down(offset)
        id, *cells = (
            cell.strip(" \t") for cell in line.removeprefix("|").removesuffix("|").split("|")
        )
        check_id(id, place, problems)
        if rows and len(cells) != len(rows[0].cells):
            problems.add(
                place,
                f"This row has {len(cells)} cells, and the heading {len(rows[0].cells)}.",
                f"Type “|” for {named('｜')}." if "｜" in line else "Add or remove a “|”.",
            )
        rows.append(Row(id, tuple(_cell(cell, place, problems) for cell in cells), place))
    return replace(block, head=rows[0].cells if rows else (), rows=tuple(rows[1:]))


def _cell(source: str, place: Place, problems: Problems) -> Pair:
    chinese, _, english = source.partition("//")
    return Pair(
        parse_chinese(chinese.strip(" "), place, problems),
        parse_english(english.strip(" "), place, problems),
    )
