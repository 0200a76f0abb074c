"""Tell from a class, type, style or key whether it names a note."""

import re
from functools import lru_cache

_WORD = re.compile("[A-Z]?[a-z]+|[A-Z]+(?![a-z])")
_NOTE = re.compile(
    "(foot|end|side|margin|rear|inline)?note(ref|text)?s?|comm|comment(s|ary|aries)?|fn|ftn"
    "|annot(ation)?s?|gloss(es)?|remarks?|references?|reflist|apparatus|variants?|marginalia"
    "|trans(l|lation|lations|lated)?|vernacular|modern|paraphrase|explanation"
    "|(jia|xiao|pi|jiao)?zhu(shi|wen|jie|shu)?|jiaokan(ji)?|yiwen|fanyi|baihua(wen)?"
)
_CHINESE_NOTE = re.compile("[注註譯译疏箋笺]|校[勘記记]|白[話话]|[按案][語语]")
# Such a class tells what a page has, or how it is filed.
_ABOUT_THE_PAGE = {"has", "no", "with", "without", "show", "hide", "tag", "category"}


@lru_cache(maxsize=1024)
def words(label: str) -> tuple[str, ...]:
    return tuple(word.lower() for word in _WORD.findall(label))


@lru_cache(maxsize=1024)
def names_a_note(labels: str) -> bool:
    """A translation counts as a note.

    >>> names_a_note("small MsoFootnoteText"), names_a_note("譯文"), names_a_note("has-notes")
    (True, True, False)
    """
    return any(
        _CHINESE_NOTE.search(label) or any(map(_NOTE.fullmatch, words(label)))
        for label in labels.split()
        if _ABOUT_THE_PAGE.isdisjoint(words(label))
    )
