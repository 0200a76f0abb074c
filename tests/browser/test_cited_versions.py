"""A link cited from one version, followed on a later one."""

import re
from zipfile import ZipFile

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


@pytest.fixture
def site(small_source, hanli, edit, tmp_path):
    """Version 1.11, in which a word has changed and the page has moved."""
    hanli("permalinks", "--src", small_source)
    hanli("bundle", "--src", small_source, "--out", old := tmp_path / "old.zip")
    edit(small_source / "edition.yaml", "1.10", "1.11")
    edit(small_source / "sifen/months.md", "To find the", "To <i>reckon the")
    (small_source / "sifen/months.md").rename(small_source / "sifen/years.md")
    hanli("permalinks", "--src", small_source)
    options = ["--src", small_source, "--out", tmp_path / "site", "--earlier", old]
    assert hanli("build", *options)[0] == 0
    return tmp_path / "site"


def test_a_changed_passage_says_so_and_is_offered_as_it_stood(visit, site):
    page = visit("sifen/months.html#new-year;v=1.10.", site)
    notice = page.locator("#_cited")
    expect(notice).to_contain_text("cites version 1.10. You are reading version 1.11.")
    expect(notice).to_contain_text("has changed: the translation.")
    notice.locator("summary").click()
    expect(notice.locator("del, ins")).to_have_text(["find", "<i>reckon"])
    assert Axe().run(page, "#_cited", {"preload": False}).response["violations"] == []
    page.select_option("[name=language]", "chinese")
    expect(notice).to_contain_text("所引內容已有改動")
    notice.locator("a").click()
    expect(page).to_have_url(re.compile(r"/v/1\.10/sifen/months\.html#new-year$"))
    expect(page.locator(".marked")).to_contain_text("To find the")


def test_other_links_say_what_is_true_of_them(visit, site):
    page = visit("sifen/years.html#cycle.zhang-yue;v=1.10", site)
    notice, address = page.locator("#_cited"), (site / "sifen/years.html").as_uri()
    expect(notice).to_contain_text("is unchanged")
    page.goto(f"{address}#new-year.example;year=85;v=1.10")
    old = "../v/1.10/sifen/months.html#new-year.example;year=85"
    expect(notice.locator("a")).to_have_attribute("href", old)
    page.click(".prose a[href^='#cycle']")
    expect(page).to_have_url(f"{address}#cycle;year=85")
    expect(notice).to_be_hidden()
    page.goto(f"{address}#constructor;v=1.10")
    expect(notice).to_contain_text("nothing to cite at this address")
    page.goto(f"{address}#cycle;v=<b>9")
    differ = "This link cites version <b>9. You are reading version 1.11."
    expect(notice.locator("[role=status]")).to_have_text(differ)
    page.goto(f"{address}#cycle;v=1.11")
    expect(notice).to_be_hidden()
    # A link with no version finds the earlier ones under Cite.
    page.click('[data-cite="new-year"]')
    expect(page.locator("#_cite .earlier")).to_contain_text("version 1.10 · changed since")


def test_the_offline_copy_says_only_that_the_versions_differ(visit, site, tmp_path):
    ZipFile(site / "hanli.zip").extractall(tmp_path)
    page = visit("sifen/months.html#new-year;v=1.10", tmp_path / "hanli-1.11")
    differ = "This link cites version 1.10. You are reading version 1.11."
    expect(page.locator("#_cited [role=status]")).to_have_text(differ)
    page.click("#_cited button")
    expect(page.locator("#_cited")).to_be_hidden()
