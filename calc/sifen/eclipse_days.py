"""The days on which the moon is eclipsed."""

from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from calc.expression import Term, parse_name
from calc.predictions import Event
from calc.procedure import Case
from calc.sexagenary import romanised
from calc.sifen.constants import BU_YUE, MONTH_GREATER, MONTH_LESSER
from calc.sifen.cycles import BuPlace
from calc.sifen.eclipse_cycles import (
    FULL_GREATER,
    FULL_LESSER,
    STEP_DAYS,
    STEP_GREATER,
    STEP_LESSER,
    STEP_PARTS,
    enter_bu_coincidence,
)
from calc.sifen.eclipses import lunar_eclipse, next_eclipse
from calc.sifen.moments import GREATER, LESSER, Moment, advance, name_day
from calc.sifen.night import Dated, enter_day, is_before_dawn
from calc.sifen.system import SIFEN
from calc.working import Working

_NEW_MOON, _FULL_MOON = "朔 new moon", "望 full moon"


class EclipseDays(NamedTuple):
    new_moon: Moment
    eclipse: Moment


@SIFEN.procedure(
    "推月食朔日術 The new moon before an eclipse",
    lambda case: (lunar_eclipse.of(case).months, enter_bu_coincidence.of(case)),
)
def eclipse_new_moon(work: Working, months: Term, coincidence: BuPlace) -> Moment:
    """Turn the eclipse's months into days, and name the first day of its month."""
    whole = work.step("whole", "積日 Accumulated Days", months * MONTH_GREATER)
    carry, lesser = work.divide("parts", MONTH_LESSER * months, BU_YUE, "days carried", LESSER)
    days = work.step("days", "days from the head of the coincidence", whole + carry)
    greater = work.step("greater", GREATER, days % 60)
    name = name_day(work, "name", greater, coincidence.name)
    moon = Moment(greater, lesser, name, coincidence.name, coincidence.head_jdn + days.whole)
    work.conclude(
        f"食月朔{moon.chinese}",
        f"The new moon before the eclipse falls on {moon.english(BU_YUE)}.",
        moon.jdn,
    )
    return moon


@SIFEN.procedure("求食日 The day of an eclipse", lambda case: (eclipse_new_moon.of(case),))
def eclipse_day(work: Working, new_moon: Moment) -> Moment:
    """Add half a month to the new moon."""
    eclipse = advance(work, new_moon, FULL_GREATER, FULL_LESSER, BU_YUE)
    work.conclude(
        f"食日{eclipse.chinese}", f"The eclipse falls on {eclipse.english(BU_YUE)}.", eclipse.jdn
    )
    return eclipse


def _five_months_on(work: Working, start: Moment, id: str, event: str) -> Moment:
    moment = advance(work, start, STEP_GREATER, STEP_LESSER, BU_YUE, id, event)
    # The treatise's increment has lost its sixties, which a count of days needs back.
    return moment._replace(jdn=moment.jdn + STEP_DAYS.whole - STEP_GREATER.whole)


@SIFEN.procedure(
    "求後食朔及日 The new moon and day of the next eclipse",
    lambda case: (
        EclipseDays(eclipse_new_moon.of(case), eclipse_day.of(case)),
        next_eclipse.of(case).parts,
    ),
)
def next_eclipse_day(work: Working, last: EclipseDays, next_parts: Term) -> EclipseDays:
    """Move the new moon and the eclipse on by five months, or by six if a month was carried."""
    moon = _five_months_on(work, last.new_moon, "moon", _NEW_MOON)
    eclipse = _five_months_on(work, last.eclipse, "eclipse", _FULL_MOON)
    if work.test(
        "sixth",
        next_parts.below(STEP_PARTS),
        "a month was carried, so add a sixth month.",
        "no month was carried, so the eclipses are five months apart.",
    ):
        moon = advance(work, moon, MONTH_GREATER, MONTH_LESSER, BU_YUE, "sixth_moon", _NEW_MOON)
        eclipse = advance(
            work, eclipse, MONTH_GREATER, MONTH_LESSER, BU_YUE, "sixth_eclipse", _FULL_MOON
        )
    else:
        for subject in ("moon", "eclipse"):
            for step in ("lesser", "greater", "name"):
                work.skip(f"sixth_{subject}_{step}", "there is no sixth month.")
    work.conclude(
        f"後食朔{moon.name.value}，食日{eclipse.chinese}",
        f"The month opens on day {romanised(moon.name)}, and the eclipse falls on "
        f"{eclipse.english(BU_YUE)}.",
        eclipse.jdn,
    )
    return EclipseDays(moon, eclipse)


@SIFEN.procedure(
    "食日筭上 An eclipse before dawn",
    lambda case: (next_eclipse_day.of(case).eclipse,),
    supplies="The text does not say how the clepsydra is consulted. The working follows its rule "
    "for the quarters and the full moon.",
)
def eclipse_before_dawn(work: Working, eclipse: Moment) -> Dated:
    """Date an eclipse by the clepsydra: one before dawn belongs to the day before."""
    return enter_day(work, eclipse, is_before_dawn(work, eclipse), "食日", "eclipse")


def eclipses_from(year: int) -> Iterator[Moment]:
    """Every eclipse without end, from the last one up to the solstice before a year."""
    coincidence = enter_bu_coincidence(SIFEN.year_count(Case(year)))
    month = lunar_eclipse(coincidence)
    new_moon = eclipse_new_moon(month.months, coincidence)
    days = EclipseDays(new_moon, eclipse_day(new_moon))
    while True:
        yield days.eclipse
        month = next_eclipse(month, coincidence)
        days = next_eclipse_day(days, month.parts)


@SIFEN.predictor
def eclipses_in(year: int) -> list[Event]:
    """The eclipses of a civil year, each on the day under which the treatise enters it."""
    days = SIFEN.calendar.days(year)
    eclipses = takewhile(lambda eclipse: eclipse.jdn < days.stop, eclipses_from(year))
    name = parse_name("月食 Lunar eclipse")
    # The rules find the last eclipse up to a solstice, and from that one the next.
    last, events = eclipse_day.of(Case(year + 1)).jdn, []
    for eclipse in (each for each in eclipses if each.jdn in days):
        found_by = eclipse_day if eclipse.jdn == last else eclipse_before_dawn
        jdn = eclipse_before_dawn(eclipse).jdn
        events.append(Event("eclipse", name, jdn, found_by.key, year + (eclipse.jdn >= last)))
    return events
