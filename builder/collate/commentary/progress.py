"""How much of the OCR's commentary is edited, and how much is still raw."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from builder.collate.commentary.checked import CheckedCommentary
from builder.collate.commentary.raw import LETTER
from builder.collate.treatise import Collated
from builder.compute.stretches import stretches
from builder.read.model import Section


class Progress(NamedTuple):
    """In characters of the OCR, without punctuation or what answers to the treatise itself."""

    section: Section
    lines: range
    edited: int
    raw: int
    #: How many raw characters each line has, if it has any.
    raw_by_line: Counter[int]


def progress(collated: Collated, commentary: CheckedCommentary) -> Iterator[Progress]:
    treatise = collated.treatise
    if not (ocr := treatise.ocr):
        return
    main = collated.collations[ocr.key].main_text_offsets
    used = {place for lines in commentary.raw_lines.values() for place in lines.used()}
    text, folded = ocr.text.split("\n"), stretches(treatise)
    starts = [0, *accumulate(len(line) + 1 for line in text)]
    lines_of: dict[Section, list[int]] = defaultdict(list)
    for section, block in treatise.blocks():
        lines_of[section] += [n for n in folded.get(block, ()) if n <= len(text)]
    for section, lines in lines_of.items():
        places = [(n, match.start()) for n in lines for match in LETTER.finditer(text[n - 1])]
        left = [place for place in places if place not in used]
        raw = Counter(n for n, column in left if starts[n - 1] + column not in main)
        if lines:
            extent = range(lines[0], lines[-1] + 1)
            yield Progress(section, extent, len(places) - len(left), raw.total(), raw)
