"""Reckonings for the 世經: months, days and terms.

Months are numbered as the Zhou did, from the one that holds the winter solstice.
"""

from calc.calendar import TERMS, month_name
from calc.chronology import Glossed, Reckoned, Sheet, sheets
from calc.expression import Expression, Term, rule
from calc.notation import Count
from calc.numerals import read_integer, spell_integer
from calc.procedure import Case
from calc.santong.chronology_years import DAY, ours
from calc.santong.constants import (
    RI_FA,
    SUI_ZHONG,
    TERM_NAMES,
    YUAN_FA,
    YUE_FA,
    ZHONG_FA,
)
from calc.santong.cycles import enter_tong
from calc.santong.days import GREATER, LESSER
from calc.santong.leap import Leap, leap_month
from calc.santong.months import celestial_new_year
from calc.santong.system import SANTONG
from calc.sexagenary import PLACES, count_on, romanised
from calc.values import Rational
from calc.working import Working

#: The months by which each count opens its year after the Zhou's.
_COUNTS = {"zhou": 0, "shang": 1, "xia": 2}
_MONTH = Glossed(
    {
        month_name(n, leap): "leap " * leap + f"month {n}"
        for n in range(1, 13)
        for leap in (False, True)
    },
    {"一月": "正月"},
)
_DAYS = "積日 Accumulated Days"


class _WithTens(Count):
    """A count of days may end in 旬, tens of days: 六百有六旬 is 660."""

    def read(self, text: str) -> Rational:
        if not text.endswith("旬"):
            return super().read(text)
        hundreds, _, tens = text.removesuffix("旬").rpartition("有")
        return (read_integer(hundreds) if hundreds else 0) + 10 * read_integer(tens)


def month_sheets(year: int) -> tuple[Sheet, ...]:
    case = Case(year)
    leap = [leap_month] if leap_month.of(case) else []
    return sheets(case, enter_tong, celestial_new_year, *leap)


def _leap(year: int) -> Leap:
    if not (leap := leap_month.of(Case(year))):
        raise ValueError("This year has no leap month.")
    return leap


def _months_to(work: Working, year: int, month: int, id: str = "months") -> Term:
    """Month 0 is the last of the year before."""
    if not 0 <= month <= 12:
        raise ValueError("“month” must be from 0 to 12.")
    found = celestial_new_year.of(Case(year)).months + Term("month sought", month) - 1
    if (leap := leap_month.of(Case(year))) and month > leap.settled.whole:
        found += Term("leap month passed", 1)
    return work.step(id, "積月 Accumulated Months", found)


def _new_moon(work: Working, months: Expression) -> Term:
    return work.divide("days", months * YUE_FA, RI_FA, _DAYS, LESSER)[0]


def _named(work: Working, year: int, days: Expression, name: str) -> Reckoned:
    """End with the name of the day so many days from the head of the concordance."""
    tong = enter_tong.of(Case(year))
    greater = work.step("greater", GREATER, days % 60)
    day = work.step("day", "day name", count_on(greater, tong.head))
    chinese, english = name.split(maxsplit=1)
    work.conclude(f"{chinese}{day.value}", f"{english} is {romanised(day)}.", tong.jdn + days.whole)
    return ours(month_sheets(year), work, name, day.value, DAY)


@SANTONG.reckoning
def day_of_month(year: int, month: int, day: int = 1) -> Reckoned:
    if not 1 <= day <= 30:
        raise ValueError("“day” must be from 1 to 30.")
    work = Working("day_of_month")
    days = _new_moon(work, _months_to(work, year, month))
    if day == 1:
        return _named(work, year, days, f"{month_name(month)}朔 The first day of month {month}")
    name = f"{month_name(month)}{spell_integer(day)}日 Day {day} of month {month}"
    return _named(work, year, days + Term("day of the month", day) - 1, name)


@SANTONG.reckoning
def last_day(year: int, month: int) -> Reckoned:
    work = Working("last_day")
    days = _new_moon(work, _months_to(work, year, month) + 1)
    return _named(work, year, days - 1, f"{month_name(month)}晦 The last day of month {month}")


@SANTONG.reckoning
def full_moon_day(year: int, month: int) -> Reckoned:
    work = Working("full_moon_day")
    months = _months_to(work, year, month)
    days, _ = work.divide("days", months * YUE_FA + YUE_FA / 2, RI_FA, _DAYS, LESSER)
    return _named(work, year, days, f"{month_name(month)}望 The full moon of month {month}")


