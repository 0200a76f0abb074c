"""What a page's outline calls a block."""

from __future__ import annotations

import re
import textwrap
from typing import TYPE_CHECKING

from builder.read.model import Block
from builder.read.text import ComputedValue, Span, plain, walk

if TYPE_CHECKING:
    from builder.render.site import Page

_ENGLISH_LENGTH, _CHINESE_LENGTH = 38, 8


def outline_names(page: Page, block: Block) -> tuple[str, str]:
    """In English and in Chinese: the name of its rule, or else its caption or opening words."""
    assert page.collated, "only a treatise has blocks"
    if rule := page.collated.system.procedures.get(block.options.get("procedure", "")):
        return rule.name.english.replace("'", "’"), rule.name.chinese
    text = block.caption or tuple(node for pair in block.paragraphs[:1] for node in pair.english)
    english = "".join(
        page.value(node.key, node.place) if isinstance(node, ComputedValue) else plain((node,))
        for node in walk(text)
        if not isinstance(node, Span)
    )
    clause = re.split(r"[.;](?: |$)|(?<=[a-z])[:,] (?=\d)", english.replace("'", "’"))[0]
    chinese = re.split("[。；]", plain(block.chinese))[0]
    return (
        textwrap.shorten(clause, _ENGLISH_LENGTH, placeholder="…").replace(",…", "…") or block.id,
        chinese[:_CHINESE_LENGTH] + "…" * (len(chinese) > _CHINESE_LENGTH),
    )
