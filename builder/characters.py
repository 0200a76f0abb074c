"""Characters that cannot be seen, or that pass for others."""

import re
import unicodedata

#: Zero-width and direction marks, the soft hyphen, fillers and variation selectors.
INVISIBLE = re.compile(
    "[\u00ad\u034f\u061c\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\ufe00-\ufe0f"
    "\ufeff\uffa0\U000e0000-\U000e01ef]"
)


def named(character: str) -> str:
    """A character, for a message to someone who cannot tell it from another by eye.

    >>> named("，")
    '“，” (U+FF0C, fullwidth comma)'
    """
    name = re.sub("-[0-9A-F]{4,5}$", "", unicodedata.name(character, "unnamed character"))
    code = f"U+{ord(character):04X}"
    name = name.lower().replace("cjk", "CJK")
    if INVISIBLE.match(character) or not character.isprintable() or character.isspace():
        return f"{code} ({name})"
    return f"“{character}” ({code}, {name})"


def slipped_in(text: str) -> str:
    """A sentence that names the first character to pass for another, or for none; else ""."""
    for character in text:
        # An ellipsis is typed on purpose.
        is_double = character != "…" and not unicodedata.is_normalized("NFKC", character)
        if is_double or INVISIBLE.match(character) or character in "、。“”‘’–—−":
            return f" It holds {named(character)}."
    return ""
