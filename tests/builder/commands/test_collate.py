"""`hanli collate` on copies saved in the ways that readers save them."""

import json
import re

import pytest
from opencc import OpenCC

from builder.locations import default_source

EXCERPT = """\
元法，四千五百六十。
紀法，千五百二十。
紀月，萬八千八百。
蔀法，七十六。
蔀月，九百四十。
章法，十九。
章月，（三）〔二〕百三十五。
周天，千四百六十一。
日法，四。
蔀日，二萬七千七百五十八。
沒數，二十一。
"""
UNPUNCTUATED = re.sub("[，。]", "", EXCERPT)
SAVED = {
    "utf-8": EXCERPT.encode(),
    "bom": EXCERPT.encode("utf-8-sig"),
    "utf-16": EXCERPT.encode("utf-16"),
    "utf-16 unmarked": EXCERPT.encode("utf-16-be"),
    "gb18030": EXCERPT.encode("gb18030"),
    "big5": EXCERPT.encode("big5"),
    "crlf": EXCERPT.replace("\n", "\r\n").encode(),
    "cr": EXCERPT.replace("\n", "\r").encode(),
    "simplified": OpenCC("t2s").convert(EXCERPT).encode(),
    "unpunctuated": UNPUNCTUATED.encode(),
    "one line": UNPUNCTUATED.replace("\n", "").encode(),
    "title and blank lines": ("後漢書卷十三\n" + EXCERPT.replace("\n", "\n\n")).encode(),
    "page marks": UNPUNCTUATED.replace("七百", "七¶\n<pb:KR2a0009_WYG_013-5a>¶\n百").encode(),
    "ascii marks": EXCERPT.replace("（三）〔二〕", "(三)[二]").encode(),
}


@pytest.fixture
def collate(hanli, tmp_path):
    def run(content, *options, treatise="sifen"):
        (tmp_path / "copy.txt").write_bytes(content)
        return hanli("collate", treatise, tmp_path / "copy.txt", *options)

    return run


@pytest.mark.parametrize("form", SAVED)
def test_the_result_is_the_same_however_a_copy_was_saved(collate, form):
    status, output, _ = collate(SAVED[form], "--json")
    found = {
        c["label"][-1]: c["readings"][0]["verdict"]
        for c in json.loads(output)["claims"]
        if c["readings"][0]["verdict"] != "absent"
    }
    assert status == 0
    assert found == dict.fromkeys(re.findall("^..", EXCERPT, re.MULTILINE), "agrees") | {
        "蔀日": "differs"
    }


def test_a_disagreement_is_printed_with_its_line_reading_and_value(collate):
    first, recognised, _ = collate(EXCERPT.encode())[1].splitlines()
    assert first.startswith(
        "line 10: 蔀日 reads 二萬七千七百五十八 (27758); computed 二萬七千七百五十九"
    )
    assert recognised.startswith("Recognised")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "is empty"),
        (bytes(range(256)) * 40, "not a text file"),
        ("關關雎鳩，在河之洲。窈窕淑女，君子好逑。".encode(), "not recognisable"),
        (b"An English letter.", "not recognisable"),
        (b"a" * 5_000_001, "limit of 5 MB"),
    ],
    ids=["empty", "binary", "poem", "english", "large"],
)
def test_what_is_no_copy_is_refused(collate, content, words):
    status, output, errors = collate(content)
    assert (status, output) == (2, "")
    assert words in errors


def test_a_copy_of_another_treatise_is_told_which(collate):
    content = (default_source() / "sifen/witnesses/sifen-siku.txt").read_bytes()
    assert "Try “hanli collate sifen”" in collate(content, treatise="santong")[2]


def test_a_fuller_copy_is_read_where_ours_breaks_off(collate, collated):
    heads = collated["santong"].system.quantities
    rows = [
        [heads[f"cycle_heads.{tong}.{n}"].spelt for n in range(2, 82, 9)]
        for tong in ("heaven", "earth", "human")
    ]
    rows[1][4] = "甲子"
    numbers = "二 十一 二十 二十九 三十八 四十七 五十六 六十五 七十四"
    rows[0] = [number + day for number, day in zip(numbers.split(), rows[0], strict=True)]
    text = "\n".join("　".join(row) + end for row, end in zip(rows, "中季孟", strict=True))
    lines = collate(text.encode(), treatise="santong")[1].splitlines()
    assert "地統 三十八章 章首 reads 甲子" in lines[0]
    assert "agrees 26, differs 1," in lines[-1]


@pytest.mark.parametrize(("answer", "sought"), [("yes", True), ("no", False)])
def test_extracts_from_other_works_are_not_sought_in_a_copy(collate, small_source, answer, sought):
    (small_source / "sifen/90-extracts.md").write_text(
        f"---\ntitle: Extracts\ncollate: {answer}\n---\n\n"
        "::: passage quoted\n或曰蔀法[七十六]{is=bu_fa}。\n\nSome say 76.\n:::\n",
        encoding="utf-8",
    )
    copy = "推天正術，以章月乘之，十二以上，其歲有閏。".encode()
    status, output, _ = collate(copy, "--json", "--src", small_source)
    assert status == 0
    assert "new-year.leap.threshold" in output
    assert ("quoted.bu-fa" in output) is sought
