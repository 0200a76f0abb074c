"""No slip in the source can make a wrong number agree. Each is refused, with place and cause."""

import json

import pytest

SECTION, EDITION, TREATISE = "sifen/months.md", "edition.yaml", "sifen/treatise.yaml"
CLAIM = "[十二]{is=leap.threshold}"
WITNESS = "Old.\nwitnesses:\n  {}:\n    name: A\n    about: B\n    credit: C\n    {}\n"
COPY = "章月，二百三十五。\n推天正術，以章月乘之，十二以上，其歲有閏。\n"


def variants(groups):
    return EDITION, "01-01\n", f"01-01\nvariants: [\n  {groups}\n]\n", 6


def claim(text):
    return SECTION, CLAIM, text.replace("@", "{is=leap.threshold}"), 14


#: File, old text, new text, line, and words of the message.
SLIPS = [
    (*variants("六陸，七柒"), "“，” (U+FF0C, fullwidth comma)"),
    (*variants("六陸 七柒"), "U+0020 (space)"),
    (*variants("六陸七柒"), "“六” and “七”"),
    (*variants("六柒"), "“六” and “柒”"),
    (*variants("六𠫪, 𠫪七"), "“𠫪” and “七”"),
    (*variants("七\uf9d1"), "one character"),
    (*variants("万千"), "“万” and “千”"),
    (*variants("十士"), "“十” and “士”"),
    (*variants("己已巳"), "“己” and “巳”"),
    (*variants("牛斗"), "“牛” and “斗”"),
    (*variants("強弱"), "“強” and “弱”"),
    (*variants("六□"), "U+25A1"),
    (*variants("六\ue000"), "U+E000"),
    (TREATISE, "Old.\n", WITNESS.format("edition", "kind: base"), 6, "“edition” is the reading"),
    (TREATISE, "Old.\n", WITNESS.format("a", "kind: base\n    file: a.txt"), 11, "never be read"),
    (SECTION, "其歲", "\uf9d1歲", 14, "(U+F9D1, CJK compatibility ideograph) only looks like 六"),
    (SECTION, "其歲", "\u2f02\u2f17歲", 14, "kangxi radical ten"),
    (SECTION, "其歲", "ー歲", 14, "only looks like 一"),
    (*claim("[十\u2f06]@"), "U+2F06"),
    (*claim("[十\u200b二]@"), "U+200B (zero width space)"),
    (*claim("[十二]@\ufe00"), "U+FE00"),
    (SECTION, "其歲", "（日）【法】", 14, "“【” (U+3010"),
    (SECTION, "其歲", "﹙日﹚〔法〕", 14, "U+FE59"),
    (SECTION, "其歲", "（日）〈法〉", 14, "U+3008"),
    (*claim("二[十二]@"), "marks only 十二 of 二十二"),
    (*claim("得一[十二]@萬"), "of 十二萬"),
    (*claim("三 [十二]@"), "of 三十二"),
    (*claim("〔三〕[十二]@"), "of 三十二"),
    (*claim("[十二]@半"), "of 十二半"),
    (*claim("伍[十二]@"), "“伍” (U+4F0D"),
    (*claim("[十二]@万"), "“万” (U+4E07"),
    (*claim("３[十二]@"), "fullwidth digit three"),
    (*claim('[三[十二]@]{waive="A name."}'), "of 三十二"),
    (*claim("[十、二]@"), "parted by “、”"),
    (*claim("{{zhang_yue}}"), "our own value"),
    (*claim("[十二]{is=zhang_yue is=leap.threshold}"), "“is” is given twice"),
    (SECTION, "passage cycle", "passage cycle narrative=no", 7, "“narrative=no” would still"),
]


@pytest.mark.parametrize(("file", "old", "new", "line", "words"), SLIPS)
def test_a_slip_is_refused(small_source, edit, hanli, file, old, new, line, words):
    edit(small_source / file, old, new)
    status, _, errors = hanli("check", "--only", "sifen", "--src", small_source)
    message, count = errors.splitlines()
    assert (status, count) == (2, "1 problem in the source.")
    assert message.startswith(f"{small_source / file}:{line}: ")
    assert words in message


