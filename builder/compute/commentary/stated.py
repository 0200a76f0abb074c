"""The ways in which a commentator writes a number, which are freer than a treatise's."""

import re
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

from builder.read.commentary.marks import NUMERALS
from calc.lodges import LONG_NAMES
from calc.notation import TWELFTHS, Notation, Ratio
from calc.numerals import UnreadableError, read_integer, spell_integer
from calc.values import Rational, Value, as_number, figures, simplest

_ZHAO = 10**12
_UNITS = "日度歲年月寸尺丈分次周終章統元會中辰刻"
_UNIT = f"[{_UNITS.replace('分', '')}]?"
_FRACTION = re.compile(f"(.+?)(?:分{_UNIT}之?|之)([^分之]+)分?")
#: 三十度八百分: the parts have no denominator of their own.
IN_PARTS = re.compile("[^分之]+([日度])[^分之]+分半?")
_WHOLE_ENDS = re.compile(f"(.+?)(?:[{_UNITS}]又?|又|有)(.+)")
_PARTS = {
    "太半": Fraction(2, 3),
    "大半": Fraction(2, 3),
    "少半": Fraction(1, 3),
    "半": Fraction(1, 2),
}
_COUNT = re.compile(f"(.*?)[{_UNITS}]?({'|'.join(_PARTS)})?[{_UNITS}]?")


def _integer(text: str) -> int:
    high, found, low = text.partition("兆")
    if not found:
        return read_integer(text)
    return (read_integer(high) if high else 1) * _ZHAO + (read_integer(low) if low else 0)


def _count(text: str) -> Rational:
    """三十五, 三十五日, 三十五日半."""
    match = _COUNT.fullmatch(text)
    assert match, "every part of the pattern is optional"
    part = _PARTS.get(match[2], 0)
    return part + (_integer(match[1]) if match[1] or not part else 0)


def _splits(text: str) -> Iterator[tuple[int, int]]:
    """Each way to part a whole number from a denominator, the longest denominator first."""
    if match := _WHOLE_ENDS.fullmatch(text):
        yield _integer(match[1]), _integer(match[2])
        return
    for cut in range(len(text)):
        with suppress(UnreadableError):
            yield _integer(text[:cut]) if cut else 0, _integer(text[cut:])


class Stated(Notation):
    """Counts, fractions and names, for one claim whose computed value is `expected`.

    That value settles only where a whole number ends that runs on into its denominator:
    二十九千四百五十七分 is 29 and 1457ths, or 20 and 9457ths. `own` is the notation of the
    quantity claimed, if it has one, and is tried first.
    """

    alphabet = NUMERALS | frozenset(_UNITS + "之又半少太大強弱")

    def __init__(self, text: str, expected: Value, own: Notation | None = None) -> None:
        self._expected, self._own = expected, None
        #: The commentator's denominator, over which our value is then written too.
        self._over: int | None = None
        with suppress(UnreadableError):
            if own and (IN_PARTS.fullmatch(text) or not _FRACTION.fullmatch(text)):
                own.read(text)
                self._own = own
            elif not isinstance(expected, str) and (match := _FRACTION.fullmatch(text)):
                self._over = self._fraction(match)[1]

    def _fraction(self, match: re.Match[str]) -> tuple[Rational, int]:
        numerator, wanted = _count(match[2]), as_number(self._expected)
        readings = [
            (simplest(whole + Fraction(numerator, over)), over)
            for whole, over in _splits(match[1])
            if over and (not whole or numerator < over)
        ]
        if not readings:
            raise UnreadableError(f"“{match[0]}” is not a fraction")
        return min(readings, key=lambda reading: abs(Fraction(reading[0] - wanted)))

    def read(self, text: str) -> Value:
        if self._own:
            return self._own.read(text)
        if isinstance(self._expected, str):
            if "□" in text:
                raise UnreadableError(f"“{text}” is not a name")
            return self._expected if LONG_NAMES.get(text) == self._expected else text
        if match := _FRACTION.fullmatch(text):
            return self._fraction(match)[0]
        if text.endswith(tuple("少大太強弱")):
            return TWELFTHS.read(text)
        return simplest(_count(text))

    def spell(self, value: Value) -> str:
        if isinstance(value, str):
            return value
        if self._own:
            with suppress(ValueError):
                return self._own.spell(value)
        if value < 0:
            return "負" + self.spell(-value)
        if isinstance(value, int):
            high, low = divmod(value, _ZHAO)
            rest = spell_integer(low) if low or not high else ""
            return f"{spell_integer(high)}兆{rest}" if high else rest
        whole, part = divmod(value, 1)
        return (f"{self.spell(whole)}又" if whole else "") + Ratio(over=self._over).spell(part)

    def show(self, value: Value) -> str:
        if self._own:
            return self._own.show(value)
        return figures(value) if isinstance(value, str) else Ratio(over=self._over).show(value)
