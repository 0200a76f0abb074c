"""Fractions and long numbers, as they are set and as they are copied."""

import re

import pytest

from builder.render.templating import mixed
from builder.render.wording.numbers import spoken


@pytest.mark.parametrize(
    ("written", "copied", "fractions", "groups"),
    [
        ("2 2913/5969 degrees", "2 and 2913/5969 degrees", 1, []),
        ("−7/19.", "−7/19.", 1, []),
        ("3 14725½/36384", "3 and 14725½/36384", 1, ["725", "384"]),
        ("27759 and 1,796,267", "27759 and 1796267", 0, ["759", "796", "267"]),
        ("7050, 365.24219", "7050, 365.24219", 0, []),
        ("commit 683113d, KR2a00071", "commit 683113d, KR2a00071", 0, []),
        ("on 1/2/2026", "on 1/2/2026", 0, []),
    ],
)
def test_numbers_are_set_and_copy_without_ambiguity(written, copied, fractions, groups):
    html = mixed(written)
    assert html.striptags() == copied
    assert html.count('class="fraction"') == fractions
    long = "".join(re.findall(r'"long">\d+((?:<span>\d+</span>)+)', html))
    assert re.findall(r"\d+", long) == groups


def test_a_tooltip_joins_a_whole_number_to_its_fraction():
    assert spoken("Dipper 21 8/32, in 174 175") == "Dipper 21 and 8/32, in 174 175"


def test_no_page_has_a_fraction_or_a_long_number_left_unset(built_site):
    not_shown = re.compile(r"<(head|code|pre|script|svg)\b.*?</\1>", re.DOTALL)
    unset = re.compile(r">[^<>]*?(?<![\w./:=-])(\d+/\d+|\d{5,}|\d+(?:,\d{3})+)(?![\w/-])")
    pages = [path for path in built_site.rglob("*.html") if "witnesses" not in path.parts]
    found = {
        f"{path.relative_to(built_site)}: {match[0][-60:]}"
        for path in pages
        for match in unset.finditer(not_shown.sub("", path.read_text(encoding="utf-8")))
    }
    assert pages and found == set()
