"""Each example worked for every year and planet."""

import json
from collections.abc import Iterable
from typing import NamedTuple

from builder.compute.cases import note_steps
from builder.compute.phrasing import WORD
from builder.compute.setting_out import Line, Taken, set_out
from builder.read.model import Block
from calc.procedure import PLANETS, Case
from calc.system import System, load_system
from calc.working import Working


class Reworked(NamedTuple):
    """One procedure for one planet in every year: its lines, and a JSON row a year.

    A row lists the lines, each as its index in `lines` and then its figures. The rows are
    joined, in UTF-8, since as strings they would be most of a build's memory.
    """

    lines: dict[Line, int]
    rows: bytearray
    #: The names among the figures of its steps, which a page shows in either language.
    words: set[str]


#: By the key of the procedure, then by the planet (or "").
Reworkings = dict[str, dict[str, Reworked]]
_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def procedures_of(system: System, blocks: Iterable[Block]) -> list[str]:
    named = {block.options.get("procedure") for block in blocks}
    return [key for key in system.procedures if key in named]


def every_year(system_key: str, procedures: Iterable[str]) -> Reworkings:
    system = load_system(system_key)
    reworkings = {
        key: {
            planet: Reworked({}, bytearray(), set())
            for planet in (PLANETS if system.procedures[key].per_planet else [""])
        }
        for key in procedures
    }
    # Year by year, so that an example finds those that it builds on already worked.
    for year in system.years:
        for key, by_planet in reworkings.items():
            for planet, reworked in by_planet.items():
                working = system.procedures[key].working(Case(year, planet))
                note_steps(system, key, Case(year, planet or Case(0).planet), working)
                _add_year(reworked, working)
    return reworkings


def _add_year(reworked: Reworked, working: Working) -> None:
    lines, rows, words = reworked
    row = []
    for line, figures in set_out(working):
        if isinstance(line, Taken):
            words.update(WORD.findall(" ".join(figures)))
        # Without its quotation marks a number is shorter, and JavaScript holds 15 digits exactly.
        bare = [int(each) if len(each) < 16 and each.isdecimal() else each for each in figures]
        row.append([lines.setdefault(line, len(lines)), *bare])
    rows += (b"," if rows else b"") + _encode(row).encode()
