"""The `events` of sky.json: eclipses, planets and noons. Instants are Julian Dates."""

from collections.abc import Mapping
from typing import NamedTuple

from builder.read.sky.stored import Stored
from calc.procedure import PLANETS


class Seat(NamedTuple):
    """A state's capital through some years."""

    state: str
    years: range
    name: str
    longitude: float
    latitude: float


class View(NamedTuple):
    """An eclipse from one capital. A magnitude is the greatest shown above the horizon."""

    greatest: float
    magnitude: float
    #: With ΔT less by the margin, and more.
    otherwise: tuple[float, ...]


class Eclipse(NamedTuple):
    at: float
    #: The part of the moon's width in the umbra. The sun's depends on the place.
    magnitude: float
    #: By name, the capitals of the time that could or might see it.
    views: Mapping[str, View]


class Sightings(NamedTuple):
    """The days on which a planet is first seen and first not seen, if it needs such an arc."""

    arc: float
    days: Mapping[str, tuple[float, ...]]


class Noons(NamedTuple):
    first_day: int
    declinations: tuple[float, ...]
    altitudes: tuple[float, ...]


class SkyEvents(NamedTuple):
    source: str
    delta_t_margin_minutes: float
    seats: tuple[Seat, ...]
    solar_eclipses: tuple[Eclipse, ...]
    lunar_eclipses: tuple[Eclipse, ...]
    conjunctions: Mapping[str, tuple[float, ...]]
    #: For each planet, by the arc assumed and then by the others tried.
    sightings: Mapping[str, tuple[Sightings, ...]]
    noons: Noons


def read_events(data: Stored) -> SkyEvents:
    noons = data["noons"]
    declinations = noons["declinations"].numbers(2)
    return SkyEvents(
        data["source"].text,
        data["delta_t_margin_minutes"].number,
        tuple(map(_seat, data["seats"].items(1))),
        _eclipses(data["solar_eclipses"], lunar=False),
        _eclipses(data["lunar_eclipses"], lunar=True),
        {key: data["conjunctions"][key].instants(1, 30, 830) for key in PLANETS},
        {key: tuple(map(_sightings, data["sightings"][key].items(1))) for key in PLANETS},
        Noons(
            int(noons["first_day"].number),
            declinations,
            tuple(each.within(1, 90) for each in noons["altitudes"].items(len(declinations))),
        ),
    )


def _seat(data: Stored) -> Seat:
    return Seat(
        data["state"].text,
        range(int(data["first_year"].number), int(data["last_year"].number) + 1),
        data["name"].text,
        data["longitude"].within(-180, 180),
        data["latitude"].within(-90, 90),
    )


def _eclipses(data: Stored, *, lunar: bool) -> tuple[Eclipse, ...]:
    eclipses = tuple(_eclipse(each, lunar) for each in data.items(1))
    data.check_spacing([each.at for each in eclipses], 28, 800)
    return eclipses


def _eclipse(data: Stored, lunar: bool) -> Eclipse:
    at, views = data["at"].number, {}
    for capital, view in data["views"].entries.items():
        greatest, *rest = view.items(4)
        magnitude, *otherwise = (each.within(0, 2) for each in rest)
        views[capital] = View(greatest.within(at - 1, at + 1), magnitude, tuple(otherwise))
    return Eclipse(at, data["magnitude"].within(0, 2) if lunar else 0, views)


def _sightings(data: Stored) -> Sightings:
    days = {kind: data[kind].instants(0, 1, 830) for kind in ("appears", "hidden")}
    return Sightings(data["arc"].number, days)
