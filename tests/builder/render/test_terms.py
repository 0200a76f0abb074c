"""A glossary term is linked only where its characters are that word."""

from pathlib import Path

import pytest

from builder.pipeline import render_edition
from builder.problems import InputError, Problems
from builder.read.glossary import read_glossary
from builder.render.wording.terms import Terms

GLOSSARY = Path(__file__).parents[3] / "site_src" / "glossary"
PART_DAY = "part-day: {term: 分日, pinyin: fēnrì, english: part day, meaning: Short., not_in: [%s]}"


@pytest.mark.parametrize(
    ("words", "linked"),
    [
        ("十一月大雪節", []),
        ("十二月大呂", []),
        ("氣有入前月法", []),
        ("以月法乘之", ["月法"]),
        ("其月大。", ["月大"]),
        ("以每月大餘二十九", ["大餘"]),
        ("一歲閏餘十九分之七", ["閏餘"]),
        ("三十九分日之十六", []),
        ("依三統術", []),
    ],
)
def test_a_term_is_not_cut_out_of_other_words(words, linked):
    glossary = read_glossary(GLOSSARY, Problems())
    for treatise in ("santong", "sifen", "qianxiang"):
        pieces = list(Terms(glossary, treatise).split(words))
        assert "".join(piece for piece, _ in pieces) == words
        assert [piece for piece, entry in pieces if entry] == linked


def pages(source, phrase):
    (source / "glossary").mkdir(exist_ok=True)
    (source / "glossary" / "terms.yaml").write_text(PART_DAY % phrase, encoding="utf-8")
    return render_edition(source, pages_only=True)[1].files


def test_a_phrase_holds_across_a_mark(small_source, edit):
    edit(small_source / "sifen" / "months.md", "以上，", "分日，")
    assert "_part-day" in pages(small_source, "半分日")["sifen/months.html"]
    assert "_part-day" not in pages(small_source, "N分日")["sifen/months.html"]


def test_a_phrase_without_the_term_is_refused(small_source):
    with pytest.raises(InputError, match="“大雪” is not a phrase around 分日"):
        pages(small_source, "大雪")
