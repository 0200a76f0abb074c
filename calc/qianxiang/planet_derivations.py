"""The rules by which the treatise makes a planet's constants from its two rates, step by step."""

from calc.expression import Term
from calc.notation import COUNT
from calc.procedure import Case
from calc.qianxiang.constants import (
    DOU_FEN,
    HUI_SHU,
    RI_FA,
    TONG_FA,
    TONG_SHU,
    WHOLE_DAYS,
    ZHANG_SUI,
    ZHANG_YUE,
    ZHOU_TIAN,
)
from calc.qianxiang.planet_constants import PLANET_CONSTANTS, Planet
from calc.qianxiang.planets import DAY_REMAINDER, DAYS_INTO_MONTH, DEGREE_REMAINDER, MONTH_REMAINDER
from calc.qianxiang.system import QIANXIANG
from calc.working import Working


def _planet(case: Case) -> tuple[Planet]:
    return (PLANET_CONSTANTS[case.planet],)


def _spelt(planet: Planet, *found: Term) -> str:
    named = (f"{term.name.chinese}{COUNT.spell(term.value)}" for term in found)
    return f"{planet.chinese}：{'，'.join(named)}"


@QIANXIANG.procedure("求合月數 The months between conjunctions", _planet, per_planet=True)
def planet_months(work: Working, planet: Planet) -> tuple[Term, ...]:
    """Turn the years between conjunctions into months, and find the planet's divisors."""
    rate = planet.circuit_rate
    divisor = work.step("divisor", "合月法 Month Divisor", ZHANG_SUI * rate)
    parts = work.step("parts", "月分 Month Parts", ZHANG_YUE * planet.sun_rate)
    months, rest = work.divide("months", parts, divisor, "合月數 Month Number", MONTH_REMAINDER)
    day = work.step("day_divisor", "日度法 Day and Degree Divisor", TONG_SHU * divisor)
    dipper = work.step("dipper", "斗分 Dipper Fraction", DOU_FEN * rate)
    work.conclude(
        _spelt(planet, months, rest),
        f"{planet.english} meets the sun every {months.shown} months "
        f"and {rest.shown} parts of {divisor.shown}.",
    )
    return divisor, months, rest, day, dipper


@QIANXIANG.procedure("五星朔大餘小餘 The days in those months", _planet, per_planet=True)
def planet_new_moon_remainders(work: Working, planet: Planet) -> tuple[Term, Term]:
    """Turn the whole months between conjunctions into days."""
    scaled = work.step("scaled", "parts of a day", planet.months * TONG_FA)
    days, lesser = work.divide("days", scaled, RI_FA, "積日 days", "朔小餘 Lesser Remainder")
    greater = work.step("greater", "朔大餘 Greater Remainder", days % 60)
    work.conclude(
        _spelt(planet, greater, lesser),
        f"Those months move the new moon on by {greater.shown} day names "
        f"and {lesser.shown} parts of {RI_FA.shown}.",
    )
    return greater, lesser


@QIANXIANG.procedure("五星入月日日餘 The days beyond those months", _planet, per_planet=True)
def planet_day_remainders(work: Working, planet: Planet) -> tuple[Term, Term]:
    """Put together what is left of a month and what is left of a day."""
    of_month = work.step("of_month", "from the month's parts", TONG_FA * planet.month_remainder)
    of_day = work.step(
        "of_day", "from the day's parts", planet.month_divisor * planet.lesser_remainder
    )
    parts = work.step("parts", "日分 Day Parts", (of_month + of_day) / HUI_SHU)
    divisor = planet.day_degree_divisor
    days, rest = work.divide("days", parts, divisor, DAYS_INTO_MONTH, DAY_REMAINDER)
    work.conclude(
        _spelt(planet, days, rest),
        f"Beyond the whole days of those months, {planet.english} needs {days.shown} days "
        f"and {rest.shown} parts of {divisor.shown}.",
    )
    return days, rest


@QIANXIANG.procedure(
    "五星度數度餘 The degrees between conjunctions",
    _planet,
    per_planet=True,
    supplies="The subtraction is for Jupiter, Mars and Saturn only, as Qian Daxin explains.",
)
def planet_degree_remainders(work: Working, planet: Planet) -> tuple[Term, Term]:
    """Find how far the place of conjunction moves on from one to the next."""
    rate = planet.sun_rate if planet.inner else planet.sun_rate - planet.circuit_rate
    remark = "This planet keeps pace with the sun, so nothing is subtracted." * planet.inner
    circuits = work.step("circuits", "the planet's circuits", rate, remark)
    divisor = planet.day_degree_divisor
    degrees, rest = work.divide(
        "degrees", circuits * ZHOU_TIAN, divisor, "度數 degrees", DEGREE_REMAINDER
    )
    if circuits.number > planet.circuit_rate.number:
        carried, rest = work.divide(
            "dipper", rest - planet.dipper_fraction, divisor, "degrees carried", DEGREE_REMAINDER
        )
        degrees = work.step("circle", "度數 degrees", degrees - WHOLE_DAYS + carried)
    else:
        for id in ("dipper", "circle"):
            work.skip(id, "it goes less than a circle.")
    work.conclude(
        _spelt(planet, degrees, rest),
        f"Each conjunction of {planet.english} is {degrees.shown} degrees "
        f"and {rest.shown} parts of {divisor.shown} east of the last.",
    )
    return degrees, rest
