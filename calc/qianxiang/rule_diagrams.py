"""The figures that explain Qianxiang's rules."""

from fractions import Fraction

from calc import calendar_diagrams
from calc.diagrams import Axis, Panel, Plot, Point, Series
from calc.expression import Term
from calc.procedure import Case
from calc.qianxiang.constants import RI_FA, XIAO_ZHOU, YUE_ZHOU, ZHANG_SUI
from calc.qianxiang.ecliptic import DIFFERENCE_CHANGES
from calc.qianxiang.latitude_table import FRONT_LIMIT, LATITUDE_TABLE, LI_ZHOU, REAR_LIMIT
from calc.qianxiang.months import first_new_moon, mean_new_moon
from calc.qianxiang.speed_constants import TONG_ZHOU, ZHOU_RI_FA
from calc.qianxiang.speed_entry import MONTHS, speed_entry
from calc.qianxiang.system import QIANXIANG
from calc.qianxiang.true_syzygies import new_moon_time
from calc.values import Rational

#: After so many months the new moon enters the sequence at nearly the same point again.
_ROUND_OF_ENTRIES = 251


@QIANXIANG.diagram
def leap_slip() -> list[Panel]:
    return calendar_diagrams.leap_slip(QIANXIANG.calendar)


@QIANXIANG.diagram
def mo_days() -> list[Panel]:
    return calendar_diagrams.mo_days(QIANXIANG.calendar)


@QIANXIANG.diagram
def advance_steps() -> list[Panel]:
    top = len(DIFFERENCE_CHANGES) // 2
    stairs, dots = [Point(0, 0)], []
    for n, degrees in enumerate(DIFFERENCE_CHANGES):
        quarters = n + 1 if n < top else 2 * top - n - 1
        stairs += [Point(degrees, stairs[-1].y), Point(degrees, quarters / 4)]
        dots.append(Point(degrees, quarters / 4, f"From {degrees} degrees: {quarters / 4:g}"))
    series = [Series("The rule", "curve", stairs), Series("A change of a quarter", "dots", dots)]
    return [Plot(Axis("Degrees of the equator from an equinox"), Axis("Degrees to add"), series)]


def _hours_late(lunation: int) -> float:
    mean = mean_new_moon(lunation).moment
    mean_day = mean.jdn + Fraction(mean.lesser.number, RI_FA.whole)
    return float(24 * (new_moon_time(lunation).julian_day - mean_day))


def _early_or_late(hours: float) -> str:
    return f"{abs(hours):.1f} hours {'early' if hours < 0 else 'late'}"


def _pursuit(lunation: int) -> Plot:
    """The sun and both moons as the rule sees them: each at a steady speed."""
    speed = speed_entry(Term(MONTHS, lunation)).row.speed.number
    lead, late = (
        Fraction(new_moon_time(lunation).excess.number, TONG_ZHOU.whole),
        _hours_late(lunation),
    )

    def at(hours: float, daily: Rational, ahead: Rational = 0) -> Point:
        return Point(hours, (float(ahead) + float(daily) * hours / 24) / ZHANG_SUI.whole)

    def path(name: str, daily: Rational, ahead: Rational = 0) -> Series:
        ends = min(late, 0) - 4, max(late, 0) + 4
        return Series(name, "curve", [at(hours, daily, ahead) for hours in ends])

    degrees = float(lead) / ZHANG_SUI.whole
    meetings = [
        at(late, ZHANG_SUI.whole)._replace(words=f"True new moon, {_early_or_late(late)}"),
        Point(0, 0, f"Mean new moon: the true moon is {degrees:.1f} degrees ahead"),
    ]
    series = [
        path("The true moon", speed, lead),
        path("The mean moon", XIAO_ZHOU.number),
        path("The sun", ZHANG_SUI.number),
        Series("True and mean new moon", "dots", meetings),
    ]
    return Plot(
        Axis("Hours from the mean new moon"), Axis("Degrees east of the mean meeting place"), series
    )


def _correction(lunation: int) -> Point:
    entry, late = speed_entry(Term(MONTHS, lunation)), _hours_late(lunation)
    month = QIANXIANG.calendar.month(lunation)
    days = entry.days.whole + float(entry.remainder.number) / ZHOU_RI_FA.whole
    name = f"{month.name} {'Leap month' if month.leap else 'Month'} {month.number}"
    return Point(days, late, f"{name}: {days:.1f} days in, {_early_or_late(late)}")


@QIANXIANG.diagram
def true_new_moon() -> list[Panel]:
    first, last = (first_new_moon.of(Case(QIANXIANG.example_year + n)).lunation for n in (0, 1))
    points = [_correction(first + n) for n in range(_ROUND_OF_ENTRIES)]
    series = [
        Series(f"The new moons of {QIANXIANG.example_year}", "dots", points[: last - first]),
        Series("Any new moon", "curve", sorted(Point(p.x, p.y) for p in points)),
    ]
    hours = Axis("Hours late (+) or early (−)")
    return [_pursuit(first), Plot(Axis("Days into the sequence of slow and fast"), hours, series)]


@QIANXIANG.diagram
def eclipse_limits() -> list[Panel]:
    """The latitude through a yang and a yin sequence, and the limits of each."""
    path, limits = [], []
    for name, start, north in (("Yang", 0, -1), ("Yin", LI_ZHOU.number, 1)):
        first = float(start) / YUE_ZHOU.whole
        path += [Point(first + r.day - 1, north * r.number.whole / 12) for r in LATITUDE_TABLE]
        for limit in (FRONT_LIMIT, REAR_LIMIT):
            days = float(limit.number) / YUE_ZHOU.whole
            row = LATITUDE_TABLE[int(days)]
            degrees = (row.number.whole + days % 1 * float(row.rate.number)) / 12
            words = f"{name}, {limit.name.english.lower()}: {degrees:.1f} degrees from the ecliptic"
            limits.append(Point(first + days, north * degrees, words, limit))
    end = Point(2 * float(LI_ZHOU.number) / YUE_ZHOU.whole, 0)
    series = [
        Series("The moon's path", "curve", [*path, end]),
        Series("An eclipse limit", "dots", limits),
    ]
    north_axis = Axis("Degrees north of the ecliptic")
    return [Plot(Axis("Days of the table from the southward crossing"), north_axis, series)]
