"""Cutting a text into the parts of a date."""

import re
import unicodedata
from typing import NamedTuple

from calc.dating.forms import CALLS, CORRECTIONS, PARTS, REWRITES
from calc.dating.messages import LONGEST, refusal, remark
from calc.dating.words import FIGURES, FOLDS, NUMBERS

Fields = dict[str, str]

#: The kinds of part that can stand alone. The first of them in a text is what it is taken to mean.
LEADING = ("era", "pinyin", "western", "jdn")

_FOLDING = str.maketrans(FOLDS)
_FIGURING = str.maketrans(FIGURES, "0123456789")


class Reading(NamedTuple):
    text: str
    parts: dict[str, Fields]
    corrections: list[str]

    @property
    def leading(self) -> str:
        return next(kind for kind in LEADING if kind in self.parts)


def read_number(words: str) -> int:
    return NUMBERS.get(words) or int(words.translate(_FIGURING))


def read_parts(text: str) -> Reading:
    """
    >>> read_parts("漢靈帝熹平三年（174年）").parts["western"]
    {'year': '174'}
    """
    if len(text) > LONGEST:
        raise refusal("too_long")
    plain, corrections = _plain(text)
    parts: dict[str, Fields] = {}
    while plain := plain.lstrip("; "):
        kind, fields, length = _next_part(plain)
        if not length or kind in parts:
            break
        parts[kind], plain = fields, plain[length:]
    if not parts.keys() & LEADING or ("until" in parts and "day" not in parts.get("western", {})):
        raise refusal("date", text=text)
    if plain:
        raise refusal("rest", text=text, rest=plain.replace(";", " "))
    return Reading(text, parts, corrections)


def _plain(text: str) -> tuple[str, list[str]]:
    plain = unicodedata.normalize("NFKD", re.sub(CALLS, "", text)).lower().translate(_FOLDING)
    corrections = []
    for pattern in CORRECTIONS:
        while found := re.search(pattern, plain):
            corrections.append(remark("corrected", **found.groupdict()))
            plain = plain[: found.start()] + found["now"] + plain[found.end() :]
    for pattern, replacement in REWRITES:
        plain = re.sub(pattern, replacement, plain)
    return plain, corrections


def _next_part(plain: str) -> tuple[str, Fields, int]:
    for kind, form in PARTS:
        if found := re.match(form, plain):
            fields = {name.removesuffix("_2"): w for name, w in found.groupdict().items() if w}
            if all(_is_number(fields.get(name, "0")) for name in ("year", "month", "day")):
                return kind, fields, found.end()
    return "", {}, 0


def _is_number(words: str) -> bool:
    return words in NUMBERS or words.translate(_FIGURING).isascii()
