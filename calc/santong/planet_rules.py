"""The rules by which a planet's constants follow from its Year Number, worked for any planet."""

from calc.expression import Term
from calc.numerals import spell_integer
from calc.procedure import Case
from calc.santong.constants import SUI_ZHONG, TONG_FA, YUAN_FA, ZHANG_RUN, ZHANG_SUI, ZHONG_FA
from calc.santong.planet_constants import EAST, TRAVEL_RATES, WEST, Planet
from calc.santong.planets import planet_of
from calc.santong.system import SANTONG
from calc.working import Working


def _planet(case: Case) -> tuple[Planet]:
    return (planet_of(case),)


def _conclude_period(
    work: Working, whole: Term, parts: Term, divisor: Term, chinese: str, english: str
) -> None:
    work.conclude(
        f"{spell_integer(whole.whole)}{chinese}{spell_integer(divisor.whole)}分之"
        f"{spell_integer(parts.whole)}而復晨見",
        f"From one appearance at dawn to the next is {whole.whole} "
        f"{parts.whole}/{divisor.whole} {english}.",
    )


@SANTONG.procedure(
    "求見數 The Appearance Number",
    lambda case: (planet_of(case), TRAVEL_RATES.get(case.planet)),
    per_planet=True,
)
def appearance_number(work: Working, planet: Planet, circuits: Term | None) -> Term:
    """Count how often the sun laps the planet in its Year Number."""
    years = planet.year_number
    if circuits:
        count = work.step("count", "見數 Appearance Number", years - circuits)
    else:
        work.skip("count", "this planet keeps pace with the sun, and its number is given.")
        count = planet.appearances
    work.conclude(
        f"{spell_integer(years.whole)}歲而{spell_integer(count.whole)}{'見' if circuits else '復'}",
        f"The planet appears at dawn {count.whole} times in {years.whole} years.",
    )
    return count


@SANTONG.procedure("求晨夕歲數 The morning and evening Year Numbers", _planet, per_planet=True)
def year_number_shares(work: Working, planet: Planet) -> tuple[Term, Term] | None:
    """Share the Year Number between the planet's mornings and its evenings."""
    if not planet.morning:
        for step in ("shares", "morning", "evening"):
            work.skip(step, "this planet makes no first appearance at dusk.")
        work.conclude("不分晨夕", "Only Venus and Mercury have a morning and an evening share.")
        return None
    years = planet.year_number
    shares = work.step("shares", "法 divisor", EAST + WEST)
    morning = work.step("morning", "晨歲數 morning years", years * EAST / shares)
    evening = work.step("evening", "夕歲數 evening years", years * WEST / shares)
    work.conclude(
        f"晨歲數{spell_integer(morning.whole)}，夕歲數{spell_integer(evening.whole)}",
        f"Of {years.whole} years, {morning.whole} go to mornings and {evening.whole} to evenings.",
    )
    return morning, evening


@SANTONG.procedure("求見中分 A planet's period in medial terms", _planet, per_planet=True)
def period_in_medials(work: Working, planet: Planet) -> Term:
    """Share the medial terms of a Year Number among its appearances."""
    parts = work.step("parts", "見中分 Appearance Medial Parts", planet.year_number * SUI_ZHONG)
    whole, rest = work.divide(
        "period", parts, planet.appearances, "積中 Accumulated Medials", "中餘 Medial Remainder"
    )
    _conclude_period(work, whole, rest, planet.appearances, "中", "medial terms")
    return parts


@SANTONG.procedure(
    "求見閏分 A planet's period in months",
    lambda case: (planet_of(case), period_in_medials.of(case)),
    per_planet=True,
    supplies="The text stops at the two constants. The last two steps, which reach the months of "
    "its lists, follow Qian Daxin 錢大昕.",
)
def period_in_months(work: Working, planet: Planet, medial_parts: Term) -> Term:
    """Add the leap months of a Year Number to its medial terms, and share them out likewise."""
    leap = work.step("leap", "見閏分 Appearance Leap Parts", planet.year_number * ZHANG_RUN)
    divisor = work.step(
        "divisor", "見月法 Appearance Month Divisor", planet.appearances * ZHANG_SUI
    )
    parts = work.step("parts", "nineteenths of a month", medial_parts * ZHANG_SUI + leap)
    whole, rest = work.divide(
        "period", parts, divisor, "積月 Accumulated Months", "月餘 Month Remainder"
    )
    _conclude_period(work, whole, rest, divisor, "月", "months")
    return leap


@SANTONG.procedure(
    "求見中日法 A planet's period in days",
    lambda case: (planet_of(case), period_in_medials.of(case)),
    per_planet=True,
    supplies="The text stops at the two divisors. The last step, which shows the first in use, "
    "follows Li Rui 李銳.",
)
def period_in_days(work: Working, planet: Planet, medial_parts: Term) -> Term:
    """Find parts of a day fine enough to time any appearance exactly."""
    count = planet.appearances
    divisor = work.step("medial", "見中日法 Appearance Medial Day Divisor", count * YUAN_FA)
    work.step("month", "見月日法 Appearance Month Day Divisor", count * TONG_FA)
    whole, rest = work.divide("period", medial_parts * ZHONG_FA, divisor, "日 days", "分 parts")
    _conclude_period(work, whole, rest, divisor, "日", "days")
    return divisor
