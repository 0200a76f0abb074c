"""Scripts that load on first use lose nothing that the reader does meanwhile."""

import re

import pytest
from playwright.sync_api import expect


@pytest.fixture
def held(visit):
    """A page whose scripts are held back until the test lets them go."""
    page = visit("sifen/months.html")
    page.evaluate("""() => {
        const waiting = [];
        document.head.append = (script) => waiting.push(script);
        window.release = () => {
            delete document.head.append;
            document.head.append(...waiting);
        };
    }""")
    return page


def test_a_page_begins_with_one_script(visit):
    scripts = visit("sifen/months.html").locator("script[src]")
    assert [each.get_attribute("src") for each in scripts.all()] == ["../assets/hanli.js"]


def test_a_query_and_enter_typed_before_the_index_comes_land_on_the_result(held):
    held.keyboard.type("/Callippic cycle\n")
    expect(held.locator("#_results")).to_be_hidden()
    held.evaluate("release()")
    expect(held).to_have_url(re.compile(r"glossary\.html#bu$"))


def test_a_double_click_on_cite_before_its_script_comes_opens_the_dialog(held):
    held.dblclick('[data-cite="new-year"]')
    expect(held.locator("#_cite")).to_be_hidden()
    held.evaluate("release()")
    expect(held.locator("#_cite textarea")).to_have_value(re.compile("months.html#new-year;v="))
    expect(held.locator("#_cite")).to_be_visible()
