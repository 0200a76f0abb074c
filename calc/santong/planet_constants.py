"""The constants of the five planets (紀母).

A planet's period is a ratio: so many appearances in a Year Number of years. The treatise builds
each Year Number from the numbers of the five phases and the stalks of the Changes.
"""

from typing import NamedTuple

from calc.expression import Expression
from calc.procedure import PLANETS
from calc.quantity import Quantity
from calc.register import Register
from calc.santong.changes import LINES, YANG, YIN
from calc.santong.constants import SUI_ZHONG, TONG_FA, YUAN_FA, ZHANG_RUN, ZHANG_SUI
from calc.santong.system import SANTONG


class Interval(NamedTuple):
    """The time from one appearance to another, in medial terms and again in months."""

    medial_parts: Quantity
    medials: Quantity
    medial_remainder: Quantity
    leap_parts: Quantity
    months: Quantity
    month_remainder: Quantity


class Planet(NamedTuple):
    """Only Venus and Mercury have a `morning` and an `evening`, which make up the `period`."""

    register: Register
    year_number: Quantity
    #: The appearances (見數) or returns (復數) in a Year Number, which is also the 見中法.
    appearances: Quantity
    month_divisor: Quantity
    medial_day_divisor: Quantity
    month_day_divisor: Quantity
    period: Interval
    morning: Interval | None
    evening: Interval | None


REGISTERS = {key: Register.of_planet(SANTONG, key) for key in PLANETS}
_JUPITER, _MARS, _SATURN, _VENUS, _MERCURY = REGISTERS.values()

WATER, FIRE, WOOD, METAL, EARTH = (
    REGISTERS[key].given("number", "生數 generating number", number, f"The number of {phase}.")
    for number, (key, phase) in enumerate(
        {
            "mercury": "Water",
            "mars": "Fire",
            "jupiter": "Wood",
            "venus": "Metal",
            "saturn": "Earth",
        }.items(),
        start=1,
    )
)
_BY_FOURS = "The stalks are counted off by fours, so a line has four times its number."
QIAN_STALKS = SANTONG.derive(
    "planets.qian_stalks", "乾策 Stalks of Qian", LINES * YANG * 4, _BY_FOURS
)
KUN_STALKS = SANTONG.derive("planets.kun_stalks", "坤策 Stalks of Kun", LINES * YIN * 4, _BY_FOURS)
EAST = SANTONG.given("planets.east", "東 East", 9, "The morning's share of a return.")
WEST = SANTONG.given("planets.west", "西 West", 7, "The evening's share of a return.")

_METAL_BY_FIRE = _VENUS.derive("metal_by_fire", "金火相乘 Metal times Fire", METAL * FIRE)
_PASSINGS = _MARS.given(
    "passings", "過初 passings of the start", 32, "The two-year spans in a Lesser Circuit."
)
_REACHINGS = _MERCURY.given(
    "reachings", "及初 reachings of the start", 64, "The one-year spans in a Lesser Return."
)
_ROUGHLY = "The years after which the planet roughly repeats."


def _year_number(
    planet: Register, lesser_name: str, years: Expression, stalks: Quantity
) -> Quantity:
    return _from_lesser(
        planet, planet.derive("lesser_period", lesser_name, years, _ROUGHLY), stalks
    )


def _from_lesser(planet: Register, lesser: Quantity, stalks: Quantity) -> Quantity:
    return planet.derive(
        "year_number",
        "歲數 Year Number",
        lesser * stalks,
        "The years after which the planet and the sun repeat exactly.",
    )


_CIRCUIT, _RETURN = "小周 Lesser Circuit", "小復 Lesser Return"
_SATURN.derive(
    "lesser_period",
    _CIRCUIT,
    EARTH * WOOD * 2,
    _ROUGHLY,
    fitted="“Warp and weft joined” is read as doubling because that gives the treatise's thirty.",
)
# Saturn's constants start from the stated figure, so that they do not rest on that reading.
_SATURN_YEARS = _SATURN.given(
    "lesser_years", "小周之歲 years of a Lesser Circuit, as stated", 30, _ROUGHLY
)
YEAR_NUMBERS = {
    "jupiter": _year_number(_JUPITER, _CIRCUIT, WOOD * METAL, KUN_STALKS),
    "venus": _year_number(_VENUS, _RETURN, _METAL_BY_FIRE * FIRE, QIAN_STALKS),
    "saturn": _from_lesser(_SATURN, _SATURN_YEARS, KUN_STALKS),
    "mars": _year_number(_MARS, _CIRCUIT, FIRE * _PASSINGS, QIAN_STALKS),
    "mercury": _year_number(_MERCURY, _RETURN, WATER * _REACHINGS, KUN_STALKS),
}
SANTONG.derive(
    "planets.half_yin_and_yang",
    "太陰太陽 中分 Half of Great Yin and Great Yang",
    (YEAR_NUMBERS["mercury"] + YEAR_NUMBERS["mars"]) / 2,
    "The mean of the Year Numbers of Mercury and Mars.",
)

