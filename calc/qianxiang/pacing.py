"""A planet's appearance after a conjunction, and its motion day by day from there."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache, lru_cache, partial
from typing import NamedTuple

from calc.expression import Expression, Term, nearest, parse_name
from calc.lodges import Ring
from calc.predictions import Event, numbered_from
from calc.procedure import Case
from calc.qianxiang.constants import DOU_FEN, JI_FA
from calc.qianxiang.lodges import Position, count_from, ring_with
from calc.qianxiang.phases import TO_APPEARANCE, Phase, visible_phases
from calc.qianxiang.planet_constants import PLANET_CONSTANTS, Planet
from calc.qianxiang.planets import (
    DAY_REMAINDER,
    DEGREE_REMAINDER,
    Conjunction,
    PlanetDay,
    PlanetDegree,
    conjunction_day,
    conjunction_degree,
    conjunction_month,
    conjunction_new_moon,
    conjunction_numbered,
    name_day,
    name_degree,
    planet_conjunction,
)
from calc.qianxiang.system import QIANXIANG
from calc.values import Rational, simplest
from calc.working import Working


class Appearance(NamedTuple):
    planet: Planet
    at_dawn: bool
    day: PlanetDay
    position: Position


def _side(at_dawn: bool) -> tuple[str, str]:
    return ("晨", "dawn") if at_dawn else ("夕", "dusk")


@QIANXIANG.procedure(
    "五星歷步 The planet's appearance",
    lambda case: (
        planet_conjunction.of(case),
        conjunction_day.of(case),
        conjunction_degree.of(case),
    ),
    per_planet=True,
)
def planet_appearance(
    work: Working, conjunction: Conjunction, day: PlanetDay, degree: PlanetDegree
) -> Appearance:
    """Add the days and degrees for which the planet stays hidden after its conjunction."""
    planet, at_dawn = conjunction.planet, conjunction.at_dawn
    hidden, divisor = TO_APPEARANCE[planet.key, at_dawn], planet.day_degree_divisor
    carried, rest = work.divide(
        "day_parts", day.remainder + hidden.day_parts, divisor, "days carried", DAY_REMAINDER
    )
    days = work.step("days", "days from the new moon", day.days + hidden.days + carried)
    seen = name_day(work, days, rest, day.new_moon)
    carried, rest = work.divide(
        "degree_parts",
        degree.remainder + hidden.degree_parts,
        divisor,
        "degrees carried",
        DEGREE_REMAINDER,
    )
    if hidden.degrees.number < 0:
        moved = degree.degrees - QIANXIANG.quantities[f"{planet.key}.hidden_retrograde.degrees"]
    else:
        moved = degree.degrees + hidden.degrees
    degrees = work.step("degrees", "度 degrees", moved + carried)
    position = name_degree(work, planet, degrees, rest).position
    chinese, english = _side(at_dawn)
    work.conclude(
        f"{planet.chinese}{seen.chinese}{chinese}見，在{position.chinese}",
        f"{planet.english} appears at {english} on {seen.english}, at {position.english}.",
        seen.jdn,
    )
    return Appearance(planet, at_dawn, seen, position)


@cache
def _ring(dipper_parts: int, denominator: int) -> Ring:
    return ring_with(Fraction(dipper_parts, denominator))


class Stage(NamedTuple):
    """Where and when a phase ends. Saturn's phases can end in the middle of a day."""

    position: Position
    jdn: Rational


def _denominator(phase: Phase) -> Term:
    return Term("行分母 denominator of the motion", phase.denominator)


def _dipper_parts(over: Expression) -> Expression:
    return nearest(DOU_FEN * over / JI_FA)


