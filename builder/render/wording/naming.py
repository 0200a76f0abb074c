"""Titles, names, places and values of the source, each in both languages."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from jinja2 import Environment
from markupsafe import Markup

from builder.compute.effects import Difference
from builder.compute.phrasing import CHINESE_WORD
from builder.compute.setting_out import chinese_year
from builder.read.model import Witness, Wording
from builder.read.wording import OPERAND, operand_order
from builder.render.wording.language import Said, Translator
from calc.julian import JulianDate
from calc.sexagenary import romanised

if TYPE_CHECKING:
    from builder.render.site import Page
    from builder.render.tokens import Token

_LATIN = re.compile("[A-Za-z]")
_PLACE = re.compile(r"(?:(.*?),? )?(line|leaf) (\d+)([ab]?)")
_CITED = re.compile(rf"\d+\.\d+|{CHINESE_WORD.pattern}")
_MONTHS = [JulianDate(1, month, 1).month_name for month in range(1, 13)]
_DATE = re.compile(rf"(\d+) ({'|'.join(_MONTHS)}) (\d+) (B?CE)")


class Naming:
    """What has no Chinese in the source or in its wording stays in English."""

    def __init__(self, jinja: Environment, words: Translator) -> None:
        self._jinja, self._words, self._both = jinja, words, words.both

    def _mixed(self, text: str) -> Markup:
        return Markup(self._jinja.filters["mixed"](text))

    def ours(self, page: Page, english: str) -> Said:
        """Words of the source's own, which `wording.yaml` may have in Chinese."""
        return self._both(self._mixed(english), _wording(page).chinese.get(english))

    def marked(self, page: Page, tokens: Iterable[Token]) -> Said:
        """A caption or a cell. In `wording.yaml`, `{}` stands for each computed value."""
        parts: Any = self._jinja.get_template("parts/text.html").module
        tokens = list(tokens)
        english = "".join(
            "{}" if kind == "value" else str(it)
            for kind, it in tokens
            if kind in ("english", "value")
        )
        chinese = _wording(page).chinese.get(english)
        if not chinese:
            return self._both(parts.text(page, tokens), None)
        pieces = ((token[0], parts.text(page, [token])) for token in tokens)
        html = Markup().join(self._words.part(it) if kind == "value" else it for kind, it in pieces)
        places = iter(operand_order(chinese))
        return self._both(html, OPERAND.sub(lambda _: f"{{{next(places)}}}", chinese))

    def title(self, page: Page, title: str) -> Said:
        """The title of any page that a reading page links to."""
        chinese = next((zh for english, zh in self._titles(page) if english == title), None)
        return self._both(self._mixed(title), chinese) if chinese else self.ours(page, title)

    def _titles(self, page: Page) -> Iterator[tuple[str, str]]:
        _ = self._words.gettext
        fixed = _("Contents"), _("Findings"), _("Almanac"), _("The sky"), _("Glossary")
        for said in (*fixed, _("Side by side"), _("Quantities"), _("The commentary")):
            yield said.english, said.chinese
        if not page.collated:
            return
        treatise = page.collated.treatise
        yield treatise.title, treatise.chinese
        if treatise.chronology:
            yield treatise.chronology.title, treatise.chronology.chinese
        for section in treatise.sections:
            yield section.title, section.chinese
        commentary = page.site.commentaries.get(treatise.key)
        for file, notes in commentary.pages.items() if commentary else ():
            assert commentary
            title, section = commentary.title(file), commentary.targets[notes[0].on].section
            part = title.rpartition(section.title)[2].removeprefix(", part ")
            said = _("Commentary: %(section)s", section=section.chinese or section.title)
            said = _("%(title)s, part %(part)s", title=said, part=part) if part else said
            yield title, said.chinese

    def listed(self, names: Iterable[Said]) -> Said:
        """“A, B and C”."""
        names = list(names)
        english = [each.inner for each in names]
        joined = Markup(" and ").join(
            filter(None, [Markup(", ").join(english[:-1]), *english[-1:]])
        )
        return self._both(joined, "、".join(each.chinese for each in names))

    def witness(self, witness: Witness) -> Said:
        return self._both(witness.name, witness.chinese)

    def witnesses(self, witnesses: Iterable[Witness]) -> Said:
        return self.listed(map(self.witness, witnesses))

    def credited(self, page: Page, name: str) -> Said:
        """A scholar or a book, which the source may name in either language."""
        wording = _wording(page)
        known = [wording.english.get(each, "") for each in CHINESE_WORD.findall(name)]
        if known and all(known) and not _LATIN.search(name):
            return self._both(self._mixed(f"{', '.join(known)} {name}"), name)
        return self._both(self._mixed(name), wording.chinese.get(name))

    def credits(self, page: Page, names: Iterable[str]) -> Said:
        return self.listed(self.credited(page, name) for name in names)

    def sources(self, names: Iterable[str]) -> Said:
        """Credits that are written in both languages, as “Li Rui 李銳”."""
        english = "; ".join(names)
        return self._both(self._mixed(english), "、".join(CHINESE_WORD.findall(english)))

    def place(self, page: Page, place: str) -> Said:
        """“line 12” or “leaf 9a”, perhaps after the name of a copy."""
        _ = self._words.gettext
        match = _PLACE.fullmatch(place)
        if not match:
            return self.ours(page, place)
        copy, unit, number, side = match.groups(default="")
        sides = {"a": _("recto").chinese, "b": _("verso").chinese, "": ""}
        leaf = _("leaf %(number)s", number=number)
        said = leaf if unit == "leaf" else _("line %(number)s", number=number)
        chinese = self.ours(page, copy).chinese + said.chinese + sides[side]
        return self._both(self._mixed(place), chinese)

    def value(self, page: Page, shown: str, spelt: str = "") -> Said:
        """A value in figures. Where that has English words, the Chinese is the value as `spelt`."""
        latin, chinese = _LATIN.search(shown), CHINESE_WORD.search(shown)
        if not latin and not chinese:
            return self._both(self._mixed(shown), None)
        words = spelt if latin else shown
        if date := _DATE.fullmatch(words):
            day, month, year, era = date.groups()
            number = 1 - int(year) if era == "BCE" else int(year)
            words = f"{chinese_year(number)}{_MONTHS.index(month) + 1}月{day}日"
        elif _LATIN.search(words):
            words = _wording(page).chinese.get(words, "")
        # The page adds a name's pinyin, so a value that has it already would print it twice.
        name, _, rest = shown.partition(" ")
        english = name if rest == romanised(name) else shown
        return self._both(page.worked.english_words(english), words)

    def cited(self, label: str, kind: Said | None) -> Said:
        """In Chinese, the kind of thing, and whatever in its label is a number or in Chinese."""
        kept = _CITED.findall(label)
        return self._both(label, " ".join([kind.chinese, *kept] if kind else kept) or " ")

    def summary(self, difference: Difference) -> Said:
        """The English names the event, which the Chinese leaves to the conclusion that follows."""
        _ = self._words.gettext
        days = abs(difference.days or 0)
        said = _("the answer changes") if difference.changed else _("the answer does not change")
        if difference.summary.endswith("later"):
            said = _("the date comes %(days)s days later", days=days)
        elif difference.summary.endswith("earlier"):
            said = _("the date comes %(days)s days earlier", days=days)
        return self._both(self._mixed(difference.summary), said.chinese)


def _wording(page: Page) -> Wording:
    return page.collated.treatise.wording if page.collated else Wording()
