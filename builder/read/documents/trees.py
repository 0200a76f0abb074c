"""Parse XML and HTML into one kind of tree, whose text remembers its lines."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from html.entities import html5
from html.parser import HTMLParser
from typing import NamedTuple
from xml.parsers import expat

from builder.read.documents.document import DEPTH_LIMIT, GAP, DocumentError, too_deep


class Words(NamedTuple):
    text: str
    line: int


class Element(NamedTuple):
    """Names are in lower case, without their prefixes."""

    name: str
    attributes: Mapping[str, str]
    line: int
    children: list["Element | Words"]

    @property
    def elements(self) -> list["Element"]:
        return [child for child in self.children if isinstance(child, Element)]

    def child(self, name: str) -> "Element | None":
        return next((each for each in self.elements if each.name == name), None)

    def find(self, name: str) -> Iterator["Element"]:
        """The outermost elements of this name, at any depth."""
        for each in self.elements:
            yield from [each] if each.name == name else each.find(name)


def _local(name: str) -> str:
    return name.rpartition(":")[2].lower()


class _Tree:
    def __init__(self) -> None:
        self.open = [Element("", {}, 1, [])]

    def start(self, name: str, attributes: Mapping[str, str], line: int) -> None:
        if len(self.open) > DEPTH_LIMIT:
            raise too_deep(line)
        element = Element(_local(name), {_local(k): v for k, v in attributes.items()}, line, [])
        self.open[-1].children.append(element)
        self.open.append(element)

    def text(self, text: str, line: int) -> None:
        self.open[-1].children.append(Words(text, line))


_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*>")
_LONGEST_ENTITY = 100


def parse_xml(source: str) -> Element:
    """An excerpt may have several roots. No DTD or other file is ever opened."""
    source = _DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), source)
    tree, parser = _Tree(), expat.ParserCreate()

    def declared(name: str, is_parameter: bool, value: str | None, *_: str | None) -> None:
        if value and not is_parameter and (len(value) > _LONGEST_ENTITY or "&" in value[:-1]):
            raise DocumentError(
                f"The entity “{name}” holds other entities, or over {_LONGEST_ENTITY} characters. "
                "Save the file with its entities written out.",
                parser.CurrentLineNumber,
            )

    def external(_context: str | None, _base: str | None, file: str | None, _id: str | None) -> int:
        raise DocumentError(
            f"This draws text from “{file}”, and no other file is opened. Put that text in here.",
            parser.CurrentLineNumber,
        )

    def undeclared(name: str, is_parameter: bool) -> None:
        if not is_parameter:
            tree.text(html5.get(f"{name};", GAP), parser.CurrentLineNumber)

    parser.StartElementHandler = lambda name, attributes: tree.start(
        name, attributes, parser.CurrentLineNumber
    )
    parser.EndElementHandler = lambda _: tree.open.pop()
    parser.CharacterDataHandler = lambda text: tree.text(text, parser.CurrentLineNumber)
    parser.EntityDeclHandler = declared
    parser.ExternalEntityRefHandler = external
    parser.SkippedEntityHandler = undeclared
    # A default from the DTD would be copied to every element, however long it is.
    parser.specified_attributes = True
    is_whole = "<!DOCTYPE" in source
    # Naming a DTD, which is not opened, lets an entity for a rare glyph go undeclared.
    excerpt = '<!DOCTYPE excerpt SYSTEM ""><excerpt>{}</excerpt>'
    try:
        parser.Parse(source if is_whole else excerpt.format(source), True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        if (
            not is_whole
            and parser.CurrentLineNumber > source.rstrip().count("\n")
            and tree.open[2:]
        ):
            cause += f", and <{tree.open[-1].name}> from line {tree.open[-1].line} is still open"
        raise DocumentError(
            f"This is not well-formed XML: {cause}. Mend it, or save it as plain text.",
            error.lineno,
        ) from None
    return tree.open[0] if is_whole else tree.open[0].elements[0]


def names(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


HTML_BLOCKS = names(
    "address article aside blockquote body caption center dd details div dl dt fieldset "
    "figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section "
    "summary table ul"
)
_VOID = names("area base br col embed hr img input link meta param source track wbr")
_IN_HEAD = names("base link meta noscript script style template title")
_FORMATTING = names("a b font i span u")
_CELLS = names("td th")
#: For a start tag: the open elements that it ends, and those past which it does not look.
_IMPLIED_ENDS = {
    **dict.fromkeys(HTML_BLOCKS, (names("p"), _CELLS | {"table"})),
    **dict.fromkeys(_CELLS, (_CELLS, names("tr table"))),
    **dict.fromkeys(("dd", "dt"), (names("dd dt p"), names("dl table"))),
    **dict.fromkeys(("rb", "rp", "rt"), (names("rb rp rt"), names("ruby"))),
    **dict.fromkeys(("tbody", "tfoot"), (names("caption tbody thead tr"), names("table"))),
    "tr": (_CELLS | {"tr", "caption"}, names("table")),
    "li": (names("li p"), names("ol ul table")),
}


class _Html(HTMLParser):
    """The standard tokeniser, with the end tags that HTML lets a page leave out."""

    def __init__(self) -> None:
        super().__init__()
        self.tree = _Tree()
        self._counts: Counter[str] = Counter()

    def _close_to(self, depth: int) -> None:
        while len(self.tree.open) > depth:
            self._counts[self.tree.open.pop().name] -= 1

    def _end_implied(self, tag: str) -> None:
        opened = self.tree.open
        if opened[-1].name == "head" and tag not in _IN_HEAD:
            self._close_to(len(opened) - 1)
        # Old pages open a font on every line and close none.
        if len(opened) > DEPTH_LIMIT // 2 and {tag, opened[-1].name} <= _FORMATTING:
            self._close_to(len(opened) - 1)
        ended, bounds = _IMPLIED_ENDS.get(tag, ((), ()))
        if any(self._counts[name] for name in ended):
            for depth in range(len(opened) - 1, 0, -1):
                if opened[depth].name in bounds:
                    break
                if opened[depth].name in ended:
                    self._close_to(depth)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._end_implied(tag)
        self.tree.start(tag, {name: value or "" for name, value in attrs}, self.getpos()[0])
        self._counts[_local(tag)] += 1
        if tag in _VOID:
            self._close_to(len(self.tree.open) - 1)

    def handle_endtag(self, tag: str) -> None:
        if self._counts[name := _local(tag)]:
            for depth in range(len(self.tree.open) - 1, 0, -1):
                found = self.tree.open[depth].name
                if found == name:
                    self._close_to(depth)
                # A stray end tag in a cell closes nothing outside it.
                if found == name or (found in _CELLS and name not in ("tr", "tbody", "table")):
                    break

    def handle_data(self, data: str) -> None:
        if self.tree.open[-1].name == "head" and data.strip():
            self._end_implied("")
        self.tree.text(data, self.getpos()[0])

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))


def parse_html(source: str) -> Element:
    parser = _Html()
    try:
        # A last tag flushes the text. close() would take quadratic time over unfinished tags.
        parser.feed(source + "<wbr>")
    except (AssertionError, ValueError):
        raise DocumentError(
            "This HTML has a broken declaration or character reference. Mend or remove it.",
            parser.getpos()[0],
        ) from None
    return parser.tree.open[0]
