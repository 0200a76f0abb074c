"""The leaves of a block print, and their scans."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, eq=False)
class Leaves:
    """A block print has `lines` to each side of a leaf. The file lacks the first `missing`."""

    lines: int
    missing: int

    def leaf(self, line: int) -> str:
        leaf, side = divmod((line - 1 + self.missing) // self.lines, 2)
        return f"{leaf + 1}{'ab'[side]}"


@dataclass(frozen=True, eq=False)
class Scans:
    """`address` has `{name}` where the name of a leaf's scan goes."""

    address: str
    names: Mapping[str, str]

    def of(self, leaf: str) -> str:
        return self.address.replace("{name}", self.names[leaf]) if leaf in self.names else ""