TRAVEL_RATES = {
    key: REGISTERS[key].given(
        "travel_rate", "行率 Travel Rate", circuits, "Circuits of the sky in a Year Number."
    )
    for key, circuits in {"jupiter": 145, "saturn": 145, "mars": 7355}.items()
}
_RETURNS = {"venus": 2161, "mercury": 29041}


def _appearances(key: str) -> Quantity:
    planet, name = REGISTERS[key], "見中法 Appearance Medial Divisor"
    if key in _RETURNS:
        return planet.given("medial_divisor", name, _RETURNS[key], "The returns in a Year Number.")
    return planet.derive(
        "medial_divisor",
        name,
        YEAR_NUMBERS[key] - TRAVEL_RATES[key],
        "The appearances in a Year Number: one for each time that the sun laps the planet.",
    )


def _interval(
    part: Register, word: str, years: Quantity, appearances: Quantity, month_divisor: Quantity
) -> Interval:
    """`word` is 見, 晨 or 夕, which the treatise puts before 中分 and 閏分."""
    english = {"見": "Appearance", "晨": "Morning", "夕": "Evening"}[word]
    medial_parts = part.derive(
        "medial_parts",
        f"{word}中分 {english} Medial Parts",
        SUI_ZHONG * years,
        "The medial terms in those years.",
    )
    medials = part.derive(
        "medials",
        "積中 Accumulated Medials",
        medial_parts // appearances,
        "The whole medial terms from one appearance to the next.",
    )
    medial_remainder = part.derive(
        "medial_remainder",
        "中餘 Medial Remainder",
        medial_parts % appearances,
        "The part of a medial term left over, out of the Appearance Medial Divisor.",
    )
    leap_parts = part.derive(
        "leap_parts",
        f"{word}閏分 {english} Leap Parts",
        ZHANG_RUN * years,
        "The leap months in those years, in nineteenths.",
    )
    month_parts = ZHANG_SUI * medial_parts + leap_parts
    months = part.derive(
        "months",
        "積月 Accumulated Months",
        month_parts // month_divisor,
        "The whole months from one appearance to the next.",
    )
    month_remainder = part.derive(
        "month_remainder",
        "月餘 Month Remainder",
        month_parts % month_divisor,
        "The part of a month left over, out of the Appearance Month Divisor.",
    )
    return Interval(medial_parts, medials, medial_remainder, leap_parts, months, month_remainder)


def _planet(key: str) -> Planet:
    planet, years, appearances = REGISTERS[key], YEAR_NUMBERS[key], _appearances(key)
    month_divisor = planet.derive(
        "month_divisor",
        "見月法 Appearance Month Divisor",
        ZHANG_SUI * appearances,
        "The parts of a month in which an appearance is timed.",
    )

    def share(part: Register, word: str, parts: Quantity) -> Interval | None:
        if key not in _RETURNS:
            return None
        own_years = part.derive(
            "year_number",
            "歲數 Year Number",
            parts * years / (EAST + WEST),
            "The years of the Year Number that fall to this part of the returns.",
        )
        return _interval(part, word, own_years, appearances, month_divisor)

    return Planet(
        planet,
        years,
        appearances,
        month_divisor,
        planet.derive(
            "medial_day_divisor",
            "見中日法 Appearance Medial Day Divisor",
            YUAN_FA * appearances,
            "The parts of a day or degree when an appearance is timed from a medial term.",
        ),
        planet.derive(
            "month_day_divisor",
            "見月日法 Appearance Month Day Divisor",
            TONG_FA * appearances,
            "The parts of a day when an appearance is timed from a new moon.",
        ),
        _interval(planet, "見", years, appearances, month_divisor),
        share(planet.part("morning", "晨 morning"), "晨", EAST),
        share(planet.part("evening", "夕 evening"), "夕", WEST),
    )


#: In the treatise's order.
CONSTANTS = {key: _planet(key) for key in YEAR_NUMBERS}
