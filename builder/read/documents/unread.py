"""Name the formats that are not read, and say what to do instead."""

import re
from collections.abc import Collection

from builder.read.documents.document import DocumentError

_RESAVE = "Save it as DOCX or as plain text."
_UNPACK = "Unpack it, and name the file that holds the treatise."
_EXPORT = "Save the sheet as tab-separated text."
_PICTURE = "Run it through OCR or type it out, and save that as plain text."
_OLE = b"\xd0\xcf\x11\xe0"

_SIGNATURES = (
    (rb"\s*%PDF-", "a PDF file", "Copy its text, or its OCR, into a plain text file."),
    (rb"(\xef\xbb\xbf)?\{\\rtf", "an RTF file", _RESAVE),
    (rb"\x89PNG", "a PNG image", _PICTURE),
    (rb"\xff\xd8\xff", "a JPEG image", _PICTURE),
    (rb"GIF8[79]a", "a GIF image", _PICTURE),
    (rb"II\*\x00|MM\x00\*", "a TIFF image", _PICTURE),
    (rb"RIFF....WEBP", "a WebP image", _PICTURE),
    (rb"BM....\x00{4}", "a BMP image", _PICTURE),
    (rb"....ftyp(hei|mif|avif)|\x00{3}\x0cjP  ", "an image", _PICTURE),
    (rb"AT&TFORM", "a DjVu scan", _PICTURE),
    (rb".{60}BOOKMOBI", "a Kindle book", "Convert it to EPUB."),
    (rb"\x1f\x8b\x08", "a gzip archive", _UNPACK),
    (rb"BZh\d1AY", "a bzip2 archive", _UNPACK),
    (rb"\xfd7zXZ", "an xz archive", _UNPACK),
    (rb"\x28\xb5\x2f\xfd", "a Zstandard archive", _UNPACK),
    (rb"7z\xbc\xaf", "a 7z archive", _UNPACK),
    (rb"Rar!\x1a", "a RAR archive", _UNPACK),
    (rb".{257}ustar[\x00 ]", "a tar archive", _UNPACK),
    (rb"bplist00", "a web archive or property list", "Save the page as HTML."),
    (
        rb"(?=(From|MIME-Version|Subject):).{0,900}multipart/related",
        "an MHTML web archive",
        "Save the page as HTML.",
    ),
)
_OLE_STREAMS = (
    ("EncryptedPackage", "an encrypted Office file", "Save it without its password."),
    ("WordDocument", "an old Word file (.doc)", _RESAVE),
    ("Workbook", "an Excel spreadsheet (.xls)", _EXPORT),
    ("", "an old Office file, such as .doc", _RESAVE),
)
_MEMBERS = (
    ("xl/workbook.xml", "an Excel spreadsheet", _EXPORT),
    ("ppt/presentation.xml", "a PowerPoint file", "Copy its text into a plain text file."),
    ("Index/Document.iwa", "a Pages or Numbers file", "Export it as DOCX or as plain text."),
)


def _refusal(name: str, advice: str) -> DocumentError:
    return DocumentError(f"This is {name}, which is not read. {advice}")


def refuse_by_signature(content: bytes) -> None:
    for signature, name, advice in _SIGNATURES:
        if re.match(signature, content[:1024], re.DOTALL):
            raise _refusal(name, advice)
    for stream, name, advice in _OLE_STREAMS if content.startswith(_OLE) else ():
        if stream.encode("utf-16-le") in content:
            raise _refusal(name, advice)


def unread_archive(members: Collection[str], media_type: bytes) -> DocumentError:
    if b"opendocument.spreadsheet" in media_type:
        return _refusal("an OpenDocument spreadsheet (ODS)", _EXPORT)
    if b"opendocument" in media_type:
        return _refusal("an OpenDocument file (ODT)", _RESAVE)
    known = (_refusal(name, advice) for member, name, advice in _MEMBERS if member in members)
    return next(known, _refusal("a ZIP archive", _UNPACK))


def refuse_by_root(name: str, source: str) -> None:
    """Office formats that are one XML file. Their notes and deletions would pass for text."""
    if name == "workbook":
        raise _refusal("an XML spreadsheet", _EXPORT)
    if name == "svg":
        raise _refusal("an SVG image", _PICTURE)
    if "wordprocessingml/" in source or "office/word/2003/wordml" in source:
        raise _refusal("Word's own XML", _RESAVE)
    if "opendocument:xmlns:office" in source:
        raise _refusal("a flat OpenDocument file", _RESAVE)
