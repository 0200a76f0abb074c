"""The reading text a character at a time, with the marks that stand over each."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from builder.problems import Place
from builder.read.text import READING, Run, Span, Text
from calc.numerals import NUMERAL_CHARACTERS

#: Other ways to write a numeral, each with the treatises' own.
OTHER_NUMERALS = dict(
    zip(
        "弌貳贰弍弐叁叄弎亖柒捌玖佰仟万亿卄丗〇" + "壹肆伍陸陆漆桼拾",
        "一二二二二三三三四七八九百千萬億廿卅零" + "一四五六六七七十",
        strict=True,
    )
)
#: These are ordinary words too, and are taken for numerals only beside another.
ALSO_WORDS = "壹肆伍陸陆漆桼拾"
# Figures among Latin letters are part of a code, not a number.
NUMERAL = re.compile(
    f"(?:[{''.join([*NUMERAL_CHARACTERS, *OTHER_NUMERALS])}]|(?<![A-Za-z\\d])\\d++(?![A-Za-z]))+"
)


class Letter(NamedTuple):
    character: str
    #: The innermost claim and waiver over it.
    claim: Span | None
    waiver: Span | None
    place: Place


def letters(text: Text, claim: Span | None = None, waiver: Span | None = None) -> Iterator[Letter]:
    for node in text:
        if isinstance(node, Span):
            yield from letters(
                node.children,
                node if "is" in node.options else claim,
                node if "waive" in node.options else waiver,
            )
        elif isinstance(node, Run) and node.layer in READING:
            yield from (Letter(character, claim, waiver, node.place) for character in node.text)
