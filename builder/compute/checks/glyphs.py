"""Refuse groups of variant glyphs that would make two values one."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import combinations

from builder.characters import named
from builder.compute.letters import OTHER_NUMERALS
from builder.problems import Problems
from builder.read.model import Edition
from builder.read.simplified import simplified
from calc.lodges import LODGES
from calc.numerals import NUMERAL_CHARACTERS
from calc.system import System

_NO_GLYPH = re.compile("[^\u2e80-\u2fdf〇\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]")
_DAY_NAMES = "甲乙丙丁戊己庚辛壬癸子丑寅卯辰巳午未申酉戌亥"
#: Values are written with either of each pair, to the same effect.
_SYNONYMS = {"彊": "強", "大": "太", "景": "丙"}


def _simple(text: str) -> str:
    return "".join(map(simplified, text))


def check_glyphs(edition: Edition, systems: Iterable[System], problems: Problems) -> None:
    notations = {q.notation for system in systems for q in system.quantities.values()}
    written = NUMERAL_CHARACTERS.union(_DAY_NAMES, LODGES, *(each.alphabet for each in notations))
    senses = {_simple(c): c for c in written} | {
        _simple(other): usual for other, usual in (OTHER_NUMERALS | _SYNONYMS).items()
    }
    # Each glyph with all that it has been joined to, since groups may share a glyph.
    joined: dict[str, str] = {}
    for group, place in zip(edition.variants, edition.variant_places, strict=True):
        whole = "".join(dict.fromkeys(group + "".join(joined.get(_simple(c), "") for c in group)))
        if stray := _NO_GLYPH.search(group):
            problems.add(
                place,
                f"The variants “{group}” hold {named(stray[0])}, which is no standard glyph.",
                "Part the groups with ASCII commas, and put only Chinese characters in them.",
            )
        elif pair := next(
            (p for p in combinations(whole, 2) if _differ(*map(_simple, p), senses=senses)), None
        ):
            problems.add(
                place,
                f"The variants “{group}” would make “{pair[0]}” and “{pair[1]}” one character, "
                "so that a wrong value could agree.",
                "Join only forms of one word.",
            )
        else:
            joined |= dict.fromkeys(_simple(whole), whole)


def _differ(first: str, second: str, *, senses: dict[str, str]) -> bool:
    if first in senses and second in senses:
        return senses[first] != senses[second]
    if second in senses:
        first, second = second, first
    if first not in senses or senses[first] not in NUMERAL_CHARACTERS:
        return False
    # A numeral's other forms are rare glyphs, or ones to which Unicode gives its value.
    value = unicodedata.numeric(second, None)
    if value is None:
        return "\u4e00" <= second <= "\u9fff"
    return value != unicodedata.numeric(senses[first])
