"""The lodges on the equator and on the ecliptic, and the difference between the two counts."""

from itertools import pairwise
from typing import NamedTuple

from calc.expression import Expression, rule, total
from calc.lodges import LODGES, Place, Ring
from calc.notation import Ratio, Signed
from calc.quantity import Quantity
from calc.sifen.constants import RI_FA, YEAR_DAYS
from calc.sifen.system import SIFEN

given, derive = SIFEN.given, SIFEN.derive

QUARTERS = Ratio("度", over=RI_FA.whole)
ADVANCE_OR_RETREAT = Signed("進", "退")

DIPPER_FRACTION = derive(
    "dipper_fraction",
    "斗分 Dipper Fraction",
    YEAR_DAYS % 1,
    "The part of a degree that the circle has beyond its whole degrees, all put in Dipper.",
    Ratio(),
)

_QUADRANTS = {"北方": "North", "西方": "West", "南方": "South", "東方": "East"}
Widths = tuple[tuple[int, ...], ...]


class _Road(NamedTuple):
    widths: dict[str, Quantity]
    ring: Ring


def _road(key: str, chinese: str, whole_degrees: Widths) -> _Road:
    """Enter the widths of the lodges, seven to a quadrant, with their sums."""
    lodges = iter(LODGES.items())
    widths: dict[str, Quantity] = {}
    sums = []
    for (quadrant, side), row in zip(_QUADRANTS.items(), whole_degrees, strict=True):
        seven = {
            lodge: given(
                f"{key}.{lodge_key}",
                f"{lodge} {chinese} {english}: degrees on the {key}",
                degrees,
                "Whole degrees from this lodge's leading star to the next one's.",
            )
            for degrees, (lodge, (lodge_key, english)) in zip(row, lodges, strict=False)
        }
        found = total([*seven.values(), DIPPER_FRACTION] if "斗" in seven else seven.values())
        name = f"{quadrant} {chinese} {side}: degrees on the {key}"
        sums.append(derive(f"{key}.{side.lower()}", name, found, "Seven lodges.", QUARTERS))
        widths |= seven
    derive(
        f"{key}.circuit",
        f"周天 {chinese} Degrees of the {key}",
        total(sums),
        "The four quadrants make the circle.",
        QUARTERS,
    )
    exact = {lodge: width.number for lodge, width in widths.items()}
    exact["斗"] += DIPPER_FRACTION.number
    return _Road(widths, Ring(exact))


_equator = _road(
    "equator",
    "赤道度",
    (
        (26, 8, 12, 10, 17, 16, 9),
        (16, 12, 14, 11, 16, 2, 9),
        (33, 4, 15, 7, 18, 18, 17),
        (12, 9, 15, 5, 5, 18, 11),
    ),
)
_ecliptic = _road(
    "ecliptic",
    "黃道度",
    (
        (24, 7, 11, 10, 16, 18, 10),
        (17, 12, 15, 12, 16, 3, 8),
        (30, 4, 14, 7, 17, 19, 18),
        (13, 10, 16, 5, 5, 18, 10),
    ),
)
EQUATOR, ECLIPTIC = _equator.ring, _ecliptic.ring

SOLSTICE_DEGREES = given(
    "solstice_degrees",
    "冬至 斗度 Whole degrees of Dipper passed at the winter solstice",
    21,
    "Where the sun was observed to be farthest from the pole.",
)
SOLSTICE_PLACE = given(
    "solstice_place",
    "冬至 所在度 Place of the winter solstice",
    SOLSTICE_DEGREES.number + DIPPER_FRACTION.number,
    "By convention the Dipper Fraction is counted before the solstice, so whole degrees follow it.",
    Place(EQUATOR, QUARTERS),
)


def past_lodges(degrees: Expression, lodge: Expression, passed: int) -> Expression:
    """The degrees left of a count from the start of a lodge. `passed` is negative going back."""
    left = degrees.number - passed
    if not passed:
        return rule("{} from the start of {}, passing no lodge", left, degrees, lodge)
    return rule(
        "{} from the start of {}, less the {} whole degrees of the lodges passed"
        if passed > 0
        else "{} from the start of {}, plus the {} whole degrees of the lodges behind it",
        left,
        degrees,
        lodge,
        abs(passed),
    )


def _advances() -> dict[str, Quantity]:
    """進退: how far the count on the equator leads that on the ecliptic, as each lodge begins."""
    found = {
        "牛": given(
            "advance.ox",
            "牛 進退 Ox: advance or retreat",
            0,
            "The two counts are taken to agree where Ox begins.",
            ADVANCE_OR_RETREAT,
        )
    }
    dipper, *others = LODGES
    for before, lodge in pairwise([*others, dipper]):
        key, english = LODGES[lodge]
        found[lodge] = derive(
            f"advance.{key}",
            f"{lodge} 進退 {english}: advance or retreat",
            found[before] + _equator.widths[before] - _ecliptic.widths[before],
            "The lead of the equator's count grows by the excess of its width in the lodge before.",
            ADVANCE_OR_RETREAT,
        )
    return {lodge: found[lodge] for lodge in LODGES}


ADVANCE = _advances()
