"""Tell a file's format from its content, and read it as that."""

import re
from pathlib import Path

from builder.characters import INVISIBLE
from builder.problems import InputError, Place, Problems
from builder.read.decoding import decodings
from builder.read.documents import vocabularies
from builder.read.documents.archives import PACKED_LIMIT, Archive
from builder.read.documents.document import Document, DocumentError, Writer
from builder.read.documents.docx import main_part, read_docx
from builder.read.documents.epub import CONTAINER, read_epub
from builder.read.documents.records import read_json
from builder.read.documents.tagged import TreeReader
from builder.read.documents.trees import parse_html, parse_xml
from builder.read.documents.unread import refuse_by_root, refuse_by_signature, unread_archive
from builder.read.files import SIZE_LIMIT

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
# Kanripo's plain text has page marks like <pb:KR2a0009_WYG_013-5a>, which are no tags.
_NAME = r"(?!pb:|md:)[A-Za-z][\w:.-]*+"
_OPENS_WITH_TAG = re.compile(rf"\s*+<(?:\?xml|!--|!doctype|{_NAME}[\s/>])", re.IGNORECASE)
_HAS_TAG = re.compile(rf"</{_NAME}>|<br\s*>|<{_NAME}(?:\s[^<>]*)?/>")
_HTML_PAGE = re.compile(r"<!doctype\s+html|<html[\s>]", re.IGNORECASE)
_XML_TAG = re.compile(
    r"<\?xml|<!DOCTYPE|<(?:TEI|seg|note|lb|pb|gap|space|choice|app|row|g|hi|ab|l|text)[\s/>]"
)
_HTML_TAG = re.compile(
    r"<(?:p|div|br|span|body|meta|table|tr|h[1-6]|li|pre|font|a|b|sup|small|ref)[\s/>]",
    re.IGNORECASE,
)
_JSON = re.compile(r'\s*+(?:\[\s*+)*+(?:\{\s*+["}]|(?<=[\[\s])"(?:[^"\\\n]|\\.)*+"\s*+[,\]])')
# A line of comment, or a Markdown fence.
_AROUND_JSON = re.compile(r"^[ \t]*+(?://|#|```|/\*).*", re.MULTILINE)
_JSON_SUFFIXES = (".json", ".jsonl", ".ndjson")


def read_documents(path: Path) -> list[Document]:
    """The texts that a file may hold, one for each encoding that it may be in."""
    try:
        documents = _documents(_content(path), path.suffix.lower())
    except DocumentError as error:
        raise InputError(error.at(path)) from None
    if not documents:
        raise InputError(
            f"{path} is not a text file. Save it as plain text, in UTF-8, UTF-16, GB18030 or Big5."
        )
    if not documents[0].text.strip():
        state = "is empty" if documents[0].format == "text" else "has markup, but no text"
        raise InputError(f"{path} {state}. Put the text of your copy in it.")
    return documents


def witness_text(source: str, path: Path, problems: Problems) -> str:
    """The words of a copy in `site_src`, each on the line that it has in the file."""
    try:
        document = read_markup(source, path.suffix.lower())
    except DocumentError as error:
        cause, _, advice = str(error).rpartition(". ")
        problems.add(Place(str(path), error.line), f"{cause}.", advice)
        return ""
    return document.by_source_line() if document else INVISIBLE.sub("", source)


def _content(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder. Name one file.")
        with path.open("rb") as file:
            content = file.read(SIZE_LIMIT + 1)
            limit = PACKED_LIMIT if content.startswith(_ZIP) else SIZE_LIMIT
            content += file.read(limit + 1 - len(content))
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}. Check its name.") from None
    refuse_by_signature(content)
    if len(content) > limit:
        raise InputError(
            f"{path} is over the limit of {limit // 10**6} MB. Cut it down to the treatise."
        )
    return content


def _documents(content: bytes, suffix: str) -> list[Document]:
    if content.startswith(_ZIP):
        return [_unpacked(Archive(content))]
    texts = decodings(content)
    documents = []
    for text, encoding in texts:
        try:
            if document := read_markup(text, suffix):
                documents.append(document._replace(encoding=encoding))
        except DocumentError:
            # The likeliest encoding tells what is wrong. Another may only hide it.
            if not documents:
                raise
    return documents or [Document(INVISIBLE.sub("", text), encoding=name) for text, name in texts]


def _unpacked(archive: Archive) -> Document:
    if CONTAINER in archive.members:
        return read_epub(archive)
    if main := main_part(archive):
        return read_docx(archive, main)
    media_type = archive.read("mimetype") if "mimetype" in archive.members else b""
    raise unread_archive(archive.members, media_type)


def read_markup(source: str, suffix: str) -> Document | None:
    """None for plain text. The suffix decides only where the content leaves it open."""
    bare = _AROUND_JSON.sub("", source)
    if _JSON.match(bare) or (
        suffix in _JSON_SUFFIXES and bare.lstrip().startswith(("[", "{", '"'))
    ):
        return read_json(bare)
    opens_with_tag = bool(_OPENS_WITH_TAG.match(source))
    if not opens_with_tag and not _HAS_TAG.search(source):
        return None
    writer = Writer()
    if _is_html(source, suffix, opens_with_tag):
        # Text with a few tags in it keeps its lines, as a wiki's source does.
        is_text = not opens_with_tag and not suffix.endswith(("htm", "html"))
        TreeReader(writer, vocabularies.html).read(parse_html(source), verbatim=is_text)
        return writer.document("HTML")
    tree = parse_xml(source)
    refuse_by_root(tree.elements[0].name if tree.elements else "", source[:5000])
    TreeReader(writer, vocabularies.xml).read(tree)
    return writer.document("XML")


def _is_html(source: str, suffix: str, opens_with_tag: bool) -> bool:
    if _HTML_PAGE.search(source, 0, 5000):
        return True
    if _XML_TAG.search(source) or suffix in (".xml", ".tei"):
        return False
    return not opens_with_tag or bool(_HTML_TAG.search(source)) or suffix.endswith(("htm", "html"))
