"""Who edited an edition, and its DOI, as citations need them."""

import re
from urllib.parse import unquote

from builder.characters import slipped_in
from builder.problems import Problems
from builder.read.fields import Field
from builder.read.model import Editor

_DOI_PREFIX = re.compile(r"doi:\s*|(https?://)?(dx\.|www\.)?doi\.org/", re.IGNORECASE)
_DOI = re.compile(r"10\.[0-9]{4,9}(\.[0-9]+)*/[^\s{}\\]+")


def read_editors(field: Field, problems: Problems) -> tuple[Editor, ...]:
    editors = []
    for item in field.items:
        if item.is_text:
            family, given = item.text, ""
            if not family:
                problems.add(item.place, "This editor has no name.", "Write it, or drop the line.")
        else:
            parts = item.record(["family"], ["given"])
            family, given = parts["family"].text, parts["given"].text
        editors.append(Editor(" ".join(family.split()), " ".join(given.split())))
    return tuple(editors)


def read_doi(field: Field, problems: Problems) -> str:
    """It may be pasted as an address."""
    doi = field.text
    if prefix := _DOI_PREFIX.match(doi):
        doi = unquote(doi[prefix.end() :])
    if field.text and not (_DOI.fullmatch(doi) and doi.isprintable()):
        message = f"“{field.text}” is not a DOI.{slipped_in(field.text)}"
        problems.add(field.place, message, "Write it like 10.1234/abcd.")
    return doi
