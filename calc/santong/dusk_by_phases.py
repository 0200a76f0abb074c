"""The appearance at dusk by the phases (五步), which is not quite that of the 9 : 7 split.

Only this way gives the day on which the 世經 has Mercury appear before the conquest of Shang.
"""

from typing import NamedTuple

from calc.expression import PlanetOrigin, Term
from calc.procedure import Case
from calc.santong.planet_constants import CONSTANTS
from calc.santong.planet_days import appearance_term_day, days_into_medial, time_into_medial
from calc.santong.planet_successors import evening_appearance
from calc.santong.planets import appearance_medial
from calc.santong.system import SANTONG
from calc.sexagenary import count_on, day_name, romanised
from calc.working import Working

_SUPPLIES = (
    "The text gives the span but no rule for its use. Adding it to the last appearance at dawn "
    "before the year's end is ours, by the arithmetic."
)


class Dawn(NamedTuple):
    """An appearance at dawn, and the day of the next at dusk by the 9 : 7 split."""

    jdn: int
    #: Since midnight, out of the planet's Appearance Medial Day Divisor.
    parts: int
    dusk_by_shares: int


def latest_dawn(case: Case) -> Dawn:
    """The last before the winter solstice that closes the year, for Venus or Mercury."""
    if not (dusk := evening_appearance.of(case)):
        raise ValueError("Only Venus and Mercury make a first appearance at dusk.")
    moment, opening = appearance_medial.of(case).moment, appearance_term_day.of(case)
    days, parts = time_into_medial(Working(), CONSTANTS[case.planet], moment, opening)
    return Dawn(opening.jdn + days.whole, parts.whole, dusk.jdn)


def _dusk(work: Working, key: str, dawn: Dawn) -> int:
    divisor = CONSTANTS[key].medial_day_divisor
    span = SANTONG.quantities[f"{key}.morning.total.days"]
    scaled = work.step("scaled", "積分 the morning, in parts", span * divisor)
    timed, named = (PlanetOrigin.of(key, days_into_medial.key, id) for id in ("into_term", "day"))
    since_midnight = Term("晨見分 parts at dawn appearance", dawn.parts, origin=timed)
    days, _ = work.divide("days", scaled + since_midnight, divisor, "積日 days later", "分 parts")
    first = Term("晨見日 day of dawn appearance", day_name(dawn.jdn), origin=named)
    day = work.step("day", "夕見日 day of dusk appearance", count_on(days % 60, first))
    other = day_name(dawn.dusk_by_shares)
    same = other == day.value
    work.conclude(
        f"{day.value}夕見，以東九西七推之{'同' if same else '則在' + other}",
        f"By its phases the planet appears at dusk on day {romanised(day)}. The split of nine to "
        f"seven gives {'the same day' if same else romanised(other)}.",
        dawn.jdn + days.whole,
    )
    return dawn.jdn + days.whole


@SANTONG.procedure(
    "金 以五步推夕見 Venus at dusk, by its phases",
    lambda case: (latest_dawn(Case(case.year, "venus")),),
    supplies=_SUPPLIES,
)
def venus_dusk_by_phases(work: Working, dawn: Dawn) -> int:
    """Add the days of Venus's morning phases to its appearance at dawn."""
    return _dusk(work, "venus", dawn)


@SANTONG.procedure(
    "水 以五步推夕見 Mercury at dusk, by its phases",
    lambda case: (latest_dawn(Case(case.year, "mercury")),),
    supplies=_SUPPLIES,
)
def mercury_dusk_by_phases(work: Working, dawn: Dawn) -> int:
    """Add the days of Mercury's morning phases to its appearance at dawn."""
    return _dusk(work, "mercury", dawn)
