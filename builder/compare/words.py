"""The words of a piece of a page, free of its markup, and the places where two wordings part."""

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher

from selectolax.lexbor import LexborNode

#: Each word, number, character or sign, with a space after it if one followed.
Words = tuple[str, ...]

_WORD = re.compile(r"(?:[0-9]+|[A-Za-z\u00c0-\u024f]+|\S) ?")
_GROUPING = re.compile(r"(?<=[0-9]),(?=[0-9]{3}(?![0-9]))")
_TYPESETTING = str.maketrans("'⁄", "’/", "\u00ad\u200b\u2060")
_CONTEXT = 4


def words(text: str) -> Words:
    plain = _GROUPING.sub("", " ".join(text.translate(_TYPESETTING).split()))
    return tuple(_WORD.findall(plain))


def words_in(nodes: Iterable[LexborNode]) -> Words:
    return words(" ".join(node.text() for node in nodes))


def bare(wording: Words) -> Words:
    """What is compared: spacing is the typesetter's."""
    return tuple(word.rstrip() for word in wording)


def differences(old: Words, new: Words) -> Iterator[tuple[str, str, str, str]]:
    """For each place: the words before it, the old, the new, and the words after."""
    for group in SequenceMatcher(None, bare(old), bare(new), False).get_grouped_opcodes(_CONTEXT):
        changed = [step for step in group if step[0] != "equal"]
        (_, old_start, _, start, _), (_, _, old_end, _, end) = changed[0], changed[-1]
        yield (
            "".join(new[group[0][3] : start]),
            "".join(old[old_start:old_end]),
            "".join(new[start:end]),
            "".join(new[end : group[-1][4]]),
        )
