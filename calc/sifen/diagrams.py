"""The figures of the Sifen treatise."""

from functools import partial
from math import atan2, cos, remainder, sin, tau

from calc.calendar import TERMS
from calc.calendar_diagrams import eclipse_cycle, leap_slip, mo_days
from calc.diagrams import (
    Arc,
    Axis,
    Dial,
    Leg,
    Nest,
    Panel,
    Plot,
    Point,
    Series,
    Tier,
    value_at,
)
from calc.lodges import LODGES
from calc.pacing_diagram import planet_diagrams
from calc.quantity import Quantity
from calc.sifen.clepsydra import DAY_MARKS, NIGHT_MARKS, SHADOWS
from calc.sifen.eclipse_cycles import SHI_FA, YUE_SHU
from calc.sifen.lodges import EQUATOR
from calc.sifen.phases import PHASES
from calc.sifen.stars import SUN_PLACES
from calc.sifen.system import SIFEN

_YEAR = Axis("Terms from the winter solstice", [(float(n), t) for n, t in enumerate(TERMS)][::3])


def _quantity(key: str) -> Quantity:
    return SIFEN.quantities[key]


@SIFEN.diagram
def lodge_ring() -> list[Panel]:
    turn = float(EQUATOR.circle)
    lodges = [
        Arc(start / turn, (start + width) / turn, lodge, _quantity(f"equator.{LODGES[lodge][0]}"))
        for (lodge, start), width in zip(
            EQUATOR.starts.items(), EQUATOR.widths.values(), strict=True
        )
    ]
    suns = [Arc(q.number / turn, q.number / turn, term, q) for term, q in SUN_PLACES.items()]
    return [Dial(lodges, suns, ["The lodges of the equator,", "and the sun at each term"])]


@SIFEN.diagram
def shadow_and_day() -> list[Panel]:
    def line(name: str, column: dict[str, Quantity]) -> Series:
        return Series(name, "line", [value_at(*each) for each in enumerate(column.values())])

    marks = [line("Day, computed", DAY_MARKS), line("Night, computed", NIGHT_MARKS)]
    return [
        Plot(_YEAR, Axis("Noon shadow, in chi"), [line("The reading text's shadows", SHADOWS)]),
        Plot(_YEAR, Axis("Day and night, in marks"), marks),
    ]


@SIFEN.diagram
def nested_periods() -> list[Panel]:
    years = [_quantity(key) for key in ("yuan_fa", "ji_fa", "bu_fa", "zhang_fa")]
    names = [("元 origin", "eras"), ("紀 era", "bu"), ("蔀 bu", "cycles"), ("章 cycle", "years")]
    tiers = []
    for (name, plural), whole, part in zip(
        names, years, [*(each.whole for each in years[1:]), 1], strict=True
    ):
        count = whole.whole // part
        in_years = f", {whole.whole} years" if part > 1 else ""
        tiers.append(Tier(f"{name}: {count} {plural}{in_years}", count, whole))
    return [Nest(tiers)]


@SIFEN.diagram
def ecliptic_advance() -> list[Panel]:
    """張衡's steps, beside what a sphere with his slant of the ecliptic gives."""
    shift, terms = _quantity("armillary.term_shift"), _quantity("armillary.node_terms").whole
    circle = float(EQUATOR.circle)
    slant = tau * _quantity("armillary.obliquity").number / circle

    def stepped(term: int) -> Point:
        degrees = (abs((term - terms) % (4 * terms) - 2 * terms) - terms) * shift.whole
        return Point(term, degrees)

    def spherical(term: float) -> Point:
        along = tau * term / len(TERMS)
        lead = remainder(atan2(sin(along), cos(along) * cos(slant)) - along, tau)
        return Point(term, lead * circle / tau)

    listed = (value_at(n, _quantity(f"{q.key}_advance")) for n, q in enumerate(SUN_PLACES.values()))
    series = [
        Series("The table of terms", "dots", [p._replace(stated=False) for p in listed]),
        Series("Zhang Heng's rule", "curve", [stepped(n) for n in range(len(TERMS) + 1)]),
        Series("On a sphere", "curve", [spherical(n / 4) for n in range(4 * len(TERMS) + 1)]),
    ]
    return [Plot(_YEAR, Axis("Advance (+) or retreat (−), in degrees"), series)]


SIFEN.diagrams["leap_slip"] = partial(leap_slip, SIFEN.calendar)
SIFEN.diagrams["mo_days"] = partial(mo_days, SIFEN.calendar)
SIFEN.diagrams["eclipse_cycle"] = partial(eclipse_cycle, YUE_SHU.whole, SHI_FA.whole)

for _planet, _phases in PHASES.items():
    _legs = [Leg(p.name, p.visible, p.days.number, p.motion, p.days) for p in _phases]
    SIFEN.diagrams.update(planet_diagrams(_planet, _legs, "conjunction"))
