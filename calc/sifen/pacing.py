"""步術: following a planet from its conjunction through its phases."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.expression import Term, rule, total
from calc.procedure import Case
from calc.quantity import Quantity
from calc.sexagenary import count_on, day_name, romanised
from calc.sifen.lodges import ADVANCE, ECLIPTIC, EQUATOR
from calc.sifen.phases import Phase, is_evening, phases_after
from calc.sifen.planet_constants import CONSTANTS, Planet
from calc.sifen.planet_places import DEGREES, Position, name_place, planet_place
from calc.sifen.planets import DAY_REMAINDER, Day, planet_conjunction, planet_day
from calc.sifen.system import SIFEN
from calc.values import simplest
from calc.working import Working

_PARTS, _DENOMINATOR = "分 parts", "行母 denominator of the motion"
_FORMER = "故母 former denominator"


class Sighting(NamedTuple):
    """Where the planet stands on a day."""

    position: Position
    jdn: int


def _whole_and_parts(work: Working, id: str, span: Quantity, over: Term) -> tuple[Term, ...]:
    whole, part = divmod(span.number, 1)
    found = rule("{}, as a whole number and parts of {}", span.value, span, over)
    return work.split(id, found, ("whole part", int(whole)), (_PARTS, simplest(part * over.number)))


def appearance_day(work: Working, planet: Planet, conjunctions: int, day: Day) -> tuple[Term, int]:
    """The name and the Julian day number of the day on which the first hiding ends."""
    over = planet.day_divisor
    hidden = phases_after(planet, conjunctions)[0]
    days, parts = _whole_and_parts(work, "hidden_days", hidden.days, over)
    carried, _ = work.divide(
        "day_parts", day.remainder + parts, over, "days carried", DAY_REMAINDER
    )
    name = work.step("name", "星見日 day of appearance", count_on(days + carried, day.name))
    return name, day.jdn + days.whole + carried.whole


@SIFEN.procedure(
    "步術 星見 A planet's first appearance",
    lambda case: (
        CONSTANTS[case.planet],
        planet_conjunction.of(case).number,
        planet_day.of(case),
        planet_place.of(case).position,
    ),
    per_planet=True,
)
def planet_appearance(
    work: Working, planet: Planet, conjunctions: Term, day: Day, place: Position
) -> Sighting:
    """Add the days and degrees for which the planet is hidden to those of its conjunction."""
    name, jdn = appearance_day(work, planet, conjunctions.whole, day)
    over, moved = planet.day_divisor, phases_after(planet, conjunctions.whole)[0].degrees
    assert moved, "no planet is stationary while hidden"
    whole, parts = _whole_and_parts(work, "hidden_degrees", moved, over)
    carried, parts = work.divide(
        "degree_parts", place.parts + parts, over, "degrees carried", _PARTS
    )
    degrees = work.step("degrees", DEGREES, place.degrees + whole + carried)
    position = name_place(work, EQUATOR, place.lodge, degrees, parts, over)
    evening = is_evening(planet, conjunctions.whole)
    work.conclude(
        f"{planet.chinese}以{name.value}{'夕見西方' if evening else '晨見東方'}，"
        f"在{position.chinese}",
        f"{planet.english} appears at {'dusk' if evening else 'dawn'} on day {romanised(name)}, "
        f"in {position.english}.",
        jdn,
    )
    return Sighting(position, jdn)


@SIFEN.procedure(
    "步術 黃道 A planet's place on the ecliptic",
    lambda case: (planet_appearance.of(case),),
    per_planet=True,
)
def planet_on_ecliptic(work: Working, seen: Sighting) -> Sighting:
    """Carry the place of first appearance over from the equator to the ecliptic."""
    lodge, degrees, parts, over = seen.position
    moved = work.step("advance", DEGREES, degrees + ADVANCE[str(lodge.value)])
    position = name_place(work, ECLIPTIC, lodge, moved, parts, over)
    work.conclude(
        f"黃道{position.chinese}", f"On the ecliptic it stands in {position.english}.", seen.jdn
    )
    return Sighting(position, seen.jdn)


def _pace(work: Working, start: Sighting, phase: Phase, parts: Term, over: Term) -> Sighting:
    """Add or take away the phase's parts for each of its days, and name the place reached."""
    assert phase.degrees, "a stationary planet is not paced"
    speed = phase.rate or phase.degrees / phase.days
    size = speed.number * over.number * (1 if speed.number > 0 else -1)
    daily = work.step("daily", "所行分 parts a day", rule("{} in parts of {}", size, speed, over))
    held = start.position.degrees * over + parts
    moved = held + daily * phase.days if phase.motion > 0 else held - daily * phase.days
    degrees, parts = work.divide("moved", moved, over, DEGREES, _PARTS)
    position = name_place(work, ECLIPTIC, start.position.lodge, degrees, parts, over)
    return _conclude(work, phase, Sighting(position, start.jdn + phase.days.whole))


