"""The sky that `sky.json` stores."""

from collections.abc import Mapping
from dataclasses import dataclass

from builder.read.sky.events import SkyEvents


@dataclass(frozen=True, eq=False, repr=False)
class Sky:
    """What modern theory gives. Instants are Julian Dates in universal time."""

    source: str
    second_source: str
    #: The most by which the two sources differ.
    solstice_gap_minutes: float
    new_moon_gap_minutes: float
    place: str
    longitude: float
    #: The year after the first solstice, and that of the first ΔT.
    first_year: int
    periods: Mapping[str, float]
    delta_t_seconds: tuple[float, ...]
    solstices: tuple[float, ...]
    new_moons: tuple[float, ...]
    #: None in a file from release 1.0.0.
    events: SkyEvents | None
