"""The built site as a whole."""

import gzip
import re
from html import unescape
from posixpath import dirname, join, normpath
from urllib.parse import unquote

import pytest
from fontTools.ttLib import TTFont

from builder.locations import default_source
from builder.problems import Problems
from builder.read.ledger import read_ledger
from builder.render.permalinks import Ledger, citable
from tools.subset_fonts import shown_characters


@pytest.fixture(scope="module")
def texts(built_site):
    paths = (path for path in built_site.rglob("*") if path.suffix in (".html", ".js", ".css"))
    return {path.relative_to(built_site).as_posix(): path.read_text("utf-8") for path in paths}


def test_every_link_and_anchor_resolves(texts, built_site):
    ids = {path: set(re.findall(r' id="([^"]*)"', text)) for path, text in texts.items()}
    # The scripts for other years hold HTML for the page beside them.
    links = {
        (
            dirname(path),
            link if link[0] != "#" else path.rpartition("/")[2].split(".")[0] + ".html" + link,
        )
        for path, text in texts.items()
        if not path.startswith("assets/")
        for link in re.findall(r' (?:href|src)=\\?"([^"\\]+)', text)
        if not re.match(r"https?:|data:|#$", link)
    }
    dead = []
    for folder, link in links:
        file, _, fragment = unquote(unescape(link)).partition("#")
        target, id = normpath(join(folder, file)), fragment.partition(";")[0]
        if not (id in ids.get(target, ()) if id else (built_site / target).is_file()):
            dead.append((folder, link))
    assert len(links) > 5000
    assert dead == []


def test_the_ledger_records_every_address_and_each_leads_to_its_thing(texts):
    ledger = Ledger(list(read_ledger(default_source(), Problems())), citable(texts))
    assert ledger.unrecorded()[:10] == [], "Run “hanli permalinks”."
    assert list(ledger.broken()) == []
    kinds = "page passage note table row claim example finding term figure"
    assert set(ledger.present.values()) >= set(kinds.split())


def test_every_character_has_a_glyph(texts, built_site):
    names = ("latin", "song", "rare", "fences")
    fonts = [TTFont(built_site / f"assets/{name}.woff2") for name in names]
    glyphs = {chr(code) for font in fonts for code in font.getBestCmap()}
    assert shown_characters(texts) - glyphs == set(), "Run “make fonts”."


def test_a_reading_page_is_light(texts, collated):
    def size(path):
        return len(gzip.compress(texts[path].encode()))

    pages = [f"{k}/{s.slug}.html" for k, each in collated.items() for s in each.treatise.sections]
    assert max(map(size, pages)) + size("assets/hanli.css") + size("assets/hanli.js") < 100_000
    assert len(texts["assets/hanli.js"].encode()) < 30_000


def test_each_mark_of_a_figure_has_a_row_or_passage_on_its_page(texts):
    for path in (
        "sifen/terms.html",
        "sifen/phases.html",
        "qianxiang/phases.html",
        "santong/pipes.html",
    ):
        rows = set(re.findall(r'data-row="([^"]+)"', texts[path]))
        assert len(rows) >= 12
        assert all(f' id="{row}"' in texts[path] for row in rows)


def test_the_almanac_has_every_year_and_leads_to_examples_set_to_it(texts):
    years = [f"{n}bce" for n in range(1, 105)] + [str(n) for n in range(1, 281)]
    assert all(f"almanac/{year}.html" in texts for year in years)
    page = texts["almanac/230.html"]
    assert 'id="sifen"' in page and 'id="qianxiang"' in page and 'id="santong"' not in page
    assert re.search(r'href="../qianxiang/[^"]*\.example;year=230;planet=venus"', page)
