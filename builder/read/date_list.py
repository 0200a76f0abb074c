"""A reader's list of dates, one to a line, in whichever encoding it was saved."""

import re
import sys
from pathlib import Path

from builder.problems import InputError
from builder.read.decoding import decodings
from calc.dating.messages import MOST_LINES, DateError, refusal
from calc.dating.reading import read_parts

MOST_BYTES = 1_000_000
# A short list with one damaged line looks like no text at all, until its dates are tried.
_DESPITE_DAMAGE = ("utf-8-sig", "gb18030", "cp950", "cp932", "cp1252", "utf-16-le", "utf-16-be")
_LINES_TRIED = 200
_LINE_END = re.compile("\r\n?|[\n\x85\u2028\u2029]")
_BLANK = re.compile("[\\s\ufeff\u200b\x1a]*")


def list_name(file: str) -> str:
    return "Standard input" if file == "-" else file


def read_date_list(file: str) -> list[tuple[int, str]]:
    """Each line that is not empty, with its number. The file "-" is standard input."""
    name, content = list_name(file), _content(file)
    if len(content) > MOST_BYTES:
        raise InputError(f"{name} is more than {MOST_BYTES // 10**6} MB. Convert it in parts.")
    likely = [each.text for each in decodings(content)]
    texts = dict.fromkeys([*likely, *(content.decode(c, "replace") for c in _DESPITE_DAMAGE)])
    lines = max(map(_lines, texts), key=_dates_among)
    is_archive = content.startswith((b"PK\3\4", b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0"))
    if is_archive or not (likely or _dates_among(lines)):
        raise InputError(
            f"{name} is not a text file. Save it as plain text with one date on each line, "
            "in UTF-8, UTF-16, GB18030 or Big5."
        )
    if len(lines) > MOST_LINES:
        raise InputError(f"{name}: {refusal('too_many')}")
    return lines


def _content(file: str) -> bytes:
    if file == "-":
        return sys.stdin.buffer.read(MOST_BYTES + 1) if sys.stdin else b""
    try:
        with Path(file).open("rb") as opened:
            return opened.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {file}: {error.strerror}. Name a text file.") from None


def _lines(text: str) -> list[tuple[int, str]]:
    lines = enumerate(_LINE_END.split(text), 1)
    return [(n, line.lstrip("\ufeff").strip()) for n, line in lines if not _BLANK.fullmatch(line)]


def _dates_among(lines: list[tuple[int, str]]) -> int:
    """How many of the first lines are dates. Those in ASCII say little of an encoding."""
    count = 0
    for _, line in sorted(lines, key=lambda each: each[1].isascii())[:_LINES_TRIED]:
        try:
            read_parts(line)
        except DateError:
            continue
        count += 1
    return count
