"""Read `wording.yaml`: the words of the worked examples in the other language."""

import re
from pathlib import Path

from builder.problems import Problems
from builder.read.fields import Field, read_yaml
from builder.read.model import Wording

#: The place of an operand: `{}` for the next one, `{2}` for the second.
OPERAND = re.compile(r"\{(\d{0,9})\}")
_TABLES = ("chinese", "english", "short")


def read_wording(folder: Path, problems: Problems) -> Wording:
    """The edition's own file, and over it those of the treatise in `folder`."""
    tables: dict[str, dict[str, str]] = {name: {} for name in _TABLES}
    paths = (each / "wording.yaml" for each in (folder.parent, folder / "chronology", folder))
    for path in filter(Path.is_file, paths):
        for name, table in read_yaml(path, problems).record([], _TABLES).items():
            pairs = (pair for pair in table.pairs() if _is_usable(*pair, problems))
            tables[name].update({key.text: words.text for key, words in pairs})
    return Wording(**tables)


def operand_order(pattern: str) -> list[int]:
    """The operands that a pattern names, counted from 0."""
    marks = OPERAND.findall(pattern)
    return [int(mark) - 1 if mark else place for place, mark in enumerate(marks)]


def _is_usable(key: Field, words: Field, problems: Problems) -> bool:
    count = len(operand_order(key.text))
    if words.text and sorted(operand_order(words.text)) != list(range(count)):
        problems.add(
            words.place,
            f"“{words.text}” does not place each operand of “{key.text}” once.",
            f"It has {count}. Write {{}} for each, or {{2}} and {{1}} to change their order.",
        )
        return False
    return bool(words.text)
