"""A treatise as TEI P5. The elements are in `templates/tei/`."""

import re
from collections.abc import Iterator
from functools import partial

from builder.collate.treatise import Collated
from builder.read.model import Prose
from builder.read.text import ComputedValue, NoteCall, Run, Span, Text
from builder.render.addresses import hyphenated
from builder.render.apparatus import apparatus
from builder.render.commentary.tei import note_tokens
from builder.render.prose import prose_paragraphs
from builder.render.site import Output, Page
from builder.render.tokens import Token

# XML has no way to write these, even escaped.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def tei_file(page: Page, collated: Collated) -> Output:
    path, xml = page.render(
        "tei/treatise.xml",
        tokens=_Tokenizer(page, collated).tokens,
        note_tokens=note_tokens,
        paragraphs=partial(_paragraphs, page),
        apparatus=partial(apparatus, collated),
    )
    return path, _FORBIDDEN.sub("\ufffd", str(xml))


def _paragraphs(page: Page, prose: Prose) -> list[str]:
    return list(prose_paragraphs(prose, page.value))


class _Tokenizer:
    def __init__(self, page: Page, collated: Collated) -> None:
        self._page = page
        self._claims = collated.claims_by_span

    def tokens(self, text: Text) -> Iterator[Token]:
        for node in text:
            if isinstance(node, Run):
                yield node.layer.value, node
            elif isinstance(node, NoteCall):
                yield "call", node
            elif isinstance(node, ComputedValue):
                yield "value", self._page.value(node.key, node.place)
            else:
                wrappers = list(self._wrappers(node))
                yield from wrappers
                yield from self.tokens(node.children)
                yield from (("/" + name, subject) for name, subject in reversed(wrappers))

    def _wrappers(self, span: Span) -> Iterator[Token]:
        if "step" in span.options:
            yield "clause", hyphenated(span.options["step"])
        yield from (("style", style) for style in ("small", "italic") if style in span.options)
        if "doubt" in span.options:
            yield "doubt", span.options["doubt"]
        if span in self._claims:
            yield "claim", self._claims[span]
