"""The days that a date by era name means."""

from calc.calendar import Month
from calc.dating.almanac import marked_days, years_written
from calc.dating.days import ChineseDate, dated_months
from calc.dating.messages import DateError, refusal
from calc.dating.reading import Fields, read_number
from calc.dating.words import ERA_WORDS, NUMBERS, SEASONS, SIGNS, STATE_WORDS
from calc.era_years import EraYear
from calc.eras import LATER_NORTHERN_ERAS, Era
from calc.julian import julian_date
from calc.sexagenary import day_name

#: The states that went on under a calendar which the edition does not have.
NORTHERN_WORDS = [word for word, states in STATE_WORDS.items() if states in ([], ["Wei"])]


def by_era(fields: Fields, state: str = "") -> list[ChineseDate]:
    """In every era of that name, or in those of the `state` named if it had one."""
    eras = ERA_WORDS.get(fields["era"], [])
    own = [era for era in eras if era.state.english in STATE_WORDS.get(state, ())]
    if own or (state in NORTHERN_WORDS and fields["era"] in LATER_NORTHERN_ERAS):
        eras = own
    number = read_number(fields["year"])
    years = [named for era in eras for named in years_written(era) if named.number == number]
    if not years:
        raise no_such_year(fields, eras)
    found, reasons = [], []
    for named in years:
        months = _months_meant(named, fields)
        if not fields.keys() & {"month", "leap", "season", "term"}:
            found.append(ChineseDate(named))
        elif not months:
            names = " ".join(ChineseDate(named, m).month_names[0] for m in dated_months(named))
            where = {"year": named.chinese, "state": named.era.state.english}
            reasons.append(refusal("month", **where, months=names))
        else:
            for month in months:
                try:
                    found.append(_within_month(named, month, fields))
                except DateError as reason:
                    reasons.append(reason)
    if not found:
        raise DateError("\n".join(map(str, reasons)))
    return found


def no_such_year(fields: Fields, eras: list[Era]) -> DateError:
    reasons = [
        refusal(
            "era_year",
            era=era.chinese,
            state=era.state.english,
            number=read_number(fields["year"]),
            first=EraYear(era, era.years[0]).chinese,
            last=EraYear(era, era.years[-1]).chinese,
        )
        for era in eras
    ]
    if northern := next((name for name in LATER_NORTHERN_ERAS if fields["era"].endswith(name)), ""):
        reasons.append(refusal("northern", era=northern))
    return DateError("\n".join(map(str, reasons or [refusal("era", era=fields["era"])])))


def season_months(season: str) -> tuple[int, ...]:
    """The three months of 春, or the one of 孟春."""
    return SEASONS.get(season) or (NUMBERS[season],)


def _months_meant(named: EraYear, fields: Fields) -> list[Month]:
    months = list(dated_months(named))
    if "month" in fields:
        months = [month for month in months if month.number == read_number(fields["month"])]
    elif "leap" not in fields:
        if "season" in fields:
            return [month for month in months if month.number in season_months(fields["season"])]
        return [month for month in months if fields.get("term") in marked_days(named, month)]
    if "which" in fields and "leap" not in fields:
        # Of two months with one number, the later is as a rule the leap month.
        return [months[fields["which"] in ("後", "later")]] if len(months) == 2 else []
    return [month for month in months if month.leap == ("leap" in fields)]


def _within_month(named: EraYear, month: Month, fields: Fields) -> ChineseDate:
    """A date may give the day's number, its name and the first day's name. All must agree."""
    whole = ChineseDate(named, month)
    names = [day_name(jdn) for jdn in whole.days]
    stated = [read_number(fields["day"])] if "day" in fields else []
    stated += [len(names)] if "last" in fields else []
    name, first = fields.get("name"), fields.get("first")
    name = name and SIGNS.get(name, name)
    where = {"month": whole.chinese, "state": named.era.state.english}
    if not stated and name:
        stated = [names.index(name) + 1 if name in names else 0]
    elif not stated and (mark := fields.get("mark") or (not first and fields.get("term"))):
        if mark not in (marked := marked_days(named, month)):
            raise refusal("term", **where, term=mark)
        stated = [marked[mark]]
    elif not stated and first:
        stated = [1]
    elif not stated:
        return whole
    day = stated[0]
    if first not in (None, names[0]) or day != stated[-1] or not 1 <= day <= len(names):
        raise refusal(
            "day",
            **where,
            days=len(names),
            first_name=names[0],
            last_name=names[-1],
            first=julian_date(whole.days[0]),
            last=julian_date(whole.days[-1]),
        )
    if name not in (None, names[day - 1]):
        raise refusal("day_name", **where, day=day, name=names[day - 1])
    return whole._replace(day=day)
