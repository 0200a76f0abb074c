"""Refuse a claim that marks only part of a number, or joins two."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, takewhile

from builder.characters import INVISIBLE, named
from builder.compute.claims import Claim
from builder.compute.letters import OTHER_NUMERALS, Letter, letters
from builder.problems import Problem, Problems
from builder.read.model import Treatise
from calc.numerals import NUMERAL_CHARACTERS, UnreadableError, read_integer

#: What may go on with a number, beside more numerals.
_CONTINUATIONS = "有零半少太強弱"
_LONGEST_REST = 20
_NUMERALS = "".join(NUMERAL_CHARACTERS)
_PARTED = re.compile(
    f"(?<![{_NUMERALS}])(?=([{_NUMERALS}]++)([，。、；：！？「」『』]+)([{_NUMERALS}]+))"
)


def check_edges(treatise: Treatise, claims: Sequence[Claim], problems: Problems) -> None:
    by_span = {claim.span: claim for claim in claims}
    for _, block in treatise.blocks():
        for pair in block.transmitted:
            # A space typed beside a mark parts nothing in Chinese. A full-width one is meant.
            text = [
                each
                for each in letters(pair.chinese)
                if each.character not in " \t\xa0" and not INVISIBLE.match(each.character)
            ]
            start = 0
            for span, run in groupby(text, lambda each: each.claim):
                inside = list(run)
                stop = start + len(inside)
                if span in by_span:
                    before = reversed(text[max(start - _LONGEST_REST, 0) : start])
                    after = text[stop : stop + _LONGEST_REST]
                    rests = _rest(before, inside[0])[::-1], _rest(after, inside[-1])
                    problems += _cut(by_span[span], *rests)
                    problems += _joined(by_span[span], "".join(each.character for each in inside))
                start = stop


def _rest(outward: Iterable[Letter], edge: Letter) -> str:
    """What might be more of the number. A claim or waiver of its own says that it is not."""

    def continues(letter: Letter) -> bool:
        character = letter.character
        is_numeric = character in _NUMERALS + _CONTINUATIONS or character in OTHER_NUMERALS
        is_marked = letter.claim or letter.waiver not in (None, edge.waiver)
        return (is_numeric or character.isdecimal()) and not is_marked

    return "".join(letter.character for letter in takewhile(continues, outward))


def _cut(claim: Claim, before: str, after: str) -> Iterator[Problem]:
    longer = [
        *((claim.text + after[:n], after[0]) for n in range(len(after), 0, -1)),
        *((before[n:] + claim.text, before[-1]) for n in range(len(before))),
    ]
    for whole, neighbour in longer:
        if _is_other_value(claim, whole):
            shown = (
                f"“{neighbour}”" if neighbour in _NUMERALS + _CONTINUATIONS else named(neighbour)
            )
            yield Problem(
                claim.span.place,
                f"This claim marks only {claim.text} of {whole}, and leaves out {shown}.",
                'Mark the whole number. If the rest is another word, mark that {waive="reason"}.',
            )
            return


def _is_other_value(claim: Claim, text: str) -> bool:
    def usual(character: str) -> str:
        if character.isdecimal():
            return "零一二三四五六七八九"[int(character)]
        return OTHER_NUMERALS.get(character, character)

    try:
        return claim.quantity.notation.read("".join(map(usual, text))) != claim.quantity.value
    except UnreadableError:
        return False


def _joined(claim: Claim, text: str) -> Iterator[Problem]:
    for first, marks, second in _PARTED.findall(text):
        try:
            read_integer(first + second)
        except UnreadableError:
            continue
        yield Problem(
            claim.span.place,
            f"This claim would read {first} and {second}, parted by “{marks}”, as one number.",
            "Mark one of them, or remove the punctuation.",
        )
