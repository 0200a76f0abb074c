"""EPUB and DOCX files, and the places that `hanli collate` gives in each kind of file."""

import io
import json
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

import pytest

from builder.problems import InputError
from builder.read.documents.formats import read_documents


def zipped(members, method=ZIP_DEFLATED):
    buffer = io.BytesIO()
    with ZipFile(buffer, "w", method, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def epub(*chapters, **more):
    """The chapters are packed in the reverse of their reading order."""
    numbers = range(len(chapters))
    items = "".join(f'<item id="c{n}" href="text/c%20{n}.xhtml"/>' for n in numbers)
    spine = "".join(f'<itemref idref="c{n}"/>' for n in numbers)
    return zipped(
        {
            "META-INF/container.xml": '<container><rootfile full-path="b/a.opf"/></container>',
            "b/a.opf": f"<package><title>一</title>{items}<spine>{spine}</spine></package>",
            **{f"b/text/c {n}.xhtml": chapters[n] for n in reversed(numbers)},
            **{f"META-INF/{name}.xml": content for name, content in more.items()},
        }
    )


def docx(body, **parts):
    parts = {"document": f"<w:body>{body}</w:body>", **parts}
    return zipped({f"word/{k}.xml": f'<w:{k} xmlns:w="w">{v}</w:{k}>' for k, v in parts.items()})


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(*runs):
    return f"<w:p>{''.join(runs)}</w:p>"


@pytest.fixture
def read(tmp_path):
    def text(content):
        (tmp_path / "copy").write_bytes(content)
        document = read_documents(tmp_path / "copy")[0]
        return document.text.translate(str.maketrans("\ufff9\ufffb", "⟦⟧"))

    return text


def test_a_book_is_read_in_the_order_of_its_spine(read):
    book = epub("<title/><p>七十</p>", '<p>六</p><div epub:type="footnote">五</div>')
    assert read(book) == "七十\n六\n⟦五⟧"


def test_word_has_its_changes_accepted_and_its_notes_set_apart(read):
    cells = "".join(f"<w:tc>{paragraph(run(text))}</w:tc>" for text in ("七十", "二"))
    body = (
        paragraph(
            run("七"),
            f"<w:del>{run('百')}</w:del><w:ins>{run('十')}</w:ins>",
            run("五", "<w:strike/>"),
            "<w:r><w:instrText>四</w:instrText><w:br/></w:r>",
            run("六", '<w:strike w:val="0"/>'),
            run("一", '<w:vertAlign w:val="superscript"/>'),
            '<w:r><w:sym w:char="F041"/></w:r>',
            run("三", '<w:eastAsianLayout w:combine="1"/>'),
        )
        + paragraph('<w:pPr><w:pStyle w:val="a3"/></w:pPr>', run("八"))
        + f"<w:tbl><w:tr>{cells}</w:tr></w:tbl>"
    )
    document = docx(
        body,
        styles='<w:style w:styleId="a3"><w:name w:val="注文"/></w:style>',
        footnotes=f"<w:footnote>{paragraph(run('九'))}</w:footnote>",
        comments=f"<w:comment>{paragraph(run('千'))}</w:comment>",
        header1=paragraph(run("萬")),
    )
    assert read(document) == "七十六⟦一⟧□⟦三⟧\n⟦八⟧\n七十\t二\n⟦九⟧\n⟦千⟧"


REFUSED = {
    "zip bomb": (lambda: docx(" " * 20_000_001), "unpacks to over the limit of 20 MB"),
    "many parts": (lambda: epub(*[" " * 7_000_000] * 3), "unpacks to over the limit of 20 MB"),
    "method": (lambda: zipped({"word/document.xml": "<a/>"}, ZIP_BZIP2), "unusual method"),
    "cut short": (lambda: docx("")[:-30], "damaged or cut short"),
    "broken part": (lambda: docx("\n<w:p>"), "word/document.xml:2: This is not well-formed"),
    "missing part": (
        lambda: zipped({"META-INF/container.xml": '<rootfile full-path="a.opf"/>'}),
        "“a.opf” is missing",
    ),
    "locked": (
        lambda: epub("<p>一", encryption='<CipherReference URI="b/text/c%200.xhtml"/>'),
        "encrypted",
    ),
    "ODT": (lambda: zipped({"mimetype": "application/vnd.oasis.opendocument.text"}), "ODT"),
    "XLSX": (lambda: zipped({"xl/workbook.xml": ""}), "Excel spreadsheet, which is not read"),
    "ZIP": (lambda: zipped({"a.txt": "一"}), "ZIP archive, which is not read. Unpack it"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_an_archive_that_is_not_read_is_named_with_its_cause(read, case):
    make, words = REFUSED[case]
    with pytest.raises(InputError, match=words):
        read(make())


def test_a_member_that_understates_its_size_is_not_unpacked_past_it(read):
    content = bytearray(docx(" " * 1_000_000))
    size = content.index(b"PK\x01\x02") + 24
    content[size : size + 4] = (100).to_bytes(4, "little")
    with pytest.raises(InputError, match="damaged"):
        read(bytes(content))


LINES = ["紀法，千五百二十。", "紀月，萬八千八百。", "蔀法，七十七。", "蔀月，九百四十。"]
PAGE = "<html>\n<body>\n" + "\n".join(f"<p title='七十六'>{line}" for line in LINES)
CELLS = "<table><tr>" + "".join(f"\n<td>{line}" for line in LINES)
COPIES = {
    "text": ("\n".join(LINES).encode(), 3, "line 3"),
    "HTML": (PAGE.encode("big5"), 5, "line 5"),
    "cells": (CELLS.encode(), 4, "line 4"),
    "JSON": (json.dumps({"text": LINES}, indent=1).encode(), 5, "line 5"),
    "EPUB": (epub("<p>序", PAGE), 5, "b/text/c 1.xhtml, line 5"),
    "DOCX": (docx("".join(paragraph(run(line)) for line in LINES)), 3, "paragraph 3"),
}


@pytest.mark.parametrize("format", COPIES)
def test_a_reading_says_where_it_is(hanli, tmp_path, format):
    content, line, place = COPIES[format]
    (tmp_path / "copy").write_bytes(content)
    command = "collate", "sifen", tmp_path / "copy"
    assert hanli(*command)[1].startswith(f"{place}: 蔀法 reads 七十七")
    readings = [
        claim["readings"][0] for claim in json.loads(hanli(*command, "--json")[1])["claims"]
    ]
    assert [(r["line"], r["place"]) for r in readings if r["verdict"] == "differs"] == [
        (line, place)
    ]