@SANTONG.reckoning
def leap_new_moon(year: int) -> Reckoned:
    work = Working("leap_new_moon")
    days = _new_moon(work, celestial_new_year.of(Case(year)).months + _leap(year).settled)
    return _named(work, year, days, "閏月朔 The first day of the leap month")


@SANTONG.reckoning
def medial_day(year: int, term: str) -> Reckoned:
    if term not in (medials := TERM_NAMES[::2]):
        raise ValueError(f"“term” must be one of {'、'.join(medials)}.")
    work, years = Working("medial_day"), enter_tong.of(Case(year)).years
    since = Term("terms since solstice", medials.index(term))
    count = work.step("medials", "medial terms passed", years * SUI_ZHONG + since)
    days, _ = work.divide("days", count * ZHONG_FA, YUAN_FA, _DAYS, LESSER)
    return _named(work, year, days, f"{term} The day of {TERMS[term]}")


def days_to(work: Working, year: int, month: int, day: str) -> Term:
    """From the head of the concordance to the first day so named, from that month's start on."""
    if day not in PLACES:
        raise ValueError("“day” must be one of the sixty names, such as 甲子.")
    days, head = _new_moon(work, _months_to(work, year, month)), enter_tong.of(Case(year)).head
    first = work.step("first", "朔日 day of the new moon", count_on(days % 60, head))
    gap = (PLACES[day] - PLACES[str(first.value)]) % 60
    wait = work.step("wait", "days later", rule("from {} to {}", gap, first, day))
    return work.step("reached", _DAYS, days + wait)


@SANTONG.reckoning
def month_of(year: int, day: str, month: int, count: str = "zhou") -> Reckoned:
    """The month, in that `count`, of the first day so named from the start of `month` on."""
    if count not in _COUNTS:
        raise ValueError(f"“count” must be one of {', '.join(_COUNTS)}.")
    work = Working("month_of")
    days = days_to(work, year, month, day)
    jdn = enter_tong.of(Case(year)).jdn + days.whole
    civil = SANTONG.calendar.month_on(jdn)
    number = jdn - civil.jdn + 1
    name = month_name((civil.number + 1 - _COUNTS[count]) % 12 + 1, civil.leap)
    work.split(
        "month",
        rule("the month and day that {} days reach", name, days),
        ("月 month", name),
        ("day of the month", number),
    )
    work.conclude(
        f"{day}在{name}{spell_integer(number)}日",
        f"Day {romanised(day)} is day {number} of {count.title()} {_MONTH.show(name)}.",
        jdn,
    )
    return ours(month_sheets(year), work, f"{day} The month of {romanised(day)}", name, _MONTH)


@SANTONG.reckoning
def days_since(year: int, day: str, month: int, since: int, since_month: int) -> Reckoned:
    """From the first day of an earlier month in the same concordance, counting both ends."""
    if not 0 <= year - since <= enter_tong.of(Case(year)).years.whole:
        raise ValueError("“since” must be an earlier year of the same concordance.")
    work = Working("days_since")
    days = days_to(work, year, month, day)
    months = _months_to(Working(), since, since_month)
    start, _ = work.divide(
        "start",
        Term("months at the start", months.value) * YUE_FA,
        RI_FA,
        "days at the start",
        LESSER,
    )
    span = work.step("span", "days, counting both ends", days - start + 1)
    chain = (*month_sheets(since), *month_sheets(year))
    return ours(chain, work, "積日 Days, counting both ends", span.value, _WithTens())


@SANTONG.reckoning
def leap_remainder(year: int) -> Reckoned:
    case = Case(year)
    chain = sheets(case, enter_tong, celestial_new_year)
    return Reckoned(chain, celestial_new_year.of(case).leap_remainder.value, Count())


@SANTONG.reckoning
def month_before_leap(year: int) -> Reckoned:
    work, before = Working("month_before_leap"), _leap(year).settled
    name = month_name(before.whole)
    work.step("month", "月 month", rule("the last of {} months", name, before))
    return ours(month_sheets(year), work, "閏前之月 The Zhou month before the leap", name, _MONTH)


@SANTONG.reckoning
def medial_after_leap(year: int) -> Reckoned:
    work, before = Working("medial_after_leap"), _leap(year).settled
    name = TERM_NAMES[2 * before.whole % len(TERM_NAMES)]
    work.step("medial", "中氣 medial term", rule("{} medial terms on from 冬至", name, before))
    title = "閏後中氣 The medial term after the leap month"
    return ours(month_sheets(year), work, title, name, Glossed(TERMS))
