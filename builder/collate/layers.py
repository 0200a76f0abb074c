"""Find what a copy sets off from its main text: marked notes, labelled lines, brackets."""

import re
from collections import defaultdict
from collections.abc import Iterator

from builder.collate.marks import BLANK
from builder.collate.reference import NOT_LETTERS, Reference

#: Offsets in the file.
Stretch = tuple[int, int]

_MARKED_EDGE = re.compile("[\ufff9\ufffb]")
_ROUND = r"[（(][^（）()]*[）)]"
#: Small type or an interlinear note, which may run on from line to line.
ROUND_BRACKETS = re.compile(rf"{_ROUND}(?:[\s{BLANK}]*{_ROUND})*")
_PAIRS = zip(map(re.escape, "【〔[〈{｛"), map(re.escape, "】〕]〉}｝"), strict=True)
_OTHER_BRACKETS = re.compile("|".join(f"{left}[^{left}{right}]*{right}" for left, right in _PAIRS))
_QUOTED = "[「『“‘][^」』”’\n]{1,12}[」』”’]"
_ANOTHER_COPY = "(?:[一別别他]本|[一或本原又當当疑])"
_OTHER_READING = re.compile(f"{_ANOTHER_COPY}(?:作{_QUOTED}|[多少有無无]{_QUOTED}字)")
#: A note that may stand in the middle of a number.
INLINE_NOTE = re.compile(
    f"\ufff9[^\ufffb]*\ufffb|{_ROUND}|{_OTHER_BRACKETS.pattern}|{_OTHER_READING.pattern}"
)
_GLOSSING = re.compile("[作云曰注案按]")
_LABEL = re.compile(
    r"[ \t\u3000]*(?:[【〔\[（(](\w{1,5})[】〕\]）)][：:]?|(\w{1,5})[：:])(?P<rest>.*)"
)
# Names for what is not the text, in simplified characters. Others are learnt from the file.
_NOTE_NAME = re.compile(".*(?:译|注|疏|案|按|白话|现代|今文|语体|校记|校勘|解说).*")
_SHORT = 5


def set_off(text: str, reference: Reference) -> Iterator[Stretch]:
    """The stretches that are no part of the treatise's run of words, however well they fit it."""
    yield from _marked(text, reference)
    yield from _labelled(text, reference)
    yield from (match.span() for match in _OTHER_READING.finditer(text))


def brackets(text: str) -> Iterator[Stretch]:
    """Brackets that may hold a note, and may as well hold small type or supplied words."""
    for pattern in (ROUND_BRACKETS, _OTHER_BRACKETS):
        yield from (match.span() for match in pattern.finditer(text))


def is_foreign(keys: str, reference: Reference) -> bool:
    if len(keys) <= _SHORT:
        return bool(_GLOSSING.search(keys)) and keys not in reference.keys
    return 2 * reference.familiar(keys) < len(keys)


def _keys(text: str, reference: Reference) -> str:
    return reference.fold(NOT_LETTERS.sub("", text))


def _marked(text: str, reference: Reference) -> Iterator[Stretch]:
    """What the file's markup calls a note, unless it is a table's small type, such as 八分."""
    shapes = {reference.masked(reference.keys_at(small)) for small in reference.small_type}
    depth, start = 0, 0
    for edge in _MARKED_EDGE.finditer(text):
        if edge[0] == "\ufff9":
            start, depth = start if depth else edge.start(), depth + 1
        elif depth and not (depth := depth - 1):
            keys = _keys(text[start : edge.end()], reference)
            if reference.masked(keys) not in shapes or reference.numerals.issuperset(keys):
                yield start, edge.end()


def _labelled(text: str, reference: Reference) -> Iterator[Stretch]:
    """Lines under a label, as in a parallel translation. The label itself is never text."""
    lines = _lines_by_label(text, reference)
    if not any(lines):
        return
    fits = {label: _fit(text, stretches, reference) for label, (_, stretches) in lines.items()}
    best = max(fits, key=fits.__getitem__)
    for label, (openings, stretches) in lines.items():
        if not label:
            continue
        # The whole class of lines is judged, with its numbers masked. One that goes line for line
        # with the text needs less against it, since a translation leaves tables as they are.
        parallel = abs(len(openings) - len(lines[best][0])) <= len(openings) // 10
        worse = len(openings) > 2 and fits[label] < fits[best] - (0.05 if parallel else 0.15)
        named = _NOTE_NAME.fullmatch(label) and any(
            fit > 0.3 for other, fit in fits.items() if not _NOTE_NAME.fullmatch(other)
        )
        if worse or named:
            yield from stretches
        if len(openings) > 1 or named:
            yield from openings


def _lines_by_label(
    text: str, reference: Reference
) -> dict[str, tuple[list[Stretch], list[Stretch]]]:
    """For each label, where it stands and what it governs. Alone on its line, it is a heading."""
    found: dict[str, tuple[list[Stretch], list[Stretch]]] = defaultdict(lambda: ([], []))
    lines = [(line, _LABEL.fullmatch(line[0])) for line in re.finditer(".+", text)]
    labels = [_keys(match[1] or match[2], reference) if match else "" for _, match in lines]
    labels = [
        "" if label in reference.keys and not _NOTE_NAME.fullmatch(label) else label
        for label in labels
    ]
    alone = [not (match and match["rest"].strip()) for _, match in lines]
    # One heading alone does not say where its part ends.
    headed = len({label for label, bare in zip(labels, alone, strict=True) if label and bare}) > 1
    heading = ""
    for (line, match), label, bare in zip(lines, labels, alone, strict=True):
        start = line.start()
        if match and label:
            start += match.start("rest")
            found[label][0].append((line.start(), start))
            heading = label if bare and headed else ""
        found[label or heading][1].append((start, line.end()))
    return found


def _fit(text: str, stretches: list[Stretch], reference: Reference) -> float:
    lines = [_keys(text[start:end], reference) for start, end in stretches]
    return sum(map(reference.familiar, lines)) / (sum(map(len, lines)) or 1)
