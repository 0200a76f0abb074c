"""The figures of a planet in its phases (步術). Each system enters them with its own."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial

from calc.diagrams import Axis, Leg, Panel, Plot, Point, Series, planet_path
from calc.values import Rational, figures


def planet_diagrams(
    planet: str, legs: Sequence[Leg], start: str
) -> dict[str, Callable[[], list[Panel]]]:
    """The planet's path, by its key. Jupiter also serves as the example of pacing."""
    kinds = {"path": planet_path} | ({"pacing": pacing} if planet == "jupiter" else {})
    return {f"{planet}_{name}": partial(draw, legs, start) for name, draw in kinds.items()}


def pacing(legs: Sequence[Leg], start: str) -> list[Panel]:
    """Each phase's steady rate, then the degrees that they add up to by a day sought.

    That day is the middle of the longest retrograde phase, so that its degrees are taken off.
    """
    current = max((leg for leg in legs if leg.degrees < 0), key=lambda leg: leg.days)
    place = legs.index(current)
    within = Fraction(current.days, 2)
    part = current._replace(days=within, degrees=Fraction(current.degrees, 2))
    rest = [part, *legs[place + 1 :]]

    over = _walk(Point(0, 0), legs[:place])
    begun = _walk(over[-1], [part])
    to_come = _walk(begun[-1], rest)
    day = begun[-1]
    sought = Point(day.x, day.y, f"The day sought: day {day.x:.1f}, at {day.y:.1f} degrees")
    days = Axis(f"Days from {start}")
    path = [
        Series("Phases that are over", "line", over),
        Series("The phase in progress, up to the day sought", "line", begun),
        Series("Still to come", "curve", to_come),
        Series("", "dots", [sought]),
    ]
    return [
        Plot(days, Axis("Degrees a day, eastward"), _rates(legs)),
        Plot(days, Axis("Degrees added up"), path),
    ]


def _walk(start: Point, legs: Sequence[Leg]) -> list[Point]:
    points = [Point(start.x, start.y)]
    for name, _, days, degrees, about in legs:
        words = f"{name.chinese} {name.english}: {_about(days)} days, {_about(degrees)} degrees"
        points.append(
            Point(points[-1].x + float(days), points[-1].y + float(degrees), words, about)
        )
    return points


def _rates(legs: Sequence[Leg]) -> list[Series]:
    steps, middles, day = [], [], 0.0
    for name, _, days, degrees, about in legs:
        rate, end = Fraction(degrees) / days, day + float(days)
        # A hidden planet's rate is a quotient of very long numbers.
        shown = figures(rate) if rate.denominator < 1000 else f"about {_about(rate, 3)}"
        words = f"{name.chinese} {name.english}: daily motion {shown}"
        steps += [Point(day, float(rate)), Point(end, float(rate))]
        middles.append(Point((day + end) / 2, float(rate), words, about))
        day = end
    return [
        Series("The rate, steady within each phase", "curve", steps),
        Series("", "dots", middles),
    ]


def _about(number: Rational, places: int = 1) -> str:
    return f"{round(float(number), places):g}".replace("-", "−")
