"""The tab-separated files in witnesses/: a record of readings, and the names of scanned leaves."""

import re
from collections.abc import Iterator

from builder.problems import Place, Problems
from builder.read.model import DOUBTFUL, LACKING, RecordLine

# No number or name is longer. More would be the copy's running text, which a record leaves out.
_LONGEST_READING = 60
_FULL_WIDTH = str.maketrans("？－—–", DOUBTFUL + LACKING * 3)
_LATIN = re.compile(r"[A-Za-z]")


def _rows(text: str, file: str) -> Iterator[tuple[list[str], Place]]:
    for number, line in enumerate(text.split("\n"), 1):
        # A spreadsheet may put each cell in quotation marks.
        cells = [cell.strip().strip('"') for cell in line.strip().split("\t")]
        while cells and not cells[-1]:
            cells.pop()
        if cells and not cells[0].startswith("#"):
            yield cells, Place(file, number)


def read_record(text: str, file: str, problems: Problems) -> tuple[RecordLine, ...]:
    lines = []
    for cells, place in _rows(text, file):
        claim, reading, locus = [*cells, "", ""][:3]
        if not reading or len(cells) > 3 or _LATIN.search(reading):
            problems.add(
                place,
                "This is not a line of a record.",
                f"Write a claim's id, its reading (or {LACKING}) and its place, with tabs between.",
            )
        elif len(reading) > _LONGEST_READING:
            problems.add(
                place,
                f"This reading has more than {_LONGEST_READING} characters.",
                "Give the number or name alone.",
            )
        else:
            lines.append(RecordLine(claim, reading.translate(_FULL_WIDTH), locus, place))
    return tuple(lines)


def read_leaf_names(text: str, file: str, problems: Problems) -> dict[str, str]:
    names: dict[str, str] = {}
    for cells, place in _rows(text, file):
        if len(cells) != 2:
            problems.add(
                place, "This names no scan.", "Write the leaf, a tab, and its scan's name."
            )
        elif names.setdefault(cells[0], cells[1]) != cells[1]:
            problems.add(place, f"Leaf {cells[0]} has two scans.", "Keep one.")
    return names
