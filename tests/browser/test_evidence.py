"""The table of findings and the cards, as a scholar would use them."""

from playwright.sync_api import expect

SHOWN = ".finding:visible"


def test_findings_filter_by_treatise_and_witness(visit, collated):
    page = visit("findings.html")
    page.select_option("[name=treatise]", "sifen")
    page.select_option("[name=witness]", "edition")
    standing = sum(each["edition"].disagrees for each in collated["sifen"].readings.values())
    expect(page.locator(SHOWN)).to_have_count(standing)
    expect(page.locator(f"{SHOWN}[data-kind=witnesses]")).to_have_count(0)
    page.fill("[name=find]", "Venus")
    expect(page.locator(SHOWN)).to_have_id("sifen.venus.days-into-month")


def test_a_heading_sorts_by_value_either_way(visit):
    page = visit("findings.html#;treatise=santong;kind=shared")
    heading, cells = page.locator("[data-sort=computed]"), page.locator(f"{SHOWN} [data-number]")
    for order in ("ascending", "descending"):
        heading.locator("button").click()
        expect(heading).to_have_attribute("aria-sort", order)
        numbers = [float(cell.get_attribute("data-number")) for cell in cells.all()]
        assert len(set(numbers)) > 2
        assert numbers == sorted(numbers, reverse=order == "descending")


def test_the_full_entry_is_a_click_away_and_as_wide_as_the_table(visit):
    page = visit("findings.html")
    first = page.locator(".finding").first
    expect(first).to_have_attribute("data-kind", "shared")
    expect(first.locator(".readings")).to_be_hidden()
    first.locator(".brief button").click()
    expect(first.locator(".readings")).to_contain_text("Siku")
    width = first.locator(".specimen").bounding_box()["width"]
    assert width > 0.9 * page.locator("table.findings").bounding_box()["width"]


def test_an_address_opens_its_entry_with_or_without_javascript(visit):
    id = "sifen.jupiter.day-remainder"
    for scripted in (True, False):
        page = visit(f"findings.html#{id}", java_script_enabled=scripted)
        expect(page.locator(f'[id="{id}"] .readings')).to_be_visible()


def test_a_card_tells_of_a_value_that_only_edited_texts_have(visit):
    page = visit("qianxiang/constants.html")
    page.click('[id="era-numbers.qian-fa"]')
    card = page.locator(".card")
    expect(card).to_contain_text("Transmitted in edited texts only")
    expect(card).to_contain_text("Siku and Hao Jing read otherwise")
    expect(card).to_contain_text("not been able to try")


def test_a_page_of_commentary_opens_its_own_cards(visit):
    page = visit("qianxiang/commentary/constants.html")
    expect(page.locator(".card-title:visible")).to_have_count(0)
    for opener in ("a.claim[data-card]:visible", "[data-card^=_]:visible"):
        page.locator(opener).first.click()
        expect(page.locator(".card .card-title")).to_contain_text(
            page.locator(opener).first.inner_text()
        )
        page.keyboard.press("Escape")
