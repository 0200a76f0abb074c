"""Reading a year: 174, 104BCE, -103, 熹平三年 or Xiping 3."""

from calc.date_forms import DateError, read_fields, read_number, refusal
from calc.dating.by_era import no_such_year
from calc.dating.matches import read_date
from calc.dating.reading import read_parts
from calc.dating.western import numbered_year
from calc.era_years import EraYear
from calc.eras import ERAS_BY_NAME

__all__ = ["named_years", "numbered_year", "read_year"]


def read_year(text: str, system: str | None = None) -> int:
    """The astronomical year. Of two eras with one name, that which used `system` is meant.

    A bare number leaves no room for a remark, so parts that conflict are refused.

    >>> read_year("104BCE"), read_year("熹平三年"), read_year("建興元年", "qianxiang")
    (-103, 174, 252)
    """
    fields = read_fields(text)
    if "jdn" in fields and text.strip().isdecimal():
        return int(fields["jdn"])
    if "year" not in fields or fields.keys() & {"month", "leap", "season", "term"}:
        raise refusal("year", text=text)
    if read_parts(text).parts.keys() == {"western"}:
        return numbered_year(fields, text)
    matches = read_date(text)
    if matches[0].conflicts:
        raise DateError(" ".join([*matches[0].conflicts, "Type the year in one way alone."]))
    found = [match.date.year for match in matches]
    found = [named for named in found if named.system == system] or found
    if len({named.year for named in found}) > 1:
        years = ", ".join(f"{named.year} ({named.era.state.english})" for named in found)
        raise refusal("ambiguous", text=text, years=years)
    return found[0].year


def named_years(fields: dict[str, str]) -> list[EraYear]:
    """That year of each era of that name which lasted so long."""
    number, eras = read_number(fields["year"]), ERAS_BY_NAME.get(fields["era"], [])
    if found := [EraYear(e, e.years[number - 1]) for e in eras if 1 <= number <= len(e.years)]:
        return found
    raise no_such_year(fields, eras)
