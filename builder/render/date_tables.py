"""What the almanac's date box reads dates by and looks them up in. It has no forms of its own."""

import re
from collections.abc import Mapping

from calc.dating import almanac, forms, messages, words
from calc.dating.by_era import NORTHERN_WORDS
from calc.dating.days import ChineseDate, dated_months, days_covered, in_use
from calc.dating.reading import LEADING
from calc.dating.rulers import RULERS
from calc.dating.western import JULIAN_YEARS, julian_month
from calc.era_years import EraYear
from calc.eras import ERAS, LATER_NORTHERN_ERAS
from calc.numerals import spell_integer
from calc.sexagenary import day_name
from calc.system import load_system


def date_tables(files: Mapping[int, str]) -> dict[str, object]:
    """`files` gives the page of each year that has one."""
    numbers = {era: number for number, era in enumerate(ERAS)}
    days = days_covered()
    return {
        **_grammar(),
        "northern": LATER_NORTHERN_ERAS,
        "northernWords": NORTHERN_WORDS,
        "covered": [days[0], days[-1]],
        "dayNames": [day_name(jdn) for jdn in range(60)],
        "dayWords": [spell_integer(day) for day in range(1, 31)],
        "julian": [
            [year, month, julian_month(year, month).start, len(julian_month(year, month))]
            for year in JULIAN_YEARS
            for month in range(1, 13)
        ],
        "eraWords": {word: [numbers[e] for e in eras] for word, eras in words.ERA_WORDS.items()},
        "eras": [[_year(named, files) for named in almanac.years_written(era)] for era in ERAS],
    }


def _grammar() -> dict[str, object]:
    return {
        "longest": messages.LONGEST,
        "longestSpan": messages.LONGEST_SPAN,
        "mostLines": messages.MOST_LINES,
        "refusals": messages.REFUSALS,
        "conflicts": messages.CONFLICTS,
        "remarks": messages.REMARKS,
        "calls": forms.CALLS,
        "corrections": [_for_script(pattern) for pattern in forms.CORRECTIONS],
        "rewrites": [(old, re.sub(r"\\(\d)", r"$\1", new)) for old, new in forms.REWRITES],
        "parts": [(kind, _for_script(form)) for kind, form in forms.PARTS],
        "leading": LEADING,
        # By code point, so that the fonts need no glyph for a variant that is never shown.
        "folds": str.maketrans(words.FOLDS),
        "figures": words.FIGURES,
        "numbers": words.NUMBERS,
        "monthNames": words.JULIAN_MONTHS,
        "seasons": words.SEASONS,
        "signs": words.SIGNS,
        "states": words.STATE_WORDS,
        "rulers": RULERS,
    }


def _for_script(pattern: str) -> str:
    return pattern.replace("(?P<", "(?<")


def _year(named: EraYear, files: Mapping[int, str]) -> dict[str, object]:
    return {
        "era": named.era.chinese,
        "state": named.era.state.english,
        "chinese": named.chinese,
        "english": named.english,
        "year": named.year,
        "eraEnds": named.era.years[-1],
        "runsOn": almanac.runs_on(named),
        "extent": almanac.name_extent(named),
        "names": almanac.year_names(named),
        "system": load_system(named.system).name.english,
        "page": files.get(named.year),
        "notes": almanac.year_notes(named),
        "jdn": ChineseDate(named).jdn,
        "days": len(ChineseDate(named).days),
        "months": [
            [
                *ChineseDate(named, month).month_names,
                month.number,
                +month.leap,
                month.jdn,
                month.days,
                +in_use(named, month),
                almanac.marked_days(named, month),
                *almanac.month_notes(named, month),
            ]
            for month in dated_months(named)
        ],
    }
