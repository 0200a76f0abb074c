"""Where the sun and moon are at dawn and at dusk."""

from typing import NamedTuple

from calc.expression import Term, rule
from calc.notation import TENTHS
from calc.procedure import Case
from calc.quantity import Quantity
from calc.sifen.clepsydra import HALVING_DIVISOR, NIGHT_MARKS, nearest_term
from calc.sifen.constants import BU_FA, YUE_ZHOU
from calc.sifen.midnight import moon_at_midnight, sun_at_midnight
from calc.sifen.places import Position, move
from calc.sifen.system import SIFEN
from calc.working import Working


class Dawn(NamedTuple):
    """`motion` is the parts of a degree gone since midnight."""

    place: Position
    motion: Term


def _with_night(midnight: Position) -> tuple[Position, Quantity]:
    return midnight, NIGHT_MARKS[nearest_term(midnight.jdn)]


def _since_midnight(work: Working, night: Term, daily_parts: Quantity, name: str) -> Term:
    found = rule("{}, for the nearest term", night.value, night)
    night = work.step("night", "夜漏刻 night marks", found, notation=TENTHS)
    scaled = work.step("scaled", "two-hundredths of a part", night * daily_parts)
    why = "Half the night lies after midnight, and a day has a hundred marks."
    return work.divide("motion", scaled, HALVING_DIVISOR, name, "dropped", why)[0]


def _later_that_day(work: Working, midnight: Position, parts: Term) -> Position:
    return move(work, midnight, None, parts, 0)


def _sun_and_dawn(case: Case) -> tuple[Position, Term]:
    return sun_at_midnight.of(case), sun_at_dawn.of(case).motion


def _moon_and_dawn(case: Case) -> tuple[Position, Term]:
    return moon_at_midnight.of(case), moon_at_dawn.of(case).motion


@SIFEN.procedure(
    "推日明所入度分術 The sun at dawn", lambda case: _with_night(sun_at_midnight.of(case))
)
def sun_at_dawn(work: Working, midnight: Position, night: Term) -> Dawn:
    """Move the sun on by half the night, on the first day of the eleventh month."""
    motion = _since_midnight(work, night, BU_FA, "parts from midnight to dawn")
    place = _later_that_day(work, midnight, motion)
    return Dawn(place.conclude(work, "明時日", "At dawn the sun is"), motion)


@SIFEN.procedure("求昏日所入度 The sun at dusk", _sun_and_dawn)
def sun_at_dusk(work: Working, midnight: Position, to_dawn: Term) -> Position:
    """Dusk is as long before the next midnight as dawn is after the last."""
    motion = work.step("motion", "parts from midnight to dusk", BU_FA - to_dawn)
    return _later_that_day(work, midnight, motion).conclude(work, "昏時日", "At dusk the sun is")


@SIFEN.procedure(
    "推月明所入度分術 The moon at dawn", lambda case: _with_night(moon_at_midnight.of(case))
)
def moon_at_dawn(work: Working, midnight: Position, night: Term) -> Dawn:
    """Move the moon on by half the night, on the first day of the eleventh month."""
    motion = _since_midnight(work, night, YUE_ZHOU, "積分 accumulated parts to dawn")
    place = _later_that_day(work, midnight, motion)
    return Dawn(place.conclude(work, "明時月", "At dawn the moon is"), motion)


@SIFEN.procedure("求昏月所入度 The moon at dusk", _moon_and_dawn)
def moon_at_dusk(work: Working, midnight: Position, to_dawn: Term) -> Position:
    """Take the moon's motion before dawn from its motion in a whole day."""
    motion = work.step("motion", "parts from midnight to dusk", YUE_ZHOU - to_dawn)
    return _later_that_day(work, midnight, motion).conclude(work, "昏時月", "At dusk the moon is")
