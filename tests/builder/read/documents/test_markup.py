"""HTML, XML and JSON are read as what they are. In these tests, ⟦ and ⟧ enclose a note."""

import json

import pytest

from builder.problems import InputError
from builder.read.documents.formats import read_documents, read_markup


@pytest.fixture
def read(tmp_path):
    def run(content, name="copy.txt"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_documents(tmp_path / name)[0]

    return run


def shown(document):
    return document.text.translate(str.maketrans("\ufff9\ufffb", "⟦⟧"))


HTML = {
    '<p title="七">蔀法<b>七</b>十<!-- 五 -->六<p>章法': "蔀法七十六\n章法",
    "<html><head><title>一</title><style>二</style><p>法<script>'<p>三'</script>": "法",
    "<p>七十<br>六，七<br>六，七十\n   六": "七十六，七\n六，七十六",
    "<p>七十</p><p>六</p>": "七十\n六",
    "<p>七十<sup><a>[一]</a></sup>六<span class='a zhu'>五<i>十</i></span>": "七十⟦[一]⟧六⟦五十⟧",
    "<p class=note>一<p>二<aside>三<br>法</aside>": "⟦一⟧\n二\n⟦三⟧\n⟦法⟧",
    "<p><small>一</small><small>十</small>": "⟦一⟧⟦十⟧",
    "<body class=comments><div class=has-notes>法</div>": "法",
    "<p><ruby>蔀<rp>(<rt>部<rp>)</ruby>法": "蔀⟦部⟧法",
    "<p><del>三</del><ins>二</ins>百<span style='text-decoration:line-through'>一</span>": "二百",
    "<p>七十<img src=a.png alt=六>": "七十□",
    "<p>&#19971;&#x5341;&shy;六&nbsp;&lt;": "七十六\xa0<",
    "<table><tr><td><p>七十</p><td>\n<td>二<tr><td><td>三</table>法": "七十\t\t二\n\t三\n法",
    "<pre>七十\n六</pre>": "七十\n六",
    "蔀法七十\n六<ref>一作五</ref>": "蔀法七十\n六⟦一作五⟧",
    "<p>" + "<font>法" * 500: "法" * 500,
}
XML = {
    '<seg>三<space n="七"/>三十</seg>\n<seg>日</seg>': "三　三十\n日",
    "<TEI><teiHeader><title>一</title></teiHeader><text><head>法</head></text></TEI>": "法",
    '<l>七十\n <lb n="二"/>六<note>五</note><seg type="comm">四</seg></l>': "七十六⟦五⟧\n⟦四⟧",
    "<l><choice><sic>三</sic><corr>二</corr></choice>百<del>一</del><sic>五</sic></l>": "二百五",
    "<l>七十<app><lem>六</lem><rdg>七</rdg></app></l>": "七十六⟦七⟧",
    "<l>七十<app><rdg>六</rdg><rdg>七</rdg></app></l>": "七十□",
    "<l><choice><unclear>六</unclear><unclear>七</unclear></choice></l>": "□",
    '<l>七<gap><desc>二字</desc></gap><g ref="#a"/><g>秝</g>&KR0001;&amp;</l>': "七□□秝□&",
    "<table><row><cell>七十</cell>\n<cell/><cell>二</cell></row></table>": "七十\t\t二",
    '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY b "蔀">]><a>&b;<![CDATA[法]]>&c;</a>': "蔀法□",
    "<book><line>法</line><translation>一</translation></book>": "法\n⟦一⟧",
}
JSON = {
    '{"元法": "蔀法", "id": "一", "meta": {"a": "二"}, "n": 76}': "蔀法",
    '[{"text": "七十", "notes": ["一", "二"], "譯文": "三"}]': "七十\n⟦一⟧\n⟦二⟧\n⟦三⟧",
    '{"text": "一", "type": "note"}\n{"text": "\\u4e8c", "has_note": true}': "⟦一⟧\n二",
    '{"rows": [["七十", "二"], ["三", "四"]]}': "七十\t二\n三\t四",
    '{"a": "七十<sup>一</sup>六", "a": "七十\\n六\\ud800"}': "七十⟦一⟧六\n七十\n六\ufffd",
}


@pytest.mark.parametrize(
    ("format", "source", "text"),
    [
        pytest.param(format, source, text, id=f"{format}-{number}")
        for format, cases in (("HTML", HTML), ("XML", XML), ("JSON", JSON))
        for number, (source, text) in enumerate(cases.items())
    ],
)
def test_only_the_words_are_text_whatever_the_suffix(read, format, source, text):
    document = read(source)
    assert (document.format, shown(document)) == (format, text)


@pytest.mark.parametrize(
    "text", ["<pb:KR2a0009_WYG_013-5a>¶\n蔀法", "[一]蔀法", "[15] 蔀法", "{{a}}蔀法", "<史部>蔀法"]
)
def test_plain_text_is_left_as_it_is(read, text):
    assert read(text).text == text


@pytest.mark.parametrize(
    "source",
    [
        "<table><tr><td\n>甲\n<td>乙<td>七十\n六丙</table>",
        '<?xml version="1.0"\n?><row><cell>甲</cell>\n<cell>乙七十\n六丙</cell></row>',
        '{"a": "", "b\\"":\n "甲", "c":\n ["乙",\n "丙"]}',
    ],
)
def test_each_character_keeps_its_line(read, source):
    document = read(source)
    lines = {
        character: document.locate(number, column).line
        for number, line in enumerate(document.text.split("\n"), 1)
        for column, character in enumerate(line)
    }
    assert [lines[character] for character in "甲乙丙"] == [2, 3, 4]
    laid = document.by_source_line().split("\n")
    assert "甲" in laid[1] and "乙" in laid[2] and "丙" in laid[3]


@pytest.mark.parametrize(
    ("declared", "codec"),
    [
        ("gb2312", "gbk"),
        ("big5", "big5"),
        ("Shift_JIS", "shift_jis"),
        ("euc-jp", "euc_jp"),
        ("utf-16", "utf-16"),
        ("big5", "utf-8"),
        ("no-such", "utf-8"),
    ],
)
@pytest.mark.parametrize(
    "form", ['<?xml version="1.0" encoding="{}"?><p>{}</p>', "<meta charset={}><p>{}"]
)
def test_a_declared_encoding_is_read_unless_it_is_stale(read, declared, codec, form):
    text = "元法，四千五百六十。紀法，千五百二十。"
    assert read(form.format(declared, text).encode(codec)).text == text


LAUGHS = "".join(f'<!ENTITY a{n + 1} "{f"&a{n};" * 10}">' for n in range(9))
REFUSED = {
    "entity bomb": (f'<!DOCTYPE a [<!ENTITY a0 "一">\n{LAUGHS}]><a>&a9;</a>', ":2: The entity"),
    "long entity": (f'<!DOCTYPE a [<!ENTITY b "{"一" * 101}">]><a>&b;</a>', "100 characters"),
    "external entity": ('<!DOCTYPE a [<!ENTITY b SYSTEM "b.txt">]><a>&b;</a>', "no other file"),
    "deep XML": ("<seg>" * 100_000, "limit of 200 levels"),
    "deep HTML": ("<div>" * 100_000, "limit of 200 levels"),
    "deep JSON": ('{"a":' * 100_000, "limit of 200 levels"),
    "less deep JSON": ('{"a":' * 300 + "1" + "}" * 300, "limit of 200 levels"),
    "broken XML": ("<TEI>\n<note>一</p>\n</TEI>", ":2: This is not well-formed XML: mismatched"),
    "cut XML": ("<TEI>\n<note>一\n", "<note> from line 2 is still open"),
    "broken JSON": ('{"a": "一",\n "b" "二"}', ":2: This is not valid JSON"),
    "no text": ("<html><script>一</script></html>", "has markup, but no text"),
    "PDF": (b"%PDF-1.7\n" + b"a" * 6_000_000, "a PDF file, which is not read. Copy its text"),
    "RTF": (r"{\rtf1\ansi a}", "an RTF file, which is not read. Save it as DOCX"),
    "DOC": (b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "old Word file"),
    "PNG": (b"\x89PNG\r\n", "a PNG image, which is not read. Run it through OCR"),
    "gzip": (b"\x1f\x8b\x08\x00", "a gzip archive, which is not read. Unpack it"),
    "flat Word": ('<?xml version="1.0"?><d xmlns="a/wordprocessingml/b"/>', "Word's own XML"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_what_is_not_read_is_named_with_its_cause(read, case):
    content, words = REFUSED[case]
    with pytest.raises(InputError, match=words):
        read(content)


def test_escaped_json_is_read(read):
    assert read(json.dumps(["蔀法", "𤣥"]), "copy.json").text == "蔀法\n𤣥"


@pytest.mark.parametrize("wrapping", ["// An export\n{}", "```json\n{}\n```"])
def test_json_is_known_under_a_comment_or_in_a_fence(wrapping):
    document = read_markup(wrapping.format('{"text": "章月", "note": "十九"}'), ".txt")
    assert document.text == "章月\n\ufff9十九\ufffb"
    assert document.locate(1).line == 2
