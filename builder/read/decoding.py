"""Decode a reader's own file, in whichever encoding it was saved."""

import codecs
import re
from typing import NamedTuple

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32", "utf-32-le"),
    (codecs.BOM_UTF32_BE, "UTF-32", "utf-32-be"),
    (codecs.BOM_UTF8, "UTF-8", "utf-8"),
    (codecs.BOM_UTF16_LE, "UTF-16", "utf-16-le"),
    (codecs.BOM_UTF16_BE, "UTF-16", "utf-16-be"),
)
_UNMARKED = (
    ("UTF-8", "utf-8"),
    ("GB18030", "gb18030"),
    ("Big5", "cp950"),
    ("Big5", "big5hkscs"),
    ("UTF-16", "utf-16-le"),
    ("UTF-16", "utf-16-be"),
)
_LINE_END = re.compile("\r\n?|[\x85\u2028\u2029]")
_CONTROL = re.compile("[\0-\x08\x0e-\x19\x1c-\x1f]")
_UNDECODED = "\ufffd"
_DECLARED = re.compile(
    rb"""<(?:\?xml[^<>]{0,200}encoding|meta[^<>]{0,200}charset)\s*=\s*["']?([\w-]+)""",
    re.IGNORECASE,
)
#: What a page may declare beyond the usual ones, each with the codec that holds its extensions.
_DECLARABLE = {
    "shift_jis": ("Shift JIS", "cp932"),
    "cp932": ("Shift JIS", "cp932"),
    "euc_jp": ("EUC-JP", "euc_jis_2004"),
    "iso2022_jp": ("ISO-2022-JP", "iso2022_jp_ext"),
    "euc_kr": ("EUC-KR", "cp949"),
    "cp949": ("EUC-KR", "cp949"),
    "big5": ("Big5", "cp950"),
    "big5hkscs": ("Big5", "big5hkscs"),
    "hz": ("HZ", "hz"),
    "iso8859-1": ("Windows-1252", "cp1252"),
    "cp1252": ("Windows-1252", "cp1252"),
}


class Decoded(NamedTuple):
    text: str
    encoding: str


def decodings(content: bytes) -> list[Decoded]:
    """The texts that a file may hold, the least damaged first. There is none if it is binary.

    Statistics cannot tell the encoding of a short excerpt, and a declaration may be stale. The
    caller knows what the file should say.
    """
    texts = [each for each in _attempts(content) if _is_text(each.text)]
    return [each._replace(text=_LINE_END.sub("\n", each.text)) for each in dict.fromkeys(texts)]


def _declared(content: bytes) -> list[tuple[str, str]]:
    match = _DECLARED.search(content, 0, 4096)
    try:
        return [_DECLARABLE[codecs.lookup(match[1].decode()).name]] if match else []
    except LookupError:
        return []


def _attempts(content: bytes) -> list[Decoded]:
    for mark, name, codec in _MARKS:
        if content.startswith(mark):
            return [Decoded(content.removeprefix(mark).decode(codec, "replace"), name)]
    utf8, declared = content.decode("utf-8", "replace"), _declared(content)
    # Chinese in another encoding is hardly ever valid UTF-8, though some can pass for ASCII.
    is_ascii_text = len(utf8) > 200 and _is_text(utf8) and not declared
    if _UNDECODED not in utf8 and (not utf8.isascii() or is_ascii_text):
        return [Decoded(utf8, "UTF-8")]
    attempts = [
        Decoded(content.decode(codec, "replace"), name) for name, codec in (*declared, *_UNMARKED)
    ]
    return sorted(attempts, key=lambda each: each.text.count(_UNDECODED))


def _is_text(text: str) -> bool:
    """A stray byte is forgiven, as where a file was cut in the middle of a character."""
    sample = text[:100_000]
    strays = sample.count(_UNDECODED) + len(_CONTROL.findall(sample))
    return strays <= 1 + len(sample) // 100
