"""How the worked examples are set out, and what they do when pointed at or re-worked."""

import re

import pytest
from playwright.sync_api import expect

MONTHS = "sifen/months.html"
TALL = "all => all.filter(each => each.offsetHeight > innerHeight).map(each => each.id)"
WIDE = "all => all.filter(each => each.scrollWidth > each.clientWidth).map(each => each.id)"
#: What an example says, without its function's name and our own prose, which stay in English.
SAID = """all => {
  const ours = "div.remark, .supplies, .cite, .computed-by";
  document.querySelectorAll(ours).forEach(each => each.remove());
  return all.map(each => each.innerText).join(" ");
}"""


def test_every_example_fits_a_laptop_and_a_phone_and_reads_in_each_language_alone(
    visit, built_site
):
    # One tour serves for all three, since loading the pages takes most of the time.
    page, tall = visit("index.html"), []
    for path in sorted(built_site.glob("*/*.html")):
        if "data-procedure" not in path.read_text(encoding="utf-8"):
            continue
        page.goto(path.as_uri())
        page.evaluate("document.fonts.ready")
        tall.append(page.locator(".working").evaluate_all(TALL))
        page.set_viewport_size({"width": 390, "height": 800})
        assert page.locator(".working, .explanation").evaluate_all(WIDE) == [], path
        for language, other in (("chinese", "[A-Za-z]+"), ("english", "[\u3400-\U0003ffff]+")):
            page.evaluate("(language) => setLanguage(language)", language)
            said = page.locator(".working").evaluate_all(SAID)
            assert said and re.findall(other, said) == [], (path, language)
        page.goto("about:blank")
        page.set_viewport_size({"width": 1440, "height": 900})
    assert tall and sum(map(len, tall)) <= 10, tall


@pytest.mark.parametrize("width", [390, 1440])
def test_a_short_equation_keeps_to_one_line(visit, width):
    page = visit(MONTHS, viewport={"width": width, "height": 900})
    step = page.locator('[id="new-year.step.years"]')
    sum, found = (step.locator(part).bounding_box() for part in (".sum", ".found"))
    assert abs(sum["y"] - found["y"]) < 6 and sum["x"] + sum["width"] < found["x"]


def test_results_stand_in_one_column(visit):
    boxes = [found.bounding_box() for found in visit(MONTHS).locator("#new-year .found").all()]
    assert len(boxes) == 4 and len({round(box["x"] + box["width"]) for box in boxes}) == 1


@pytest.mark.parametrize("how", ["hover", "focus", "tap"])
def test_a_number_lights_the_step_that_it_came_from(visit, how):
    page = visit(MONTHS, has_touch=True)
    getattr(page.locator('#new-year [data-from="scaled"]:visible'), how)()
    expect(page.locator("#new-year .step.lit")).to_have_attribute("data-step", "months")
    expect(page.locator("#new-year .zh .clause.lit:visible").first).to_be_visible()
    expect(page.locator("#new-year .step.source")).to_have_attribute("data-step", "scaled")
    expect(page.locator("#new-year .found.source .in-en")).to_have_text("7050")


def test_a_step_not_taken_offers_a_year_that_takes_it(visit):
    page = visit("santong/appearances.html")
    offer = page.locator(".offer").first
    year, id = offer.get_attribute("data-year"), offer.evaluate("it => it.closest('li').id")
    offer.click()
    step = page.locator(f'[id="{id}"]')
    expect(step).to_be_focused()
    expect(step).not_to_have_class(re.compile("skipped"))
    expect(page.locator("[name=year]")).to_have_value(year)


def test_the_year_steps_back_and_forward_under_its_era_name(visit):
    page = visit(MONTHS)
    label = page.locator("#new-year .case-year")
    page.get_by_role("button", name="The year after").click()
    expect(label).to_have_text("175 CE, 熹平四年 Xiping 4", use_inner_text=True)
    page.select_option("[name=language]", "chinese")
    page.get_by_role("button", name="前一年").click()
    expect(label).to_have_text("公元174年，熹平三年", use_inner_text=True)
    page.select_option("[name=year]", index=0)
    expect(page.get_by_role("button", name="前一年")).to_have_attribute("aria-disabled", "true")


def test_a_rule_that_no_year_changes_names_none(visit):
    page = visit("santong/pipes.html")
    expect(page.locator("#by-eights .working-head")).to_contain_text("any year")
    expect(page.locator("[name=year]")).to_have_count(0)
    page = visit("santong/planets.html")
    expect(page.locator("[name=year]")).to_be_hidden()
    page.locator("#east-and-west .offer").click()
    expect(page.locator("#east-and-west .working")).to_contain_text("1944 go to mornings")


def test_the_script_sets_an_example_as_the_builder_does(visit):
    page = visit("qianxiang/moon-by-day.html")
    lines = page.locator(".working ol").first
    # In the same language, markup and all, whoever set them.
    read = "all => all.map(each => [each.innerText, each.querySelectorAll('.fraction').length])"
    built = page.locator(".working li").evaluate_all(read)
    first = lines.inner_text()
    page.get_by_role("button", name="The year after").click()
    expect(lines).not_to_have_text(first, use_inner_text=True)
    page.get_by_role("button", name="The year before").click()
    expect(lines).to_have_text(first, use_inner_text=True)
    assert page.locator(".working li").evaluate_all(read) == built


def test_a_mixed_number_is_stacked_and_copied_with_its_and(visit):
    number = visit("qianxiang/moon-by-day.html").locator(".step .mixed-number:visible").first
    over, _, under = (each.bounding_box() for each in number.locator(".fraction > span").all())
    assert over["y"] + over["height"] <= under["y"] + 1
    copy = "it => (getSelection().selectAllChildren(it), String(getSelection()))"
    assert re.fullmatch(r"\d+ and \d+/\d+", number.evaluate(copy))


def test_a_commentators_number_lights_our_step_for_his_year(visit):
    page = visit("santong/commentary/months.html")
    figure = page.locator(".claim[data-steps]:not([data-steps=''])").first
    figure.focus()
    step = figure.get_attribute("data-steps").split()[0]
    expect(page.locator(f'.working .step[id="{step}"]')).to_have_class("step pointed")
