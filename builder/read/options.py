"""The `key=value flag` options of blocks and spans."""

import re
from collections.abc import Collection

from builder.characters import slipped_in
from builder.problems import Place, Problems

_OPTION = re.compile(r'([^\s=]+)(?:=(?:"([^"]*)"|“([^”]*)”|(\S*)))?')
_FLAGS = {"narrative", "editorial", "garbled", "small"}
_ID = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")


def read_options(
    source: str, allowed: Collection[str], place: Place, problems: Problems
) -> dict[str, str]:
    options: dict[str, str] = {}
    for key, *values in _OPTION.findall(source.replace("＝", "=")):
        value = "".join(values)
        if key not in allowed:
            problems.unknown(place, "option", key, sorted(allowed))
            continue
        if options.get(key, value) != value:
            problems.add(place, f"“{key}” is given twice.", "Keep one.")
        if key in _FLAGS and value.lower() not in ("", "yes", "true", "on", "1", key):
            problems.add(
                place, f"“{key}={value}” would still turn it on.", f"Write {key} alone, or omit it."
            )
        options[key] = value
    return options


def listed(value: str) -> tuple[str, ...]:
    return tuple(filter(None, re.split("[,，、]", value)))


def check_id(id: str, place: Place, problems: Problems) -> None:
    if not _ID.fullmatch(id):
        problems.add(
            place,
            f"“{id}” cannot be an id.{slipped_in(id)}",
            "Use lower-case words with hyphens, as in leap-month.",
        )


def is_count(text: str) -> bool:
    return text.isdecimal() and len(text) <= 9
