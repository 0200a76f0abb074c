"""Read a treatise's `explanations/`: why each of its rules works."""

import re
from collections.abc import Iterator
from pathlib import Path

from builder.problems import Place, Problems
from builder.read.files import listing, read_text
from builder.read.model import Equation, Explanation, Prose

_HEADING = re.compile(r"##\s+(\S+)")
_FIELD = re.compile(r"(formula|let|after|step\s+\S+?|figure\s+\S+?)\s*[:：]\s*(.*)")
_EQUATION = re.compile(r"([^=＝]+?)\s*[=＝]\s*(.+)")


def read_explanations(folder: Path, problems: Problems) -> dict[str, Explanation]:
    """By the key of the procedure."""
    found: dict[str, Explanation] = {}
    for path in listing(folder / "explanations", "*.md"):
        for key, place, lines in _entries(path, problems):
            if key in found:
                problems.add(place, f"{key} is also explained at {found[key].place}.", "Keep one.")
            found[key] = _explanation(key, place, lines, problems)
    return found


def _entries(path: Path, problems: Problems) -> Iterator[tuple[str, Place, list[str]]]:
    lines = [line.rstrip() for line in read_text(path, problems).split("\n")]
    heads = [(n, match[1]) for n, line in enumerate(lines) if (match := _HEADING.fullmatch(line))]
    starts = [*(n for n, _ in heads), len(lines)]
    if stray := [n for n, line in enumerate(lines[: starts[0]], 1) if line]:
        advice = "Open each explanation with ## and the key of its procedure."
        problems.add(Place(str(path), stray[0]), "This belongs to no rule.", advice)
    for (start, key), end in zip(heads, starts[1:], strict=True):
        yield key, Place(str(path), start + 1), lines[start + 1 : end]


def _explanation(key: str, heading: Place, lines: list[str], problems: Problems) -> Explanation:
    """Prose comes first. Each field after it runs on until the next."""
    fields = [(n, match) for n, line in enumerate(lines) if (match := _FIELD.fullmatch(line))]
    starts = [*(n for n, _ in fields), len(lines)]
    explanation = Explanation(key, heading, Prose("\n".join(lines[: starts[0]]), heading.down(1)))
    if not explanation.prose.markdown.strip():
        problems.add(heading, f"The explanation of {key} has no words.", "Write them under it.")
    for (start, match), end in zip(fields, starts[1:], strict=True):
        value = " ".join(" ".join([match[2], *lines[start + 1 : end]]).split())
        kind, _, name = " ".join(match[1].split()).partition(" ")
        _enter(explanation, kind, name, Prose(value, heading.down(start + 1)), problems)
    return explanation


def _enter(into: Explanation, kind: str, name: str, value: Prose, problems: Problems) -> None:
    if kind == "after":
        into.after.append(value.markdown)
    elif kind in ("step", "figure"):
        (into.reasons if kind == "step" else into.figures)[name] = value
    elif not (sides := _EQUATION.fullmatch(value.markdown)):
        problems.add(value.place, f"This {kind} has no two sides.", f"Write “{kind}: a = b”.")
    elif kind == "formula":
        into.formulas.append(Equation(sides[1], sides[2], value.place))
    else:
        into.letters[sides[1]] = Equation(sides[1], sides[2], value.place)
