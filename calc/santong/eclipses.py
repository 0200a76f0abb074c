"""Lunar eclipses: 23 of them, evenly spaced, in every 135 months."""

from typing import NamedTuple

from calc.expression import Expression, Term, ceiling, parse_name
from calc.numerals import spell_integer
from calc.predictions import Event
from calc.procedure import Case
from calc.santong.constants import ECLIPSES, HUI_YUE, QUARTER_FA, RI_FA, SHUO_WANG_HUI, YUE_FA
from calc.santong.cycles import Tong, enter_tong
from calc.santong.days import LESSER
from calc.santong.hours import branch_on
from calc.santong.months import celestial_new_year
from calc.santong.system import SANTONG
from calc.sexagenary import count_on, romanised
from calc.working import Working


class Eclipse(NamedTuple):
    """The month of an eclipse: `wait` after the starting month, `months` into the concordance."""

    wait: Term
    months: Term


class EclipseTime(NamedTuple):
    day: Term
    #: The double hour of the full moon, and the branch opposite.
    hour: Term
    opposite: Term
    jdn: int


def _full_moon_parts(months: Expression) -> Expression:
    return months * YUE_FA + 2 * QUARTER_FA


@SANTONG.procedure(
    "推月食 The lunar eclipse",
    lambda case: (enter_tong.of(case), celestial_new_year.of(case).months),
    supplies="The text does not say how to find the months of the years left over from the "
    "coincidences. Casting out the Coincidence Months follows Li Rui 李銳.",
)
def lunar_eclipse(work: Working, tong: Tong, months: Term) -> Eclipse:
    """Find the first month after the eleventh whose full moon is eclipsed."""
    left = work.step("left", "會餘歲積月 months into the coincidence", months % HUI_YUE)
    scaled = work.step("scaled", "135ths of an eclipse", left * ECLIPSES)
    _, rest = work.divide(
        "past", scaled, SHUO_WANG_HUI, "eclipses past", "食餘 parts towards the next"
    )
    count = work.step("count", "months to wait", ceiling((SHUO_WANG_HUI - rest) / ECLIPSES))
    found = work.step("month", "食月 Accumulated Months at the eclipse", months + count)
    jdn = tong.jdn + (_full_moon_parts(found) // RI_FA).whole
    month = SANTONG.calendar.month_on(jdn)
    work.conclude(
        f"起天正{spell_integer(count.whole)}月算外，{month.name}食",
        f"The moon is eclipsed in {month.english}, "
        f"which is {count.whole} on from the celestial new year.",
        jdn,
    )
    return Eclipse(count, found)


@SANTONG.procedure(
    "月食加時 The hour of the eclipse",
    lambda case: (enter_tong.of(case), lunar_eclipse.of(case).months),
    supplies="The full moon and its hour are found by the earlier rules. That the branch "
    "opposite is where the eclipse is seen follows Li Rui 李銳.",
)
def eclipse_hour(work: Working, tong: Tong, months: Term) -> EclipseTime:
    """Time the full moon of the eclipse month. The moon then stands opposite the sun."""
    days, lesser = work.divide(
        "full_moon", _full_moon_parts(months), RI_FA, "積日 Accumulated Days", LESSER
    )
    day = work.step("day", "望日 day of the full moon", count_on(days % 60, tong.head))
    hours, _ = work.divide("hours", 12 * lesser, RI_FA, "double hours passed", "parts")
    hour = work.step("hour", "加時 hour of occurrence", branch_on(hours))
    opposite = work.step("opposite", "衝辰 branch opposite", branch_on(hours + 6))
    jdn = tong.jdn + days.whole
    work.conclude(
        f"{day.value}望，日加{hour.value}，食在{opposite.value}",
        f"The moon is full on {romanised(day)} in the double hour {romanised(hour)}, "
        f"and is eclipsed in the direction {romanised(opposite)}.",
        jdn,
    )
    return EclipseTime(day, hour, opposite, jdn)


@SANTONG.predictor
def eclipses_of(year: int) -> list[Event]:
    """The rule finds the next eclipse after any month, so each one leads to the one after."""
    days, name = SANTONG.calendar.days(year), parse_name("月食 Lunar eclipse")
    tong = enter_tong(SANTONG.year_count(Case(year)))
    months = celestial_new_year(tong.years).months
    following = eclipse_hour.of(Case(year + 1)).jdn
    events: list[Event] = []
    while True:
        months = lunar_eclipse(tong, months).months
        jdn = eclipse_hour(tong, months).jdn
        if jdn >= days.stop:
            return events
        if jdn in days:
            events.append(Event("eclipse", name, jdn, lunar_eclipse.key, year + (jdn == following)))