def _pace(work: Working, start: Stage, parts: Term, over: Expression, phase: Phase) -> Stage:
    """The steps `dipper`, `next_day` and `end`, and the conclusion."""
    dipper = work.step("dipper", "斗分 Dipper Fraction", _dipper_parts(over))
    ring = _ring(dipper.whole, over.whole)
    size = Fraction(max(phase.degrees, -phase.degrees)) / phase.days * over.whole
    daily, days = Term("所行分 parts a day", simplest(size)), Term("days of the phase", phase.days)
    lodge, degrees = start.position[:2]

    def moved(id: str, by: Expression, name: str) -> Position:
        reached = parts - by if phase.degrees < 0 else parts + by
        return count_from(work, id, lodge, degrees, reached, over, ring, name)

    following = moved("next_day", daily, "次日 after a day")
    end = moved("end", daily * days, "終 at phase's end")
    stage = Stage(end, simplest(start.jdn + phase.days))
    work.conclude(
        f"{phase.name.chinese}，次日在{following.chinese}，終於{end.chinese}",
        f"In this phase ({phase.name.english}) the planet is at {following.english} after a day, "
        f"and at {end.english} when the phase ends.",
        int(stage.jdn // 1),
    )
    return stage


_DIPPER = (
    "The Dipper Fraction is rounded to the nearest part of the motion's denominator: "
    "ours, since the text does not say how."
)


@QIANXIANG.procedure(
    "五星歷步 The planet's daily motion",
    lambda case: (planet_appearance.of(case),),
    per_planet=True,
    supplies=_DIPPER,
)
def planet_pacing(work: Working, appearance: Appearance) -> Stage:
    """Put the place of appearance into the parts of the first phase, and add each day's motion."""
    phase = visible_phases(appearance.planet, appearance.at_dawn)[0]
    position, over = appearance.position, _denominator(phase)
    parts = work.step("parts", "分 parts", nearest(position.parts * over / position.divisor))
    return _pace(work, Stage(position, appearance.day.jdn), parts, over, phase)


def _first_change_of_denominator(case: Case) -> tuple[Stage, Phase, list[Phase]]:
    appearance, stage, between = planet_appearance.of(case), planet_pacing.of(case), []
    phases = iter(visible_phases(appearance.planet, appearance.at_dawn)[1:])
    phase = next(phases)
    while not phase.degrees or phase.denominator == stage.position.divisor.whole:
        between.append(phase)
        phase = next(phases)
    return stage, phase, between


def _pass_through(work: Working, start: Stage, phases: Sequence[Phase]) -> Stage:
    """The step `start`: whole phases that are stationary or keep the denominator."""
    lodge, degrees, parts, over = start.position
    travel = Term("degrees in the phases between", simplest(sum(p.degrees for p in phases)))
    ring = _ring(_dipper_parts(over).whole, over.whole)
    position = count_from(
        work, "start", lodge, degrees + travel, parts, over, ring, "起 at phase's start"
    )
    return Stage(position, simplest(start.jdn + sum(p.days for p in phases)))


@QIANXIANG.procedure(
    "五星歷步 The planet's later phases",
    _first_change_of_denominator,
    per_planet=True,
    supplies=_DIPPER,
)
def planet_next_phase(
    work: Working, start: Stage, phase: Phase, between: Sequence[Phase] = ()
) -> Stage:
    """Carry the planet through a later phase: here, the first whose motion has a new denominator.

    A stationary phase keeps the place and the parts of the one before.
    """
    if between:
        start = _pass_through(work, start, between)
    else:
        work.skip("start", "no phase lies between.")
    position = start.position
    over = _denominator(phase) if phase.degrees else position.divisor
    converted = position.parts * over
    if over.value == position.divisor.value:
        parts = work.step("parts", "分 parts", converted / position.divisor)
    else:
        parts = work.step("parts", "分 parts", converted // position.divisor)
    return _pace(work, start, parts, over, phase)


def stages(appearance: Appearance) -> list[Stage]:
    """The end of each visible phase. The last is where the planet is hidden again."""
    found = [planet_pacing(appearance)]
    for phase in visible_phases(appearance.planet, appearance.at_dawn)[1:]:
        found.append(planet_next_phase(found[-1], phase))
    return found


class Passage(NamedTuple):
    """A conjunction's day, and the appearance that follows it."""

    conjunction: PlanetDay
    appearance: Appearance


def passage_numbered(planet: Planet, number: int) -> Passage:
    """Work the rules for the conjunction so many after the high origin's."""
    conjunction = conjunction_numbered(planet, number)
    month, months, era = conjunction_month(conjunction)
    day = conjunction_day(month, conjunction_new_moon(months, era))
    return Passage(day, planet_appearance(conjunction, day, conjunction_degree(conjunction)))


# A year's predictions begin with what the year before left unfinished, so these are kept.
@lru_cache(maxsize=32)
def _last_by_end_of(key: str, year: int) -> int:
    return planet_conjunction(PLANET_CONSTANTS[key], QIANXIANG.year_count(Case(year))).number.whole


@lru_cache(maxsize=32)
def _passage(key: str, number: int) -> Passage:
    return passage_numbered(PLANET_CONSTANTS[key], number)


@QIANXIANG.predictor
def planets_in(year: int) -> list[Event]:
    """The five planets' conjunctions and first appearances in a civil year."""
    days, events = QIANXIANG.calendar.days(year), []
    for key, planet in PLANET_CONSTANTS.items():
        for number, worked in numbered_from(year, partial(_last_by_end_of, key)):
            day, appearance = _passage(key, number)
            if day.jdn >= days.stop:
                break
            chinese, english = _side(appearance.at_dawn)
            met = parse_name(f"{planet.chinese}合 {planet.english} in conjunction")
            seen = parse_name(f"{planet.chinese}{chinese}見 {planet.english} appears at {english}")
            events += [
                Event("conjunction", met, day.jdn, conjunction_day.key, worked, key),
                Event("appearance", seen, appearance.day.jdn, planet_appearance.key, worked, key),
            ]
    return [event for event in events if event.jdn in days]
