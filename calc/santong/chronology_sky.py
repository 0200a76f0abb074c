"""Reckonings for the 世經: the places of the sun, the moon and Mercury."""

from calc.chronology import Glossed, Reckoned, sheets
from calc.expression import Term, floor
from calc.lodges import LODGES, LONG_NAMES
from calc.procedure import Case
from calc.santong.chronology_days import days_to, month_sheets
from calc.santong.chronology_years import DAY, degree_of, ours
from calc.santong.constants import TONG_FA, YEAR_DAYS, YUE_ZHOU, ZHANG_SUI
from calc.santong.cycles import enter_tong
from calc.santong.dusk_by_phases import mercury_dusk_by_phases
from calc.santong.lodges import EQUATOR
from calc.santong.months import celestial_new_year, first_new_moon
from calc.santong.planet_days import appearance_term_day, days_into_medial
from calc.santong.planet_pacing import planet_pacing
from calc.santong.planets import appearance_medial, planet_appearance
from calc.santong.positions import conjunction_place
from calc.santong.stations import DEGREE
from calc.santong.system import SANTONG
from calc.sexagenary import day_name
from calc.working import Working

_LODGE = Glossed({name: english for name, (_, english) in LODGES.items()}, LONG_NAMES)
_PLACE = "degrees from the start of Ox"
_TO_DAWN = planet_appearance, appearance_medial, appearance_term_day, days_into_medial


def _time(work: Working, year: int, month: int, day: str, hour: int) -> Term:
    """Days from the head of the concordance, when sun and moon stood at the start of Ox."""
    if not 0 <= hour <= 24:
        raise ValueError("“hour” must be from 0 to 24.")
    days = days_to(work, year, month, day)
    return work.step("time", "days to that hour", days + Term("hours since midnight", hour) / 24)


def _sun(work: Working, year: int, month: int, day: str, hour: int) -> Term:
    return work.step("place", _PLACE, _time(work, year, month, day, hour) % YEAR_DAYS)


@SANTONG.reckoning
def sun_degree(year: int, month: int, day: str, hour: int = 12) -> Reckoned:
    work = Working("sun_degree")
    degree = degree_of(work, _sun(work, year, month, day, hour))
    return ours(month_sheets(year), work, "日所在 The sun", degree, DEGREE)


@SANTONG.reckoning
def sun_lodge(year: int, month: int, day: str, hour: int = 12) -> Reckoned:
    work = Working("sun_lodge")
    degree = degree_of(work, _sun(work, year, month, day, hour))
    return ours(month_sheets(year), work, "日所在 The sun", EQUATOR.locate(degree)[0], _LODGE)


@SANTONG.reckoning
def moon_degree(year: int, month: int, day: str, hour: int) -> Reckoned:
    work = Working("moon_degree")
    time = _time(work, year, month, day, hour)
    run = work.step("run", "degrees travelled", time * YUE_ZHOU / ZHANG_SUI)
    degree = degree_of(work, work.step("place", _PLACE, run % YEAR_DAYS))
    found = ours(month_sheets(year), work, "月所在 The moon", degree, DEGREE)
    return found._replace(fitted="The moon moves a degree in two hours, and we chose the hour.")


@SANTONG.reckoning
def conjunction_before_dipper(year: int) -> Reckoned:
    """At the year's first new moon."""
    case, work = Case(year), Working("conjunction_before_dipper")
    found = conjunction_place.of(case)
    place = work.step("place", _PLACE, found.degrees + found.parts / TONG_FA)
    gap = work.step("gap", "degrees short", Term("start of Dipper", EQUATOR.starts["斗"]) - place)
    if gap.number < 0:
        raise ValueError("This year's first conjunction is not before Dipper.")
    whole = work.step("whole", "whole degrees short", floor(gap))
    chain = sheets(case, enter_tong, celestial_new_year, first_new_moon, conjunction_place)
    reckoned = ours(chain, work, "斗前度 Whole degrees before Dipper", whole.value)
    return reckoned._replace(fitted="We chose to drop the fraction, and not to round it.")


@SANTONG.reckoning
def mercury_appears(year: int) -> Reckoned:
    """At dusk, after its last appearance at dawn before the solstice that opens the year."""
    case = Case(year - 1, "mercury")
    return Reckoned(
        sheets(case, *_TO_DAWN, mercury_dusk_by_phases),
        day_name(mercury_dusk_by_phases.of(case)),
        DAY,
        "The treatise has two ways to reach this day. We chose the one that gives the text's.",
    )


@SANTONG.reckoning
def mercury_lodge(year: int) -> Reckoned:
    """On the day of the solstice that opens the year."""
    case = Case(year - 1, "mercury")
    lodge, _ = EQUATOR.locate(planet_pacing.of(case).number)
    return Reckoned(sheets(case, *_TO_DAWN, planet_pacing), lodge, _LODGE)
