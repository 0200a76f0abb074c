"""The words of a working in English and in Chinese, from a treatise's wording."""

import re
from collections import defaultdict
from itertools import pairwise

from builder.compute.setting_out import Figure, Node, Row, Sum, is_single, unbracketed
from builder.compute.singulars import singular
from builder.read.model import Wording
from builder.read.wording import OPERAND, operand_order
from calc.expression import Name, parse_name
from calc.lodges import LODGES
from calc.quantity import Quantity
from calc.sexagenary import romanised

#: The most letters that an English name beside a number may have.
SHORT_NAME = 24
#: A name in a figure, such as 甲子, or the lodge of “Dipper 21”.
WORD = re.compile("[\u2e80-\U0003ffff]+|[A-Za-z]+")
CHINESE_WORD = re.compile("[\u2e80-\U0003ffff]+")
_LODGES = {chinese: english for chinese, (_, english) in LODGES.items()}
_LODGES_BY_ENGLISH = {english: chinese for chinese, english in _LODGES.items()}
_COUNTING, _SETTING_OUT = "one for each {2} in {1}", "set out {}"

#: Words and signs, with the numbers between them.
Phrase = list[str | Figure | Quantity]


class Phrasebook:
    """What the wording lacks is left as `calc` has it, and noted in `lacking` under its table."""

    def __init__(self, wording: Wording) -> None:
        self._wording = wording
        self.lacking: dict[str, dict[str, None]] = defaultdict(dict)

    def chinese(self, english: str) -> str:
        found = self._wording.chinese.get(english) or _LODGES_BY_ENGLISH.get(english)
        if not found and re.search("[A-Za-z]", english):
            self.lacking["chinese"][english] = None
        return found or english

    def english(self, chinese: str) -> str:
        found = self._wording.english.get(chinese) or _LODGES.get(chinese) or romanised(chinese)
        if found == chinese:
            self.lacking["english"][chinese] = None
        return found

    def word(self, word: str) -> Name:
        """A `WORD` of either language, in both."""
        if word.isascii():
            return Name((self.chinese(word),), word)
        return Name((word,), self.english(word))

    def result_name(self, name: Name) -> str:
        return name.chinese or self.chinese(name.english)

    def short(self, name: Name) -> Name:
        """What stands beside a number in a sum: the last part of its name, unless one is given."""
        last, short = name.english.rpartition(": ")[2], self._wording.short
        given = parse_name(short.get(name.english) or short.get(last, ""))
        english = given.english or last
        if len(english) > SHORT_NAME:
            self.lacking["short"][last] = None
        return Name(given.label or name.label[-1:] or (self.chinese(name.english),), english)

    def in_english(self, node: Node) -> Phrase:
        if not isinstance(node, Sum):
            return [node]
        operands = [self.in_english(each) for each in node.operands]
        phrase = self._once(_filled(node.pattern, operands))
        return [
            singular(part) if isinstance(part, str) and is_single(before) else part
            for before, part in pairwise(["", *phrase])
        ]

    def in_signs(self, node: Node) -> Phrase:
        """Chinese, but with modern signs for the four operations."""
        if not isinstance(node, Sum):
            return [node]
        worded = re.search("[A-Za-z]", node.pattern)
        pattern = self.chinese(node.pattern) if worded else node.pattern
        return self._once(_filled(pattern, [self.in_signs(each) for each in node.operands]))

    def in_chinese(self, row: Row) -> Phrase:
        """As the treatises word it: a number is set out, and each operation done to it in turn."""
        node = row.sum
        if row.leaves_remainder and isinstance(node, Sum) and _COUNTING in self._wording.chinese:
            node = node._replace(pattern=_COUNTING)
        return self._in_turn(node)

    def _in_turn(self, node: Node) -> Phrase:
        node = unbracketed(node)
        if not isinstance(node, Sum):
            return _filled(self._wording.chinese.get(_SETTING_OUT, "{}"), [[node]])
        pattern = self._wording.chinese.get(node.pattern, "")
        if not pattern.startswith(("{}，", "{1}，")):
            return self.in_signs(node)
        first, *others = node.operands
        return _filled(pattern, [self._in_turn(first), *map(self._as_one, others)])

    def _once(self, phrase: Phrase) -> Phrase:
        """A unit that a number's own name already gives is not said again after it."""
        for n, (part, after) in enumerate(pairwise(phrase), 1):
            if isinstance(part, Figure) and part.name and not part.near and isinstance(after, str):
                name = self.short(part.name)
                unit = "|".join(map(re.escape, (name.english, name.chinese)))
                phrase[n] = re.sub(rf"^ ({unit})\b", "", after)
        return [part for part in phrase if part != ""]

    def _as_one(self, node: Node) -> Phrase:
        inner = self.in_signs(unbracketed(node))
        return ["(", *inner, ")"] if len(inner) > 1 else inner


def _filled(pattern: str, operands: list[Phrase]) -> Phrase:
    first, *words = OPERAND.split(pattern)[::2]
    phrase: Phrase = [first]
    for place, after in zip(operand_order(pattern), words, strict=True):
        phrase += [*operands[place], after]
    return [part for part in phrase if part != ""]
