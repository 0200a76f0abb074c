"""A table as rows of plain cells, with what the arithmetic says beside what is transmitted."""

import re
from collections.abc import Iterator, Sequence

from builder.collate.standing import Outcome
from builder.collate.treatise import Collated
from builder.compute.claims import Claim
from builder.read.model import EDITION, Block, Pair
from builder.read.text import ComputedValue, Layer, Run, Span, Text, spans_with
from builder.render.site import Page

#: What is told of each cell. A column of the table yields one for each that it ever has.
_FACETS = ("text", "English", "computed", "value", "verdict", "other copies")
_SIGNED = re.compile(r"[+−][0-9.]+")


def words(page: Page, text: Text) -> str:
    """As the page prints them, with the editors' marks, and small type in ( )."""
    return "".join(_pieces(page, text))


def _pieces(page: Page, text: Text) -> Iterator[str]:
    for node in text:
        if isinstance(node, ComputedValue):
            yield page.value(node.key, node.place)
        elif isinstance(node, Span):
            inner = words(page, node.children)
            yield f"({inner})" if "small" in node.options else inner
            if "doubt" in node.options:
                yield f" [Uncertain. {' '.join(node.options['doubt'].split())}]"
        elif isinstance(node, Run) and not _is_silently_struck(node):
            yield node.text


def _is_silently_struck(run: Run) -> bool:
    return run.layer is Layer.STRUCK and not (run.change and run.change.marked)


class TableRows:
    def __init__(self, page: Page, collated: Collated) -> None:
        self._page, self._collated = page, collated
        self._claims = collated.claims_by_span

    def of(self, table: Block) -> list[Sequence[str]]:
        columns = [["id", *(row.id for row in table.rows)]]
        # A ragged table has been reported already, and must not hide the other faults.
        for number, (head, *cells) in enumerate(
            zip(table.head, *(row.cells for row in table.rows), strict=False), 1
        ):
            title = " ".join(filter(None, self._facets(head)[:2])) or f"Column {number}"
            facets = zip(_FACETS, *map(self._facets, cells), strict=False)
            filled = [(facet, values) for facet, *values in facets if any(values)]
            for index, (facet, values) in enumerate(filled):
                bare = index == 0 and facet in _FACETS[:2]
                columns.append([title if bare else f"{title}: {facet}", *map(_summable, values)])
        return list(zip(*columns, strict=True))

    def _facets(self, pair: Pair) -> list[str]:
        spans = spans_with(pair.chinese, "is")
        claims = [self._claims[span] for span in spans if span in self._claims]
        return [
            words(self._page, pair.chinese),
            words(self._page, pair.english),
            "; ".join(claim.quantity.spelt for claim in claims),
            "; ".join(claim.quantity.shown for claim in claims),
            "; ".join(map(self._verdict, claims)),
            "; ".join(dissent for claim in claims for dissent in self._dissents(claim)),
        ]

    def _verdict(self, claim: Claim) -> str:
        """It says “agrees” only of what is confirmed."""
        outcome = self._collated.outcome(claim)
        plain = outcome in (Outcome.CONFIRMED, Outcome.DISAGREE, Outcome.MISSING)
        return self._collated.readings[claim][EDITION].verdict if plain else outcome

    def _dissents(self, claim: Claim) -> Iterator[str]:
        """The copies that differ from the arithmetic, or from the reading text."""
        opposing = self._collated.provenances[claim].opposing
        for witness in self._collated.treatise.witnesses:
            reading = self._collated.readings[claim][witness.key]
            if reading.disagrees or witness in opposing:
                yield f"{witness.name} {reading.text}"


def _summable(cell: str) -> str:
    """A spreadsheet takes the typographer's minus for text, and leaves it out of a sum."""
    return cell.removeprefix("+").replace("−", "-") if _SIGNED.fullmatch(cell) else cell
