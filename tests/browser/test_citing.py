"""Permalinks and forwards."""

import re

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(
    "address",
    [
        "sifen/months.html#new-year.example;year=85",
        "sifen/terms.html#terms.greater-cold.night;witness=siku",
        "sifen/terms.html#terms.greater-snow",
        "findings.html#sifen.jupiter.day-remainder;treatise=santong",
        "glossary.html#bu",
    ],
)
def test_a_permalink_uncovers_and_marks_its_thing(visit, address):
    marked = visit(address).locator(".marked")
    expect(marked).to_have_id(re.split("[#;]", address)[1])
    expect(marked).to_be_in_viewport()


@pytest.mark.parametrize("whole_page", [False, True])
def test_a_moved_passage_keeps_its_address(visit, small_source, hanli, tmp_path, whole_page):
    hanli("permalinks", "--src", small_source)
    old, new = small_source / "sifen/months.md", small_source / "sifen/years.md"
    if whole_page:
        old.rename(new)
    else:
        kept, opening, moved = old.read_text(encoding="utf-8").partition("::: passage new-year")
        old.write_text(kept, encoding="utf-8")
        new.write_text(f"---\ntitle: Years\n---\n{opening}{moved}", encoding="utf-8")
    assert hanli("permalinks", "--src", small_source)[0] == 0
    hanli("build", "--src", small_source, "--out", tmp_path / "site")
    page = visit("sifen/months.html#new-year.example;year=85", tmp_path / "site")
    expect(page).to_have_url(re.compile(r"sifen/years\.html#new-year\.example;year=85$"))
    expect(page.locator(".marked .case-year")).to_have_text(re.compile("^85 CE, "))
