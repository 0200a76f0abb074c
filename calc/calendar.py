"""The civil calendar that a mean year and a mean month produce, judged by whole days."""

from dataclasses import dataclass
from typing import NamedTuple

from calc.numerals import spell_integer
from calc.values import Rational

#: The 24 terms from the winter solstice, in the order used since the Sifen system.
TERMS = {
    "冬至": "Winter Solstice",
    "小寒": "Lesser Cold",
    "大寒": "Greater Cold",
    "立春": "Start of Spring",
    "雨水": "Rain Water",
    "驚蟄": "Waking of Insects",
    "春分": "Spring Equinox",
    "清明": "Clear and Bright",
    "穀雨": "Grain Rain",
    "立夏": "Start of Summer",
    "小滿": "Lesser Fullness",
    "芒種": "Grain in Ear",
    "夏至": "Summer Solstice",
    "小暑": "Lesser Heat",
    "大暑": "Greater Heat",
    "立秋": "Start of Autumn",
    "處暑": "End of Heat",
    "白露": "White Dew",
    "秋分": "Autumn Equinox",
    "寒露": "Cold Dew",
    "霜降": "Frost Fall",
    "立冬": "Start of Winter",
    "小雪": "Lesser Snow",
    "大雪": "Greater Snow",
}


def month_name(number: int, leap: bool = False) -> str:
    return ("閏" if leap else "") + ("正" if number == 1 else spell_integer(number)) + "月"


class Month(NamedTuple):
    """A month of a civil year. A leap month has the number of the month before it."""

    year: int
    number: int
    leap: bool
    jdn: int
    days: int

    @property
    def name(self) -> str:
        return month_name(self.number, self.leap)

    @property
    def english(self) -> str:
        return f"{'leap ' if self.leap else ''}month {self.number}"


class SolarTerm(NamedTuple):
    name: str
    jdn: int


@dataclass(frozen=True)
class MeanCalendar:
    """At the midnight that opens `epoch_jdn`, new moon and solstice fall together.

    That solstice is the one before the civil year `epoch_year`.
    """

    epoch_jdn: int
    epoch_year: int
    year_days: Rational
    month_days: Rational
    term_names: tuple[str, ...] = tuple(TERMS)

    def new_moon(self, lunation: int) -> int:
        """The first day of a month, counted from the epoch's month as 0."""
        days = self.month_days
        return self.epoch_jdn + lunation * days.numerator // days.denominator

    def term_day(self, count: int) -> int:
        """The day of a term, counted from the epoch's solstice as 0."""
        days = self.year_days
        return self.epoch_jdn + count * days.numerator // (24 * days.denominator)

    def _last_reached(self, jdn: int, period: Rational, per: int = 1) -> int:
        """How many whole steps of `period / per` days have begun by the end of a day."""
        elapsed = (jdn + 1 - self.epoch_jdn) * per * period.denominator
        return (elapsed - 1) // period.numerator

    def lunation_on(self, jdn: int) -> int:
        return self._last_reached(jdn, self.month_days)

    def month(self, lunation: int) -> Month:
        """A month takes its number from its medial term (中氣). One with none is the leap month."""
        first, following = self.new_moon(lunation), self.new_moon(lunation + 1)
        medial = self._last_reached(following - 1, self.year_days, 12)
        years, number = divmod(medial - 2, 12)
        leap = self.term_day(2 * medial) < first
        return Month(self.epoch_year + years, number + 1, leap, first, following - first)

    def month_on(self, jdn: int) -> Month:
        return self.month(self.lunation_on(jdn))

    def lunations(self, year: int) -> range:
        """The months of a civil year, which opens two medial terms after the solstice."""
        first_medial = 24 * (year - self.epoch_year) + 4
        return range(*(self.lunation_on(self.term_day(first_medial + n)) for n in (0, 24)))

    def months(self, year: int) -> list[Month]:
        return [self.month(lunation) for lunation in self.lunations(year)]

    def days(self, year: int) -> range:
        """The Julian day numbers of a civil year."""
        lunations = self.lunations(year)
        return range(self.new_moon(lunations.start), self.new_moon(lunations.stop))

    def terms(self, year: int) -> list[SolarTerm]:
        """The 24 terms from the solstice before a civil year."""
        first = 24 * (year - self.epoch_year)
        return [SolarTerm(name, self.term_day(first + n)) for n, name in enumerate(self.term_names)]
