"""Our own Markdown as HTML: links by id, computed values, and no raw HTML."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from builder.problems import Place
from builder.read.model import Prose
from builder.render.templating import macros, mixed

_VALUE = re.compile(r"\{\{\s*([^{}]*?)\s*\}\}")

#: Turns a link's target, or a value's key, as written at a place, into what the page shows.
Resolver = Callable[[str, Place], str]


@cache
def _markdown() -> MarkdownIt:
    # No images: a page asks nothing of any other host.
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")
    for rule in (_text, _link_open, _table_open, _table_close):
        markdown.add_render_rule(rule.__name__.removeprefix("_"), rule)
    return markdown


def _text(_: Any, tokens: Sequence[Token], index: int, __: Any, env: dict[str, Any]) -> str:
    place = env["start"].down(tokens[index].meta["line"])
    words = _VALUE.sub(lambda match: env["value"](match[1], place), tokens[index].content)
    # A plain string, since adding Markup to the HTML so far would escape that.
    return str(mixed(words))


def _link_open(_: Any, tokens: Sequence[Token], index: int, __: Any, env: dict[str, Any]) -> str:
    token = tokens[index]
    href = env["link"](str(token.attrs["href"]), env["start"].down(token.meta["line"]))
    return str(macros("marks").link_open(href))


def _table_open(*_: Any) -> str:
    return str(macros("marks").table_open())


def _table_close(*_: Any) -> str:
    return str(macros("marks").table_close())


@lru_cache(maxsize=4096)
def _parse(source: str) -> list[Token]:
    """Each inline token is told its line, for the messages about it."""
    tokens = _markdown().parse(source)
    for block in tokens:
        line = block.map[0] if block.map else 0
        for token in block.children or ():
            token.meta["line"] = line
            line += token.type in ("softbreak", "hardbreak")
    return tokens


def is_too_deep(prose: Prose) -> bool:
    """Past its limit on nesting, the parser drops what it has not read."""
    limit: int = _markdown().options["maxNesting"]
    return any(token.level + token.nesting >= limit for token in _parse(prose.markdown))


def prose_html(prose: Prose, link: Resolver, value: Resolver) -> Markup:
    markdown, env = _markdown(), {"start": prose.place, "link": link, "value": value}
    return Markup(markdown.renderer.render(_parse(prose.markdown), markdown.options, env))


def prose_paragraphs(prose: Prose, value: Resolver) -> Iterator[str]:
    """The words alone, for search and exports."""
    for block in _parse(prose.markdown):
        if block.children:
            words = "".join(" " if t.type == "softbreak" else t.content for t in block.children)
            yield _VALUE.sub(lambda match: value(match[1], prose.place), words)
