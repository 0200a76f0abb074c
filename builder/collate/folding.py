"""Match keys: one character for all the scripts and glyph variants of a word. Never shown."""

import unicodedata
from collections.abc import Iterable

from builder.read.simplified import simplified, traditional_forms

#: A character that a file has lost: in saving it, or in reading the print.
LOST = "□"


def _simplified(character: str) -> str:
    if character in "?\ufffd" or unicodedata.category(character) == "Co":
        return LOST
    return simplified(character)


class _Table(dict[int, str]):
    def __init__(self, variants: dict[str, str]) -> None:
        super().__init__()
        self._variants = variants

    def __missing__(self, code: int) -> str:
        simple = _simplified(chr(code))
        self[code] = self._variants.get(simple, simple)
        return self[code]


class Folding:
    """Call it to fold a text. Each of `variants` is a string of characters that count as one."""

    def __init__(self, variants: Iterable[str]) -> None:
        self.variants = tuple(variants)
        pairs = ((letter, group[0]) for group in self.variants for letter in group)
        self._table = _Table({_simplified(letter): _simplified(usual) for letter, usual in pairs})

    def __call__(self, text: str) -> str:
        return text.translate(self._table)


def simplifications(variants: Iterable[str], text: str) -> tuple[str, str]:
    """The characters that fold to a key of this text, and beside them those keys.

    This is all that a browser needs to fold a query typed in any script.
    """
    fold = Folding(variants)
    keys = set(fold(text))
    candidates = {*traditional_forms(), *text, *"".join(fold.variants)}
    changed = "".join(sorted(c for c in candidates if c > "\u2e80" and c != fold(c) in keys))
    return changed, fold(changed)
