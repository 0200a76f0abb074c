"""On a wide screen the outline, the cards and our notes stand beside the text."""

import pytest
from playwright.sync_api import expect


def right(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"]


def test_the_outline_stays_in_view_and_marks_the_place(visit):
    page = visit("sifen/months.html")
    page.evaluate("document.fonts.ready")
    current = page.locator(".outline [aria-current]")
    expect(current).to_have_text(page.locator(".outline a").first.inner_text())
    page.locator("#leap-month").evaluate("block => block.scrollIntoView()")
    expect(current).to_have_attribute("href", "#leap-month")
    expect(current).to_be_in_viewport()
    assert right(current) <= page.locator("#leap-month").bounding_box()["x"]
    page.click(".outline a[href='#new-year']")
    expect(page.locator("#new-year")).to_be_in_viewport()


@pytest.mark.parametrize("address", ["sifen/index.html", "sifen/origins.html"])
def test_the_outline_has_the_headings_of_the_prose(visit, address):
    page = visit(address)
    headings = page.locator("main h2").all_inner_texts()
    listed = page.locator(".outline a").all_inner_texts()
    assert headings and [each for each in listed if each in headings] == headings


def test_a_card_opens_beside_the_text(visit):
    page = visit("sifen/constants.html")
    page.locator("#bu-yue .claim").first.click()
    expect(page.locator(".card")).to_be_in_viewport(ratio=1)
    assert page.locator(".card").bounding_box()["x"] >= right(page.locator("#bu-yue p.en"))


@pytest.mark.parametrize(("width", "is_beside"), [(1440, True), (390, False)])
def test_our_notes_have_the_margin_where_there_is_one(visit, width, is_beside):
    page = visit("sifen/appraisal.html", viewport={"width": width, "height": 900})
    notes, text = page.locator("#compilers .footnotes"), page.locator("#compilers p.en").first
    assert (notes.bounding_box()["x"] >= right(text)) == is_beside
    assert page.locator(".outline ol").is_visible() == is_beside
