"""One thing that search can find."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

#: The script ranks and labels an entry by its kind.
Kind = Literal[
    "term", "rule", "constant", "year", "passage", "note", "explanation", "footnote", "page"
]
#: Whose words they are: a treatise's, a commentator's or the edition's.
Voice = Literal["text", "commentary", "ours"]


class Entry(NamedTuple):
    address: str
    kind: Kind
    voice: Voice
    #: The keys of those to which it belongs.
    treatises: Sequence[str]
    #: Shown above it. A word found here narrows a query, but cannot answer one alone.
    where: str
    heading: str
    texts: Sequence[str]
    #: An entry that the query names comes before one that only mentions it.
    names: Sequence[str] = ()
    #: The address of a passage that need not be listed again after this.
    within: str = ""
