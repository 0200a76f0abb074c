"""Whether what a system predicted for a day came to pass, by the stored sky."""

from bisect import bisect_left
from collections.abc import Sequence
from math import floor
from operator import attrgetter
from statistics import fmean
from typing import NamedTuple

from builder.compute.almanac import almanac
from builder.compute.sky.errors import root_mean_square
from builder.read.sky.events import Eclipse, Seat, SkyEvents
from calc.era_years import systems_in_force
from calc.eras import YEARS
from calc.predictions import Event
from calc.procedure import PLANETS
from calc.system import System

#: An eclipse within so many days of a prediction is at the full moon predicted, or at the next.
_SAME_MOON, _NEXT_MOON = 3, 33


def local(moment: float, longitude: float) -> float:
    """A day number and the fraction since midnight. Julian Dates count from Greenwich noon."""
    return moment + 0.5 + longitude / 360


def nearest(instants: Sequence[float], moment: float) -> float:
    at = bisect_left(instants, moment)
    return min(instants[max(at - 1, 0) : at + 1], key=lambda each: abs(each - moment))


def between(eclipses: Sequence[Eclipse], first: float, last: float) -> Sequence[Eclipse]:
    start, end = (bisect_left(eclipses, day, key=attrgetter("at")) for day in (first, last))
    return eclipses[start:end]


def covers(eclipses: Sequence[Eclipse], jdn: float) -> bool:
    return eclipses[0].at - _NEXT_MOON < jdn < eclipses[-1].at + _NEXT_MOON


def capitals(sky: SkyEvents, states: Sequence[str], year: int) -> list[Seat]:
    seats = (seat for seat in sky.seats if seat.state in states and year in seat.years)
    return list({seat.name: seat for seat in seats}.values())


class Sight(NamedTuple):
    """An eclipse from a capital."""

    capital: Seat
    #: The local day and time of greatest eclipse.
    time: float
    magnitude: float
    #: Whether the margin of ΔT changes `seen`.
    doubtful: bool

    @property
    def seen(self) -> bool:
        return self.magnitude > 0

    @property
    def jdn(self) -> int:
        return floor(self.time)


def sight(eclipse: Eclipse, capital: Seat) -> Sight:
    if not (view := eclipse.views.get(capital.name)):
        return Sight(capital, local(eclipse.at, capital.longitude), 0, False)
    doubtful = any((other > 0) != (view.magnitude > 0) for other in view.otherwise)
    return Sight(capital, local(view.greatest, capital.longitude), view.magnitude, doubtful)


class LunarOutcome(NamedTuple):
    """`eclipse` is that of the full moon predicted. `months_off` leads to one beside it."""

    eclipse: Eclipse | None
    sights: list[Sight]
    months_off: int


def lunar_outcome(sky: SkyEvents, event: Event, seats: Sequence[Seat]) -> LunarOutcome | None:
    """None where the stored sky cannot say."""
    if not seats or not covers(sky.lunar_eclipses, event.jdn):
        return None
    for eclipse in between(sky.lunar_eclipses, event.jdn - _NEXT_MOON, event.jdn + _NEXT_MOON):
        if abs(eclipse.at - event.jdn) > _SAME_MOON:
            return LunarOutcome(None, [], 1 if eclipse.at > event.jdn else -1)
        return LunarOutcome(eclipse, [sight(eclipse, seat) for seat in seats], 0)
    return LunarOutcome(None, [], 0)


def days_late(sky: SkyEvents, event: Event, seats: Sequence[Seat]) -> int | None:
    """A predicted conjunction's day less the true one's. None for any other event."""
    instants = sky.conjunctions.get(event.planet or "")
    if event.kind != "conjunction" or not seats or not instants:
        return None
    if not instants[0] <= event.jdn <= instants[-1]:
        return None
    return event.jdn - floor(local(nearest(instants, event.jdn), seats[0].longitude))


class Misses(NamedTuple):
    """The errors of one planet's conjunctions, in days."""

    predicted: int
    mean: float
    typical: float
    worst: int


class Score(NamedTuple):
    """A system's predictions in the years when it was in force, from its first state's capital."""

    system: System
    years: range
    predicted: int
    happened: int
    seen: int
    a_month_out: int
    #: Eclipses that the capital could see at a full moon for which none was predicted.
    unforeseen: int
    doubtful: int
    conjunctions: dict[str, Misses]


def score(sky: SkyEvents, system: System) -> Score | None:
    years = [year for year in YEARS if system.key in systems_in_force(year)]
    outcomes: list[LunarOutcome] = []
    visible: set[float] = set()
    late: dict[str | None, list[int]] = {planet: [] for planet in PLANETS}
    for year in years:
        found = almanac(system, year)
        seats, days = capitals(sky, found.states, year)[:1], system.calendar.days(year)
        outcomes += filter(None, (lunar_outcome(sky, row.event, seats) for row in found.eclipses))
        eclipses = between(sky.lunar_eclipses, days.start, days.stop)
        visible |= {each.at for each in eclipses for seat in seats if sight(each, seat).seen}
        for _, event in found.planets:
            if (days_out := days_late(sky, event, seats)) is not None:
                late[event.planet].append(days_out)
    if not outcomes:
        return None
    sights = [each for outcome in outcomes for each in outcome.sights]
    return Score(
        system,
        range(years[0], years[-1] + 1),
        len(outcomes),
        len(sights),
        sum(each.seen for each in sights),
        sum(outcome.months_off != 0 for outcome in outcomes),
        len(visible - {outcome.eclipse.at for outcome in outcomes if outcome.eclipse}),
        sum(each.doubtful for each in sights),
        {planet: _misses(late[planet]) for planet in PLANETS if late[planet]},
    )


def _misses(days: list[int]) -> Misses:
    return Misses(len(days), fmean(days), root_mean_square([*days]), max(days, key=abs))
