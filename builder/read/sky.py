"""Read `sky.json`, which `make sky` writes. An edition without one has no page on the sky."""

import json
from itertools import pairwise
from math import isfinite
from pathlib import Path

from builder.problems import Place, Problems
from builder.read.files import read_text
from builder.read.model import Sky

_NUMBERS = ("solstice_gap_minutes", "new_moon_gap_minutes", "longitude")
_LISTS = ("delta_t_seconds", "solstices", "new_moons")
_FEWEST_YEARS = 40
_SOLSTICE_BEFORE_YEAR_0 = 1_721_050


def read_sky(path: Path, problems: Problems) -> Sky | None:
    if not path.exists():
        return None
    try:
        data = json.loads(read_text(path, problems))
        data |= {key: float(data[key]) for key in _NUMBERS}
        data |= {key: tuple(map(float, data[key])) for key in _LISTS}
        periods = {key: float(days) for key, days in dict(data["periods"]).items()}
        sky = Sky(**data | {"periods": periods, "first_year": int(data["first_year"])})
        _check(sky)
        return sky
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError) as error:
        place = Place(str(path), getattr(error, "lineno", 0))
        problems.add(place, f"This file is damaged ({error}).", "Remake it with “make sky”.")
        return None


def _check(sky: Sky) -> None:
    if not all(isinstance(each, str) for each in (sky.source, sky.second_source, sky.place)):
        raise ValueError("a source or the place is not text")
    numbers = (*(getattr(sky, key) for key in _NUMBERS), *sky.periods.values())
    if not all(isfinite(n) and abs(n) < 1e7 for n in (*numbers, *sky.delta_t_seconds)):
        raise ValueError("a number is out of range")
    if "year" not in sky.periods or not sky.delta_t_seconds:
        raise ValueError("it lacks the year's length, or ΔT")
    if len(sky.solstices) < _FEWEST_YEARS or not sky.new_moons:
        raise ValueError(f"it covers fewer than {_FEWEST_YEARS} years")
    for name, days in (("solstices", 365.2), ("new_moons", 29.5)):
        if not all(abs(b - a - days) < 1 for a, b in pairwise(getattr(sky, name))):
            raise ValueError(f"its {name} are not in step")
    expected = _SOLSTICE_BEFORE_YEAR_0 + sky.first_year * 365.2425
    if not (abs(sky.first_year) < 10_000 and abs(sky.solstices[0] - expected) < 30):
        raise ValueError("first_year is not that of its first solstice")
    if not all(abs(sky.new_moons[end] - sky.solstices[end]) < 400 for end in (0, -1)):
        raise ValueError("its new moons and solstices cover different years")
