"""The simplified form of a character."""

import unicodedata
from functools import cache
from importlib.resources import files


@cache
def traditional_forms() -> dict[str, str]:
    """OpenCC's table of characters. Its phrases are left out, so that a key is one a letter."""
    table = files("opencc").joinpath("dictionary/TSCharacters.txt").read_text(encoding="utf-8")
    return {line[0]: line[2] for line in table.splitlines()}


def simplified(character: str) -> str:
    standard = unicodedata.normalize("NFKC", character).lower()
    return traditional_forms().get(standard, standard) if len(standard) == 1 else character
