"""Where the pages of a printed edition fall in ours, as far as the marks say."""

import re
from collections import defaultdict
from collections.abc import Iterator

from builder.read.model import Block, Treatise
from builder.read.text import changes

_PAGE_AND_LINE = re.compile(r"([0-9]{1,9})(?:\.([0-9]{1,9}))?")


def _places(treatise: Treatise) -> Iterator[tuple[Block, str]]:
    for _, block in treatise.blocks():
        yield from ((block, change.at) for change in changes(block.chinese))
        yield from ((block, each.at) for each in treatise.variants if each.block == block.id)


def concordance(treatise: Treatise) -> dict[int, dict[Block, list[int]]]:
    """By page, the blocks known to stand on it, each with the lines that are known."""
    pages: dict[int, dict[Block, list[int]]] = defaultdict(dict)
    for block, at in _places(treatise):
        if match := _PAGE_AND_LINE.fullmatch(at):
            lines = pages[int(match[1])].setdefault(block, [])
            if match[2]:
                lines[:] = sorted({*lines, int(match[2])})
    return dict(sorted(pages.items()))
