"""The Jinja environment. Everything put into a page is escaped unless a template made it."""

import re
from contextlib import suppress
from functools import cache, lru_cache
from types import MethodType
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from jinja2.bccache import Bucket, BytecodeCache
from jinja2.runtime import Context, Macro
from markupsafe import Markup, escape

from builder.cache.fingerprints import templates
from builder.cache.store import keep, recall
from builder.compute.setting_out import chinese_year
from builder.locations import TEMPLATES
from builder.render.outline import outline_names
from builder.render.wording import language
from builder.render.wording.naming import Naming
from builder.render.wording.numbers import set_numbers, spoken
from builder.render.workings.effects import reading_effects
from calc.expression import Name
from calc.julian import julian_date, year_label
from calc.sexagenary import day_name, romanised

_CHINESE = re.compile("[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff]+")
_APOSTROPHE = re.compile(r"(?<=\w)'")


class _Context(Context):
    def call(self, callee: Any, /, *args: Any, **kwargs: Any) -> Any:
        """Jinja asks at each call what the callee wants passed, which is slow.

        A macro wants the evaluation context, and none of our methods wants anything.
        """
        kind = type(callee)
        if kind is not Macro and kind is not MethodType:
            return super().call(callee, *args, **kwargs)
        if kwargs:
            kwargs.pop("_block_vars", None)
            kwargs.pop("_loop_vars", None)
        return callee(self.eval_ctx, *args, **kwargs) if kind is Macro else callee(*args, **kwargs)


class _Compiled(BytecodeCache):
    """Compiling applies filters to constants, and filters use macros, so all templates count."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(KeyError):
            bucket.bytecode_from_string(recall(("template", bucket.key, templates())))

    def dump_bytecode(self, bucket: Bucket) -> None:
        keep(("template", bucket.key, templates()), bucket.bytecode_to_string())


@cache
def environment() -> Environment:
    jinja = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        bytecode_cache=_Compiled(),
    )
    jinja.context_class = _Context
    jinja.filters.update(
        mixed=mixed,
        typeset=typeset,
        spoken=spoken,
        digits=lambda number: mixed(str(number)),
        year=year_label,
        chinese_year=chinese_year,
        julian=julian_date,
        romanised=romanised,
        named=named,
        named_day=named_day,
    )
    jinja.globals.update(outline_names=outline_names, reading_effects=reading_effects)
    jinja.globals.update(naming=Naming(jinja, language.install(jinja)))
    return jinja


@cache
def macros(name: str) -> Any:
    """The macros of `templates/parts/NAME.html`, as attributes."""
    return environment().get_template(f"parts/{name}.html").module


def typeset(text: str) -> str:
    return _APOSTROPHE.sub("’", text)


@lru_cache(maxsize=1 << 15)
def mixed(text: str) -> Markup:
    """English, with any Chinese in it marked as Chinese for fonts and screen readers.

    Its fractions and long numbers are set.
    """
    chinese = macros("marks").zh
    html = set_numbers(str(escape(typeset(text))), macros("numbers"))
    return Markup(_CHINESE.sub(lambda match: chinese(match[0]), html))


@cache
def named(name: Name) -> Markup:
    return mixed(f"{name.chinese} {name.english}")


def named_day(jdn: int) -> Markup:
    return _with_pinyin(day_name(jdn))


@cache
def _with_pinyin(name: str) -> Markup:
    return mixed(f"{name} {romanised(name)}")


def forget_templates() -> None:
    for cached in (templates, environment, macros, mixed, named, _with_pinyin):
        cached.cache_clear()