@pytest.mark.parametrize(
    ("file", "old", "new", "_line"),
    [
        variants("六陸, 七柒桼, 己已, 戌戍, 廿卄, 曆歷, 歷厯"),
        claim('[三]{waive="Another word."}[十二]@'),
        claim("[十二]@有奇"),
        claim("[一十二]@，陸行"),
        claim("得一，[十二]@"),
    ],
)
def test_what_hides_nothing_is_allowed(small_source, edit, hanli, file, old, new, _line):
    edit(small_source / file, old, new)
    edit(small_source / EDITION, "title:", "idioms: {得一: Division.}\ntitle:")
    assert hanli("check", "--only", "sifen", "--src", small_source)[0] == 0


@pytest.mark.parametrize("numeral", ["柒", "陸拾", "万", "７６"])
def test_a_numeral_in_another_form_needs_its_claim(small_source, edit, hanli, numeral):
    edit(small_source / SECTION, "其歲", f"其{numeral}歲")
    status, output, _ = hanli("check", "--only", "sifen", "--src", small_source)
    assert status == 1
    assert f"No claim covers {numeral} " in output


def test_a_readers_copy_is_not_collated_with_faulty_variants(small_source, edit, hanli, tmp_path):
    file, old, new, _ = variants("二三")
    edit(small_source / file, old, new)
    (tmp_path / "copy.txt").write_text(COPY, encoding="utf-8")
    status, _, errors = hanli("collate", "sifen", tmp_path / "copy.txt", "--src", small_source)
    assert status == 2
    assert "“二” and “三”" in errors


@pytest.fixture
def with_witness(small_source, edit, hanli):
    def check(text, name="a.txt", more=""):
        (small_source / "sifen/witnesses").mkdir()
        (small_source / "sifen/witnesses" / name).write_text(text, encoding="utf-8")
        edit(small_source / TREATISE, "Old.\n", WITNESS.format("a", f"file: {name}{more}"))
        return hanli("check", "--only", "sifen", "--src", small_source, "--json")

    return check


@pytest.mark.parametrize(
    ("number", "hint", "words"),
    [
        ("三十二", "乘之三…以上", "“三” off the number 三十二"),
        ("十二萬", "乘之…萬以上", "“萬” off the number 十二萬"),
    ],
)
def test_a_hint_may_not_cut_a_number(with_witness, number, hint, words):
    hints = f"\n    hints:\n      new-year.leap.threshold: {hint}"
    status, _, errors = with_witness(COPY.replace("十二", number), more=hints)
    assert status == 2
    assert f"treatise.yaml:12: This hint cuts {words}." in errors


@pytest.mark.parametrize(("before", "status"), [("乘百", 0), ("乘之百", 2)])
def test_in_ocr_a_hint_may_set_aside_a_misread_word(with_witness, before, status):
    more = f"\n    kind: ocr\n    hints:\n      new-year.leap.threshold: {before}…以上"
    assert with_witness(COPY.replace("乘之，", before), more=more)[0] == status


@pytest.mark.parametrize(
    ("name", "text", "line"),
    [
        ("a.txt", COPY.replace("十二", "三\u200b十二"), 2),
        ("a.xml", "<TEI>\n<p>\n" + COPY.replace("十二", '三<lb n="十"/>十二') + "</p></TEI>", 4),
    ],
)
def test_a_witness_has_its_number_read_whole(with_witness, name, text, line):
    reading = json.loads(with_witness(text, name)[1])["claims"][1]["readings"][1]
    assert (reading["text"], reading["verdict"], reading["line"]) == ("三十二", "differs", line)


def test_a_witness_in_broken_markup_is_refused(with_witness):
    status, _, errors = with_witness("<TEI>\n<p></TEI>", "a.xml")
    assert status == 2
    assert "a.xml:2: This is not well-formed XML" in errors
