"""The figures of the Santong treatise."""

from functools import partial

from calc.calendar_diagrams import eclipse_cycle, leap_slip
from calc.diagrams import Arc, Axis, Dial, Leg, Panel, Plot, Series, value_at
from calc.pacing_diagram import planet_diagrams
from calc.santong.constants import ECLIPSES, SHUO_WANG_HUI
from calc.santong.phases import PHASES
from calc.santong.pipes import PIPES
from calc.santong.system import SANTONG
from calc.sexagenary import BRANCHES


@SANTONG.diagram
def twelve_pipes() -> list[Panel]:
    names = [(float(n), pipe.name.chinese) for n, pipe in enumerate(PIPES)]
    lengths = Series("", "bars", [value_at(n, pipe.length) for n, pipe in enumerate(PIPES)])
    return [Plot(Axis("In order of generation", names), Axis("Length, in cun"), [lengths])]


@SANTONG.diagram
def pipe_circle() -> list[Panel]:
    sectors, places = [], []
    for number, pipe in enumerate(PIPES, 1):
        branch = str(pipe.branch.value)
        # The dial runs anticlockwise, and the branches the other way.
        turn, half = -BRANCHES.index(branch) / len(BRANCHES), 0.5 / len(BRANCHES)
        sectors.append(Arc(turn - half, turn + half, branch, pipe.branch))
        places.append(Arc(turn, turn, str(number), pipe.length))
    return [Dial(sectors, places, ["The twelve branches, and the pipes", "in order of generation"])]


SANTONG.diagrams["leap_slip"] = partial(leap_slip, SANTONG.calendar)
SANTONG.diagrams["eclipse_cycle"] = partial(
    eclipse_cycle, SHUO_WANG_HUI.whole, ECLIPSES.whole, rounded_up=True
)

for _planet, _phases in PHASES.items():
    _legs = [Leg(p.name, p.visible, p.days.number, p.motion, p.days) for p in _phases]
    SANTONG.diagrams.update(planet_diagrams(_planet, _legs, "its appearance at dawn"))
