"""Read the folder `sky/`: the records of solar eclipses, and the prose of the pages on the sky."""

import csv
import re
import unicodedata
from collections.abc import Mapping
from pathlib import Path

from builder.problems import Place, Problems, did_you_mean
from builder.read.fields import Field, read_yaml
from builder.read.files import read_text
from builder.read.model import Prose
from builder.read.options import check_id
from builder.read.sky.eclipse_model import POSITIONS, Chapter, Copy, Entry, Record
from calc.era_years import EraYear
from calc.eras import ERAS, ERAS_BY_NAME
from calc.lodges import LODGES, LONG_NAMES
from calc.numerals import spell_integer
from calc.sexagenary import BRANCHES, STEMS

PROSE_KEYS = (
    *("records", "slip", "table", "counts", "verdicts"),
    *("solar", "lunar", "conjunctions", "noons", "trials", "planet-trials", "doubt"),
)

_NUMBERS = {spell_integer(n): n for n in range(1, 100)} | {"元": 1, "正": 1, "初": 0}
_NUMBER = "[元正一二三四五六七八九十]+"
# A copy may join any two of the signs: that is a wrong day, and no fault of the file.
_DATE = re.compile(
    rf"(?P<era>.+?)(?P<year>元|[一二三四五六七八九十]+)年(?P<month>閏|{_NUMBER})月(?P<second>二日)?"
    rf"(?P<name>[{STEMS}{BRANCHES}]{{2}})(?P<position>朔|晦|先晦一日)?"
)
_LODGE_NAMES = {**LONG_NAMES, "觜觿": "觜", **{lodge: lodge for lodge in LODGES}}
_PLACE = re.compile(rf"({'|'.join(_LODGE_NAMES)})(?:(初)|([一二三四五六七八九十]+)度)?")


class _LineError(Exception):
    """A message and a suggestion."""


def read_sky_prose(folder: Path, problems: Problems) -> dict[str, Prose]:
    if not (path := folder / "prose.yaml").exists():
        return {}
    fields = read_yaml(path, problems).record([], PROSE_KEYS)
    return {key: field.prose for key, field in fields.items() if field.text}


def read_eclipse_records(folder: Path, problems: Problems) -> tuple[Chapter, ...]:
    about, table = folder / "solar-eclipses.yaml", folder / "solar-eclipses.tsv"
    if not (about.exists() or table.exists()):
        return ()
    known = len(problems)
    fields = read_yaml(about, problems).record(["chapters"], ["reigns"])
    chapters = tuple(_chapter(each) for each in fields["chapters"].items)
    reigns = {name.text: 1 - first.count for name, first in fields["reigns"].pairs()}
    if len(problems) > known:
        return ()
    for number, line in enumerate(read_text(table, problems).split("\n"), 1):
        place = Place(str(table), number)
        try:
            if cells := _cells(line):
                check_id(cells[0], place, problems)
                _enter(cells, chapters, reigns)
        except _LineError as error:
            problems.add(place, *error.args)
    return chapters


def _cells(line: str) -> list[str]:
    """Empty for a comment. A spreadsheet pads lines with tabs, and quotes some cells."""
    try:
        cells = [cell.strip() for cell in next(csv.reader([line.strip()], delimiter="\t"))]
    except csv.Error as error:
        raise _LineError(f"This line cannot be read: {error}.", "Shorten it.") from error
    return cells if any(cells) and not cells[0].startswith("#") else []


def _chapter(field: Field) -> Chapter:
    fields = field.record(["title", "state", "copies", "total"], ["counts"])
    copies = ((key.text, each.record(["name", "credit"])) for key, each in fields["copies"].pairs())
    return Chapter(
        fields["title"].text,
        fields["state"].choice("state", dict.fromkeys(era.state.english for era in ERAS)),
        tuple(Copy(key, each["name"].text, each["credit"].text) for key, each in copies),
        fields["total"].count,
        {key.choice("position", POSITIONS): n.count for key, n in fields["counts"].pairs()},
        [],
    )


def _enter(cells: list[str], chapters: tuple[Chapter, ...], reigns: Mapping[str, int]) -> None:
    if not 4 <= len(cells) <= 6:
        raise _LineError(
            "This is not a line of a record.",
            "Write an id, a copy, a place in it, a date, any lodge and any remark, parted by tabs.",
        )
    id, key, locus, date, place, remark = [*cells, "", ""][:6]
    copies = {copy.key: (chapter, copy) for chapter in chapters for copy in chapter.copies}
    if key not in copies:
        raise _LineError(f"Unknown copy “{key}”.", did_you_mean(key, copies))
    chapter, copy = copies[key]
    date, place = ("".join(unicodedata.normalize("NFKC", it).split()) for it in (date, place))
    entry = Entry(
        copy, locus, date, *_date(date, chapter.state, reigns), place, *_place(place), remark
    )
    owner, record = next(
        ((each, record) for each in chapters for record in each.records if record.id == id),
        (None, None),
    )
    if not record:
        chapter.records.append(Record(id, [entry]))
    elif owner is not chapter or any(each.copy == copy for each in record.entries):
        raise _LineError(f"Duplicate id “{id}”.", "Only copies of one record may share an id.")
    else:
        record.entries.append(entry)


def _number(written: str) -> int:
    if written not in _NUMBERS:
        raise _LineError(f"“{written}” is not a number.", "Write it like 二十三.")
    return _NUMBERS[written]


def _date(
    written: str, state: str, reigns: Mapping[str, int]
) -> tuple[int, EraYear | None, int | None, str, str]:
    if not (date := _DATE.fullmatch(written)):
        raise _LineError(
            f"“{written}” is not a record's date.",
            "Write it in full characters, like 建武二年正月甲子朔.",
        )
    name, elapsed = date["era"], _number(date["year"]) - 1
    month = None if date["month"] == "閏" else _number(date["month"])
    if month and month > 12:
        raise _LineError(f"There is no month {month}.", "Write 正月 to 十二月, or 閏月.")
    rest = month, date["name"], date["position"] or date["second"] or ""
    eras = {n: era for n, all in ERAS_BY_NAME.items() for era in all if era.state.english == state}
    if name in reigns:
        return reigns[name] + elapsed, None, *rest
    if name not in eras:
        raise _LineError(f"Unknown reign or era “{name}”.", did_you_mean(name, [*reigns, *eras]))
    if elapsed >= len(years := eras[name].years):
        raise _LineError(f"{name} had no year {elapsed + 1}.", f"It had {len(years)}.")
    return years[elapsed], EraYear(eras[name], years[elapsed]), *rest


def _place(written: str) -> tuple[str, int | None]:
    if not written:
        return "", None
    if not (place := _PLACE.fullmatch(written)):
        raise _LineError(f"“{written}” is not a place among the lodges.", "Write it like 危八度.")
    degree = place[2] or place[3]
    return _LODGE_NAMES[place[1]], _number(degree) if degree else None
