"""The rule that gives a phase of the moon before dawn to the day before."""

from typing import NamedTuple

from calc.expression import Term, rule
from calc.notation import TENTHS
from calc.procedure import Case
from calc.sexagenary import count_on, count_up_to, romanised
from calc.sifen.clepsydra import NIGHT_MARKS, nearest_term
from calc.sifen.constants import BU_YUE
from calc.sifen.moments import Moment
from calc.sifen.months import quarters
from calc.sifen.system import SIFEN
from calc.working import Working

LATEST_DAWN = SIFEN.derive(
    "quarter.latest_dawn",
    "夜漏之半 Latest dawn, in parts of a day",
    NIGHT_MARKS["冬至"] / 2 * BU_YUE / 100,
    "Half of the longest night.",
)
DAWN_BOUND = SIFEN.given(
    "quarter.dawn_bound",
    "弦望 小餘以下 Greatest remainder that is tested against the dawn",
    260,
    "A round figure, just past the latest dawn of the year.",
)


class Dated(NamedTuple):
    """The day under which a phase or an eclipse is entered."""

    name: Term
    jdn: int


def is_before_dawn(work: Working, moment: Moment) -> bool:
    """Turn a Lesser Remainder into clepsydra marks, and hold them against half the night."""
    marks, rest = work.divide(
        "marks", moment.lesser * 100, BU_YUE, "刻 marks after midnight", "parts of a mark"
    )
    term = nearest_term(moment.jdn)
    work.step("term", "所近節氣 nearest term", rule("the term nearest to {}", term, moment.name))
    dawn = work.step("dawn", "marks from midnight to dawn", NIGHT_MARKS[term] / 2, notation=TENTHS)
    return work.test(
        "early",
        (marks + rest / BU_YUE).below(dawn),
        "the night is not over, so count inclusively.",
        "it is not in the hours before dawn, so the day stands.",
    )


def enter_day(work: Working, moment: Moment, early: bool, chinese: str, english: str) -> Dated:
    """以筭上為日: counting inclusively names the day before."""
    count = count_up_to if early else count_on
    name = work.step("day", "day entered", count(moment.greater, moment.bu_name))
    jdn = moment.jdn - early
    when = (
        "between midnight and dawn, and is entered under the day before"
        if early
        else "between dawn and the next midnight, and keeps its own day"
    )
    work.conclude(
        f"{chinese}{name.value}{'，以筭上為日' if early else ''}",
        f"The {english} comes {when}, {romanised(name)}.",
        jdn,
    )
    return Dated(name, jdn)


def _earliest_phase(case: Case) -> tuple[Moment, str, str]:
    """Of the three phases of the eleventh month, the one that most needs the test."""
    found = quarters.of(case)
    phases = (
        (found.first_quarter, "上弦", "first quarter"),
        (found.full_moon, "望", "full moon"),
        (found.last_quarter, "下弦", "last quarter"),
    )
    return min(phases, key=lambda phase: phase[0].lesser.number)


@SIFEN.procedure("弦望筭上 A quarter or full moon before dawn", _earliest_phase)
def quarter_before_dawn(work: Working, phase: Moment, chinese: str, english: str) -> Dated:
    """Date a phase by the clepsydra. Of the month's three, take the one soonest after midnight."""
    within = phase.lesser.number <= DAWN_BOUND.number
    if work.test(
        "bound",
        rule("Is {} at most {}?", int(within), phase.lesser, DAWN_BOUND),
        "the phase may come before dawn.",
        "it is later in the day than dawn at any season.",
    ):
        return enter_day(work, phase, is_before_dawn(work, phase), chinese, english)
    for id in ("marks", "term", "dawn", "early"):
        work.skip(id, "the phase comes too late in the day.")
    return enter_day(work, phase, False, chinese, english)
