"""Refuse characters in the Chinese that look like a numeral or a mark, and are neither."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from builder.characters import INVISIBLE, named
from builder.compute.letters import NUMERAL, letters
from builder.problems import Problem, Problems
from builder.read.model import Treatise
from builder.read.text import ComputedValue, Run, Text, spans_with, walk
from calc.numerals import NUMERAL_CHARACTERS

#: Kana, bopomofo, strokes and Suzhou figures, which an input method may offer for a numeral.
_LOOK_ALIKES = dict(
    zip("ーㄧ㇐ニハ〡〢〣〤〥〦〧〨〩", "一一一二八一二三四五六七八九", strict=True)
)
_BRACKETS = "【】〖〗〘〙〚〛﹝﹞﹙﹚﹛﹜︵︶︹︺︻︼⟦⟧⟮⟯⟬⟭❲❳❨❩⦅⦆｟｠⦗⦘⁽⁾₍₎"
# Angle brackets have honest uses, but not as one half of an emendation.
_FALSE_MARK = re.compile(f"[{_BRACKETS}]|(?<=）)[〈\u2329⟨<＜]|[〉\u232a⟩>＞](?=〔[^〔〕]*〕)")
_HALF_EMENDATION = re.compile(f"）[{_BRACKETS}〈\u2329⟨<＜]|[{_BRACKETS}〉\u232a⟩>＞]〔")
_PLAIN = re.compile("[\u4e00-\u9fff，。、；：！？「」『』　 □]*")


@cache
def _passes_for(character: str) -> str:
    """The ordinary Chinese that a character stands in for, if it does."""
    usual = _LOOK_ALIKES.get(character) or unicodedata.normalize("NFKC", character).strip("()")
    return usual if usual != character and any(c >= "\u3400" for c in usual) else ""


def is_disguised(text: str) -> bool:
    """Is a claim with this text refused here, so that no other message is needed?"""
    return any(_passes_for(c) or INVISIBLE.match(c) or c in _BRACKETS for c in text)


def check_disguises(treatise: Treatise, problems: Problems) -> None:
    for _, block in treatise.blocks():
        for pair in block.transmitted:
            _check_marks(pair.chinese, problems)
            problems += _false_letters(pair.chinese)
            claimed = (span.children for span in spans_with(pair.chinese, "is"))
            for text in claimed if block.kind == "table" else [pair.chinese]:
                problems += _computed_values(text)


def _check_marks(text: Text, problems: Problems) -> None:
    runs = [node for node in walk(text) if isinstance(node, Run)]
    whole = "".join(run.text for run in runs)
    if found := _FALSE_MARK.search(whole):
        places = [run.place for run in runs for _ in run.text]
        # Away from an emendation or a claim, such a bracket is only printed as it stands.
        misleads = _HALF_EMENDATION.search(whole) or any(
            letter.claim and letter.character in _BRACKETS for letter in letters(text)
        )
        (problems.add if misleads else problems.warn)(
            places[found.start()],
            f"{named(found[0])} is no mark of an emendation, and would pass as the text.",
            "Write an emendation as （a）〔b〕.",
        )


def _false_letters(text: Text) -> Iterator[Problem]:
    if all(
        _PLAIN.fullmatch(n.text) or n.text in "（）〔〕" for n in walk(text) if isinstance(n, Run)
    ):
        return
    found = list(letters(text))
    for index, (character, claim, _, place) in enumerate(found):
        usual = _passes_for(character)
        if usual and (claim or not NUMERAL_CHARACTERS.isdisjoint(usual)):
            yield Problem(place, f"{named(character)} only looks like {usual}.", f"Type {usual}.")
        elif INVISIBLE.match(character) and any(
            near.claim or NUMERAL.match(near.character)
            for near in found[max(index - 1, 0) : index + 2]
        ):
            before = "".join(each.character for each in found[max(index - 4, 0) : index])
            yield Problem(
                place,
                f"{named(character)} cannot be seen, and may split a value.",
                f"Delete it: it {f'follows {before}' if before else 'opens the text'}.",
            )


def _computed_values(text: Text) -> Iterator[Problem]:
    for node in walk(text):
        if isinstance(node, ComputedValue):
            yield Problem(
                node.place,
                f"{{{{{node.key}}}}} would print our own value as the treatise's.",
                "Write what the copy has, and mark it {is=…}.",
            )
