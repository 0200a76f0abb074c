"""Discover how a copy arranges each table."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise, permutations

from builder.collate.copy import Copy
from builder.collate.matching import Match, match_in_order
from builder.collate.reference import Reference
from builder.read.model import Block

_Row = list[list[int]]
_PHRASE = 6


def table_orders(
    reference: Reference, copy: Copy, floating: set[int], taken: set[int]
) -> tuple[list[int], list[list[int]]]:
    """The positions of the main text, with each table's cells in the order of the copy.

    Also the second order of each table that the copy seems to have both by rows and by columns.
    """
    blocks = [block for block in reference.blocks if block.kind != "note"]
    orders: dict[Block, Sequence[int]] = {block: reference.extents[block] for block in blocks}
    ours = [position for order in orders.values() for position in order]
    theirs = [letter for letter in range(len(copy.keys)) if letter not in taken]
    chain = match_in_order(reference.keys_at(ours), copy.keys_of(theirs), (8, 4))
    labels = {}
    for table in (block for block in blocks if block.rows and reference.extents[block]):
        start = bisect_left(ours, reference.extents[table].start)
        region = theirs[_region(chain, range(start, start + len(orders[table])))]
        labels[table] = _repeated_labels(table, reference, copy, region, taken)
    keys = copy.keys_of([letter for letter in theirs if letter not in taken])
    phrases = {keys[n : n + _PHRASE] for n in range(len(keys))}
    seconds = []
    for table, repeated in labels.items():
        left_out = floating.union(*repeated)
        orders[table], *others = _orders(table, reference, left_out, keys, phrases)
        seconds += others
    return [position for order in orders.values() for position in order], seconds


def _region(chain: list[Match], table: range) -> slice:
    """Where a table stands in the copy, with a margin for what went unmatched at its ends."""
    inside = [m for m in chain if m.ours < table.stop and m.ours + m.size > table.start]
    if not inside:
        return slice(0, 0)
    first, last = inside[0], inside[-1]
    start = first.theirs + table.start - first.ours
    stop = last.theirs + table.stop - last.ours
    start -= 4 * (first.ours > table.start)
    stop += 8 * (last.ours + last.size < table.stop)
    return slice(max(start, 0), min(stop, start + 4 * len(table)))


def _repeated_labels(
    table: Block, reference: Reference, copy: Copy, region: list[int], taken: set[int]
) -> list[range]:
    """Set aside the headings that a copy repeats in every row, and give their extents."""
    keys, labels = copy.keys_of(region), []
    body = "".join(reference.keys_of(cell) for row in table.rows for cell in row.cells)
    for cell in (cell for cell in table.head if len(reference.extents.get(cell, ())) > 1):
        label = reference.keys_of(cell)
        places = list(re.finditer(re.escape(label), keys))
        if len(places) > 2 and label not in body:
            taken.update(letter for place in places for letter in region[slice(*place.span())])
            labels.append(reference.extents[cell])
    return labels


def _orders(
    table: Block, reference: Reference, left_out: set[int], keys: str, phrases: set[str]
) -> list[list[int]]:
    """First the order with most phrases in the copy, whatever stands between its rows."""
    head = [p for cell in table.head for p in reference.extents.get(cell, ()) if p not in left_out]
    cells = [
        [[p for p in reference.extents[cell] if p not in left_out] for cell in row.cells]
        for row in table.rows
    ]
    pieces = [
        [list(run) for cell in row for _, run in groupby(cell, reference.claim_at.__getitem__)]
        for row in cells
    ]

    def flat(rows: list[_Row]) -> list[int]:
        return head + [position for row in rows for unit in row for position in unit]

    def likeness(order: list[int]) -> int:
        ours = reference.keys_at(order)
        return sum(ours[n : n + _PHRASE] in phrases for n in range(len(ours)))

    best = as_ours = flat(cells)
    by_columns = flat([list(column) for column in zip(*cells, strict=False)])
    to_beat = 1.15 * likeness(as_ours) + 5
    if to_beat <= len(as_ours):
        arrangements = [cells[::2] + cells[1::2]]
        for rows in (cells, pieces):
            if len({len(row) for row in rows}) == 1:
                arrangements += _column_orders(rows, reference, keys)
        other = max([by_columns, *map(flat, arrangements)], key=likeness)
        best = other if likeness(other) > to_beat else as_ours
    second = as_ours if best == by_columns else by_columns
    return [best, second] if second != best and 8 * likeness(second) > len(second) else [best]


def _column_orders(rows: list[_Row], reference: Reference, keys: str) -> Iterator[list[_Row]]:
    """Chain the columns whose cells the copy most often has side by side, from each in turn."""
    texts = [[reference.keys_at(unit) for unit in row] for row in rows]
    columns = range(len(rows[0]))
    beside = {
        (left, right): sum(
            len(row[left] + row[right]) ** 2
            for row in texts
            if row[left] and row[right] and row[left] + row[right] in keys
        )
        for left, right in permutations(columns, 2)
    }
    orders = []
    for first in columns:
        order = [first]
        while rest := [column for column in columns if column not in order]:
            order.append(max(rest, key=lambda column: beside[order[-1], column]))
        orders.append(order)
    orders.sort(key=lambda order: -sum(beside[pair] for pair in pairwise(order)))
    for order in orders[:4]:
        yield [[row[column] for column in order] for row in rows]
