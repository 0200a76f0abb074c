"""The days that a Julian date, month or span means, or a day number."""

from calc.dating.days import ChineseDate, dates_on, days_covered
from calc.dating.messages import LONGEST_SPAN, DateError, refusal
from calc.dating.reading import Fields, Reading, read_number
from calc.dating.words import JULIAN_MONTHS
from calc.era_years import era_years
from calc.eras import YEARS
from calc.julian import JulianDate, julian_date, year_label

#: The first Chinese year opens in the Julian one before, and the last runs into the next.
JULIAN_YEARS = range(YEARS.start - 1, YEARS.stop + 1)


def julian_month(year: int, month: int) -> range:
    """The Julian day numbers of a Julian month."""
    return range(JulianDate(year, month, 1).jdn, JulianDate(year, month + 1, 1).jdn)


def numbered_year(fields: Fields, text: str) -> int:
    number, labels = read_number(fields["year"]), fields.keys() & {"bce", "ce"}
    if labels and (number < 1 or len(labels) > 1):
        raise refusal("labelled", text=text)
    return 1 - number if "bce" in labels else number


def western_days(fields: Fields, text: str) -> range:
    """There are none in a year that the edition does not reach."""
    if "jdn" in fields:
        # A Julian day begins at noon, so its second half belongs to the next civil day.
        jdn = int(fields["jdn"]) + (int(fields.get("tenths", 0)) >= 5)
        return range(jdn, jdn + 1)
    year = numbered_year(fields, text)
    month = read_number(fields["month"]) if "month" in fields else None
    if month is not None and not 1 <= month <= 12:
        raise refusal("julian_month", month=month)
    if year not in JULIAN_YEARS:
        return range(0)
    if month is None:
        return range(JulianDate(year, 1, 1).jdn, JulianDate(year + 1, 1, 1).jdn)
    days = julian_month(year, month)
    if "day" not in fields:
        return days
    day = read_number(fields["day"])
    if not 1 <= day <= len(days):
        name = f"{JULIAN_MONTHS[month - 1]} {year_label(year)}"
        raise refusal("julian_day", month=name, days=len(days))
    return days[day - 1 : day]


def western_label(fields: Fields, text: str) -> str:
    if "jdn" in fields:
        return f"JD {fields['jdn']}" + (f".{fields['tenths']}" if "tenths" in fields else "")
    day = [str(read_number(fields["day"]))] if "day" in fields else []
    month = [JULIAN_MONTHS[read_number(fields["month"]) - 1]] if "month" in fields else []
    return " ".join([*day, *month, year_label(numbered_year(fields, text))])


def days_asked(reading: Reading, kind: str) -> range:
    """The days of one part of a text, with the end of its span if it has one."""
    days = western_days(reading.parts[kind], reading.text)
    if kind != "western" or "until" not in reading.parts:
        return days
    end = western_days(reading.parts["until"], reading.text)
    if not days or not end:
        return range(0)
    if not 0 < end.stop - days.start <= LONGEST_SPAN:
        raise refusal("span", text=reading.text)
    return range(days.start, end.stop)


def by_western(reading: Reading) -> list[ChineseDate]:
    """A day for a day, and a year for a year. For any other span, the months that it touches."""
    fields = reading.parts[reading.leading]
    if "year" in fields and "month" not in fields:
        found = [ChineseDate(named) for named in era_years(numbered_year(fields, reading.text))]
    else:
        found = _dates_in(days_asked(reading, reading.leading))
    if not found:
        raise _outside(reading.text)
    return found


def _dates_in(days: range) -> list[ChineseDate]:
    dates = [date for jdn in days for date in dates_on(jdn)]
    if len(days) == 1:
        return dates
    years = dict.fromkeys(ChineseDate(date.year) for date in dates)
    months = dict.fromkeys(ChineseDate(date.year, date.month) for date in dates)
    return [year for year in years if year.days == days] or list(months)


def _outside(text: str) -> DateError:
    days = days_covered()
    return refusal("outside", text=text, first=julian_date(days[0]), last=julian_date(days[-1]))
