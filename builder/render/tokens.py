"""Marked text as the flat list of tokens that `parts/text.html` prints."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from builder.collate.readings import Reading
from builder.collate.standing import Standing
from builder.collate.treatise import Collated
from builder.collate.witness import Wording
from builder.compute.claims import Claim
from builder.read.model import EDITION, GlossaryEntry
from builder.read.options import listed
from builder.read.text import BASE, READING, ComputedValue, Layer, NoteCall, Run, Span, Text, walk
from builder.render.addresses import hyphenated
from builder.render.site import Page
from builder.render.wording.terms import Terms

Token = tuple[str, object]


class Mark(NamedTuple):
    """A claim as one text shows it.

    `level` is `strong` where that text disagrees, `light` where only another copy does, `gap`
    where it has nothing to read, and otherwise empty.
    """

    claim: Claim
    level: str
    #: Only the reading text's mark carries the claim's id.
    anchored: bool
    restored: bool


class Tokenizer:
    """For one page. It remembers the terms that it has linked, for the page's cards."""

    def __init__(self, page: Page, collated: Collated, terms: Terms) -> None:
        self._page, self._collated, self._terms = page, collated, terms
        self._findings = page.site.findings[page.treatise]
        self._claims = collated.claims_by_span
        self._linked: set[GlossaryEntry] = set()
        self._neighbours: dict[Run, tuple[str, str]] = {}
        self.terms_used: dict[str, GlossaryEntry] = {}

    def begin_block(self) -> None:
        """A term is linked once in a block."""
        self._linked.clear()

    def mark(self, claim: Claim, witness: str = EDITION) -> Mark:
        reading: Reading = self._collated.readings[claim][witness]
        if not reading.legible:
            level = "gap" if witness == EDITION else ""
        elif reading.disagrees:
            level = "strong"
        else:
            level = "light" if witness == EDITION and claim in self._findings else ""
        restored = self._collated.provenances[claim].standing is Standing.RESTORED
        return Mark(claim, level, witness == EDITION, restored and reading.text == claim.text)

    def english(self, text: Text) -> Iterator[Token]:
        return self._tokens(text, "english", linking=False)

    def chinese(self, text: Text) -> Iterator[Token]:
        # A mark parts the text into runs, and a word may lie across two of them.
        runs = [node for node in walk(text) if isinstance(node, Run) and node.layer in READING]
        words = ["", *(run.text for run in runs), ""]
        self._neighbours.update({run: (words[n], words[n + 2]) for n, run in enumerate(runs)})
        return self._tokens(text, "text", linking=True)

    def _tokens(self, text: Text, kind: str, *, linking: bool) -> Iterator[Token]:
        for node in text:
            if isinstance(node, Run):
                yield from self._run(node, kind, linking=linking)
            elif isinstance(node, Span):
                yield from self._span(node, kind, linking=linking)
            elif isinstance(node, NoteCall):
                yield "call", node
            else:
                yield from self._value(node)

    def _run(self, run: Run, kind: str, *, linking: bool) -> Iterator[Token]:
        marked = run.change is not None and run.change.marked
        if marked:
            yield run.layer.value, run.text
        elif run.layer is not Layer.STRUCK:
            around = self._neighbours.get(run, ("", ""))
            pieces = self._terms.split(run.text, *around) if linking else [(run.text, None)]
            for piece, entry in pieces:
                if entry and entry not in self._linked:
                    yield from self._term(entry, [(kind, piece)])
                elif piece:
                    yield kind, piece

    def _term(self, entry: GlossaryEntry, inner: Iterable[Token]) -> Iterator[Token]:
        self._linked.add(entry)
        self.terms_used[entry.id] = entry
        yield from (("term", entry), *inner, ("/term", entry))

    def _span(self, span: Span, kind: str, *, linking: bool) -> Iterator[Token]:
        options, claim = span.options, self._claims.get(span)
        wrappers: list[Token] = []
        if "step" in options:
            wrappers.append(("clause", " ".join(map(hyphenated, listed(options["step"])))))
        wrappers += [(style, None) for style in ("small", "italic") if style in options]
        if "doubt" in options:
            wrappers.append(("doubt", " ".join(options["doubt"].split())))
        if claim:
            wrappers.append(("claim", self.mark(claim)))
        entry = None if claim else self._terms.by_id.get(options.get("term", ""))
        inner = self._tokens(span.children, kind, linking=linking and not (claim or entry))
        yield from wrappers
        yield from self._term(entry, inner) if entry else inner
        yield from (("/" + name, subject) for name, subject in reversed(wrappers))

    def _value(self, node: ComputedValue) -> Iterator[Token]:
        """A computed value is lit where the text's own statement of it is."""
        page, quantities = self._page, self._collated.system.quantities
        if node.key not in quantities:
            return
        claim = page.site.addresses.statement(page.treatise, node.key)
        level = self.mark(claim).level if claim else ""
        href = page.link(page.site.addresses.quantity(page.treatise, node.key))
        card = claim.id if claim and href.startswith("#") else ""
        shown, spelt = page.value(node.key, node.place), quantities[node.key].spelt
        yield "value", (shown, href, level.replace("gap", ""), card, spelt)

    def base(self, text: Text, witness: str) -> Iterator[Token]:
        """The text with its emendations undone."""
        for node in text:
            if isinstance(node, Run) and node.layer in BASE:
                yield "text", node.text
            elif isinstance(node, Span):
                inner = list(self.base(node.children, witness))
                yield from self._in_copy(
                    inner, witness, self._claims.get(node), "small" in node.options
                )

    def wording(self, wordings: Iterable[Wording], witness: str) -> Iterator[Token]:
        for text, claim, small in wordings:
            yield from self._in_copy([("text", text)], witness, claim, small)

    def _in_copy(
        self, tokens: list[Token], witness: str, claim: Claim | None, small: bool
    ) -> list[Token]:
        if small:
            tokens = [("small", None), *tokens, ("/small", None)]
        if claim and self._collated.readings[claim][witness].text:
            mark = self.mark(claim, witness)
            tokens = [("claim", mark), *tokens, ("/claim", mark)]
        return tokens
