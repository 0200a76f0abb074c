"""Figures for rules that the systems share. Each system enters them with its own constants."""

from fractions import Fraction
from itertools import count

from calc.calendar import TERMS, MeanCalendar
from calc.diagrams import Axis, Panel, Plot, Point, Series

#: Enough months beyond the leap month to show the drift beginning again.
_MONTHS_AFTER_LEAP = 8


def leap_slip(calendar: MeanCalendar) -> list[Panel]:
    """The day of each month on which its medial term falls, from the epoch past a leap month."""
    leap = next(lunation for lunation in count() if calendar.month(lunation).leap)
    held, lacking, ends = [], [], []
    for lunation in range(leap + _MONTHS_AFTER_LEAP + 1):
        month = calendar.month(lunation)
        ends += [Point(lunation + side, month.days) for side in (-0.5, 0.5)]
        medial = 2 * (lunation - (lunation > leap))
        term = calendar.term_names[medial % len(TERMS)]
        if month.leap:
            words = f"{month.name} Leap month {month.number} ends before {term} {TERMS[term]}"
            lacking.append(Point(lunation, 0, words))
        else:
            day = calendar.term_day(medial) - month.jdn + 1
            words = f"{month.name} Month {month.number}: {term} {TERMS[term]} on day {day}"
            held.append(Point(lunation, day, words))
    series = [
        Series("The month's medial term", "dots", held),
        Series("The leap month, which has none", "dots", lacking),
        Series("The month's last day", "curve", ends),
    ]
    days = Axis("Day of the month", [(0, "none"), (10, "10"), (20, "20"), (30, "30")])
    return [Plot(Axis("Months since new moon and solstice fell together"), days, series)]


def mo_days(calendar: MeanCalendar) -> list[Panel]:
    """The excess of the terms over fifteen days each, through the epoch's year."""
    year, terms = Fraction(calendar.year_days), len(TERMS)
    excess = year - 15 * terms
    mo = [
        Point(float(days), n, f"沒 Mo {n}: the excess reaches {n} after {float(days):.2f} days")
        for n in range(1, int(excess) + 1)
        for days in [n * year / excess]
    ]
    growing = [Point(0, 0), Point(float(year), float(excess))]
    series = [
        Series("A mo day: one more whole day of excess", "dots", mo),
        Series("The excess, growing steadily", "curve", growing),
    ]
    return [Plot(Axis("Days from the winter solstice"), Axis("Days beyond 15 a term"), series)]


def eclipse_cycle(months: int, eclipses: int, rounded_up: bool = False) -> list[Panel]:
    """Where in its month each of the cycle's evenly spaced eclipse points falls.

    A rule that counts a part of a month as a whole one has them all later by a month less a part.
    """
    delay = eclipses - 1 if rounded_up else 0
    gaps: dict[int, list[Point]] = {}
    for n in range(eclipses + 1):
        month, parts = divmod(n * months + delay, eclipses)
        gap = month - ((n - 1) * months + delay) // eclipses
        words = f"Eclipse {n}: month {month}, with {parts} parts over; {gap} months after the last"
        gaps.setdefault(gap, []).append(Point(month, parts, words))
    series = [
        Series(f"{gap} months after the last", "dots", gaps[gap]) for gap in sorted(gaps)[::-1]
    ]
    full = Series("Full moon", "curve", [Point(x, eclipses / 2) for x in (0, months)])
    parts_axis = Axis(f"Parts after the new moon, of {eclipses} to the month")
    return [Plot(Axis("Months from the head of the cycle"), parts_axis, [*series, full])]
