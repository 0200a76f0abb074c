"""Fractions and long numbers, found in text so that they can be set alike everywhere.

`templates/js/15-numbers.js` does the same for the examples of other years.
"""

import re
from typing import Any

_NOT_AFTER, _NOT_BEFORE = r"(?<![A-Za-z0-9/#_])(?<![0-9][.,])", r"(?![A-Za-z0-9/_])"
_DIGITS = r"(?:[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])|[0-9]+)"
_NUMBER = re.compile(
    rf"{_NOT_AFTER}(?:(?:({_DIGITS}) )?({_DIGITS}½?)/({_DIGITS})|({_DIGITS})){_NOT_BEFORE}"
)
#: A number of fewer digits than this is not grouped.
_LONG = 5


def set_numbers(html: str, marks: Any, joiner: str = " and ") -> str:
    """`html` is escaped text, and `marks` the macros of `parts/numbers.html`.

    `joiner` is what is copied, or read aloud, between a whole number and its fraction.
    """

    def grouped(written: str | None) -> str:
        digits, half, _ = (written or "").replace(",", "").partition("½")
        if len(digits) < _LONG:
            return digits + half
        first = (len(digits) - 1) % 3 + 1
        return str(marks.long(digits[:first], re.findall("...", digits[first:]))) + half

    def set_one(match: re.Match[str]) -> str:
        whole, over, under, plain = map(grouped, match.groups())
        return plain or str(marks.fraction(whole, joiner, over, under))

    return _NUMBER.sub(set_one, html)


def spoken(text: str) -> str:
    """For where no markup can go: a whole number is joined to its fraction by a word."""
    return re.sub(r"(?<=[0-9]) (?=[0-9]+½?/[0-9])", " and ", text)
