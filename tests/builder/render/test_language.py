import re

import yaml
from jinja2.ext import extract_from_ast
from markupsafe import Markup

from builder.locations import TEMPLATES
from builder.render.templating import environment
from builder.render.wording.language import marked_in_code, read_catalogue


def marked():
    for path in TEMPLATES.rglob("*.html"):
        tree = environment().parse(path.read_text(encoding="utf-8"))
        for _, function, strings in extract_from_ast(tree, babel_style=False):
            yield "|".join(strings[:2]) if function == "pgettext" else strings[0]
    for path in [*TEMPLATES.rglob("*.js"), *(TEMPLATES.parent / "builder/render").rglob("*.py")]:
        yield from marked_in_code(path.read_text(encoding="utf-8"))


def render(source, **values):
    return environment().from_string(source).render(values)


def test_every_marked_string_has_an_entry_and_every_entry_a_use():
    assert set(marked()) == set(read_catalogue())


def test_no_string_is_entered_twice():
    tree = yaml.compose((TEMPLATES / "catalogue.yaml").read_text(encoding="utf-8"))
    keys = [key.value for key, _ in tree.value]
    assert [key for key in keys if keys.count(key) > 1] == []


def test_an_entry_places_the_values_of_its_english():
    for english, chinese in read_catalogue().items():
        ours, theirs = (sorted(re.findall(r"%(?:\(\w+\)s)?", each)) for each in (english, chinese))
        assert ours == theirs, english


def test_a_value_with_markup_is_written_once_and_text_stays_text():
    source = '{{ _("Examples are worked for %(first)s to %(last)s.", first=first, last=last) }}'
    assert render(source, first='<"&', last=Markup("<b>9</b>")) == (
        '<span data-zh="算例起&lt;&#34;&amp;，迄{0}。">'
        "Examples are worked for &lt;&#34;&amp; to <span data-part><b>9</b></span>.</span>"
    )


def test_an_attribute_has_both_languages():
    assert render('{{ _("Show")|attribute("title") }}') == 'title="Show" data-zh-title="顯示"'


def test_a_name_with_no_chinese_stays_in_english():
    assert render('{{ both("A & B", "") }}') == "A &amp; B"
