"""The thirteen constants of each planet, all from its two rates."""

from collections.abc import Callable
from typing import NamedTuple

from calc.expression import Expression, Term, gcd, lcm
from calc.numerals import spell_integer
from calc.procedure import PLANETS, planet_name
from calc.register import Register
from calc.sifen.constants import BU_RI, BU_YUE, RI_FA, YUAN_FA, ZHANG_FA, ZHANG_YUE, ZHOU_TIAN
from calc.sifen.system import SIFEN
from calc.working import Working

#: 周率 and 日率: so many conjunctions take so many years.
_RATES = {
    "jupiter": (4327, 4725),
    "mars": (879, 1876),
    "saturn": (9096, 9415),
    "venus": (5830, 4661),
    "mercury": (11908, 1889),
}

#: The name and the meaning of everything that the rule finds.
_FOUND = {
    "month_divisor": ("月法 Month Divisor", "The parts into which this planet cuts a month."),
    "months": ("合積月 Conjunction Months", "The whole months between two conjunctions."),
    "month_remainder": ("月餘 Month Remainder", "The parts of a month beyond those."),
    "whole_days": ("積日 Accumulated Days", "The whole days in the Conjunction Months."),
    "greater_remainder": ("大餘 Greater Remainder", "Those days, with sixties cast out."),
    "lesser_remainder": ("小餘 Lesser Remainder", "The parts of a day in the Conjunction Months."),
    "empty_parts": ("虛分 Empty Parts", "What the Lesser Remainder lacks of a whole day."),
    "day_divisor": (
        "日度法 Day and Degree Divisor",
        "The parts into which this planet cuts both a day and a degree.",
    ),
    "parts_into_month": (
        "入月分 parts into the month",
        "The Month Remainder and the Lesser Remainder together, in parts of a day.",
    ),
    "days_into_month": (
        "入月日 Days into the Month",
        "The whole days between two conjunctions, beyond those of the Conjunction Months.",
    ),
    "day_remainder": ("日餘 Day Remainder", "The odd parts of a day between two conjunctions."),
    "sun_excess": (
        "餘率 excess of the Sun Rate",
        "Whole circuits are dropped, since they leave the place of conjunction unchanged.",
    ),
    "degrees": ("積度 Accumulated Degrees", "How far east each conjunction lies of the last."),
    "degree_remainder": ("度餘 Degree Remainder", "The parts of a degree beyond those."),
}

REDUCER = SIFEN.derive(
    "planets.reducer",
    "約法 Reducing divisor",
    BU_YUE * ZHANG_FA / RI_FA,
    "It turns parts of the Bu Months times a Month Divisor into parts of a Day and Degree Divisor.",
)


class Planet(NamedTuple):
    key: str
    circuit_rate: Term
    sun_rate: Term
    month_divisor: Term
    months: Term
    month_remainder: Term
    whole_days: Term
    greater_remainder: Term
    lesser_remainder: Term
    empty_parts: Term
    day_divisor: Term
    days_into_month: Term
    day_remainder: Term
    degrees: Term
    degree_remainder: Term

    @property
    def chinese(self) -> str:
        return planet_name(self.key).chinese

    @property
    def english(self) -> str:
        return planet_name(self.key).english

    @property
    def inner(self) -> bool:
        """Venus and Mercury meet the sun more than once a year, and twice in each period."""
        return self.circuit_rate.whole > self.sun_rate.whole


