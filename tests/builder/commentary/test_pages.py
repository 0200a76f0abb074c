"""Commentary reaches every output, and stays apart from the treatise."""

import json

import pytest
from lxml import etree, html

from builder.pipeline import render_edition

OCR = "倍之得四百七十又以章月乘之得二百三十五錢曰倍之得四百六十"
NOTES = """\
::: note li by=李銳 on=cycle at=章月 lines=3
倍之，得四百七十{=章月*2 id=double}。

Doubled, it is 470.
:::

::: note li-year by=李銳 on=new-year at=以章月乘 lines=3 year=1817
又以章月乘之，得二百三十五{=celestial_new_year.scaled}。

Multiplied, it is 235.
:::

::: note qian by=錢大昕 on=cycle at=章月 lines=3
倍之，得四百六十{=章月*2 id=double cause=miscalculation why="He drops <b>ten</b>."}。

Doubled, it is 460.
:::

::: dispute doubling between=li.double,qian.double
They double [the same number](#li) differently.
:::
"""
PAGE = "sifen/commentary/months.html"


@pytest.fixture
def source(annotate):
    return annotate(OCR, NOTES)


@pytest.fixture
def rendered(source):
    return render_edition(source, pages_only=True)[1]


def test_a_mark_stands_after_its_clause_and_adds_no_words(rendered):
    page = html.fromstring(rendered.files["sifen/months.html"])
    (passage,) = page.xpath("//*[@id='new-year']//p[@data-witness='edition']")
    assert passage.text_content() == "推天正術，以章月乘之，十二以上，其歲有閏。"
    (mark,) = passage.xpath(".//a[@class='by']")
    assert (mark.get("href"), mark.get("data-sign"), mark.tail) == (
        f"../{PAGE}#li-year",
        "李",
        "之",
    )
    assert page.xpath("//*[@id='cycle']//a[@class='by']/@data-sign") == ["李", "錢"]
    assert page.xpath("//a//a") == []


def test_a_figure_points_to_our_step_in_a_year_beyond_the_control(rendered):
    page = html.fromstring(rendered.files[PAGE])
    step = page.get_element_by_id(page.get_element_by_id("li-year.235").get("data-steps"))
    assert "= 235" in step.text_content()
    assert "1817 CE公元1817年" in page.get_element_by_id("li-year").text_content()
    assert OCR in page.get_element_by_id("li").text_content()
    assert {href[1:] for href in page.xpath("//a/@href[starts-with(., '#') and . != '#']")} <= set(
        page.xpath("//@id")
    )


def test_the_findings_have_the_slip_and_the_dispute(rendered):
    words = html.fromstring(rendered.files["findings.html"]).get_element_by_id("commentary")
    said = " ".join(words.text_content().split())
    assert "四百七十 (470). The arithmetic agrees." in said
    assert "四百六十 (460). The arithmetic gives 470." in said
    assert "own slip. He drops <b>ten</b>. This rests on our OCR alone." in said


def test_notes_are_cited_searched_and_exported(rendered):
    kinds = [rendered.ledger.present[f"{PAGE}#{id}"] for id in ("li", "li.double", "doubling")]
    assert kinds == ["gloss", "claim", "dispute"]
    assert f'"{PAGE}#qian"'.encode() in rendered.files["assets/search.js"]
    tei = etree.fromstring(rendered.files["data/sifen.xml"].encode())
    assert tei.xpath("//*[@xml:id='sifen.qian']/@corresp") == ["#sifen.cycle"]
    assert tei.xpath("//*[@xml:id='sifen.qian.double']/*[1]/@ana") == ["#differs"]


def test_check_has_the_commentators_claims_and_collate_has_not(hanli, source):
    status, out, _ = hanli("check", "--only", "sifen", "--json", "--src", source)
    claims = json.loads(out)["claims"]
    assert status == 0
    assert [claim["by"] for claim in claims] == [None, None, "李銳", "錢大昕", "李銳"]
    assert claims[0].keys() <= claims[-1].keys()
    copy = source / "sifen/witnesses/scan.txt"
    _, out, _ = hanli("collate", "sifen", copy, "--json", "--src", source)
    assert [claim["id"] for claim in json.loads(out)["claims"]] == [c["id"] for c in claims[:2]]


def test_a_dispute_that_the_arithmetic_does_not_decide_fails_the_check(hanli, source, edit):
    notes = source / "sifen/commentary/months.md"
    edit(
        notes,
        '章月*2 id=double cause=miscalculation why="He drops <b>ten</b>."',
        "章月*2-10 id=double",
    )
    for command in (("commentary", "sifen", "months"), ("check", "--only", "sifen")):
        status, out, _ = hanli(*command, "--src", source)
        assert status == 1
        assert "agrees with every side of doubling" in out


def test_progress_counts_what_is_edited_and_what_is_raw(hanli, source):
    _, out, _ = hanli("commentary", "sifen", "months", "--progress", "--src", source)
    assert out.splitlines()[-2:] == ["  all             26      2", "Raw characters by line: 3:2"]
