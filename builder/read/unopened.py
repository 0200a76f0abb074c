"""Warn of whatever lies in the source and was never read.

There is no list of known names to keep up. `read_bytes` records each file that a reader opens.
"""

import os
import re
from pathlib import Path

from builder.characters import slipped_in
from builder.problems import Place, Problems
from builder.read.files import LITTER, listing
from calc.system import system_keys

_ASIDE = "To keep it aside, open its name with a dot."


def warn_of_unopened(folder: Path, problems: Problems) -> None:
    """A folder in which nothing was read is named once, for all that it holds."""
    entered = {parent for path in problems.opened for parent in path.parents}
    for path in _entries(folder):
        if path in entered:
            warn_of_unopened(path, problems)
        elif path not in problems.opened:
            _report(path, problems)


def _entries(folder: Path) -> list[Path]:
    paths = listing(folder, "*")
    return [path for path in paths if path.name not in LITTER and not path.name.endswith("~")]


def _report(path: Path, problems: Problems) -> None:
    place = Place(str(path))
    if not os.path.isdir(path):  # noqa: PTH112 (this one never raises)
        problems.warn(place, f"This file is not read.{slipped_in(path.name)}", _advice(path))
    elif not os.access(path, os.R_OK | os.X_OK):
        report = problems.add if path.name in system_keys() else problems.warn
        report(place, "This folder cannot be read.", "Mend its permissions.")
    elif inside := _entries(path):
        lacks = "A treatise needs a treatise.yaml." if path.name in system_keys() else ""
        problems.warn(
            place,
            f"Nothing in this folder is read, such as {inside[0].name}.{slipped_in(path.name)}",
            lacks or _advice(inside[0]),
        )


def _advice(path: Path) -> str:
    if path.parent.name == "witnesses":
        return f"Name it in treatise.yaml. {_ASIDE}"
    usual = re.sub(r"(?i)\.ya?ml(\.txt)?$", ".yaml", path.name)
    usual = re.sub(r"(?i)\.(md|markdown)(\.txt)?$", ".md", usual)
    if usual != path.name:
        return f"Did you mean {usual}?"
    return f"See docs/source-format.md for the names that are read. {_ASIDE}"
