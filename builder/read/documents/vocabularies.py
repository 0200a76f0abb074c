"""What each element of HTML, and of TEI or other XML, is to collation."""

import re
from collections.abc import Callable
from enum import Enum, auto

from builder.read.documents.labels import names_a_note
from builder.read.documents.trees import HTML_BLOCKS, Element, names


class Role(Enum):
    INLINE = auto()
    BLOCK = auto()
    #: A block whose line ends are its own.
    VERBATIM = auto()
    ROW = auto()
    CELL = auto()
    #: Has a line break on either side, unless that falls inside a number.
    WRAP = auto()
    SPACE = auto()
    GAP = auto()
    OMITTED = auto()


#: For an element and its parent: the element's role, and whether it is a note.
Vocabulary = Callable[[Element, Element], tuple[Role, bool]]


def _roles(**listed: str) -> dict[str, Role]:
    return {name: Role[role] for role, each in listed.items() for name in names(each)}


_HTML = dict.fromkeys(HTML_BLOCKS, Role.BLOCK) | _roles(
    VERBATIM="pre textarea",
    ROW="tr table",
    CELL="td th",
    WRAP="br",
    GAP="img svg",
    OMITTED="head title script style template noscript nav button select iframe object rp "
    "del s strike xml",
)
# <ref> is a footnote in a wiki's source.
_HTML_NOTES = names("aside footer rt rtc sup sub small ref")
_WHOLE_PAGE = names("html body main article")
_STRUCK = re.compile("line-through|strike|delet", re.IGNORECASE)
_SET_APART = re.compile(
    r"display\s*:\s*none|vertical-align\s*:\s*super|mso-element\s*:\s*(footnote|endnote|comment)",
    re.IGNORECASE,
)


def _labelled_a_note(element: Element, *attributes: str) -> bool:
    return any(names_a_note(element.attributes.get(name, "")) for name in attributes)


def html(element: Element, _parent: Element) -> tuple[Role, bool]:
    style = element.attributes.get("style", "")
    if _STRUCK.search(style):
        return Role.OMITTED, False
    is_note = element.name not in _WHOLE_PAGE and (
        element.name in _HTML_NOTES
        or names_a_note(element.name)
        or "hidden" in element.attributes
        or bool(_SET_APART.search(style))
        or _labelled_a_note(element, "class", "type", "role")
        # A heading's id is often its own words, and a call's id is on the text that calls.
        or (
            element.name in ("div", "section", "ol", "ul", "li")
            and element.attributes.get("id", "").isascii()
            and _labelled_a_note(element, "id")
        )
    )
    return _HTML.get(element.name, Role.INLINE), is_note


_XML = _roles(
    INLINE="a abbr add anchor app b c choice corr damage date em emph expan foreign g hi i lem "
    "measure mod name note num orig persname placename ptr q rb rdg rdggrp ref reg rs rt ruby "
    "sic small span strong sub subst sup supplied surplus term title u unclear w",
    BLOCK="ab back body byline div front head item l lg li list p para paragraph text trailer",
    ROW="row table tr",
    CELL="cell td th",
    SPACE="space",
    GAP="gap graphic img",
    OMITTED="teiheader header metadata meta facsimile chardecl figdesc desc fw del script style "
    "rp mulu",
)
_XML_NOTES = names("rdg rdggrp wit witdetail rt sup small aside surplus standoff")
#: In a <choice>, each of these gives way to its partner.
_SUPERSEDED = {"sic": "corr", "orig": "reg", "abbr": "expan"}
_RAISED = re.compile(r"\bsup(er(script)?)?\b|small")


def xml(element: Element, parent: Element) -> tuple[Role, bool]:
    name, rendition = element.name, element.attributes.get("rend", "")
    role = _XML.get(name, Role.WRAP)
    if _STRUCK.search(rendition) or _is_superseded(element, parent):
        role = Role.OMITTED
    elif element.attributes.get("break") == "no":
        role = Role.INLINE
    elif _is_undecided(element):
        role = Role.GAP
    is_note = (
        name in _XML_NOTES
        or _stands_apart(element)
        or names_a_note(name)
        or bool(_RAISED.search(rendition))
        or _labelled_a_note(element, "type", "subtype", "class", "rend", "ana")
    )
    return role, is_note


def _is_superseded(element: Element, parent: Element) -> bool:
    if not (partner := _SUPERSEDED.get(element.name)):
        return False
    # Only a few siblings are looked at, so that a huge <choice> costs no more than its size.
    return parent.name == "choice" and any(
        isinstance(each, Element) and each.name == partner for each in parent.children[:20]
    )


def _is_undecided(element: Element) -> bool:
    """A glyph that is only named, or readings among which the editor did not choose."""
    if element.name in ("g", "unclear"):
        return not element.children
    if element.name == "choice":
        return sum(not _is_superseded(each, element) for each in element.elements) > 1
    return element.name == "app" and not _stands_apart(element) and not any(element.find("lem"))


def _stands_apart(element: Element) -> bool:
    """An <app> that points at its place only repeats the text's lemma."""
    return element.name == "app" and not {"from", "loc"}.isdisjoint(element.attributes)
