"""The places of the sun and moon among the lodges, at conjunction and at the midnight before."""

from typing import NamedTuple

from calc.expression import Expression, Term
from calc.lodges import LODGES
from calc.numerals import spell_integer
from calc.santong.constants import TONG_FA, YUE_ZHOU, ZHANG_SUI, ZHOU_TIAN
from calc.santong.days import Moment
from calc.santong.lodges import EQUATOR
from calc.santong.months import NewMoon, first_new_moon
from calc.santong.system import SANTONG
from calc.working import Working

_DEGREES, _PARTS = "積度 Accumulated Degrees", "小餘 parts of a degree"


class Position(NamedTuple):
    """Degrees and parts from the start of Ox, and the same place as so far into a lodge."""

    degrees: Term
    parts: Term
    lodge: Term
    lodge_degrees: Term
    lodge_parts: Term


def _locate(
    work: Working, degrees: Term, parts: Term, chinese: str, english: str, jdn: int
) -> Position:
    lodge, into, odd = EQUATOR.count_off(work, "lodge", degrees, parts, TONG_FA)
    work.conclude(
        f"{chinese}入{lodge.value}{spell_integer(into.whole)}度{spell_integer(odd.whole)}分",
        f"{english} {into.whole} {odd.whole}/{TONG_FA.whole} degrees into "
        f"{LODGES[str(lodge.value)][1]}.",
        jdn,
    )
    return Position(degrees, parts, lodge, into, odd)


def _go_back(work: Working, place: Position, parts: Expression) -> tuple[Term, Term]:
    """以減合晨度. In parts, since a degree may have to be broken, or the start of Ox passed."""
    left = work.step(
        "left",
        "parts from the start of Ox",
        (place.degrees * TONG_FA + place.parts - parts) % ZHOU_TIAN,
    )
    return work.divide("degrees", left, TONG_FA, _DEGREES, _PARTS)


@SANTONG.procedure("推合晨所在星 The place of conjunction", lambda case: (first_new_moon.of(case),))
def conjunction_place(work: Working, new_moon: NewMoon) -> Position:
    """The sun goes a degree a day, so the time of the new moon gives its place."""
    days, moment = new_moon
    scaled = work.step("scaled", "parts of the whole days", days * TONG_FA)
    joined = work.step("joined", "parts travelled", scaled + ZHANG_SUI * moment.lesser)
    left = work.step("left", "parts from the start of Ox", joined % ZHOU_TIAN)
    degrees, parts = work.divide("degrees", left, TONG_FA, _DEGREES, _PARTS)
    return _locate(work, degrees, parts, "合晨", "Sun and moon meet", moment.jdn)


@SANTONG.procedure(
    "推其日夜半所在星 The sun at midnight",
    lambda case: (first_new_moon.of(case).moment, conjunction_place.of(case)),
)
def sun_at_midnight(work: Working, new_moon: Moment, place: Position) -> Position:
    """Take back the sun's motion between midnight and the conjunction."""
    run = work.step("run", "parts since midnight", ZHANG_SUI * new_moon.lesser)
    work.test(
        "borrow",
        place.parts.below(run),
        "a whole degree must be broken into parts.",
        "the parts are enough.",
    )
    degrees, parts = _go_back(work, place, run)
    return _locate(work, degrees, parts, "夜半日", "At midnight the sun is", new_moon.jdn)


@SANTONG.procedure(
    "推其月夜半所在星 The moon at midnight",
    lambda case: (first_new_moon.of(case).moment, conjunction_place.of(case)),
)
def moon_at_midnight(work: Working, new_moon: Moment, place: Position) -> Position:
    """Take back the moon's motion between midnight and the conjunction."""
    run = work.step("run", "parts since midnight", YUE_ZHOU * new_moon.lesser)
    work.divide("run_degrees", run, TONG_FA, "degrees since midnight", "odd parts")
    degrees, parts = _go_back(work, place, run)
    return _locate(work, degrees, parts, "夜半月", "At midnight the moon is", new_moon.jdn)
