"""The figures of the Santong treatise."""

from functools import partial

from calc.diagrams import Axis, Leg, Panel, Plot, Series, planet_path, value_at
from calc.pacing_diagram import pacing
from calc.santong.phases import PHASES
from calc.santong.pipes import PIPES
from calc.santong.system import SANTONG


@SANTONG.diagram
def twelve_pipes() -> list[Panel]:
    names = [(float(n), pipe.name.chinese) for n, pipe in enumerate(PIPES)]
    lengths = Series("", "bars", [value_at(n, pipe.length) for n, pipe in enumerate(PIPES)])
    return [Plot(Axis("In order of generation", names), Axis("Length, in cun"), [lengths])]


for _planet, _phases in PHASES.items():
    _legs = [Leg(p.name, p.visible, p.days.number, p.motion, p.days) for p in _phases]
    SANTONG.diagrams[f"{_planet}_path"] = partial(planet_path, _legs, "its appearance at dawn")
    if _planet == "jupiter":
        SANTONG.diagrams["jupiter_pacing"] = partial(pacing, _legs, "its appearance at dawn")
