"""Read `sky.json`, which `make sky` writes. An edition without one has no page on the sky."""

import json
from pathlib import Path

from builder.problems import Place, Problems
from builder.read.files import read_text
from builder.read.sky.events import read_events
from builder.read.sky.model import Sky
from builder.read.sky.stored import Stored
from calc.julian import julian_date

#: The plot of new moons needs two averages of twenty years.
_FEWEST_YEARS = 40


def read_sky(path: Path, problems: Problems) -> Sky | None:
    if not path.exists():
        return None
    try:
        return _sky(Stored(json.loads(read_text(path, problems))))
    except (ValueError, RecursionError) as error:
        place = Place(str(path), getattr(error, "lineno", 0))
        cause = "it is nested too deeply" if isinstance(error, RecursionError) else error
        problems.add(place, f"This file is damaged: {cause}.", "Remake it with “make sky”.")
        return None


def _sky(data: Stored) -> Sky:
    solstices = data["solstices"].instants(_FEWEST_YEARS, 365, 366)
    new_moons = data["new_moons"].instants(1, 29, 30)
    if new_moons[0] > solstices[0] + 365 or new_moons[-1] < solstices[-1] - 365:
        raise data["new_moons"].fault("cover the years of the solstices")
    periods = {"year": data["periods"]["year"]} | data["periods"].entries
    return Sky(
        source=data["source"].text,
        second_source=data["second_source"].text,
        solstice_gap_minutes=data["solstice_gap_minutes"].number,
        new_moon_gap_minutes=data["new_moon_gap_minutes"].number,
        place=data["place"].text,
        longitude=data["longitude"].within(-180, 180),
        first_year=_first_year(data["first_year"], solstices[0]),
        periods={key: days.number for key, days in periods.items()},
        delta_t_seconds=data["delta_t_seconds"].numbers(1),
        solstices=solstices,
        new_moons=new_moons,
        events=read_events(data["events"]) if "events" in data.entries else None,
    )


def _first_year(data: Stored, solstice: float) -> int:
    if data.number != julian_date(round(solstice) + 180).year:
        raise data.fault("be the year after the first solstice")
    return int(data.number)