def _conclude(work: Working, phase: Phase, end: Sighting) -> Sighting:
    day = Term("day name", day_name(end.jdn))
    work.conclude(
        f"{phase.name.chinese}{phase.days.spelt}日，至{day.value}，在黃道{end.position.chinese}",
        f"The planet is {phase.name.english} until day {romanised(day)}, when it stands on the "
        f"ecliptic in {end.position.english}.",
        end.jdn,
    )
    return end


def _visible_phases(case: Case) -> list[Phase]:
    phases = phases_after(CONSTANTS[case.planet], planet_conjunction.of(case).number.whole)
    return [phase for phase in phases if phase.visible]


@SIFEN.procedure(
    "步術 Pacing a planet's first visible phase",
    lambda case: (planet_on_ecliptic.of(case), _visible_phases(case)[0]),
    per_planet=True,
    supplies="The text adds the parts day by day; the working adds all the days of the phase at "
    "once. Mercury's one retrograde day has no denominator, so we pace it in whole degrees.",
)
def planet_pacing(work: Working, seen: Sighting, phase: Phase) -> Sighting:
    """Recast the odd parts in the phase's own denominator, and move the planet to its end."""
    over, old = Term(_DENOMINATOR, phase.denominator), seen.position.over
    parts, rest = work.divide("recast", seen.position.parts * over, old, _PARTS, "remainder")
    half = work.test("half", rest.at_least(old / 2), "count one part more.", "drop it.")
    parts = work.step("rounded", _PARTS, parts + int(half))
    return _pace(work, seen, phase, parts, over)


def _turning(case: Case) -> tuple[Sighting, Phase, list[Phase]]:
    """The end of the first phase, the first that runs against it, and those between the two."""
    first, *later = _visible_phases(case)
    turn = next(n for n, phase in enumerate(later) if phase.motion * first.motion < 0)
    return planet_pacing.of(case), later[turn], later[:turn]


def _pass_through(work: Working, start: Sighting, phases: Sequence[Phase]) -> Sighting:
    """Pace some phases by the rule for a later phase, and show only where they end."""
    end = start
    for phase in phases:
        end = next_planet_phase(end, phase)
    position = end.position
    if moves := [phase.degrees for phase in phases if phase.degrees]:
        words = "{}, {} and {}, paced on by {}"
        found = rule(words, position.degrees.value, *start.position[:3], total(moves))
        names = ("宿 lodge", DEGREES, _PARTS, _FORMER)
        results = zip(names, (term.value for term in position), strict=True)
        remark = "From the end of the first phase, this same rule leads to the turning point."
        position = Position(*work.split("between", found, *results, remark=remark))
    else:
        work.skip("between", "the planet does not move again before it turns.")
        position = start.position._replace(over=Term(_FORMER, position.over.value))
    if phases:
        work.step("waited", "days before it turns", total(phase.days for phase in phases))
    else:
        work.skip("waited", "no phase lies between.")
    return Sighting(position, end.jdn)


@SIFEN.procedure(
    "步術 逆順 Pacing a later phase",
    _turning,
    per_planet=True,
    supplies="The example is the phase in which the planet first turns round. Its first lines "
    "carry the planet there from the end of its first phase. Where a denominator has no exact "
    "quarter, we take the nearest whole number of parts for the Dipper Fraction.",
)
def next_planet_phase(
    work: Working, last: Sighting, phase: Phase, between: Sequence[Phase] = ()
) -> Sighting:
    """Change to the denominator of a later phase, and move the planet to its end.

    `between` has the phases, if any, that the planet passes through first.
    """
    last = _pass_through(work, last, between)
    if work.test(
        "stationary",
        rule("Is the planet stationary for these {}?", int(not phase.degrees), phase.days),
        "it keeps its place.",
        "it moves.",
    ):
        for id in ("recast", "daily", "moved", "lodges", "dipper"):
            work.skip(id, "the planet is stationary.")
        return _conclude(work, phase, Sighting(last.position, last.jdn + phase.days.whole))
    over = Term(_DENOMINATOR, phase.denominator)
    parts = work.step("recast", _PARTS, last.position.parts * over // last.position.over)
    return _pace(work, last, phase, parts, over)
