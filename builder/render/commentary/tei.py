"""A note's marked text, as the tokens that `templates/tei/commentary.xml` prints."""

from collections.abc import Iterator

from builder.collate.commentary.checked import CheckedCommentary
from builder.collate.commentary.report import readings
from builder.read.commentary.model import Gloss
from builder.read.text import ComputedValue, Run, Span, Text
from builder.render.site import Page
from builder.render.tokens import Token


def note_tokens(
    page: Page, commentary: CheckedCommentary, gloss: Gloss, text: Text
) -> Iterator[Token]:
    for node in text:
        if isinstance(node, Run):
            yield "text", node.text
        elif isinstance(node, ComputedValue):
            yield "text", page.value(node.key, node.place)
        elif isinstance(node, Span):
            wrappers: list[Token] = [
                ("claim", (each, list(readings(commentary, each))[1:]))
                for each in commentary.claims[gloss]
                if each.claim.span is node
            ]
            if "slip" in node.options:
                wrappers.append(("mending", node.options))
            wrappers += [("style", style) for style in ("small", "italic") if style in node.options]
            yield from wrappers
            yield from note_tokens(page, commentary, gloss, node.children)
            yield from (("/" + name, subject) for name, subject in reversed(wrappers))
