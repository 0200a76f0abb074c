"""The place in its treatise that each note glosses."""

from typing import NamedTuple

from builder.compute.claims import unpunctuated
from builder.read.model import Block, Pair, Section, Treatise
from builder.read.text import plain


class Target(NamedTuple):
    """A block, or one row of a table."""

    section: Section
    block: Block
    pairs: tuple[Pair, ...]


def targets(treatise: Treatise) -> dict[str, Target]:
    """By id, in the order of the text."""
    found = {}
    for section, block in treatise.blocks():
        found[block.id] = Target(section, block, block.transmitted)
        for row in block.rows:
            found[f"{block.id}.{row.id}"] = Target(section, block, row.cells)
    return found


def lemma_ends(target: Target, lemma: str) -> list[tuple[Pair, int]]:
    """Wherever the lemma occurs: the pair, and how many of its letters come up to its end."""
    ends, sought = [], unpunctuated(lemma)
    for pair in target.pairs:
        letters, at = unpunctuated(plain(pair.chinese)), -1
        while sought and (at := letters.find(sought, at + 1)) >= 0:
            ends.append((pair, at + len(sought)))
    return ends
