"""What the trials of the Huangchu period share: their dates, and how they are scored."""

from calc.calendar import Month
from calc.expression import Expression, Term, parse_name, rule
from calc.julian import julian_date
from calc.notation import COUNT, Names, Notation
from calc.qianxiang.constants import JI_FA
from calc.qianxiang.system import QIANXIANG
from calc.qianxiang.trials_notation import DAY_NUMBER, MONTH_NUMBER
from calc.qianxiang.year_names import YEARS_TO_206, TabooNames
from calc.quantity import Quantity
from calc.register import Register
from calc.sexagenary import day_name, romanised
from calc.system import load_system
from calc.values import Value


class _DayNames(TabooNames):
    """Shown with their pinyin, since the tables of the trials stand without the Chinese text."""

    def show(self, value: Value) -> str:
        return f"{value} {romanised(str(value))}"


DAY_NAME = _DayNames()
#: The year before Huangchu 1.
HUANGCHU_EVE = 219
_FROM_RECORD = "As the record of the trials has it."
_YES_OR_NO = Names(("yes", "no"))
_COURT = load_system("sifen").calendar

_SINCE_TAICHU = QIANXIANG.given(
    "trials.years_since_taichu",
    "太初以來 Years from Taichu 1 to Jian'an 11",
    309,
    "From 104 BCE to 206 CE.",
)
QIANXIANG.derive(
    "trials.eras_before_taichu",
    "太初前紀 Eras before the Taichu origin",
    (YEARS_TO_206 - 1 - _SINCE_TAICHU) / JI_FA,
    "From the high origin to Taichu 1.",
)

_YEAR_3 = Term("黃初三年 Huangchu 3", HUANGCHU_EVE + 3)
QIANXIANG.derive(
    "trials.leap_month",
    "黃初三年 閏月 The month that the leap month of Huangchu 3 follows",
    rule(
        "the leap month of {} in the Sifen calendar",
        next(month.number for month in _COURT.months(_YEAR_3.whole) if month.leap),
        _YEAR_3,
    ),
)


def court_month(year: int, number: int, *, leap: bool = False) -> Month:
    """A month of the Sifen calendar, by which the Wei court dated the trials."""
    return next(m for m in _COURT.months(year) if (m.number, m.leap) == (number, leap))


class Trial:
    """Enters the quantities of one trial. `name` is in Chinese and then English."""

    def __init__(self, key: str, name: str, year: int | None = None) -> None:
        words = parse_name(name)
        self._register = Register(QIANXIANG, f"trials.{key}", words.chinese, words.english)
        if year is not None:
            self.given("year", "年 year of Huangchu", year - HUANGCHU_EVE, COUNT)

    def given(self, part: str, name: str, value: Value, notation: Notation) -> Quantity:
        return self._register.given(part, name, value, _FROM_RECORD, notation)

    def derive(
        self, part: str, name: str, found: Expression, notation: Notation = COUNT
    ) -> Quantity:
        return self._register.derive(part, name, found, notation=notation)

    def date(self, side: str, chinese: str, jdn: Term) -> None:
        """Enter the month, the day of the month and the Julian date of a day."""
        month = _COURT.month_on(jdn.whole)
        number = rule("the Sifen month that holds {}", month.number, jdn)
        self.derive(f"{side}.month", f"{chinese} 月 {side} month", number, MONTH_NUMBER)
        first = Term("朔 first day of the Sifen month", month.jdn)
        day = jdn - first + 1
        self.derive(f"{side}.day", f"{chinese} 日 {side} day of the month", day, DAY_NUMBER)
        date = str(julian_date(jdn.whole))
        julian = rule("{}, in the Julian calendar", date, jdn)
        self.derive(f"{side}.date", f"{chinese} 日期 {side} date", julian, Names([date]))

    def computed_day(self, jdn: Term) -> Quantity:
        """Enter the date of the day that the arithmetic gives, and return its name."""
        self.date("computed", "推", jdn)
        name = rule("the name of {}", day_name(jdn.whole), jdn)
        return self.derive("computed.name", "推 日名 computed day name", name, DAY_NAME)

    def score(self, computed: Quantity, recorded: Quantity) -> Quantity:
        answer = "yes" if computed.value == recorded.value else "no"
        same = rule("Is {} the same as {}?", answer, computed, recorded)
        return self.derive("comes_out", "合否 whether the record comes out", same, _YES_OR_NO)


def count_of(key: str, name: str, words: str, outcomes: list[bool], among: list[Quantity]) -> None:
    """Enter in how many of the trials something holds. `among` are the figures compared."""
    operands = ", ".join(["{}"] * len(among))
    QIANXIANG.derive(f"trials.{key}", name, rule(f"{words}: {operands}", sum(outcomes), *among))


def tally(key: str, chinese: str, english: str, scores: list[Quantity]) -> None:
    """Enter how many trials of one kind are listed, and how many come out."""
    listed = QIANXIANG.derive(
        f"trials.{key}.listed",
        f"{chinese} {english} listed in the trials",
        rule("a count of the record's reports", len(scores)),
    )
    reproduced = sum(score.value == "yes" for score in scores)
    QIANXIANG.derive(
        f"trials.{key}.reproduced",
        f"{chinese} 合 {english} whose recorded prediction comes out",
        rule("those of {} that come out", reproduced, listed),
    )
