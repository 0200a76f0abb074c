"""Read a treatise's `chronology/`, which is optional."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from builder.problems import Place, Problems
from builder.read.chronology_model import Chronology, Cited, Episode, Rule, Statement, Year
from builder.read.fields import Field, read_yaml
from builder.read.files import listing
from builder.read.options import check_id


def read_chronology(treatise: Path, problems: Problems) -> Chronology | None:
    if not (path := treatise / "chronology" / "chronology.yaml").is_file():
        return None
    root = read_yaml(path, problems)
    fields = root.record(
        ["id", "title"], ["chinese", "introduction", "table", "copies", "case", "rules"]
    )
    if not fields["id"].text:
        if not root.is_present:
            problems.add(root.place, "This names no chronology.", "Give it an id and a title.")
        return None
    check_id(fields["id"].text, fields["id"].place, problems)
    case = fields["case"].record(["title", "parts"])
    rules = fields["rules"].record(["title", "procedures"], ["text", "year"])
    prose = {key: fields[key].prose for key in ("introduction", "table", "copies")}
    return Chronology(
        id=fields["id"].text,
        title=fields["title"].text,
        chinese=fields["chinese"].text,
        prose=prose | {"rules": rules["text"].prose},
        years=tuple(_years(path.parent, problems)),
        case_title=case["title"].text,
        episodes=tuple(map(_episode, case["parts"].items)),
        rules_title=rules["title"].text,
        rules_year=_year(rules["year"], problems),
        rules=tuple(_rule(*pair, problems) for pair in rules["procedures"].pairs()),
        place=fields["id"].place,
    )


def narrow(text: str) -> str:
    """With full-width figures and signs, and a true minus, as ASCII has them."""
    return unicodedata.normalize("NFKC", text).replace("−", "-")


def whole_number(text: str) -> int | None:
    return int(text) if re.fullmatch("-?[0-9]{1,9}", text := narrow(text)) else None


def _year(field: Field, problems: Problems) -> int | None:
    if (year := whole_number(field.text)) is None and field.text:
        advice = "Write it in figures, with 0 for 1 BCE and -1 for 2 BCE."
        problems.add(field.place, f"“{field.text[:20]}” is not a year.", advice)
    return year


def _years(folder: Path, problems: Problems) -> Iterator[Year]:
    seen: dict[str, Place] = {}

    def is_new(what: str, place: Place) -> bool:
        if what in seen:
            problems.add(place, f"{what} is also at {seen[what]}.", "Keep one.")
            return False
        seen[what] = place
        return True

    for path in listing(folder, "statements*.yaml"):
        for item in read_yaml(path, problems).items:
            fields = item.record(["year", "name", "statements"])
            found = [_statement(each, problems) for each in fields["statements"].items]
            statements = tuple(each for each in found if is_new(f"The id {each.id}", each.place))
            year = _year(fields["year"], problems)
            if year is not None and is_new(f"The year {year}", item.place):
                yield Year(year, fields["name"].text, statements, item.place)


def _statement(item: Field, problems: Problems) -> Statement:
    fields = item.record(["id", "says", "test", "readings"], ["note", "cause"])
    if fields["id"].text:
        check_id(fields["id"].text, fields["id"].place, problems)
    return Statement(
        id=fields["id"].text,
        says=fields["says"].prose,
        test=narrow(fields["test"].text),
        readings=_readings(fields["readings"], problems),
        note=fields["note"].prose,
        cause=fields["cause"].prose,
        place=item.place,
    )


def _readings(field: Field, problems: Problems) -> tuple[Cited, ...]:
    found = []
    for witness, reading in field.pairs():
        text, *locus = reading.text.split() or [""]
        found.append(Cited(witness.text, text, " ".join(locus), witness.place))
    if field.is_present and not found:
        advice = "Write them like {copy: 甲子 leaf 9a}."
        problems.add(field.place, "There are no readings here.", advice)
    return tuple(found)


def _episode(item: Field) -> Episode:
    fields = item.record(["title", "text"], ["statements"])
    ids = {each.text: each.place for each in fields["statements"].items}
    return Episode(fields["title"].text, fields["text"].prose, ids)


def _rule(key: Field, entry: Field, problems: Problems) -> Rule:
    fields = entry.record(["text"], ["figures"])
    figures = {name.text: _readings(each, problems) for name, each in fields["figures"].pairs()}
    return Rule(key.text, fields["text"].prose, figures, key.place)
