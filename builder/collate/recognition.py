"""A quick look at a reader's file, to tell what of a treatise it holds before aligning it."""

import re
from typing import NamedTuple

from builder.collate.reference import NOT_LETTERS, Reference

# Shorter runs than this are shared by any two texts that are full of numbers.
_SEED = 6
_CHUNK = 1000
# A passage that comes again with a difference is kept, up to so many times the treatise's length.
_REPEATS = 3
_WORDS = re.compile("[^\n\ufff9\ufffb]+")


class Survey(NamedTuple):
    #: The file, with only the line ends and note marks of what is unrelated or exactly repeated.
    text: str
    #: How many letters the whole file has, and how many of the treatise's it was seen to share.
    letters: int
    shared: int


class Recogniser:
    def __init__(self, reference: Reference) -> None:
        self._fold, keys = reference.fold, reference.keys
        self.length = len(keys)
        self._places = {keys[n : n + _SEED]: n for n in range(len(keys) - _SEED + 1)}

    def survey(self, text: str) -> Survey:
        """One pass, so that a whole book or a repetitive file costs little more than a chapter."""
        chunks = [text[start : start + _CHUNK] for start in range(0, len(text), _CHUNK)]
        seen: set[str] = set()
        wanted: set[int] = set()
        wordings: set[str] = set()
        letters, carried, spare = 0, "", _REPEATS * self.length + 2 * _CHUNK
        for index, chunk in enumerate(chunks):
            keys = carried + self._fold(NOT_LETTERS.sub("", chunk))
            letters += len(keys) - len(carried)
            carried = keys[1 - _SEED :]
            seeds = {keys[n : n + _SEED] for n in range(len(keys) - _SEED + 1)}
            ours = seeds & self._places.keys()
            varies = spare > 0 and len(ours) > _SEED and not seeds <= wordings
            if varies or not ours <= seen:
                spare -= len(keys) * (ours <= seen)
                seen |= ours
                wordings |= seeds
                wanted.update((index - 1, index, index + 1))
        kept = (c if index in wanted else _WORDS.sub("", c) for index, c in enumerate(chunks))
        shared = {self._places[seed] + n for seed in seen for n in range(_SEED)}
        return Survey("".join(kept), letters, len(shared))

    def resembles(self, survey: Survey) -> bool:
        """Commentary may be nine tenths of a copy, and a whole book may hold the chapter."""
        return survey.shared > min(survey.letters // 15, self.length // 4)
