"""Take out of a copy's text the marks of its editors: page marks, note calls, struck-out words."""

import html
import re

from builder.collate.folding import LOST
from builder.collate.reference import LETTER, Reference
from calc.numerals import UnreadableError, read_integer

#: Marks are overwritten with this, so that every letter keeps its offset.
BLANK = "\0"
_PAGE_MARKS = re.compile(r"^#[+ ].*$|<pb:[^<>\n]*>|¶", re.MULTILINE)
_ENTITY = re.compile(r"&#?\w+;")
_SUPPLIED = re.compile(
    r"[）)]\s*[〔\[［【]|[〔\[［](?![一二三四五六七八九十〇]+[〕\]］]|補|补)[^\x00-\x7f]"
)
_STRUCK = re.compile(r"[（(][^（）()/／]{1,40}[）)]")
_FIGURED_CALL = re.compile(r"[〔\[［【(（]\d{1,4}[〕\]］】)）]|[①-⑳⑴-⒇⁰¹²³⁴-⁹]")
_MAYBE_CALL = re.compile(r"[〔\[［【]([一二三四五六七八九十〇]{1,3})[〕\]］】]")
_AFTER_STRUCK = re.compile(r"[）)]\s*$")
_AFTER_CALL = re.compile(rf"(?:{_FIGURED_CALL.pattern}|[，。、；：]) *$")


def blanked(match: re.Match[str]) -> str:
    return re.sub(".", BLANK, match[0])


def without_marks(text: str, reference: Reference, *, ocr: bool) -> str:
    """In OCR, brackets are noise and never emendations."""
    text = _ENTITY.sub(_unescaped, _PAGE_MARKS.sub(blanked, text))
    if ocr:
        return text
    text = _FIGURED_CALL.sub(blanked, _Calls(text, reference).removed())
    return _STRUCK.sub(blanked, text) if _SUPPLIED.search(text) else text


def _unescaped(match: re.Match[str]) -> str:
    character = html.unescape(match[0])
    return (character if len(character) == 1 else LOST).ljust(len(match[0]), BLANK)


def _number(numeral: str) -> int | None:
    try:
        return read_integer(numeral)
    except UnreadableError:
        figures = numeral.translate(str.maketrans("〇一二三四五六七八九", "0123456789"))
        return int(figures) if figures.isascii() and figures else None


class _Calls:
    """〔一〕 may call a note or supply a digit. Only its place can tell, and never its fit."""

    def __init__(self, text: str, reference: Reference) -> None:
        self.text, self.reference = text, reference
        self.contexts = list(reference.call_contexts())
        unstruck = [m for m in _MAYBE_CALL.finditer(text) if not self.follows(_AFTER_STRUCK, m)]
        numbers = [_number(match[1]) or -1 for match in unstruck]
        self.in_series = {
            match.start()
            for n, match in enumerate(unstruck)
            if numbers[n] - 1 in numbers[max(n - 1, 0) : n]
            or numbers[n] + 1 in numbers[n + 1 : n + 2]
        }

    def removed(self) -> str:
        return _MAYBE_CALL.sub(self.resolve, self.text)

    def follows(self, pattern: re.Pattern[str], match: re.Match[str]) -> bool:
        return bool(pattern.search(self.text[max(match.start() - 8, 0) : match.start()]))

    def letters(self, stretch: str) -> str:
        return self.reference.fold("".join(LETTER.findall(stretch)))

    def resolve(self, match: re.Match[str]) -> str:
        earlier = self.text[max(match.start() - 30, 0) : match.start()]
        before = self.letters(_MAYBE_CALL.sub("", _STRUCK.sub("", earlier)))
        after = self.letters(_MAYBE_CALL.sub("", self.text[match.end() : match.end() + 30]))
        if self.is_our_call(match[1], before, after):
            return blanked(match)
        if self.follows(_AFTER_STRUCK, match) or self.is_our_supply(match[1], before, after):
            return match[0]
        numerals = self.reference.numerals
        leads = self.letters(self.text[match.end() : match.end() + 1]) in numerals
        trails = self.letters(earlier[-1:]) in numerals
        joins = (leads and _number(match[1] + after[0])) or (
            trails and _number(before[-1] + match[1])
        )
        if not joins or match.start() in self.in_series:
            return blanked(match)
        if leads and not self.follows(_AFTER_CALL, match):
            return match[0]
        return LOST.ljust(len(match[0]), BLANK)

    def is_our_call(self, label: str, before: str, after: str) -> bool:
        return any(
            label == ours and (before.endswith(prior) or after.startswith(opening))
            for ours, prior, opening in self.contexts
            if prior and opening
        )

    def is_our_supply(self, digits: str, before: str, after: str) -> bool:
        """Does the reading text have an editor's brackets at this same place?"""
        reference = self.reference
        keys, prior, following = (reference.masked(k) for k in (reference.keys, before, after))
        return any(
            keys.endswith(prior[-3:], 0, at) and keys.startswith(following[:2], at + len(digits))
            for at in reference.supplied
        )
