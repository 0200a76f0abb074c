"""The time of day that a Lesser Remainder stands for: its double hour, and its clepsydra marks."""

from typing import NamedTuple

from calc.expression import Term, rule
from calc.notation import TENTHS
from calc.procedure import Case
from calc.sexagenary import BRANCHES, romanised
from calc.sifen.clepsydra import DAY_MARKS, NIGHT_MARKS, spell_marks, term_entered
from calc.sifen.constants import BU_YUE
from calc.sifen.moments import Moment
from calc.sifen.months import first_new_moon
from calc.sifen.system import SIFEN
from calc.working import Working


def _new_moon(case: Case) -> tuple[Moment, Term]:
    return first_new_moon.of(case).moment, BU_YUE


def _clock_time(double_hours: int) -> str:
    return f"{(2 * double_hours - 1) % 24:02}:00 to {(2 * double_hours + 1) % 24:02}:00"


@SIFEN.procedure("推諸加時 The hour of occurrence", _new_moon)
def hour(work: Working, moment: Moment, divisor: Term) -> Term:
    """Name the double hour of an event, here the new moon of the eleventh month."""
    scaled = work.step("scaled", "parts of a double hour", moment.lesser * 12)
    half = divisor / 2
    if work.test(
        "past_first",
        scaled.at_least(half),
        "the half of zi that follows midnight is over, and counts as one.",
        "it is still the double hour of midnight.",
    ):
        rest = work.step("rest", "parts since the end of zi", scaled - half)
        count = work.step("count", "double hours", 1 + rest // divisor)
    else:
        work.skip("rest", "there is less than half the divisor.")
        count = work.step("count", "double hours", 0)
    branch = BRANCHES[count.whole % 12]
    name = work.step("name", "加時 hour", rule("{} places on from 子", branch, count))
    work.conclude(
        f"加時在{branch}",
        f"It falls in the double hour {romanised(name)}, {_clock_time(count.whole)} in local time.",
        moment.jdn,
    )
    return name


class Reading(NamedTuple):
    """`marks` are since the `day` or `night` filling, or else still to run `before dawn`."""

    period: str
    marks: Term


_WORDING = {
    "before dawn": ("昨夜未盡{}", "It falls in the night before, {} marks short of dawn."),
    "day": ("晝上水{}", "It falls {} marks after the clepsydra is filled for the day."),
    "night": ("夜上水{}", "It falls {} marks after the clepsydra is filled for the night."),
}


def _from_dawn(work: Working, marks: Term, half_night: Term, day_marks: Term) -> Reading:
    later = "it is not in the hours before dawn."
    if work.test("early", marks.below(half_night), "it is before dawn.", later):
        work.skip("day", "it is before dawn.")
        work.skip("late", "it is before dawn.")
        work.skip("night", "it is before dawn.")
        left = work.step("unspent", "昨夜未盡 marks still to run", half_night - marks, "", TENTHS)
        return Reading("before dawn", left)
    day = work.step("day", "晝上水 marks since dawn", marks - half_night, "", TENTHS)
    if work.test("late", day.at_least(day_marks), "dusk has come.", "it is still day."):
        night = work.step("night", "夜上水 marks since dusk", day - day_marks, "", TENTHS)
        reading = Reading("night", night)
    else:
        work.skip("night", "it is still day.")
        reading = Reading("day", day)
    work.skip("unspent", later)
    return reading


@SIFEN.procedure("推諸上水漏刻 The reading of the clepsydra", _new_moon)
def clepsydra(work: Working, moment: Moment, divisor: Term) -> Reading:
    """Tell the time of an event in marks, here the new moon of the eleventh month."""
    scaled = work.step("scaled", "parts of a mark", moment.lesser * 100)
    whole, rest = work.divide("marks", scaled, divisor, "刻 marks", "parts left over")
    tenths, _ = work.divide("tenths", rest * 10, divisor, "分 tenths of a mark", "dropped")
    marks = work.step(
        "since_midnight", "積刻 marks since midnight", whole + tenths / 10, "", TENTHS
    )
    term = term_entered(moment.jdn)
    half_night = work.step(
        "half_night", "marks from midnight to dawn", NIGHT_MARKS[term] / 2, "", TENTHS
    )
    reading = _from_dawn(work, marks, half_night, DAY_MARKS[term])
    chinese, english = _WORDING[reading.period]
    work.conclude(
        chinese.format(spell_marks(reading.marks)), english.format(reading.marks.shown), moment.jdn
    )
    return reading
