"""Discover how a copy is laid out: where its notes are, and in what order it has the text."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from builder.collate.alignment import Alignment, align
from builder.collate.copy import Copy
from builder.collate.layers import is_foreign
from builder.collate.matching import Match, best_chain, shared_stretches
from builder.collate.order import in_order_of
from builder.collate.reference import Reference
from builder.collate.tables import table_orders

_SEEDS = (8, 4, 3)
# Small type of this length is a gloss, which copies hang on one cell or another.
_GLOSS = 10


class Layout(NamedTuple):
    """Alignments, and the letters of the copy among which their text could stand."""

    alignments: list[Alignment]
    letters: list[int]
    #: Whether it is of tables that an earlier layout has found already, set out otherwise.
    again: bool = False


def lay_out_copy(reference: Reference, copy: Copy) -> list[Layout]:
    """Notes are found first and set aside, since copies put them in different places."""
    taken, sought = set(copy.doubled), _floating(reference)
    # The treatise's own notes may be marked as notes, but so may a later quotation of them.
    unmarked = list(_notes(reference, copy, sought, taken, copy.noted)) if copy.noted else []
    found = {note.ours for note in unmarked}
    marked = list(_notes(reference, copy, [n for n in sought if n not in found], taken, set()))
    notes = unmarked + marked
    taken.update(copy.noted)
    for aside in copy.bracketed():
        letters = [letter for letter in aside if letter not in taken]
        if is_foreign(copy.keys_of(letters), reference):
            taken.update(letters)
    floating = {position for note in notes for position in note.ours}
    ours, seconds = table_orders(reference, copy, floating, taken)
    everything = range(len(copy.keys))
    theirs = [letter for letter in everything if letter not in taken]
    ours = in_order_of(copy.keys_of(theirs), reference, ours)
    main = align(reference, copy, ours, theirs, _SEEDS)
    spoken_for = {main.theirs[other] for other in main.partners.values()}
    free = [letter for letter in everything if letter not in spoken_for]
    rest = [letter for letter in theirs if letter not in spoken_for]
    return [
        Layout(unmarked, [letter for letter in free if letter not in copy.noted]),
        Layout(marked, free),
        Layout([main], sorted({*theirs, *copy.doubled})),
        *(Layout([align(reference, copy, it, rest, _SEEDS)], rest, again=True) for it in seconds),
    ]


def lay_out_ocr(reference: Reference, copy: Copy) -> list[Layout]:
    """Each block is sought only in the stretch of lines that its `from` gives."""
    stretches: list[tuple[int, list[int]]] = [(0, [])]
    for block in reference.blocks:
        if "from" in block.options:
            stretches.append((copy.first_on_line(int(block.options["from"])), []))
        stretches[-1][1].extend(reference.extents[block])
    starts = [start for start, _ in stretches[1:]]
    alignments, reached = [], 0
    for (start, ours), end in zip(stretches, [*starts, len(copy.keys)], strict=True):
        # A block may end on the line on which the next begins.
        if end < len(copy.keys):
            end = max(copy.first_on_line(copy.line(end) + 1), end)
        theirs = [n for n in range(max(start, reached), end) if n not in copy.doubled]
        alignment = align(reference, copy, ours, theirs, (3, 2))
        alignments.append(alignment)
        if solid := [match for match in alignment.matches if match.size > 3]:
            reached = alignment.theirs[solid[-1].theirs + solid[-1].size - 1] + 1
    return [Layout(alignments, list(range(len(copy.keys))))]


def _floating(reference: Reference) -> list[range]:
    """The notes, and the glosses in tables that can be told apart without their numbers."""
    notes = [reference.extents[block] for block in reference.blocks if block.kind == "note"]
    tables = [reference.extents[block] for block in reference.blocks if block.rows]
    masked = reference.masked(reference.keys)
    return notes + [
        small
        for small in reference.small_type
        if len(small) >= _GLOSS
        and any(small.start in table for table in tables)
        and masked.count(masked[small.start : small.start + 4]) == 1
    ]


def _notes(
    reference: Reference, copy: Copy, notes: list[range], taken: set[int], hidden: set[int]
) -> Iterator[Alignment]:
    visible = [letter for letter in range(len(copy.keys)) if letter not in hidden]
    keys = [reference.keys_at(note) for note in notes]
    starts = [0, *accumulate(len(key) + 1 for key in keys)]
    by_note = defaultdict(list)
    for match in shared_stretches("\n".join(keys), copy.keys_of(visible), 4):
        index = bisect_right(starts, match.ours) - 1
        by_note[index].append(match._replace(ours=match.ours - starts[index]))
    found = []
    for index, matches in by_note.items():
        chain = _densest(best_chain(matches))
        covered = sum(match.size for match in chain)
        if covered >= min(0.5 * len(keys[index]), 40):
            found.append((covered / len(keys[index]), index, chain))
    for _, index, chain in sorted(found, reverse=True):
        first, last = chain[0], chain[-1]
        # An excerpt may hold only part of a note, so a long unmatched end claims no letters.
        lead, rest = (
            n if n < 8 else 0 for n in (first.ours, len(keys[index]) - last.ours - last.size)
        )
        span = visible[max(first.theirs - lead, 0) : last.theirs + last.size + rest]
        letters = [letter for letter in span if letter not in taken]
        if len(letters) * 2 > len(span):
            taken.update(letters)
            yield align(reference, copy, notes[index], letters, _SEEDS)


def _densest(chain: list[Match]) -> list[Match]:
    """The best part of a chain that makes no long jump in the copy."""
    parts: list[list[Match]] = [[chain[0]]]
    for match in chain[1:]:
        last = parts[-1][-1]
        # A translation may stand between two solid parts of a note.
        solid = min(sum(each.size for each in parts[-1]), 2 * match.size) >= 12
        if (match.theirs - last.theirs) - (match.ours - last.ours) > (200 if solid else 30):
            parts.append([])
        parts[-1].append(match)
    return max(parts, key=lambda part: sum(match.size for match in part))
