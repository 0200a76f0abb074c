"""A figure beside its tables: the row to which each mark belongs, and the readings that stray."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from math import cos, sin, tau
from typing import NamedTuple

from builder.collate.treatise import Collated
from builder.read.model import EDITION, Row, Section
from builder.read.text import ComputedValue, spans_with, walk
from builder.render.plots import Canvas, canvas
from builder.render.site import Page
from calc.diagrams import Dial, Panel, Plot, Point, described
from calc.quantity import Quantity


class Stray(NamedTuple):
    """A value that some copies read at a point, and that is not the one plotted."""

    point: Point
    y: float
    words: str
    #: Whether the reading text is among those copies.
    stands: bool


class FigureView:
    describe = staticmethod(described)

    def __init__(self, page: Page, collated: Collated, section: Section) -> None:
        self.page, self._collated, self._section = page, collated, section
        self._rows: dict[str, list[str]] = defaultdict(list)
        self._met = Counter[str]()
        for block in section.blocks:
            for row in block.rows:
                for key in _quantities(row):
                    self._rows[key].append(f"{block.id}.{row.id}")

    def panels(self, diagram: str) -> Iterator[tuple[str, Panel]]:
        self._met.clear()
        draw = self._collated.system.diagrams.get(diagram)
        return ((type(panel).__name__.lower(), panel) for panel in (draw() if draw else ()))

    def row(self, quantity: Quantity) -> str:
        """Ask once for each mark: a phase that comes twice has a row for each time."""
        if rows := self._rows.get(quantity.key):
            self._met[quantity.key] += 1
            return rows[(self._met[quantity.key] - 1) % len(rows)]
        claim = self.page.site.addresses.statement(self.page.treatise, quantity.key)
        return claim.block.id if claim and claim.section is self._section else ""

    def laid_out(self, plot: Plot) -> tuple[Canvas, list[Stray]]:
        points = (point for series in plot.series for point in series.points if point.stated)
        strays = [stray for point in points for stray in self._strays(point)]
        room = canvas(plot, (stray.y for stray in strays))
        return room, [s for s in strays if room.y_ticks[0][0] <= s.y <= room.y_ticks[-1][0]]

    def _strays(self, point: Point) -> Iterator[Stray]:
        treatise = self._collated.treatise
        names = {EDITION: "the reading text"} | {w.key: w.name for w in treatise.witnesses}
        copies = defaultdict(list)
        for claim, readings in self._collated.readings.items():
            if claim.quantity is point.about:
                for reading in readings.values():
                    if not isinstance(reading.value, str | None) and reading.disagrees:
                        copies[float(reading.value)].append(reading)
        for y, found in copies.items():
            where = ", ".join(names[reading.witness] for reading in found)
            words = f"{point.words}; but {found[0].text} in {where}"
            yield Stray(point, y, words, found[0].witness == EDITION)

    @staticmethod
    def on_dial(dial: Dial, turn: float, radius: float) -> tuple[float, float]:
        """The first place is at the foot, and the rest follow against the clock."""
        angle = tau * (turn - dial.places[0].start)
        return round(radius * sin(angle), 1), round(radius * cos(angle), 1)


def _quantities(row: Row) -> set[str]:
    text = tuple(node for cell in row.cells for node in (*cell.chinese, *cell.english))
    shown = {node.key for node in walk(text) if isinstance(node, ComputedValue)}
    return shown | {span.options["is"] for span in spans_with(text, "is")}
