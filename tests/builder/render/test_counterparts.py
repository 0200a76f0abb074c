"""The correspondences between the systems: their links, their page and their faults."""

import pytest

from builder.pipeline import render_edition
from builder.problems import InputError

SECTION = """\
---
title: Months
---

::: passage cycle
章月，[二百三十五]{is=zhang_yue}。

Cycle Months: 235.
:::

::: passage first procedure=celestial_new_year
推朔。

To find the new moon.
:::
"""
COUNTERPARTS = """\
title: Side by side
parts:
  Months:
    constants:
      months: {title: Months <b>, sifen: zhang_yue, qianxiang: zhang_yue, santong: zhang_yue}
      rate: {title: Rates, sifen: planet.sun_rate, qianxiang: [planet.sun_rate]}
    rules:
      new-year: {title: New year, sifen: celestial_new_year, qianxiang: celestial_new_year}
"""


@pytest.fixture
def source(small_source):
    (small_source / "qianxiang").mkdir()
    for name, text in {
        "qianxiang/treatise.yaml": "title: Q\nchinese: 乾象曆\nsource: 晉書\nsummary: Old.\n",
        "qianxiang/moons.md": SECTION,
        "counterparts.yaml": COUNTERPARTS,
    }.items():
        (small_source / name).write_text(text, encoding="utf-8")
    return small_source


def test_counterparts_are_linked_both_ways_and_set_side_by_side(source):
    site, rendered = render_edition(source, pages_only=True)
    files = rendered.files
    assert 'href="../qianxiang/moons.html#first"' in files["sifen/months.html"]
    assert 'href="../sifen/months.html#new-year"' in files["qianxiang/moons.html"]
    assert "qianxiang/moons.html#cycle.zhang-yue" in files["sifen/months.cards.js"]
    page = files["counterparts.html"]
    assert "推天正術" in page and "To find the new moon." in page and "Months &lt;b&gt;" in page
    links = site.correspondences.of_quantity("sifen", "mars.sun_rate")
    assert [(it.treatise, it.key) for it in links.others] == [("qianxiang", "mars.sun_rate")]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("sifen: zhang_yue", "sifen: zhang_yu", r":5.*zhang_yu\b"),
        ("[planet.sun_rate]", "[planet.sun]", r":6.*jupiter\.sun\b"),
        ("sifen: celestial_new_year", "sifen: new_yr", ":8.*new_yr"),
        ("sifen: celestial_new_year", "sifen: leap_month", "No passage of sifen states leap_month"),
        (", qianxiang: celestial_new_year", "", "“new-year” has no counterpart"),
        ("new-year:", "months:", "“months” is also at"),
    ],
)
def test_a_wrong_correspondence_stops_the_build(source, edit, old, new, message):
    edit(source / "counterparts.yaml", old, new)
    with pytest.raises(InputError, match=message):
        render_edition(source, pages_only=True)
