"""Where the glossary's terms stand in a Chinese text, which has no spaces between its words."""

import re
from collections.abc import Iterable, Iterator

from builder.read.model import ANY_NUMERAL, GlossaryEntry
from calc.numerals import NUMERAL_CHARACTERS

_NUMERAL = f"[{''.join(sorted(NUMERAL_CHARACTERS))}]"


class Terms:
    """The glossary's terms in one treatise. Single characters are too ambiguous to seek."""

    def __init__(self, glossary: Iterable[GlossaryEntry], treatise: str) -> None:
        entries = list(glossary)
        self.by_id = {entry.id: entry for entry in entries}
        self._by_form = {
            form: entry
            for entry in entries
            if treatise in (entry.treatises or [treatise])
            for form in (entry.term, *entry.also)
            if len(form) > 1
        }
        forms = sorted(self._by_form, key=len, reverse=True)
        patterns = (_as_a_word(form, self._by_form[form].not_in) for form in forms)
        self._pattern = re.compile("|".join(patterns) or "(?!)")

    def split(
        self, words: str, before: str = "", after: str = ""
    ) -> Iterator[tuple[str, GlossaryEntry | None]]:
        """The words in pieces, each with the term that it is. Their neighbours may forbid one."""
        whole, at, end = before + words + after, len(before), len(before) + len(words)
        for match in self._pattern.finditer(whole, at):
            if match.end() > end:
                break
            if at < match.start():
                yield whole[at : match.start()], None
            yield match[0], self._by_form[match[0]]
            at = match.end()
        if at < end:
            yield whole[at:end], None


def _as_a_word(form: str, not_in: Iterable[str]) -> str:
    sides = (phrase.partition(form) for phrase in not_in if form in phrase)
    guards = (f"(?!(?<={_loose(before + form)}){_loose(after)})" for before, _, after in sides)
    return re.escape(form) + "".join(guards)


def _loose(phrase: str) -> str:
    return re.escape(phrase).replace(ANY_NUMERAL, _NUMERAL)
