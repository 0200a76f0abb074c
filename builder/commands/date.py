"""`hanli date`: a date by era name as a Julian one, or the other way round. Or a list of them."""

import sys
from argparse import Namespace

from builder.commands.day_fields import day_fields
from builder.commands.output import print_json
from builder.problems import InputError
from calc.dates import DateError, Match, read_date
from calc.julian import julian_date
from calc.sexagenary import day_name
from calc.system import load_constants


def run(arguments: Namespace) -> int:
    if (arguments.file is None) == (not arguments.text):
        raise InputError("Give either one date, such as 熹平三年正月朔, or --file and a list.")
    if arguments.file is not None:
        return _convert_list(arguments.file, as_json=arguments.json)
    try:
        matches = read_date(" ".join(arguments.text))
    except DateError as error:
        raise InputError(str(error)) from None
    if arguments.json:
        print_json({"matches": [_as_data(match) for match in matches]})
    else:
        print("\n\n".join("\n  ".join(_in_words(match)) for match in matches))
    return 0


def _convert_list(file: str, *, as_json: bool) -> int:
    # Loaded only for a list, so that a single date stays quick.
    from builder.read.date_list import list_name, read_date_list

    results: list[dict[str, object]] = []
    for number, text in read_date_list(file):
        results.append({"line": number, "text": text})
        try:
            matches = read_date(text)
        except DateError as error:
            results[-1]["error"] = str(error)
            lines = str(error).splitlines()
        else:
            results[-1]["matches"] = [_as_data(match) for match in matches]
            lines = ["\n    ".join(_in_words(match)) for match in matches]
        if not as_json:
            print(_printable("\n  ".join([f"line {number}: {text}", *lines])), end="\n\n")
    if as_json:
        print_json({"results": results})
    if not results:
        print(f"{list_name(file)} is empty. Put one date on each line.", file=sys.stderr)
    if failed := [str(result["line"]) for result in results if "error" in result]:
        which = ", ".join(failed[:20]) + (", …" if failed[20:] else "")
        print(
            f"{list_name(file)}: {len(failed)} of {len(results)} not converted, "
            f"at line{'s' if failed[1:] else ''} {which}.",
            file=sys.stderr,
        )
    return 1 if failed else 0


def _printable(text: str) -> str:
    """A control character from a file must not reach the terminal."""
    return "".join(c if c.isprintable() or c in "\n\t\u3000\xa0" else "\ufffd" for c in text)


def _as_data(match: Match) -> dict[str, object]:
    """For a whole month or year, the day is its first and `days` is its length."""
    date = match.date
    named, month = date.year, date.month
    return {
        "system": named.system,
        **day_fields(date.jdn),
        "days": len(date.days),
        "chinese": date.chinese,
        "english": date.english,
        "state": named.era.state.english,
        "era": named.era.chinese,
        "era_year": named.number,
        "year": named.year,
        "month": month and month.number,
        "leap": month and month.leap,
        "day": date.day,
        "notes": match.notes,
        "conflicts": match.conflicts,
    }


def _in_words(match: Match) -> list[str]:
    date = match.date
    first, last = date.days[0], date.days[-1]
    if date.day:
        julian = f"{julian_date(first)} (Julian), JDN {first}"
    else:
        julian = (
            f"{julian_date(first)} to {julian_date(last)} (Julian): "
            f"{len(date.days)} days from {day_name(first)}, JDN {first}"
        )
    system = load_constants(date.year.system).name.english
    return [
        f"{date.chinese}  {date.english}",
        julian,
        f"{date.year.era.state.english}, by the {system} system",
        *match.notes,
    ]
