"""Who won each recorded trial of predictions, by the record's observation and by the stored sky."""

from collections.abc import Sequence
from typing import NamedTuple

from builder.compute.sky.happened import Sight, between, local, nearest, sight
from builder.read.sky.events import Seat, SkyEvents
from calc.observables import Contest

#: A planet's sighting farther than this from the one recorded is another.
_SAME_SIGHTING_DAYS = 40
#: The most by which a clock set by the sun differs from mean time.
_SUNDIAL_MINUTES = 17


def nearer(contest: Contest, time: float) -> str:
    """The rival whose prediction is nearest, or "" for a tie."""
    errors = {name: abs(float(each) - time) for name, each in contest.predictions.items()}
    best = [name for name, error in errors.items() if error == min(errors.values())]
    return best[0] if len(best) == 1 else ""


class Judged(NamedTuple):
    contest: Contest
    #: When it happened by modern theory, or None if it did not.
    time: float | None
    #: When it may have happened, on other fair assumptions.
    otherwise: Sequence[float | None]
    eclipse: Sight | None = None

    @property
    def by_record(self) -> str:
        return nearer(self.contest, float(self.contest.observed))

    @property
    def winner(self) -> str | None:
        return None if self.time is None else nearer(self.contest, self.time)

    @property
    def sure(self) -> bool:
        return all(self._replace(time=time).winner == self.winner for time in self.otherwise)


def judge(contest: Contest, sky: SkyEvents, capital: Seat) -> Judged:
    observed = float(contest.observed)
    if contest.planet:
        found = (
            _sighting(each.days[contest.kind], observed) for each in sky.sightings[contest.planet]
        )
        day, *otherwise = found
        return Judged(contest, day, otherwise)
    eclipses = sky.solar_eclipses if contest.kind == "sun" else sky.lunar_eclipses
    for eclipse in between(eclipses, observed - 2, observed + 2):
        seen = sight(eclipse, capital)
        margin = (sky.delta_t_margin_minutes + _SUNDIAL_MINUTES) / 1440
        # The rules predict the syzygy, which parallax parts from the greatest eclipse at one place.
        syzygy = local(eclipse.at, capital.longitude)
        return Judged(contest, seen.time, [seen.time - margin, seen.time + margin, syzygy], seen)
    return Judged(contest, None, [])


def _sighting(days: Sequence[float], observed: float) -> float | None:
    day = nearest(days, observed) if days else None
    return day if day is not None and abs(day - observed) <= _SAME_SIGHTING_DAYS else None
