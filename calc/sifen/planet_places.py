"""Where a conjunction falls among the lodges, and its day as found from that place."""

from typing import NamedTuple

from calc.expression import Expression, Operand, Term, expression, gcd, nearest
from calc.lodges import LODGES, Ring
from calc.notation import COUNT
from calc.sexagenary import count_on
from calc.sifen.constants import MO_SHU, RI_FA, ZHOU_TIAN
from calc.sifen.cycles import ORIGIN_DAY_NAME, ORIGIN_JDN
from calc.sifen.lodges import DIPPER_FRACTION, EQUATOR, SOLSTICE_DEGREES, past_lodges
from calc.sifen.moments import GREATER, LESSER
from calc.sifen.planet_constants import CONSTANTS, Planet
from calc.sifen.planets import DAY_REMAINDER, Conjunction, Day, conclude_day, planet_conjunction
from calc.sifen.system import SIFEN
from calc.working import Working

DEGREES, DEGREE_REMAINDER = "度 degrees", "度餘 Degree Remainder"

SOLSTICE_NAME_YEARS = SIFEN.derive(
    "planets.solstice_name_years",
    "冬至日名之終 Years until the solstice has the same day name and hour",
    60 * RI_FA / gcd(MO_SHU, 60 * RI_FA),
    "In so many years the days beyond 360 make whole sixties.",
)


class Position(NamedTuple):
    """So many degrees into a lodge, and `parts` of which `over` make a degree."""

    lodge: Term
    degrees: Term
    parts: Term
    over: Term

    @property
    def chinese(self) -> str:
        parts = f"{COUNT.spell(self.over.value)}分之{COUNT.spell(self.parts.value)}"
        degrees = f"{COUNT.spell(self.degrees.value)}度" if self.degrees.value else "初度"
        return f"{self.lodge.value}{degrees}{parts if self.parts.value else ''}"

    @property
    def english(self) -> str:
        unit = "part" if self.parts.value == 1 else "parts"
        parts = f" and {self.parts.shown} {unit} in {self.over.shown}" if self.parts.value else ""
        return f"{LODGES[str(self.lodge.value)][1]}, degree {self.degrees.shown}{parts}"


class ConjunctionPlace(NamedTuple):
    """`degrees` and `remainder` are counted from the place of the winter solstice."""

    degrees: Term
    remainder: Term
    position: Position


def name_place(
    work: Working, ring: Ring, lodge: Operand, degrees: Expression, parts: Term, over: Term
) -> Position:
    """命度: count off lodges from the start of one, in the steps `lodges` and `dipper`."""
    start = expression(lodge)
    distance = (degrees + parts / over).number
    reached, rest = ring.locate(ring.starts[str(start.value)] + distance)
    passed = distance - rest
    whole = int(passed)
    found = past_lodges(degrees, start, whole)
    name, left = work.split("lodges", found, ("宿 lodge", reached), (DEGREES, found.value))
    if passed == whole:
        work.skip("dipper", "the count does not cross the end of Dipper.")
        return Position(name, left, parts, over)
    fraction, in_parts = over * DIPPER_FRACTION, left * over + parts
    if fraction.number.denominator != 1:
        fraction = nearest(fraction)
    crossed = in_parts - fraction if passed > whole else in_parts + fraction
    return Position(name, *work.divide("dipper", crossed, over, DEGREES, "分 parts"), over)


def conclude_place(work: Working, planet: Planet, position: Position) -> None:
    work.conclude(
        f"{planet.chinese}合在{position.chinese}",
        f"{planet.english} meets the sun in {position.english}.",
    )


@SIFEN.procedure(
    "推合度 The place of a conjunction",
    lambda case: (CONSTANTS[case.planet], planet_conjunction.of(case).degree_parts),
    per_planet=True,
)
def planet_place(work: Working, planet: Planet, degree_parts: Term) -> ConjunctionPlace:
    """Turn the part of the year that has gone into degrees, and count them off by lodges."""
    over = planet.day_divisor
    degrees, rest = work.divide(
        "degrees", ZHOU_TIAN * degree_parts, over, "積度 Accumulated Degrees", DEGREE_REMAINDER
    )
    carried, parts = work.divide(
        "start", rest + over * DIPPER_FRACTION, over, "degrees carried", "分 parts"
    )
    whole = work.step("from_dipper", DEGREES, SOLSTICE_DEGREES + degrees + carried)
    position = name_place(work, EQUATOR, "斗", whole, parts, over)
    conclude_place(work, planet, position)
    return ConjunctionPlace(degrees, rest, position)


@SIFEN.procedure(
    "推星合日 一術 The day of a conjunction, by another method",
    lambda case: (
        CONSTANTS[case.planet],
        SIFEN.year_count(case),
        planet_conjunction.of(case),
        planet_place.of(case),
    ),
    per_planet=True,
)
def planet_day_otherwise(
    work: Working, planet: Planet, year_count: Term, found: Conjunction, place: ConjunctionPlace
) -> Day:
    """The sun moves a degree a day, so count those degrees as days from the solstice."""
    years = work.step("years", "years elapsed", year_count - (found.years_back + 1))
    rest = work.step("rest", "years left", years % SOLSTICE_NAME_YEARS)
    greater, lesser = work.divide("greater", rest * MO_SHU, RI_FA, GREATER, LESSER)
    solstice = work.step("solstice", "冬至 winter solstice", count_on(greater, ORIGIN_DAY_NAME))
    carried, parts = work.divide(
        "parts",
        planet.circuit_rate * lesser + place.remainder,
        planet.day_divisor,
        "days carried",
        DAY_REMAINDER,
    )
    days = work.step("days", "至後日 days after the solstice", place.degrees + carried)
    name = work.step("name", "星合日 day of the conjunction", count_on(days, solstice))
    solstice_jdn = ORIGIN_JDN + years.whole * ZHOU_TIAN.whole // RI_FA.whole
    return conclude_day(work, planet, Day(days, parts, name, solstice_jdn + days.whole))
