"""Entries read from a page as it was rendered, so that a new kind of page is found unasked."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser

from builder.render.search.entry import Entry
from builder.render.site import Site

_CHINESE_END = re.compile(" ([\u3400-\u9fff]+)$")
_EMPTY = {"br", "col", "hr", "img", "input", "wbr"}
#: With an id, one of these is an entry by itself.
_UNITS = {"div", "figure", "li", "section", "tbody", "tr"}
_HEADINGS = {"h1", "h2", "h3"}
_PARAGRAPHS = {"dd", "dt", "figcaption", "li", "p", "summary", "tr"}
_UNREAD_TAGS = {"button", "form", "label", "math", "nav", "script", "svg", "template", "thead"}
_UNREAD_CLASSES = {"in-zh", "kicker", "scripted", "step", "unsearched"}


@dataclass
class _Unit:
    id: str
    treatise: str = ""
    heading: str = ""
    #: Paragraphs are parted by line ends.
    words: list[str] = field(default_factory=list)


class _Reader(HTMLParser):
    """Words belong to the nearest element with an id, or else to the heading before them."""

    def __init__(self) -> None:
        super().__init__()
        self.units = [_Unit("")]
        self._section = self.units[0]
        #: For each open element: its tag, the unit that it is in, and whether it is read.
        self._open: list[tuple[str, _Unit | None, bool]] = [("", None, True)]
        self._in_heading = self._in_group_heading = False
        #: What heads a group of rows is said of each of them.
        self._group = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        _, unit, is_read = self._open[-1]
        is_read &= tag not in _UNREAD_TAGS and "hidden" not in given
        is_read &= _UNREAD_CLASSES.isdisjoint(given.get("class", "").split())
        if is_read and tag in _UNITS and "id" in given:
            unit = _Unit(given["id"], given.get("data-treatise", unit.treatise if unit else ""))
            unit.words.append(self._group)
            self.units.append(unit)
        self._in_group_heading |= given.get("scope") == "rowgroup"
        if is_read and tag in _HEADINGS:
            self._begin_section(given.get("id"), unit)
        if tag not in _EMPTY:
            self._open.append((tag, unit, is_read))
        if tag in _PARAGRAPHS or tag in ("td", "th", "br"):
            (unit or self._section).words.append("\n" if tag in _PARAGRAPHS else " ")

    def _begin_section(self, id: str | None, unit: _Unit | None) -> None:
        self._in_heading = True
        if unit and not unit.heading and not id:
            self._section = unit
        elif id or self._section.heading:
            self._section = _Unit(id or (unit.id if unit else ""))
            self.units.append(self._section)

    def handle_endtag(self, tag: str) -> None:
        self._in_heading &= tag not in _HEADINGS
        self._in_group_heading &= tag != "th"
        if tag == "tbody":
            self._group = ""
        if self._open[-1][0] == tag:
            self._open.pop()

    def handle_data(self, data: str) -> None:
        _, unit, is_read = self._open[-1]
        if is_read and self._in_group_heading:
            self._group += data
        if is_read and self._in_heading:
            self._section.heading += data
        elif is_read:
            (unit or self._section).words.append(data.replace("\n", " "))


def page_entries(site: Site, path: str, html: str) -> Iterator[Entry]:
    reader = _Reader()
    reader.feed(html.partition("<main")[2].partition(">")[2].rpartition("</main>")[0])
    title, folder = " ".join(reader.units[0].heading.split()), path.partition("/")[0]
    for unit in reader.units:
        key = unit.treatise or folder
        keys = [key] if key in site.by_key else []
        names = [site.by_key[key].system.name.english for key in keys]
        where = " · ".join(names if unit is reader.units[0] else [*names, title])
        heading = " ".join(unit.heading.split())
        lines = (" ".join(line.split()) for line in "".join(unit.words).split("\n"))
        if (texts := list(filter(None, lines))) or heading:
            address = f"{path}#{unit.id}".removesuffix("#")
            # A title that ends in Chinese gives the page's whole name in that language.
            names = [heading, *(_CHINESE_END.findall(heading) if unit is reader.units[0] else ())]
            yield Entry(address, "page", "ours", keys, where, heading, texts, names)
