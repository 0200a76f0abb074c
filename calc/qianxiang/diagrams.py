"""The figures of the Qianxiang treatise."""

from collections.abc import Iterable

from calc.diagrams import Axis, Leg, Panel, Plot, Series, value_at
from calc.pacing_diagram import planet_diagrams
from calc.qianxiang.latitude_table import LATITUDE_TABLE
from calc.qianxiang.phases import PHASES
from calc.qianxiang.speed_table import SPEED_TABLE
from calc.qianxiang.system import QIANXIANG
from calc.quantity import Quantity


def _by_day(unit: str, column: Iterable[Quantity]) -> Plot:
    points = [value_at(day, cell) for day, cell in enumerate(column, 1)]
    return Plot(Axis("Day of the sequence"), Axis(unit), [Series("Computed", "line", points)])


@QIANXIANG.diagram
def lunar_speed() -> list[Panel]:
    # The part day's speed is held in full, and the table prints it without its fraction.
    printed = QIANXIANG.quantities["lunar_speed.part_day.speed"]
    speeds = [*(row.speed for row in SPEED_TABLE[:-1]), printed]
    return [
        _by_day("The day's motion, in 19ths of a degree", speeds),
        _by_day("Excess (+) or deficit (−), in 19ths", (row.accumulated for row in SPEED_TABLE)),
    ]


@QIANXIANG.diagram
def lunar_latitude() -> list[Panel]:
    return [_by_day("Latitude, in twelfths of a degree", (row.number for row in LATITUDE_TABLE))]


for _planet, _phases in PHASES.items():
    _legs = [
        Leg(p.name, p.visible, p.days, p.degrees, QIANXIANG.quantities[f"{_planet}.{p.key}.days"])
        for p in _phases
    ]
    QIANXIANG.diagrams.update(planet_diagrams(_planet, _legs, "conjunction"))
