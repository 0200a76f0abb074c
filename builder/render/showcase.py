"""The disagreement that the home page shows, in its context."""

from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from builder.collate.findings import Finding
from builder.compute.claims import Claim
from builder.problems import did_you_mean
from builder.read.text import READING, Run, Span, Text, walk
from builder.render.site import Page


class Letter(NamedTuple):
    text: str
    small: bool = False
    claimed: bool = False


_SPACE = Letter("　")


class Showcase(NamedTuple):
    page: Page
    finding: Finding
    before: list[Letter]
    stated: list[Letter]
    after: list[Letter]


def showcase(home: Page) -> Showcase | None:
    """The one that the editors chose, or else the first that rests on no fitted rule."""
    site = home.site
    found = {
        f"{key}.{claim.id}": (home.within(site.by_key[key]), finding)
        for key, findings in site.findings.items()
        for claim, finding in findings.items()
    }
    if (chosen := site.edition.showcase) and chosen not in found:
        message = f"“{chosen}” is no claim with a disagreement to show."
        site.problems.warn(site.edition.showcase_place, message, did_you_mean(chosen, found))
    if not found:
        return None
    first = min(found.values(), key=lambda each: bool(each[1].claim.quantity.fitted))
    page, finding = found.get(site.edition.showcase) or first
    letters = _context(finding.claim)
    stated = [letter for letter in letters if letter.claimed]
    before = list(takewhile(lambda letter: not letter.claimed, letters))
    after = letters[len(before) + len(stated) :]
    return Showcase(page, finding, _in_sentence(before[::-1])[::-1], stated, _in_sentence(after))


def _in_sentence(letters: list[Letter]) -> list[Letter]:
    return list(takewhile(lambda letter: letter.text not in "。；", letters))[:24]


def _context(claim: Claim) -> list[Letter]:
    """Its passage; or in a table, its row's heading, the cell before and its own."""
    for row in claim.block.rows:
        for at, cell in enumerate(row.cells):
            if claim.span in walk(cell.chinese):
                cells = (row.cells[n] for n in sorted({0, max(at - 1, 0), at}))
                return [e for c in cells for e in (_SPACE, *_letters(c.chinese, claim))][1:]
    return list(_letters(claim.block.chinese, claim))


def _letters(text: Text, claim: Claim, style: Letter = _SPACE) -> Iterator[Letter]:
    for node in text:
        if isinstance(node, Run) and node.layer in READING:
            yield from (style._replace(text=letter) for letter in node.text)
        elif isinstance(node, Span):
            small, claimed = "small" in node.options, node is claim.span
            inner = Letter("", style.small or small, style.claimed or claimed)
            yield from _letters(node.children, claim, inner)
