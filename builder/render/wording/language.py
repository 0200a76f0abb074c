"""The interface in two languages. A page holds the English, and the Chinese in attributes.

`templates/js/05-language.js` puts the one in place of the other.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import yaml
from jinja2 import Environment
from markupsafe import Markup, escape

from builder.locations import TEMPLATES

_PLACE = re.compile(r"%\((\w+)\)s")
_IN_CODE = re.compile(r'\b_\("([^"\\]+)"')


def read_catalogue() -> dict[str, str]:
    text = (TEMPLATES / "catalogue.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


def marked_in_code(code: str) -> list[str]:
    return _IN_CODE.findall(code)


@dataclass(frozen=True)
class Said:
    """Words in both languages: as HTML where they are printed, and as text for an attribute."""

    english: str
    chinese: str
    html: Markup
    #: The English alone, as HTML.
    inner: Markup

    def __html__(self) -> Markup:
        return self.html

    def __str__(self) -> str:
        return self.english


class Translator:
    """The functions that Jinja's i18n extension calls, which here give both languages at once."""

    def __init__(self, jinja: Environment) -> None:
        self._catalogue = read_catalogue()
        self._marks: Any = jinja.get_template("parts/language.html").module
        self._without_values: dict[str, Said] = {}

    def gettext(self, message: str, /, **values: object) -> Said:
        if values:
            return self._said(message, message, values)
        if message not in self._without_values:
            self._without_values[message] = self._said(message, message, {})
        return self._without_values[message]

    def ngettext(self, singular: str, plural: str, num: int, /, **values: object) -> Said:
        """Chinese has no plural, so the catalogue has the singular alone."""
        return self._said(singular, singular if num == 1 else plural, {"num": num, **values})

    def pgettext(self, context: str, message: str, /, **values: object) -> Said:
        return self._said(f"{context}|{message}", message, values)

    def both(self, english: object, chinese: str | None) -> Said:
        """For words that the source gives in both languages. The Chinese may be lacking."""
        html = self._marks.said(english, chinese) if chinese else escape(english)
        return Said(_text(english), chinese or _text(english), html, escape(english))

    def part(self, value: object) -> Markup:
        return Markup(self._marks.part(value))

    def _said(self, key: str, english: str, values: Mapping[str, object]) -> Said:
        chinese = self._catalogue.get(key, english)
        # A value with markup is written once, and the Chinese refers to it by its place.
        inner = {k: v.inner if isinstance(v, Said) else escape(v) for k, v in values.items()}
        parts = [name for name in _PLACE.findall(english) if "<" in inner[name]]
        filled = escape(english) % (inner | {name: self.part(values[name]) for name in parts})
        texts = {name: _text(value) for name, value in values.items()}
        in_chinese = texts | {k: v.chinese for k, v in values.items() if isinstance(v, Said)}
        places = in_chinese | {name: f"{{{place}}}" for place, name in enumerate(parts)}
        html = self._marks.said(filled, chinese % places)
        return Said(english % texts, chinese % in_chinese, html, filled)


def _text(value: object) -> str:
    if isinstance(value, Markup):
        return Markup(re.sub("<[^>]*>", "", value)).unescape()
    return str(value)


def install(jinja: Environment) -> Translator:
    """Call once the filters are in place."""
    jinja.add_extension("jinja2.ext.i18n")
    # The extension's own wrappers would fill in the values of one language only.
    vars(jinja)["newstyle_gettext"] = True
    jinja.policies["ext.i18n.trimmed"] = True
    words = Translator(jinja)
    marks: Any = jinja.get_template("parts/language.html").module
    jinja.globals.update(
        _=words.gettext,
        gettext=words.gettext,
        ngettext=words.ngettext,
        pgettext=words.pgettext,
        both=words.both,
    )
    jinja.filters.update(attribute=marks.attribute, option=marks.option)
    return words
