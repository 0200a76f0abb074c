import random
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from calc.numerals import spell_integer

QUERIES = Path(__file__).with_name("queries.tsv").read_text(encoding="utf-8").splitlines()[1:]


def search(page, query):
    page.fill("#_search input", query)
    expect(page.locator("#_search .status")).to_contain_text(query)
    return page.locator("#_results a").evaluate_all("all => all.map(a => a.getAttribute('href'))")


@pytest.fixture
def page(visit):
    page = visit("index.html")
    assert "search.js" not in page.content()
    page.keyboard.press("/")
    return page


def test_each_kind_of_query_finds_its_passage(page):
    for query, address in {
        "蔀月": "sifen/constants.html#bu-yue",
        "闰余": "sifen/months.html#new-year",
        "厯": ".html#",
        "leap": "#leap-month",
        "zhangyue": "sifen/constants.html#zhang-yue",
        "zhāng yuè": "sifen/constants.html#zhang-yue",
        "27759": "sifen/constants.html#bu-ri",
        "熹平三年": "almanac/174.html",
        "174": "almanac/174.html",
        "104 BCE": "almanac/104bce.html",
    }.items():
        assert any(address in link for link in search(page, query)), query


def test_the_best_answer_comes_first(page):
    right = dict(line.split("\t") for line in QUERIES)
    assert {query: next(iter(search(page, query)), None) for query in right} == right


def test_a_term_comes_before_its_rules_and_those_before_other_places(page):
    search(page, "leap month")
    kinds = page.locator("#_results [data-kind]").all_text_contents()
    assert kinds[:4] == ["Glossary", "Rule", "Rule", "Rule"]


def test_a_number_is_found_in_figures_and_in_chinese_but_not_within_another(page):
    search(page, "940")
    assert set(page.locator("#_results mark").all_text_contents()) == {"940", "九百四十"}


def test_the_page_reads_numerals_as_calc_spells_them(page):
    search(page, "940")
    draw = random.Random(1)
    numbers = [*range(1, 1200), *(draw.randrange(10 ** draw.randint(4, 11)) for _ in range(999))]
    spelt = [spell_integer(each).translate(str.maketrans("萬億", "万亿")) for each in numbers]
    assert page.evaluate("all => all.map(finders.valueOf)", spelt) == numbers


def test_quotation_marks_keep_the_order(page):
    assert search(page, "Metonic Callippic") == search(page, "Callippic Metonic") != []
    assert search(page, '"Callippic cycle"') == ["glossary.html#bu"]
    assert search(page, '"Callippic Metonic"') == []


def test_the_filters_narrow_by_treatise_and_by_whose_words(page):
    treatise, voice = page.locator("#_search select").all()
    treatise.select_option("qianxiang")
    voice.select_option("text")
    found = search(page, "章月")
    assert found and all(re.match(r"qianxiang/[\w-]+\.html#", each) for each in found)
    voice.select_option("commentary")
    found = search(page, "章歲")
    assert found and all(each.startswith("qianxiang/commentary/") for each in found)
    voice.select_option("ours")
    assert any(each.endswith(".explanation") for each in search(page, "235"))


def test_a_long_list_goes_on_when_scrolled(page):
    listed = len(search(page, "month"))
    page.locator("#_results a").last.scroll_into_view_if_needed()
    expect(page.locator("#_results a").nth(listed)).to_be_attached()


def test_arrows_and_enter_land_on_a_result(page):
    second = search(page, "蔀月")[1]
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(re.escape(second) + "$"))
    expect(page.locator(".marked")).to_be_in_viewport()


def test_enter_belongs_to_an_input_method_while_it_composes(page):
    search(page, "蔀月")
    page.dispatch_event("#_search input", "keydown", {"key": "Enter", "isComposing": True})
    expect(page.locator("#_search")).to_be_visible()


def test_a_query_stays_text(page):
    assert search(page, "<img src=x>(.*") == []
    expect(page.locator("#_search img")).to_have_count(0)


def test_a_fraction_in_an_excerpt_stands_apart_from_its_whole_number(page):
    search(page, "5163102")
    excerpts = " ".join(page.locator("#_results .context").all_text_contents())
    assert "398+5163102/7308711" in excerpts
    assert not re.search(r"\d \d+/\d", excerpts)
