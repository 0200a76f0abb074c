"""A reading page, by mouse, keyboard and touch."""

import json
import re
from collections import Counter

import pytest
from playwright.sync_api import expect

CLAUSE = '#new-year .zh .clause[data-step="scaled"]:visible'
CLAIM = '[id="terms.greater-cold.night"]'
FIGURES = """steps => steps.map(step => [".sum > .in-en, .found > .in-en", ".found > .in-en"]
  .map(parts => [...step.querySelectorAll(parts)].map(each => each.textContent)))"""


def numbers(figures):
    """The numbers, and the Chinese names of days and lodges."""
    return re.findall(
        r"[0-9./½]+|[\u3400-\u9fff]+", re.sub(r"月 (leap )?month \d+", "月", " ".join(figures))
    )


def point(page, selector, how):
    getattr(page.locator(selector).first, how)()


@pytest.mark.parametrize("how", ["hover", "focus", "tap"])
@pytest.mark.parametrize("source", [CLAUSE, '#new-year .step[data-step="scaled"]'])
def test_a_clause_its_english_and_its_step_light_together(visit, how, source):
    page = visit("sifen/months.html", has_touch=True)
    point(page, source + (" >> .found" if how != "focus" and ".step" in source else ""), how)
    for part in (".zh .clause", ".en .clause", ".step"):
        expect(page.locator(f"#new-year {part}.lit:visible")).to_have_attribute(
            "data-step", "scaled"
        )


@pytest.mark.parametrize(("how", "width"), [("hover", 1440), ("focus", 820), ("tap", 390)])
def test_a_card_gives_reading_value_and_derivation_on_the_screen(visit, how, width):
    page = visit("sifen/terms.html", has_touch=True, viewport={"width": width, "height": 700})
    point(page, CLAIM, how)
    card = page.locator(".card")
    expect(card).to_contain_text("53.8, differs")
    expect(card.locator(".formula .found")).to_have_text("53.2")
    expect(card).to_be_in_viewport(ratio=1)
    page.keyboard.press("Escape")
    expect(card).to_be_hidden()


@pytest.mark.parametrize(
    ("path", "system", "year", "planet"),
    [
        ("sifen/months.html", "sifen", 85, None),
        ("sifen/conjunctions.html", "sifen", 263, "venus"),
        ("santong/months.html", "santong", -103, None),
        ("qianxiang/lunar-speed.html", "qianxiang", 280, None),
    ],
)
def test_another_year_shows_what_the_command_prints(visit, hanli, path, system, year, planet):
    page = visit(path)
    page.select_option("[name=year]", str(year))
    if planet:
        page.select_option("[name=planet]", planet)
    assert f";year={year}" in page.url
    page.reload()
    expect(page.locator(".case-year").first).to_contain_text(str(year if year > 0 else 1 - year))
    examples = page.locator("[data-procedure]").all()
    assert examples
    for example in examples:
        procedure = example.get_attribute("data-procedure")
        command = ("calc", system, procedure, "--year", year, "--planet", planet or "jupiter")
        steps = json.loads(hanli(*command, "--json")[1])["steps"]
        taken = [step for step in steps if not step["skipped"]]
        lines = example.locator(".step:not(.skipped)").evaluate_all(FIGURES)
        for step, (shown, found) in zip(taken, lines, strict=True):
            # A long step is divided, so the page has its middle results too.
            assert Counter(numbers(step["figures"])) <= Counter(numbers(shown))
            results = [result["value"] for result in step["results"]]
            assert numbers(found[len(found) - len(results) :]) == numbers(results)


def test_the_switch_shows_a_witness_with_its_disagreements_lit(visit):
    page = visit("sifen/planets.html")
    page.select_option("[name=witness]", "siku")
    claim = page.locator('#jupiter .zh:visible [data-card="jupiter.day-remainder"]')
    expect(claim).to_contain_text("萬四千六百四十七")
    expect(claim).to_have_class("claim strong")
    page.click("#jupiter .compare")
    expect(page.locator("#jupiter .versions").first.locator(".zh:visible")).to_have_count(5)


def test_a_reader_can_choose_one_language(visit):
    page = visit("sifen/months.html")
    for choice, hidden in (("chinese", "p.en"), ("english", "p.zh")):
        page.select_option("[name=language]", choice)
        expect(page.locator(f"#new-year {hidden}").first).to_be_hidden()


def test_a_figure_and_its_table_light_each_other(visit):
    page = visit("sifen/terms.html")
    page.hover("#shadow-and-day .stray.stands circle >> nth=0")
    expect(page.locator("tr.lit")).to_have_id("terms.greater-cold")
    expect(page.locator("#shadow-and-day .readout")).to_contain_text("五十三八分")
    page.hover('[id="terms.summer-solstice"] th')
    expect(page.locator("#lodge-ring .mark.lit")).to_contain_text("夏至")


def test_text_marks_and_working_are_there_without_javascript(visit):
    page = visit("sifen/months.html", java_script_enabled=False)
    expect(page.locator("#new-year .working")).to_contain_text("371")
    expect(page.locator("button:visible")).to_have_count(0)
