"""The credits, renderings and glosses of the Sifen text."""

import re

import pytest

from builder.read.text import changes, plain, spans_with


@pytest.fixture(scope="module")
def sifen(collated):
    return collated["sifen"].treatise


@pytest.fixture(scope="module")
def blocks(sifen):
    return {block.id: block for _, block in sifen.blocks()}


def english(block):
    return " ".join(plain(pair.english) for pair in block.pairs)


@pytest.mark.parametrize(
    ("block", "at", "supplied", "by", "source", "also"),
    [
        ("planet-constants", "3067.5", "積", ("錢大昕",), (), ()),
        ("terms", "3079.2", "一", ("李銳",), (), ("殿本",)),
        ("cai-yong-memorial", "3083.12", "逐", ("中華書局",), ("蔡邕集",), ()),
        ("cai-yong-memorial", "3083.17", "五", ("盧文弨",), (), ("蔡邕集",)),
    ],
)
def test_a_credit_says_no_more_than_the_editors_do(blocks, block, at, supplied, by, source, also):
    (change,) = [c for c in changes(blocks[block].chinese) if (c.at, c.supplied) == (at, supplied)]
    assert (change.by, change.source, change.also) == (by, source, also)
    assert change.why


def test_the_readings_that_the_editors_rejected_are_kept(sifen):
    assert {"3060.5", "3076.7", "3080.17", "3081.1", "3083.2"} <= {v.at for v in sifen.variants}


def test_each_siku_variant_stands_on_its_leaf(sifen):
    siku = sifen.witness("siku")
    lines = siku.text.replace("嵗", "歲").replace("乗", "乘").replace("虚", "虛")
    lines = re.sub(r"[()/　]", "", lines.replace("强", "強").replace("黄", "黃")).split("\n")
    cited = [variant for variant in sifen.variants if "siku" in variant.witnesses]
    assert cited
    for variant in cited:
        leaf = variant.witnesses["siku"].removeprefix("leaf ")
        on_leaf = [n for n in range(1, len(lines) + 1) if siku.leaves.leaf(n) == leaf]
        # A reading may run on into the first line of the next leaf.
        assert variant.reading in "".join(lines[on_leaf[0] - 1 : on_leaf[-1] + 1])


def test_every_leaf_of_the_siku_copy_has_a_scan(sifen):
    siku = sifen.witness("siku")
    leaves = {siku.leaves.leaf(n) for n in range(1, len(siku.text.splitlines()) + 1)}
    assert leaves == set(siku.scans.names)
    assert siku.scans.of("1a").endswith("/WYG0252/WYG0252-0228a.png")


def test_no_placeholder_of_the_typist_is_printed(blocks):
    assert [id for id, block in blocks.items() if "〈" in plain(block.chinese)] == []
    assert "㧻之為軸" in plain(blocks["armillary"].chinese)
    assert plain(blocks["shadows-and-stations"].chinese).count("癰疽") == 2


def test_an_appearance_keeps_its_retrograde_days(blocks):
    phases = [block for block in blocks.values() if "除伏逆" in plain(block.chinese)]
    assert len(phases) == 7
    assert all("retrograde [degrees] deducted" in english(block) for block in phases)


def test_a_gloss_names_what_its_cell_names(blocks):
    glosses = {plain(cell.chinese): plain(cell.english) for cell in blocks["terms"].pairs}
    assert glosses["鬼四"].startswith("Ghost 4")
    assert glosses["五十三八分"].startswith("53.8")
    assert glosses["軫十五弱進一"].startswith("Axle 14 11/12")


@pytest.mark.parametrize(
    ("block", "words"),
    [
        ("months-and-periods", "沒分于終中"),
        ("moon-in-winter", "其冬下旬"),
        ("planet-conjunction", "不得焉退歲"),
        ("armillary", "衡"),
        ("armillary", "減半"),
    ],
)
def test_a_guess_is_marked_where_it_is_made(blocks, block, words):
    doubts = (span for pair in blocks[block].pairs for span in spans_with(pair.english, "doubt"))
    assert any(words in span.options["doubt"] for span in doubts)
