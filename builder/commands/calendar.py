"""`hanli calendar`: a system's months, terms and predictions for a year."""

from argparse import Namespace

from builder.commands.choices import choose_system, choose_year
from builder.commands.columns import print_columns
from builder.commands.day_fields import day_fields
from builder.commands.output import print_json
from builder.compute.almanac import Almanac, Day, almanac
from calc.era_years import EraYear, era_years
from calc.julian import julian_date, year_label
from calc.remainders import Remainders, Series
from calc.sexagenary import day_name

_CAUTION = (
    "This is the system's arithmetic. Excavated calendars sometimes place a leap month otherwise."
)


def run(arguments: Namespace) -> int:
    system = choose_system(arguments.system)
    year = almanac(system, choose_year(system, arguments.year))
    if arguments.json:
        print_json(_as_data(year))
    else:
        _print_year(year)
    return 0


def _names(year: Almanac) -> list[EraYear]:
    return [named for named in era_years(year.year) if named.system == year.system.key]


def _row_as_data(row: Day) -> dict[str, object]:
    return {
        "name": row.name.chinese,
        "english": row.name.english,
        **day_fields(row.jdn),
        "month": row.month.number,
        "leap": row.month.leap,
        "day": row.day,
    }


def _remainders_as_data(remainders: Remainders, step: Series) -> dict[str, object]:
    return {
        "greater_remainder": remainders.greater,
        "lesser_remainder": remainders.lesser,
        "divisor": step.divisor,
        "counted_from": remainders.head,
    }


def _step_as_data(step: Series) -> dict[str, int]:
    return {"days": step.days, "parts": step.parts, "divisor": step.divisor}


def _as_data(year: Almanac) -> dict[str, object]:
    return {
        "system": year.system.key,
        "year": year.year,
        "eras": [named.chinese for named in _names(year)],
        "in_force": year.states,
        "months": [
            {
                "month": month.number,
                "leap": month.leap,
                "name": month.name,
                **day_fields(month.jdn),
                "days": month.days,
                "remark": remark,
                **_remainders_as_data(remainders, year.month_step),
            }
            for month, remainders, remark in year.months
        ],
        "terms": [
            _row_as_data(date) | _remainders_as_data(remainders, year.term_step)
            for date, remainders in year.terms
        ],
        "eclipses": [_row_as_data(row.date) for row in year.eclipses],
        "planets": [
            {"planet": event.planet, "kind": event.kind, **_row_as_data(date)}
            for date, event in year.planets
        ],
        "month_step": _step_as_data(year.month_step),
        "term_step": _step_as_data(year.term_step),
    }


def _day(jdn: int) -> tuple[object, ...]:
    return day_name(jdn), julian_date(jdn), jdn


def _cells(date: Day) -> tuple[object, ...]:
    return date.name.chinese, date.name.english, date.month.name, date.day, *_day(date.jdn)


def _print_adding(step: Series, rows: list[Remainders]) -> None:
    first, last = rows[0].head, rows[-1].head
    restart = f", and afresh from {last} where both are 0" if last != first else ""
    print(f"  大餘 (Greater Remainder) counts days from {first}{restart}.")
    print(f"  小餘 (Lesser Remainder) counts parts of a day, {step.divisor} to the day.")
    print(f"  For the next row add {step.days} and {step.parts}. Carry a full day; cast out 60.")


def _print_year(year: Almanac) -> None:
    name = year.system.name
    force = f"in force in {' and '.join(year.states)}" if year.states else "not in force"
    print(f"{name.english} {name.chinese}, {year_label(year.year)}: {force}")
    print_columns((n.chinese, n.english, n.era.state.english, n.extent) for n in _names(year))
    print("\nMonths")
    print_columns(
        [
            ("Month", "Days", "First day", "Julian date", "JDN", "大餘", "小餘", ""),
            *((m.name, m.days, *_day(m.jdn), *rest[:2], note) for m, rest, note in year.months),
        ]
    )
    _print_adding(year.month_step, [row.remainders for row in year.months])
    heads = ("", "", "Month", "Day", "Name", "Julian date", "JDN")
    print("\nTerms, from the solstice before the year")
    print_columns([(*heads, "大餘", "小餘"), *((*_cells(d), *rest[:2]) for d, rest in year.terms)])
    _print_adding(year.term_step, [row.remainders for row in year.terms])
    for heading, rows in (("Predicted lunar eclipses", year.eclipses), ("Planets", year.planets)):
        print(f"\n{heading}")
        print_columns([heads, *(_cells(row.date) for row in rows)])
    print(f"\n{_CAUTION}")
