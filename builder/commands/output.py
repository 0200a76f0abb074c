"""Printing that the commands share."""

import json
import sys

from builder.problems import Problems


def print_json(data: object) -> None:
    print(json.dumps(data, ensure_ascii=False, indent=1))


def announce(stage: str) -> None:
    """Only on a terminal, so that logs and scripts see nothing of it."""
    if sys.stderr.isatty():
        print(f"{stage}…", file=sys.stderr, flush=True)


def print_warnings(problems: Problems) -> None:
    for line in problems.warning_lines():
        print(line, file=sys.stderr)
