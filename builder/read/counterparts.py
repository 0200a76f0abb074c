"""Read `counterparts.yaml`: which rules and constants of the systems do the same work."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from builder.problems import Place, Problems
from builder.read.fields import Field, read_yaml
from builder.read.model import Prose
from builder.read.options import check_id
from calc.system import system_keys


@dataclass(frozen=True, eq=False)
class Correspondence:
    id: str
    title: str
    note: Prose
    #: By treatise, the keys of its quantities or procedures, each with its place.
    keys: Mapping[str, Mapping[str, Place]]
    is_rule: bool


@dataclass(frozen=True, eq=False)
class Counterparts:
    title: str
    about: Prose
    #: Under each heading.
    parts: Mapping[str, tuple[Correspondence, ...]]


def read_counterparts(path: Path, problems: Problems) -> Counterparts | None:
    if not path.exists():
        return None
    fields = read_yaml(path, problems).record(["title", "parts"], ["about"])
    parts, places = {}, dict[str, Place]()
    for heading, part in fields["parts"].pairs():
        rows = []
        for kind, listed in part.record([], ["constants", "rules"]).items():
            for id, row in listed.pairs():
                check_id(id.text, id.place, problems)
                if (first := places.setdefault(id.text, id.place)) is not id.place:
                    problems.add(id.place, f"“{id.text}” is also at {first}.", "Rename one.")
                rows.append(_correspondence(id, row, kind == "rules", problems))
        parts[heading.text] = tuple(rows)
    return Counterparts(fields["title"].text, fields["about"].prose, parts)


def _correspondence(id: Field, row: Field, is_rule: bool, problems: Problems) -> Correspondence:
    fields = row.record(["title"], ["note", *system_keys()])
    keys = {
        treatise: {key.text: key.place for key in ([field] if field.is_text else field.items)}
        for treatise in system_keys()
        if (field := fields[treatise]).is_present
    }
    if len(keys) < 2:
        problems.add(id.place, f"“{id.text}” has no counterpart.", "Name two treatises or more.")
    return Correspondence(id.text, fields["title"].text, fields["note"].prose, keys, is_rule)
