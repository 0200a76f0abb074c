"""Every kind of page, for every reader."""

import pytest
from axe_playwright_python.sync_playwright import Axe

KINDS = [
    "index.html",
    "how-to-read.html",
    "sifen/index.html",
    "sifen/cycles.html",
    "sifen/lodges.html",
    "qianxiang/lunar-latitude.html",
    "qianxiang/trials.html",
    "santong/constants.html",
    "qianxiang/commentary/months.html",
    "santong/quantities.html",
    "sifen/witnesses/simplified.html",
    "santong/witnesses/siku.html",
    "counterparts.html",
    "findings.html",
    "glossary.html",
    "bibliography.html",
    "sifen/concordance.html",
    "almanac/index.html",
    "almanac/230.html",
    "sky.html",
    "solar-eclipses.html",
    "santong/shijing.html",
    "santong/shijing/655bce.html",
    "downloads.html",
    "404.html",
]
THREE_FRAMES = "async () => { for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame) }"
#: One template makes each kind of these hundreds of entries, and axe is slow over them.
REPEATED = """
    .quantities > div:not(:nth-child(10n)), .record > tr:not(.dissent, :nth-child(10n + 1)),
    .finding[hidden]
"""
WCAG = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
    "resultTypes": ["violations"],
    # axe would fetch the style sheet, which a page opened from a file may not.
    "preload": False,
}


def violations(page):
    found = Axe().run(page, options=WCAG).response["violations"]
    return [(each["id"], len(each["nodes"]), each["nodes"][0]["html"][:200]) for each in found]


@pytest.mark.parametrize("path", KINDS)
def test_axe_finds_no_violation(visit, path):
    page = visit(path)
    page.eval_on_selector_all(REPEATED, "all => all.forEach(each => each.remove())")
    assert violations(page) == []


def test_nor_in_the_dark_on_a_phone_with_a_card_or_a_dialog_open(visit):
    page = visit(
        "sifen/yearly-stars.html", color_scheme="dark", viewport={"width": 390, "height": 800}
    )
    page.locator(".claim:visible").first.click()
    assert violations(page) == []
    page.click(".card .cite")
    assert violations(page) == []
    page.keyboard.press("Escape")
    page.click(".search-open")
    page.fill("#_search input", "蔀月")
    page.wait_for_selector("#_results a")
    assert violations(page) == []


def test_no_page_scrolls_sideways(visit, built_site, collated):
    sections = [
        f"{k}/{s.slug}.html" for k, each in collated.items() for s in each.treatise.sections
    ]
    page, wide = visit("index.html"), []
    for path in dict.fromkeys([*KINDS, *sections]):
        page.goto((built_site / path).as_uri())
        for width in (1440, 820, 390) if path in KINDS else (390,):
            page.set_viewport_size({"width": width, "height": 800})
            # Tables take a frame or two to find whether they fit.
            page.evaluate(THREE_FRAMES)
            if page.evaluate("document.documentElement.scrollWidth") > width:
                wide.append((path, width))
    assert wide == []
