"""Converting between dates by era name and Julian dates, by the system then in force."""

from calc.dating.almanac import year_notes
from calc.dating.days import ChineseDate, dates_on, days_covered, month_in_english
from calc.dating.matches import Match, read_date
from calc.dating.messages import DateError
from calc.dating.western import julian_month

__all__ = [
    "ChineseDate",
    "DateError",
    "Match",
    "convert",
    "dates_on",
    "days_covered",
    "julian_month",
    "month_in_english",
    "read_date",
    "year_notes",
]


def convert(text: str) -> list[ChineseDate]:
    """Every date that a text may mean. `read_date` gives each with its notes and conflicts.

    >>> [(date.chinese, date.jdn) for date in convert("26-02-06")]
    [('建武二年正月一日甲子', 1730591)]
    """
    return [match.date for match in read_date(text)]
