"""What is known of a year or a month, whatever the words in which it was asked for."""

from fractions import Fraction
from functools import cache

from calc.calendar import Month
from calc.dating.days import LONG_YEAR, ChineseDate, dated_months
from calc.era_years import EraYear, era_years, systems_in_force
from calc.eras import LATER_NORTHERN_ERAS, Era
from calc.julian import julian_date
from calc.procedure import Case
from calc.sexagenary import year_name
from calc.system import load_system

#: Names kept up for longer, 元始 in the north-west and 建安 in Wu, with the last year read.
_KEPT_UP = {"元始": 26, "建安": 27}


@cache
def years_written(era: Era) -> list[EraYear]:
    """An era's years, and those by which its count may run on where the news came late.

    It may run to the end of the year after that in which the next name was taken.
    """
    last_year, last_month = era.spans[-1][1]
    renamed = last_year + (last_month == 12)
    last = max(renamed + 1, era.years.start + _KEPT_UP.get(era.chinese, 0) - 1)
    if era.state.english == "Wei" and era.chinese in LATER_NORTHERN_ERAS:
        last = last_year
    years = (EraYear(era, year) for year in range(era.years.start, last + 1))
    return [named for named in years if named.system in systems_in_force(named.year)]


def runs_on(named: EraYear) -> bool:
    return named.year not in named.era.years


def name_extent(named: EraYear) -> str:
    return named.extent or "all year"


def year_notes(named: EraYear) -> list[str]:
    """What a reader should know about any date in a year."""
    notes = []
    if runs_on(named):
        others = era_years(named.year)
        others = tuple(other for other in others if other.era.state == named.era.state) or others
        names = " or ".join(f"{other.chinese} ({other.english})" for other in others)
        notes.append(f"The era had been renamed, and the old count runs on: this year is {names}.")
    if named == LONG_YEAR:
        months, reform = dated_months(named), named.months[0]
        notes += [
            f"This year had {len(months)} months. It opened as 元封七年, with month "
            f"{months[0].number}, about {julian_date(months[0].jdn)}, and so had months "
            f"{months[0].number} to 12 twice.",
            f"Before month {reform.number} an older calendar, outside this edition, was in force.",
        ]
    elif named.extent:
        notes.append(f"In this year the name {named.era.chinese} was in use {named.extent}.")
    if named.era.state.months_early:
        notes.append(f"{named.era.state.english} began the year with the usual twelfth month.")
    return notes


def month_notes(named: EraYear, month: Month) -> list[str]:
    if named != LONG_YEAR:
        return []
    notes = []
    if ChineseDate(named, month).earlier:
        notes.append(f"This is the first month {month.number}, which the annals mean.")
    elif month.number >= dated_months(named)[0].number:
        notes.append(f"This is the second month {month.number}. The annals mean the first.")
    if month not in named.months:
        notes.append("The system is carried back here, and may be a day from the older calendar.")
    return notes


def marked_days(named: EraYear, month: Month) -> dict[str, int]:
    """The day of the month to which the system dates the full moon (望), and each term.

    Under "mean" is the day of a full moon that comes before dawn, and so is dated a day earlier.
    """
    system = load_system(named.system)
    calendar = system.calendar
    lunations = calendar.lunation_on(month.jdn) + Fraction(1, 2)
    full = calendar.epoch_jdn + lunations * calendar.month_days
    days = {"望": full // 1}
    if system.before_dawn and system.before_dawn(full):
        days = {"望": full // 1 - 1, "mean": full // 1}
    about = 24 * (month.jdn - calendar.epoch_jdn) // calendar.year_days
    for count in range(about, about + 4):
        days[calendar.term_names[count % 24]] = calendar.term_day(count)
    within = ChineseDate(named, month).days
    return {word: within.index(jdn) + 1 for word, jdn in days.items() if jdn in within}


def year_names(named: EraYear) -> list[str]:
    """Its name in the usual count, then any other that its system gives it."""
    names = [year_name(named.year)]
    if procedure := load_system(named.system).procedures.get("year_star"):
        names.append(str(procedure.of(Case(named.year)).value))
    return list(dict.fromkeys(names))
