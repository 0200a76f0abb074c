"""A planet's place on any day, paced out through its phases from an appearance (推五步)."""

from collections.abc import Sequence
from itertools import cycle

from calc.expression import Expression, Term, expression, total
from calc.procedure import Case
from calc.santong.constants import YEAR_DAYS
from calc.santong.phase_course import RETROGRADE, Phase, net_degrees
from calc.santong.phases import PHASES
from calc.santong.planet_days import Sighting, days_into_medial, name_place
from calc.santong.system import SANTONG
from calc.sexagenary import day_name, romanised
from calc.working import Working

_MOVED = "degrees moved in this phase"


def _reached(phases: Sequence[Phase], days: Term) -> tuple[list[Phase], Phase]:
    """The phases that are over after so many days, and the one in progress."""
    if days.number < 0:
        raise ValueError("The day sought is before the appearance: start from an earlier one.")
    over: list[Phase] = []
    left, course = days.number, cycle(phases)
    while (phase := next(course)).days.number <= left:
        over.append(phase)
        left -= phase.days.number
    return over, phase


def _parts(term: Term) -> Expression:
    """分母乘全，分子從之: a mixed number as a count of its own parts."""
    over = term.number.denominator
    whole, parts = divmod(term.number.numerator, over)
    return (
        expression(over) * whole + parts if whole and parts else expression(term.number.numerator)
    )


def move(work: Working, rate: Term | None, days: Term) -> Term:
    """The text has one rule for whole numbers, one for one fraction, and one for two."""
    if rate is None:
        for step in ("one_fraction", "two_fractions"):
            work.skip(step, "the planet is stationary.")
        return work.step("moved", _MOVED, 0)
    rate_over, days_over = rate.number.denominator, days.number.denominator
    if rate_over == days_over == 1:
        for step in ("one_fraction", "two_fractions"):
            work.skip(step, "neither the daily motion nor the days have a fraction.")
        return work.step("moved", _MOVED, rate * days)
    if 1 in (rate_over, days_over):
        broken, whole = (rate, days) if days_over == 1 else (days, rate)
        dividend = work.step("one_fraction", "實 dividend", _parts(broken) * whole)
        work.skip("two_fractions", "only one of the two has a fraction.")
        return work.step("moved", _MOVED, dividend / broken.number.denominator)
    work.skip("one_fraction", "both have fractions.")
    dividend = work.step("two_fractions", "實 dividend", _parts(rate) * _parts(days))
    return work.step("moved", _MOVED, dividend / (expression(rate_over) * days_over))


def _example(case: Case) -> tuple[Sequence[Phase], Sighting, int]:
    solstice = SANTONG.calendar.term_day(24 * (case.year + 1 - SANTONG.calendar.epoch_year))
    return PHASES[case.planet], days_into_medial.of(case), solstice


@SANTONG.procedure(
    "推五步 A planet's place on a given day",
    _example,
    per_planet=True,
    supplies="The day sought is our choice: the winter solstice that closes the year. The text "
    "only brackets the motion of a hidden planet, so we divide that phase's degrees by its days: "
    "ours, by the arithmetic. Retrograde degrees are taken off, as Qian Daxin 錢大昕 directs.",
)
def planet_pacing(work: Working, phases: Sequence[Phase], start: Sighting, jdn: int) -> Term:
    """Add up the motion of each phase since the appearance at dawn."""
    sought, first = Term("day sought, as a Julian day", jdn), Term("day of appearance", start.jdn)
    days = work.step("days", "days since the appearance", sought - first)
    over, phase = _reached(phases, days)
    spent = work.step(
        "spent", "days of the phases that are over", total([p.days for p in over] or [0])
    )
    passed = work.step("passed", "their degrees, less the retrograde", net_degrees(over))
    within = work.step("within", "days in this phase", days - spent)
    rate = None
    if phase.rate:
        rate = work.step("rate", "日行 daily motion", phase.rate)
    else:
        work.skip("rate", "the planet is stationary.")
    moved = move(work, rate, within)
    net = passed - moved if phase.direction == RETROGRADE else passed + moved
    degrees = work.step("degrees", "積度 Accumulated Degrees", net)
    place = work.step("place", "degrees from Ox that day", (start.place + degrees) % YEAR_DAYS)
    chinese, english = name_place(work, place)
    work.conclude(
        f"{day_name(jdn)}，{''.join(phase.name.label)}，在{chinese}",
        f"On day {romanised(day_name(jdn))} the planet is in {english}."
        f" Its phase: {phase.name.english}.",
        jdn,
    )
    return place
