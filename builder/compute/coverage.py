"""The numerals in technical passages that no claim covers."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from builder.compute.letters import ALSO_WORDS, NUMERAL, letters
from builder.problems import Place
from builder.read.model import Block, Treatise

_CLAIMED = "·"


class LooseNumeral(NamedTuple):
    """`reason` is why it is waived, and is empty while it is not."""

    text: str
    context: str
    reason: str
    place: Place


def loose_numerals(treatise: Treatise, idioms: Mapping[str, str]) -> Iterator[LooseNumeral]:
    for section, block in treatise.blocks():
        if "narrative" not in block.options:
            yield from _in_block(block, {**idioms, **section.idioms})


def _in_block(block: Block, idioms: Mapping[str, str]) -> Iterator[LooseNumeral]:
    for pair in block.transmitted:
        characters = list(letters(pair.chinese))
        whole = "".join(c.character for c in characters)
        for match in NUMERAL.finditer(
            "".join(_CLAIMED if c.claim else c.character for c in characters)
        ):
            if len(match[0]) == 1 and match[0] in ALSO_WORDS:
                continue
            start, end = match.span()
            waivers = [c.waiver.options["waive"] if c.waiver else "" for c in characters[start:end]]
            reason = waivers[0] if all(waivers) else _idiom(whole, start, end, idioms)
            context = whole[max(start - 4, 0) : end + 4]
            yield LooseNumeral(match[0], context, reason, characters[start].place)


def _idiom(text: str, start: int, end: int, idioms: Mapping[str, str]) -> str:
    """The reason of an idiom that holds the whole numeral: 得一 does not excuse 得一百."""
    for phrase, reason in idioms.items():
        if text.find(phrase, max(end - len(phrase), 0), start + len(phrase)) >= 0:
            return reason
    return ""
