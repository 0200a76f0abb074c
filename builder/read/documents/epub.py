"""Draw the text from an EPUB book, in its reading order."""

from functools import partial

from builder.read.documents import vocabularies
from builder.read.documents.archives import LOCKED, Archive, resolve
from builder.read.documents.document import Document, DocumentError, Locus, Writer
from builder.read.documents.tagged import TreeReader
from builder.read.documents.trees import parse_html

CONTAINER = "META-INF/container.xml"
_ENCRYPTION = "META-INF/encryption.xml"


def read_epub(archive: Archive) -> Document:
    chapters = _chapters(archive)
    archive.require(chapters)
    if _ENCRYPTION in archive.members:
        locked = archive.tree(_ENCRYPTION).find("cipherreference")
        if any(resolve("", each.attributes.get("uri", "")) in chapters for each in locked):
            raise DocumentError(LOCKED)
    writer = Writer()
    for member, is_aside in chapters.items():
        writer.row()
        reader = TreeReader(writer, vocabularies.html, partial(Locus, part=member))
        reader.read(archive.tree(member, parse_html), note=is_aside)
    return writer.document("EPUB")


def _chapters(archive: Archive) -> dict[str, bool]:
    """Each member of the spine, and whether it stands outside the run of the book."""
    root = next(archive.tree(CONTAINER).find("rootfile"), None)
    if root is None:
        raise DocumentError("This names no book. Save or fetch it again.", 0, CONTAINER)
    path = resolve("", root.attributes.get("full-path", ""))
    package = archive.tree(path)
    items = {item.attributes.get("id"): item.attributes for item in package.find("item")}
    chapters = {}
    for entry in package.find("itemref"):
        item = items.get(entry.attributes.get("idref"))
        if item is None:
            raise DocumentError("This chapter has no file. Fetch the book again.", entry.line, path)
        is_contents = "nav" in item.get("properties", "").split()
        if not is_contents and not item.get("media-type", "").startswith("image/"):
            chapters[resolve(path, item.get("href", ""))] = entry.attributes.get("linear") == "no"
    return chapters
