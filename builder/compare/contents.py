"""What a release says at each address that can be cited.

Releases are never rewritten, so the selectors here must go on fitting the pages of every one.
"""

import json
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from selectolax.lexbor import LexborHTMLParser, LexborNode

from builder.compare.examples import Cases, worked_cases
from builder.compare.words import Words, words, words_in

Files = Mapping[str, str | bytes]

# Controls, signposts and second renderings, which say nothing of their own.
_FURNITURE = (
    "script, template, nav, form, button, noscript, .scripted, .forward, .number, .kicker, "
    "h1 .chapter, .tools, .row-tools, .unseen, .gloss, .call, .in-zh, .en.computed, "
    "[data-witness]:not([data-witness=edition]), [data-example], svg, .legend, summary, "
    ".computed-by"
)
# Of a block, only its own words count. The rest is cited apart from it, or only explains it.
_BESIDE = (
    ".block > :not(.words), .block > .words > "
    ":not(.label, .caption, .versions, .en, .scroll, figure, .in-words, .our-remark)"
)
_PARTED = "p, li, td, th, dt, dd, div, h1, h2, h3, figcaption, br, span.en, span.zh"


class Thing(NamedTuple):
    kind: str
    #: Under each aspect, and then the name of a part or "". A part that only one release has,
    #: such as the reading of a copy newly collated, is no change in what was cited.
    parts: dict[tuple[str, str], Words]
    cases: Cases | None = None


class Contents:
    def __init__(self, files: Files) -> None:
        self.files = files

    def text(self, path: str) -> str:
        content = self.files[path]
        return content if isinstance(content, str) else content.decode(errors="replace")

    @cached_property
    def _claims(self) -> dict[str, Any]:
        """Under both its address and its id, which is also that of its finding."""
        claims = json.loads(self.text("data/claims.json"))["claims"]
        return {claim[key]: claim for claim in claims for key in ("url", "id")}

    def things(self, path: str) -> dict[str, Thing]:
        """By id. The page itself is under ""."""
        page = LexborHTMLParser(self.text(path))
        kinds = {
            _attribute(control, "data-cite"): _attribute(control, "data-kind")
            for control in page.css("[data-cite]")
        }
        if not kinds or not (main := page.css_first("main")):
            return {}
        cases = worked_cases(page, path, self.text)
        _reduce_to_words(main)
        things = {id: Thing("example", {}, each) for id, each in cases.items()}
        things[""] = Thing("page", {("words", ""): words_in([main])} | self._values(path, main))
        for node in main.css("[id]"):
            id = _attribute(node, "id")
            if claim := self._claims.get(f"{path}#{id}"):
                things[id] = Thing("claim", dict(_of_claim(claim)))
            elif kinds.get(id) == "finding":
                things[id] = Thing("finding", dict(_of_finding(node, self._claims[id])))
            elif id in kinds and id not in things:
                things[id] = Thing(kinds[id], dict(_of_text(node)) | self._values(path, node))
        return things

    def _values(self, path: str, within: LexborNode) -> dict[tuple[str, str], Words]:
        ids = (_attribute(node, "id") for node in within.css(".claim[id]"))
        claims = filter(None, (self._claims.get(f"{path}#{id}") for id in ids))
        return {("value", claim["id"]): words(claim["value"]) for claim in claims}


def _attribute(node: LexborNode, name: str) -> str:
    return node.attributes.get(name) or ""


def _reduce_to_words(main: LexborNode) -> None:
    # A name in Chinese is the same name, whether or not its English is printed with it.
    for name in main.css(".value .also-zh, .values .also-zh, .words > .label [data-part] [lang]"):
        if (both := name.parent) is not None:
            both.replace_with(name.text())
    for node in main.css(f"{_PARTED}, .joiner"):
        node.insert_after(" ")
    for node in main.css(f"{_FURNITURE}, .joiner"):
        node.decompose(recursive=False)


def _extent(node: LexborNode) -> Iterator[LexborNode]:
    """A heading stands for all that is under it."""
    yield node
    if node.tag == "h2" or _is_headed(node):
        following = node.next
        while following is not None and following.tag != "h2" and not _is_headed(following):
            yield following
            following = following.next


def _is_headed(node: LexborNode) -> bool:
    return node.is_element_node and "headed" in _attribute(node, "class").split()


def _of_text(node: LexborNode) -> Iterator[tuple[tuple[str, str], Words]]:
    # Copies are taken apart, since a row is asked for both alone and in its table.
    rest = [each.clone() for each in _extent(node)]
    for aspect, selector in (("", _BESIDE), ("chinese", ".zh"), ("translation", "p.en")):
        found = [
            part
            for each in rest
            if each.is_element_node
            for part in each.css(selector)
            if part.mem_id != each.mem_id
        ]
        if aspect:
            yield (aspect, ""), words_in(found)
        for part in found:
            part.decompose(recursive=False)
    yield ("words", ""), words_in(rest)


def _of_claim(claim: Any) -> Iterator[tuple[tuple[str, str], Words]]:
    yield ("value", ""), words(claim["value"])
    # Release 1.0.0 marked nothing as restored or fitted.
    marks = {"restored": claim.get("standing") == "restored", "fitted": claim.get("fitted")}
    yield ("standing", ""), words(" ".join(mark for mark, is_so in marks.items() if is_so))
    for reading in claim["readings"]:
        if reading["witness"] == "edition":
            yield ("reading", ""), words(reading["text"])
            yield ("verdict", ""), words(reading["verdict"])
        else:
            yield ("copies", reading["witness"]), words(f"{reading['text']} {reading['verdict']}")


def _of_finding(node: LexborNode, claim: Any) -> Iterator[tuple[tuple[str, str], Words]]:
    yield from _of_claim(claim)
    yield ("note", ""), words_in(node.css(".cause, .our-note > :not(.credit)"))
