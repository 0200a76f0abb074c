"""The members of an EPUB or DOCX file, unpacked in memory and within a limit."""

import io
import posixpath
import zlib
from collections.abc import Callable, Iterable
from urllib.parse import unquote
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from builder.read.decoding import decodings
from builder.read.documents.document import DocumentError
from builder.read.documents.trees import Element, parse_xml

#: On the file, which may hold pictures and fonts, and on the members that are read.
PACKED_LIMIT, UNPACKED_LIMIT = 50_000_000, 20_000_000

ZIP_DAMAGE = (BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OverflowError)
_DAMAGED = "This archive is damaged or cut short. Save or fetch it again."
LOCKED = "This is encrypted. Save a copy without its password or protection."


class Archive:
    def __init__(self, content: bytes) -> None:
        try:
            self._zip = ZipFile(io.BytesIO(content))
        except ZIP_DAMAGE:
            raise DocumentError(_DAMAGED) from None
        self.members = {info.filename: info for info in self._zip.infolist()}
        self._unpacked = 0

    def require(self, members: Iterable[str]) -> None:
        """Refuse, before any is unpacked, members that are missing or too large together."""
        size = self._unpacked
        for member in members:
            if member not in self.members:
                raise DocumentError(f"Its part “{member}” is missing. Save or fetch it again.")
            size += self.members[member].file_size
        if size > UNPACKED_LIMIT:
            raise DocumentError(
                f"Its text unpacks to over the limit of {UNPACKED_LIMIT // 10**6} MB. "
                "Cut it down to the treatise."
            )

    def read(self, member: str) -> bytes:
        self.require([member])
        info = self.members[member]
        self._unpacked += info.file_size
        if info.flag_bits & 1:
            raise DocumentError(LOCKED)
        # The other methods, which neither format allows, unpack with no bound on memory.
        if info.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise DocumentError("This is packed by an unusual method. Save it again.", 0, member)
        try:
            with self._zip.open(info) as file:
                return file.read(info.file_size + 1)
        except ZIP_DAMAGE:
            raise DocumentError(_DAMAGED, 0, member) from None

    def tree(self, member: str, parse: Callable[[str], Element] = parse_xml) -> Element:
        texts = decodings(self.read(member))
        try:
            if not texts:
                raise DocumentError(_DAMAGED)
            return parse(texts[0].text)
        except DocumentError as error:
            raise DocumentError(str(error), error.line, member) from None


def resolve(base: str, address: str) -> str:
    """The member that an address in the member `base` names."""
    path = posixpath.join(posixpath.dirname(base), unquote(address.partition("#")[0]))
    return posixpath.normpath(path).lstrip("/")
