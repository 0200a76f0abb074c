"""Marked text as its words alone."""

from builder.read.text import READING, ComputedValue, Run, Text, walk
from builder.render.site import Page


def words_of(page: Page, text: Text) -> str:
    return "".join(
        page.value(node.key, node.place) if isinstance(node, ComputedValue) else node.text
        for node in walk(text)
        if isinstance(node, ComputedValue) or (isinstance(node, Run) and node.layer in READING)
    )
