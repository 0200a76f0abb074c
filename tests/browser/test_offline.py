"""The same files work unzipped with no network, and from a plain host under a sub-path."""

import re
import threading
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

FONTS = "async () => [...await document.fonts.ready].map((font) => [font.family, font.status])"


@pytest.fixture(params=["bundle", "sub-path"])
def root(request, built_site, tmp_path):
    if request.param == "bundle":
        zipfile.ZipFile(built_site / "hanli.zip").extractall(tmp_path)
        yield next(tmp_path.iterdir())
        return
    handler = partial(SimpleHTTPRequestHandler, directory=built_site.parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{built_site.name}/"
        server.shutdown()


def test_everything_works(visit, root):
    page = visit("sifen/months.html", root)
    page.locator("#new-year .step").first.focus()
    expect(page.locator("#new-year .en .clause.lit")).to_be_visible()
    page.select_option("[name=year]", "85")
    expect(page.locator("#new-year .case-year")).to_have_text(re.compile("^85 CE, "))
    page.select_option("[name=witness]", "siku")
    expect(page.locator("#new-year [data-witness=siku]")).to_be_visible()
    page.click('[data-cite="new-year"]')
    expect(page.locator("#_cite textarea")).to_have_value(re.compile("sifen/months.html#new-year"))
    page.keyboard.press("Escape")
    fonts = page.evaluate(FONTS)
    assert ["Hanli Song", "loaded"] in fonts and ["Hanli Latin", "loaded"] in fonts
    page.click(".search-open")
    page.fill("#_search input", "建安十一年")
    page.click('#_results a[href$="almanac/206.html"]')
    page.click(".kicker a")
    page.click(".try")
    expect(page.locator(".match")).to_contain_text("27 January 206 CE")
