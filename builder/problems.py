"""Faults in the input, gathered so that all can be reported at once."""

from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple

from builder.characters import slipped_in


class Place(NamedTuple):
    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def down(self, lines: int) -> "Place":
        return Place(self.file, self.line + lines)


class Problem(NamedTuple):
    place: Place
    message: str
    suggestion: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message} {self.suggestion}"


class InputError(Exception):
    """Input that cannot be used. The message says what to do instead."""


class SourceError(InputError):
    def __init__(self, problems: "Problems") -> None:
        # Two stages may meet one fault, each with its own suggestion.
        self.problems = sorted({problem[:2]: problem for problem in problems}.values())
        count = len(self.problems)
        summary = f"{count} problem{'' if count == 1 else 's'} in the source."
        super().__init__("\n".join([*map(str, self.problems), *problems.warning_lines(), summary]))


class Problems(list[Problem]):
    """The faults that stop a build, and what else the stages have met in the source."""

    def __init__(self) -> None:
        super().__init__()
        #: What has no effect, and so falsifies nothing: `build` goes on, and `check` fails.
        self.warnings: set[Problem] = set()
        #: Each file that was opened, with a digest of what was read from it.
        self.opened: dict[Path, str] = {}
        self._incomplete = False

    def warn(self, place: Place, message: str, suggestion: str) -> None:
        self.warnings.add(Problem(place, message, suggestion))

    def warning_lines(self) -> list[str]:
        return [f"{at}: Warning: {what} {advice}" for at, what, advice in sorted(self.warnings)]

    def lose_file(self, place: Place, message: str, suggestion: str) -> None:
        """A fault that hides all that a file holds."""
        self.add(place, message, suggestion)
        self._incomplete = True

    def raise_if_incomplete(self) -> None:
        """Whatever refers to a lost file would be blamed falsely by the later stages."""
        if self._incomplete:
            raise SourceError(self)

    def add(self, place: Place, message: str, suggestion: str) -> None:
        self.append(Problem(place, message, suggestion))

    def unknown(self, place: Place, kind: str, name: str, known: Iterable[str]) -> None:
        self.add(place, f"Unknown {kind} “{name}”.{slipped_in(name)}", did_you_mean(name, known))

    def dead_link(self, place: Place, target: str, known: Iterable[str]) -> None:
        self.add(place, f"Dead link “{target}”.{slipped_in(target)}", did_you_mean(target, known))

    def raise_if_any(self) -> None:
        if self:
            raise SourceError(self)


def did_you_mean(name: str, known: Iterable[str]) -> str:
    names = list(known)
    if close := get_close_matches(name, names, n=1):
        return f"Did you mean “{close[0]}”?"
    if not names:
        return "Remove it: there are none here."
    return f"Use one of: {', '.join(names[:12])}{' …' if len(names) > 12 else '.'}"
