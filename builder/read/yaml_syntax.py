"""Parse YAML within a limit, and tell a slip of the input method from other bad syntax."""

import re
from collections.abc import Iterator

import yaml

from builder.characters import INVISIBLE, named
from builder.problems import Place, Problems
from builder.read.files import NESTING_LIMIT

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WIDE_SPACE = "[\u3000\xa0]"
#: Each finds, in a line, a character that stands where YAML needs the one beside it.
_SLIPS = [
    (re.compile(pattern), meant)
    for pattern, meant in (
        (rf"^ *(?:- )?[^\s:]*({INVISIBLE.pattern})", ""),
        (rf"^ *({_WIDE_SPACE})", "  "),
        (r"^ *([－—–] ?)", "- "),
        (rf"^ *(?:-|(?:- )?[^\s:]+:)({_WIDE_SPACE})", " "),
        (r"^ *(?:- )?[^\s:：#]+ ?([：；∶] ?)", ": "),
        (r": +\[[^\]]*(］)\s*$", "]"),
        (r": +\{[^}]*(｝)\s*$", "}"),
    )
]
_MOST_SLIPS = 50


def compose(source: str, start: Place, problems: Problems) -> yaml.Node | None:
    """A slip is reported and then read as it was meant, so that no false faults follow from it."""
    lines = source.split("\n")
    for attempt in range(_MOST_SLIPS + 1):
        try:
            if deep := _too_deep(source):
                message = f"This is nested past the limit of {NESTING_LIMIT} levels."
                problems.lose_file(start.down(deep - 1), message, "Remove the extra brackets.")
                return None
            node: yaml.Node | None = yaml.compose(source, _LOADER)
        except yaml.YAMLError as error:
            if attempt == _MOST_SLIPS or not _mend(lines, _suspects(error), start, problems):
                mark = getattr(error, "problem_mark", None)
                cause = getattr(error, "problem", "it has a control character")
                problems.lose_file(
                    start.down(mark.line if mark else 0),
                    f"This is not valid YAML: {cause}.",
                    "Check the indentation, and quote text that holds “: ” or opens with [ or {.",
                )
                return None
        else:
            # With no true colon in it, a whole file is one piece of text.
            is_text = isinstance(node, yaml.ScalarNode) and attempt < _MOST_SLIPS
            if not (is_text and _mend(lines, iter(range(len(lines))), start, problems)):
                return node or yaml.ScalarNode("", "", yaml.Mark("", 0, 0, 0, None, 0))
        source = "\n".join(lines)
    return None


def _too_deep(source: str) -> int:
    """The line, if any. The composer recurses in C, where running out of stack is a crash."""
    depth = 0
    for event in yaml.parse(source, _LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > NESTING_LIMIT:
            return event.start_mark.line + 1 if event.start_mark else 1
    return 0


def _suspects(error: yaml.YAMLError) -> Iterator[int]:
    """The parser may stumble a line or two after the slip."""
    if mark := getattr(error, "problem_mark", None):
        context = getattr(error, "context_mark", None) or mark
        yield from (context.line, mark.line, mark.line - 1, mark.line - 2)


def _mend(lines: list[str], suspects: Iterator[int], start: Place, problems: Problems) -> bool:
    for number in (n for n in suspects if 0 <= n < len(lines)):
        line = lines[number]
        for pattern, meant in _SLIPS:
            if slip := pattern.search(line):
                wanted = f"“{meant.strip()}”" if meant.strip() else "plain spaces"
                problems.add(
                    start.down(number),
                    f"{named(slip[1][0])} means nothing to YAML here.",
                    f"Type {wanted} in ASCII." if meant else "Delete it.",
                )
                lines[number] = line[: slip.start(1)] + meant + line[slip.end(1) :]
                return True
    return False
