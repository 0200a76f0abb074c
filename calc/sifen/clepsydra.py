"""Polar distances and noon shadows as observed, and the lengths of day and night that follow."""

from fractions import Fraction
from typing import NamedTuple

from calc.calendar import TERMS
from calc.expression import Term, expression, nearest
from calc.notation import LENGTH, TENTHS, TWELFTHS, Units
from calc.quantity import Quantity
from calc.sifen.constants import YEAR_DAYS
from calc.sifen.system import SIFEN
from calc.sifen.term_table import EXAMPLE_TERM, TermRow
from calc.values import simplest
from calc.working import Working

#: The polar distance in degrees and twelfths, and the shadow in hundredths of a chi.
_OBSERVED = {
    "冬至": (115, 0, 1300),
    "小寒": (113, 1, 1230),
    "大寒": (110, 8, 1100),
    "立春": (106, 4, 960),
    "雨水": (101, 1, 795),
    "驚蟄": (95, 1, 650),
    "春分": (89, 1, 525),
    "清明": (83, 2, 415),
    "穀雨": (77, 10, 320),
    "立夏": (73, 2, 252),
    "小滿": (69, 8, 198),
    "芒種": (67, 2, 168),
    "夏至": (67, 1, 150),
    "小暑": (67, 10, 170),
    "大暑": (70, 0, 200),
    "立秋": (73, 7, 255),
    "處暑": (78, 7, 333),
    "白露": (84, 4, 435),
    "秋分": (90, 7, 550),
    "寒露": (96, 10, 685),
    "霜降": (102, 4, 840),
    "立冬": (107, 4, 1000),
    "小雪": (110, 11, 1140),
    "大雪": (113, 10, 1256),
}
_SOLSTICE_DAY_MARKS = {"冬至": 45, "夏至": 65}
_DAY = "晝漏刻 day marks"
_MARKS = Units(刻=1, 分=Fraction(1, 10))

POLAR_DISTANCES = {
    term: TermRow(term).given(
        "polar_distance",
        "黃道去極 polar distance",
        simplest(degrees + Fraction(twelfths, 12)),
        "The sun's distance from the north pole in degrees, taken from the armillary.",
        TWELFTHS,
    )
    for term, (degrees, twelfths, _) in _OBSERVED.items()
}
SHADOWS = {
    term: TermRow(term).given(
        "shadow",
        "晷景 noon shadow",
        simplest(Fraction(hundredths, 100)),
        "The gnomon's shadow at noon, in chi.",
        LENGTH,
    )
    for term, (_, _, hundredths) in _OBSERVED.items()
}
SHORTEST_DAY, LONGEST_DAY = (
    TermRow(term).given("day", _DAY, marks, "The solstices fix the ends of the scale.", TENTHS)
    for term, marks in _SOLSTICE_DAY_MARKS.items()
)
MARK_RANGE = SIFEN.derive(
    "mark_range",
    "節氣之差 Marks between the solstices",
    LONGEST_DAY - SHORTEST_DAY,
    "How much longer the longest day is than the shortest.",
)
POLAR_RANGE = SIFEN.derive(
    "polar_range",
    "遠近 Degrees between the solstices",
    nearest(POLAR_DISTANCES["冬至"] - POLAR_DISTANCES["夏至"]),
    "How much nearer the pole the sun comes in half a year, in whole degrees.",
    fitted="The table has the solstices 47 11/12 degrees apart. We take 48, with Li Rui, and round "
    "the marks to tenths, because that gives every row; the table's own span misses two of the 22.",
)
HALVING_DIVISOR = SIFEN.derive(
    "halving_divisor",
    "倍百刻 Twice the marks of a day",
    expression(2) * 100,
    "It turns the marks of a day or a night into the part of a whole day that half of them make.",
)


class Marks(NamedTuple):
    day: Term
    night: Term


def _day(work: Working, polar_distance: Term) -> Term:
    nearer = work.step(
        "nearer",
        "去極遠近差 degrees nearer the pole",
        POLAR_DISTANCES["冬至"] - polar_distance,
        "Measured from the sun's place at the winter solstice.",
    )
    gain = work.step(
        "gain",
        "差刻 marks gained",
        nearest(nearer * MARK_RANGE / POLAR_RANGE, Fraction(1, 10)),
        "The day lengthens in proportion as the sun nears the pole.",
        TENTHS,
    )
    return work.step("day", _DAY, SHORTEST_DAY + gain, "The marks from dawn to dusk.", TENTHS)


def _night(work: Working, day: Term) -> Term:
    why = "Day and night make a hundred marks."
    return work.step("night", "夜漏刻 night marks", 100 - day, why, TENTHS)


@SIFEN.procedure(
    "漏刻之生 The lengths of day and night",
    lambda _: (POLAR_DISTANCES[EXAMPLE_TERM],),
    supplies="The text does not say where the differences are measured from, or how to round. "
    "Measuring from the winter solstice, and the nearest tenth of a mark, are ours, by the "
    "arithmetic. Taking the solstices as a whole 48 degrees apart follows Li Rui 李銳.",
)
def day_and_night(work: Working, polar_distance: Term) -> Marks:
    """Turn the sun's polar distance into marks of day and night, here for Greater Cold."""
    day = _day(work, polar_distance)
    night = _night(work, day)
    work.conclude(
        f"晝漏{spell_marks(day)}，夜漏{spell_marks(night)}",
        f"The day has {day.shown} marks and the night {night.shown}, in any year.",
    )
    return Marks(day, night)


def spell_marks(marks: Term) -> str:
    """With 刻 written out, which tells 五十刻八分 from 五十八分 without small type."""
    return _MARKS.spell(marks.value)


def _tabulate(term: str) -> tuple[Quantity, Quantity]:
    row = TermRow(term)
    if term not in _SOLSTICE_DAY_MARKS:
        _day(row, POLAR_DISTANCES[term])
    _night(row, row["day"])
    return row["day"], row["night"]


_TABLE = {term: _tabulate(term) for term in TERMS}
DAY_MARKS = {term: day for term, (day, _) in _TABLE.items()}
NIGHT_MARKS = {term: night for term, (_, night) in _TABLE.items()}


def _terms_begun(jdn: int) -> int:
    """The count, from the epoch's solstice as 0, of the last term to fall on or before a day."""
    year = YEAR_DAYS.number
    elapsed = (jdn + 1 - SIFEN.calendar.epoch_jdn) * 24 * year.denominator
    return (elapsed - 1) // year.numerator


def term_entered(jdn: int) -> str:
    """所入節氣: the last term to fall on or before a day."""
    return SIFEN.calendar.term_names[_terms_begun(jdn) % 24]


def nearest_term(jdn: int) -> str:
    """所近節氣: the term fewest whole days away, and the earlier of two that are equally near."""
    count, day_of = _terms_begun(jdn), SIFEN.calendar.term_day
    if day_of(count + 1) - jdn < jdn - day_of(count):
        count += 1
    return SIFEN.calendar.term_names[count % 24]
