import re

import pytest
from playwright.sync_api import expect

#: Our own explanatory prose, which stays in English, and the letters of formulas and keys.
OURS = """
    .prose, .explanation > :not(.label, .formulas, .legend-of-formula, .credit),
    .our-note > :not(.credit), .our-remark > :not(.label), .footnotes > div > :not(b, button),
    .reason, .why, .supplies, div.remark, .meaning, figcaption, .in-words ul, .doubt, .doubt-reason,
    .diagram svg, mi, mo, var, kbd, textarea, .computed-by
"""

# What is seen or announced, outside `ours`, that has two Latin letters together.
ENGLISH = """([within, ours]) => {
    const found = new Set(), latin = /[A-Za-z]{2}/;
    for (const element of document.querySelectorAll(`${within}, ${within} *`)) {
        const shown = element.closest("select") ?? element;
        if (element.closest(ours) || !shown.checkVisibility()) continue;
        const texts = [...element.childNodes].map((node) => node.data ?? "");
        const labels = [element.ariaLabel, element.title, element.placeholder].filter(Boolean);
        for (const text of [...texts, ...labels]) if (latin.test(text)) found.add(text.trim());
    }
    return [...found];
}"""

PAGES = [
    "sifen/months.html",
    "sifen/lodges.html",
    "santong/planets.html",
    "qianxiang/trials.html",
    "qianxiang/commentary/months.html",
]


def in_language(visit, address, language):
    page = visit(address)
    page.select_option("[name=language]", language)
    page.evaluate("""document.querySelectorAll("details").forEach((fold) => (fold.open = true))""")
    return page


@pytest.mark.parametrize("address", PAGES)
def test_a_page_in_chinese_has_no_english_outside_our_prose(visit, address):
    page = in_language(visit, address, "chinese")
    assert page.evaluate(ENGLISH, ["body", OURS]) == []
    page.select_option("[name=language]", "both")
    assert len(page.evaluate(ENGLISH, ["body", OURS])) > 30


@pytest.mark.parametrize("address", ["sifen/planets.html", "qianxiang/constants.html"])
def test_cards_in_chinese_have_no_english_outside_our_prose(visit, address):
    page = in_language(visit, address, "chinese")
    page.evaluate(
        """async (path) => {
            const cards = Object.values(await hanli.load(path)).join("");
            document.body.insertAdjacentHTML("beforeend", `<div id="cards">${cards}</div>`);
        }""",
        address.replace(".html", ".cards.js"),
    )
    assert page.locator("#cards .effect").count()
    assert page.evaluate(ENGLISH, ["#cards", OURS]) == []


def test_a_card_opens_in_chinese_and_the_english_comes_back_whole(visit):
    page = visit("sifen/constants.html")
    text = page.locator("body > :not(.card)").all_text_contents()
    page.select_option("[name=language]", "chinese")
    page.locator(".words .claim[id]").first.click()
    expect(page.locator(".card")).to_contain_text("校定本")
    page.select_option("[name=language]", "both")
    assert page.locator("body > :not(.card)").all_text_contents() == text


def test_the_cite_dialog_is_in_chinese_and_the_citation_is_unchanged(visit):
    citations = []
    for language in ("both", "chinese"):
        page = in_language(visit, "sifen/months.html", language)
        page.evaluate("""document.querySelector("[data-cite=new-year]").click()""")
        page.click("[data-format=chicago]")
        expect(page.locator("#_cite .status")).to_contain_text(re.compile("Chicago|copy|複製"))
        citations.append(page.input_value("#_cite textarea"))
    english = " ".join(page.evaluate(ENGLISH, ["#_cite", OURS]))
    assert set(re.findall("[A-Za-z]+", english)) == {"Chicago", "BibTeX", "RIS", "CSL", "JSON"}
    assert citations[0] == citations[1] != ""


def test_in_english_a_card_gives_the_emended_reading_and_the_editor_in_english(visit):
    page = in_language(visit, "sifen/planets.html", "english")
    page.evaluate("""document.querySelector(".words .claim.light").click()""")
    expect(page.locator(".card .standing")).to_contain_text("萬四千六百四十七 (14647)")
    expect(page.locator(".card .credit").first).to_contain_text("proposed by Qian Daxin 錢大昕")


def test_a_negative_operand_of_a_derivation_is_bracketed(visit):
    page = visit("sifen/phases.html#jupiter-phases.jupiter.visible.degrees")
    expect(page.locator(".card .formula")).to_contain_text("+ (−12)")


def test_only_a_fold_under_the_treatise_is_called_commentary(visit):
    for section, label in ("months", "Commentary: uncorrected"), ("testimonia", "Uncorrected"):
        folds = visit(f"qianxiang/{section}.html").locator("details.commentary > summary")
        assert set(folds.all_text_contents()) == {f"{label} OCR"}


def test_the_search_dialog_is_in_chinese(visit):
    page = in_language(visit, "sifen/months.html", "chinese")
    page.click(".search-open")
    page.keyboard.type("章法")
    expect(page.locator("#_search [role=option]").first).to_be_visible()
    # A result quotes the index, which has both languages.
    assert page.evaluate(ENGLISH, ["#_search", ".where, .heading, .context"]) == []
