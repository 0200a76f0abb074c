"""The correspondences between the systems, bound to their quantities and passages."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from builder.problems import Place, Problems
from builder.read.counterparts import Correspondence, Counterparts
from builder.read.model import Block, Treatise
from calc.expression import Name
from calc.procedure import PLANETS
from calc.system import System

#: A key that opens so stands for one key for each planet.
EACH_PLANET = "planet."


class Member(NamedTuple):
    """A quantity, or a rule with the passage that states it."""

    treatise: str
    key: str
    name: Name
    block: Block | None = None
    planet: str = ""


class Links(NamedTuple):
    """The first row that has a member, and its counterparts in the other treatises."""

    row: Correspondence
    others: list[Member]


class Correspondences:
    """A treatise that the edition lacks is passed over."""

    def __init__(
        self,
        source: Counterparts | None,
        systems: Mapping[str, tuple[Treatise, System]],
        problems: Problems,
    ) -> None:
        self._systems, self._problems = systems, problems
        self.members: dict[Correspondence, list[Member]] = defaultdict(list)
        self._links: dict[tuple[str, str, bool], Links] = {}
        for row in (row for rows in (source.parts.values() if source else ()) for row in rows):
            members, bind = self.members[row], self._rule if row.is_rule else self._quantities
            for treatise in filter(row.keys.__contains__, systems):
                for key, place in row.keys[treatise].items():
                    members += bind(treatise, key, place)
            for one in members:
                others = [
                    m for m in members if m.treatise != one.treatise and m.planet == one.planet
                ]
                if others:
                    self._links.setdefault((one.treatise, one.key, row.is_rule), Links(row, others))

    def _rule(self, treatise: str, key: str, place: Place) -> Iterator[Member]:
        text, system = self._systems[treatise]
        blocks = (block for _, block in text.blocks() if block.options.get("procedure") == key)
        if key not in system.procedures:
            self._problems.unknown(place, "procedure", key, system.procedures)
        elif block := next(blocks, None):
            yield Member(treatise, key, system.procedures[key].name, block)
        else:
            advice = f"Give a passage procedure={key}, or remove this."
            self._problems.add(place, f"No passage of {treatise} states {key}.", advice)

    def _quantities(self, treatise: str, written: str, place: Place) -> Iterator[Member]:
        known = self._systems[treatise][1].quantities
        for planet in PLANETS if written.startswith(EACH_PLANET) else [""]:
            key = f"{planet}.{written.removeprefix(EACH_PLANET)}" if planet else written
            if key not in known:
                self._problems.unknown(place, "quantity", key, known)
                return
            yield Member(treatise, key, known[key].name, planet=planet)

    def of_rule(self, treatise: str, key: str) -> Links | None:
        return self._links.get((treatise, key, True))

    def of_quantity(self, treatise: str, key: str) -> Links | None:
        return self._links.get((treatise, key, False))