def _apply_rule(
    keep: Callable[[str, Expression], Term], key: str, circuit_rate: Term, sun_rate: Term
) -> Planet:
    """`keep` names each result: as a quantity for the tables, or as a step for the example."""
    month_divisor = keep("month_divisor", ZHANG_FA * circuit_rate)
    months = keep("months", ZHANG_YUE * sun_rate // month_divisor)
    month_remainder = keep("month_remainder", ZHANG_YUE * sun_rate % month_divisor)
    whole_days = keep("whole_days", BU_RI * months // BU_YUE)
    greater = keep("greater_remainder", whole_days % 60)
    lesser = keep("lesser_remainder", BU_RI * months % BU_YUE)
    empty_parts = keep("empty_parts", BU_YUE - lesser)
    day_divisor = keep("day_divisor", RI_FA * circuit_rate)
    parts = keep("parts_into_month", (BU_RI * month_remainder + month_divisor * lesser) / REDUCER)
    days_into_month = keep("days_into_month", parts // day_divisor)
    day_remainder = keep("day_remainder", parts % day_divisor)
    excess = keep("sun_excess", sun_rate % circuit_rate)
    return Planet(
        key,
        circuit_rate,
        sun_rate,
        month_divisor,
        months,
        month_remainder,
        whole_days,
        greater,
        lesser,
        empty_parts,
        day_divisor,
        days_into_month,
        day_remainder,
        keep("degrees", excess * ZHOU_TIAN // day_divisor),
        keep("degree_remainder", excess * ZHOU_TIAN % day_divisor),
    )


def _tabulate(planet: str) -> Planet:
    register = Register.of_planet(SIFEN, planet)
    conjunctions, years = _RATES[planet]

    def keep(key: str, found: Expression) -> Term:
        name, why = _FOUND[key]
        return register.derive(key, name, found, why)

    return _apply_rule(
        keep,
        planet,
        register.given(
            "circuit_rate",
            "周率 Circuit Rate",
            conjunctions,
            "Conjunctions with the sun in as many years as the Sun Rate.",
        ),
        register.given(
            "sun_rate",
            "日率 Sun Rate",
            years,
            "Years until a conjunction falls at the winter solstice again.",
        ),
    )


CONSTANTS = {planet: _tabulate(planet) for planet in PLANETS}

COMMON_PERIOD = SIFEN.derive(
    "planets.common_period",
    "五星終 Common period of the five planets",
    lcm(*(planet.sun_rate for planet in CONSTANTS.values())),
    "The years until all five planets meet the sun at the winter solstice again.",
)
PERIODS_TO_ORIGIN = SIFEN.derive(
    "planets.periods_to_origin",
    "與元通 Common periods that make whole origins",
    YUAN_FA / gcd(COMMON_PERIOD, YUAN_FA),
    "After so many common periods the calendar too is back at its beginning.",
)


@SIFEN.procedure(
    "五星數之生 The constants of a planet",
    lambda case: (CONSTANTS[case.planet],),
    per_planet=True,
    supplies="“Multiply to make the days into the month and the remainder” 乘為入月日餘 has lost "
    "its operands. The working restores them as Qian Daxin 錢大昕 and Li Rui 李銳 do, and as the "
    "rule for the days into the month 推入月日 has them. The step for the Empty Parts is ours.",
)
def planet_constants(work: Working, planet: Planet) -> Planet:
    """Turn a planet's two rates into the months, days and degrees between its conjunctions."""
    found = _apply_rule(
        lambda key, value: work.step(key, _FOUND[key][0], value),
        planet.key,
        planet.circuit_rate,
        planet.sun_rate,
    )
    stated = (
        found.months,
        found.month_remainder,
        found.days_into_month,
        found.day_remainder,
        found.degrees,
        found.degree_remainder,
    )
    work.conclude(
        "，".join([planet.chinese, *(t.name.chinese + spell_integer(t.whole) for t in stated)]),
        f"Each conjunction of {planet.english} comes {found.months.whole} "
        f"{found.month_remainder.whole}/{found.month_divisor.whole} months after the last, and "
        f"lies {found.degrees.whole} {found.degree_remainder.whole}/{found.day_divisor.whole} "
        "degrees east of it.",
    )
    return found


@SIFEN.procedure(
    "五星終 The common period of the planets",
    lambda _: tuple(CONSTANTS.values()),
    supplies="The text gives no order for the work. Li Rui 李銳 reaches the same products.",
)
def common_period(work: Working, first: Planet, *others: Planet) -> Term:
    """Find the fewest years that hold every planet's Sun Rate a whole number of times."""
    years = first.sun_rate
    for planet in others:
        shared = work.step(
            f"{planet.key}_shared", "等數 common factor", gcd(years, planet.sun_rate)
        )
        years = work.step(
            f"with_{planet.key}",
            f"并{planet.chinese} years, with {planet.english}",
            years * planet.sun_rate / shared,
        )
    shared = work.step("origin_shared", "等數 common factor", gcd(years, YUAN_FA))
    times = work.step("origin", "periods to make whole origins", YUAN_FA / shared)
    work.conclude(
        f"{spell_integer(years.whole)}歲而五星終，{spell_integer(times.whole)}終與元通",
        f"The five planets start afresh together after {years.whole} years, and the calendar "
        f"with them after {times.whole} such periods.",
    )
    return years
