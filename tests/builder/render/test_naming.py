"""Values as a page prints them."""

from markupsafe import Markup

from builder.pipeline import render_edition
from builder.render.templating import environment


def test_a_day_has_its_pinyin_once(small_source):
    site, _ = render_edition(small_source, pages_only=True)
    page = site.page("a.html", "", site.treatises[0])
    template = environment().from_string("{{ naming.value(page, shown, '戊辰') }}")
    for shown in ("戊辰", "戊辰 wuchen"):
        assert Markup(template.render(page=page, shown=shown)).striptags() == "戊辰 wuchen"
