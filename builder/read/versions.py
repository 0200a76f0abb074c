"""An edition's version, which may be any text: its name in addresses, and its order."""

import re
from typing import NamedTuple

from packaging.version import InvalidVersion, Version


class Issue(NamedTuple):
    """A version, and the date on which it was issued."""

    version: str
    date: str

    @property
    def tag(self) -> str:
        """What stands for the version in a cited link, and names its folder."""
        return re.sub(r"[^\w.+]+", "-", self.version).strip(".-") or "-"

    def compared_with(self, other: "Issue") -> int:
        """Below 0 if this is the earlier, and 0 if they are one. Names go by their dates."""
        if self.tag.casefold() == other.tag.casefold():
            return 0
        try:
            ours, theirs = Version(self.version), Version(other.version)
        except InvalidVersion:
            return 1 if self.date > other.date else -1
        return (ours > theirs) - (ours < theirs)
