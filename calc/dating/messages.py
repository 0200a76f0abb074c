"""What is said of a date: why it will not do, or what a reader should know of the answer."""

LONGEST = 120
MOST_LINES = 10_000
#: In days. A year with a leap month is within it.
LONGEST_SPAN = 400

_DATES = "建安十一年正月朔, 永興元年六月十八日, 熹平三年正月乙亥, 174-02-21 or 104 BCE-06-20"
_YEARS = "174, 104BCE, -103 (astronomical) or 熹平三年"
REFUSALS = {
    "too_long": f"That is more than {LONGEST} characters. Type one date or year, such as 熹平三年.",
    "too_many": f"That is more than {MOST_LINES:,} dates. Convert them in parts.",
    "date": f"“{{text}}” cannot be read as a date. Type it like {_DATES}.",
    "rest": "“{text}” cannot be read as a date from “{rest}” on. "
    f"Type one date alone, like {_DATES}.",
    "year": f"“{{text}}” cannot be read as a year. Type it like {_YEARS}.",
    "labelled": "“{text}” is no year: BCE and CE both count from 1. "
    "Type 104 BCE, or the astronomical -103 without a label.",
    "ambiguous": "“{text}” names more than one year. Type one of: {years}.",
    "era": "“{era}” is no era name of Han, Xin, Wei, Shu or Wu from 太初 (104 BCE) to 天紀 "
    "(280 CE). Type one that is, such as 熹平三年, or a Julian date such as 174-02-21.",
    "northern": "Wei and Jin used the name {era} under the calendar of 237 CE, which is outside "
    "this edition. Type a date of Shu or Wu, or a Julian date.",
    "era_year": "{era} of {state} has no year {number} here. Type a year from {first} to {last}.",
    "month": "{year} ({state}) has no such month here. Type one of: {months}.",
    "day": "{month} ({state}) had no such day. It had {days} days, from {first_name} on {first} "
    "to {last_name} on {last} (Julian). Type one of those.",
    "day_name": "Day {day} of {month} ({state}) was {name}. Type the number or the name alone.",
    "term": "{term} did not fall in {month} ({state}). Type the year and the term alone.",
    "julian_month": "The Julian calendar has no month {month}. Type one from 1 to 12, "
    "in the order year-month-day.",
    "julian_day": "{month} (Julian) had {days} days. Type a day from 1 to {days}.",
    "span": f"“{{text}}” runs backwards, or for more than {LONGEST_SPAN} days. "
    "Type each end as a date by itself.",
    "outside": "“{text}” is outside the edition. Type a date from {first} to {last} (Julian).",
}

#: A part of the text that contradicts the rest.
CONFLICTS = {
    "state": "“{word}” does not fit: {year} is a year of {state}.",
    "ruler": "“{word}” does not fit: {year} of {state} was not in that reign.",
    "extent": "The months given for the name do not fit: {year} was in use {extent}.",
    "system": "The system named does not fit: {year} is reckoned by the {system} system.",
    "year_name": "The year name {word} does not fit: {year} was {name}.",
    "season": "“{word}” does not fit: {month} is in {season}.",
    "size": "“{word}” does not fit: the month had {days} days.",
    "mark": "“{word}” does not fit: the system puts it on day {day} of this month.",
    "no_mark": "“{word}” does not fit: the system puts it in another month.",
    "day_name": "The day name {word} does not fit: {date} was {name}.",
    "length": "“{word} days” does not fit: there are {days}.",
    "other": "{other} does not fit {date}, and the answer does not follow it.",
}

REMARKS = {
    "corrected": "The editor’s {now} is read in place of {was}.",
    "part": "The dates asked for take in only days {first} to {last} of this month.",
    "dawn": "The moon is full before dawn on day {day}, which counts as the day before.",
    "station": "{word} is a station of Jupiter, and is not checked.",
    "counted": "{word} is this year’s name in the Santong system. In the usual count it is {name}.",
    "northern": "Wei used the name {era} too, under a calendar that is outside this edition.",
}


class DateError(ValueError):
    """A year or date that cannot be used. The message says what to type."""


def refusal(kind: str, **particulars: object) -> DateError:
    return DateError(REFUSALS[kind].format(**particulars))


def conflict(kind: str, **particulars: object) -> str:
    return CONFLICTS[kind].format(**particulars)


def remark(kind: str, **particulars: object) -> str:
    return REMARKS[kind].format(**particulars)
