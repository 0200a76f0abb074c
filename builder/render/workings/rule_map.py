"""The map of rules, laid out: a rule to a row, and its result on a line down to those it feeds."""

from collections.abc import Mapping, Sequence
from itertools import count
from textwrap import wrap
from typing import NamedTuple

from builder.collate.treatise import Collated
from builder.compute.explanations.feeding import Feeders, families, feeders, nearest
from calc.expression import Name

# In the units of the drawing, which are about a pixel each on a phone.
_WIDTH, _MARGIN, _LANE, _ROW, _LINE, _BEND, _LETTER = 350, 6, 13, 26, 17, 7, 6.9


class Node(NamedTuple):
    rule: str
    x: int
    y: int
    height: int
    #: The lines of its label, each with its baseline.
    lines: list[tuple[int, str]]


class Panel(NamedTuple):
    nodes: list[Node]
    #: By rule, the SVG path that carries its result to those it feeds.
    links: dict[str, str]
    label_x: int
    height: int
    width: int = _WIDTH


class Map(NamedTuple):
    panels: list[Panel]
    #: Every link, and not only those that are drawn.
    feeders: Feeders
    names: Mapping[str, Name]
    #: The id of the passage that states each rule.
    passages: Mapping[str, str]


def rule_map(collated: Collated) -> Map:
    procedures, passages = collated.system.procedures, dict[str, str]()
    for _, block in collated.treatise.blocks():
        if (rule := block.options.get("procedure", "")) in procedures:
            passages.setdefault(rule, block.id)
    fed = feeders(collated.system, list(passages))
    drawn, names = nearest(fed), {rule: procedures[rule].name for rule in passages}
    panels = [_panel(family, drawn, names) for family in families(drawn) if len(family) > 1]
    return Map(panels, fed, names, passages)


def lanes(rules: Sequence[str], fed: Feeders) -> dict[str, int]:
    """A rule holds its lane down to the last that it feeds, which may then take it over.

    >>> lanes("abcd", {"a": [], "b": ["a"], "c": ["a"], "d": ["c"]})
    {'a': 0, 'b': 1, 'c': 0, 'd': 0}
    """
    last = {feeder: row for row, rule in enumerate(rules) for feeder in fed[rule]}
    found: dict[str, int] = {}
    for row, rule in enumerate(rules):
        held = {lane for other, lane in found.items() if last.get(other, 0) > row}
        first = min((found[feeder] for feeder in fed[rule]), default=0)
        found[rule] = next(lane for lane in count(first) if lane not in held)
    return found


def _panel(rules: Sequence[str], fed: Feeders, names: Mapping[str, Name]) -> Panel:
    lane = lanes(rules, fed)
    label_x = _MARGIN + _LANE * (max(lane.values()) + 1)
    nodes, top = dict[str, Node](), 0
    for rule in rules:
        lines = wrap(names[rule].english, int((_WIDTH - label_x) / _LETTER))
        height = _ROW + _LINE * (len(lines) - 1)
        label = [(top + _LINE * n + 1, line) for n, line in enumerate(lines, 1)]
        nodes[rule] = Node(rule, _MARGIN + _LANE * lane[rule], top + _ROW // 2, height, label)
        top += height
    links = {
        feeder: "".join(_link(node, nodes[rule]) for rule in rules if feeder in fed[rule])
        for feeder, node in nodes.items()
    }
    return Panel(list(nodes.values()), links, label_x, top)


def _link(start: Node, end: Node) -> str:
    if start.x == end.x:
        return f"M{start.x},{start.y}V{end.y}"
    turn = _BEND if end.x > start.x else -_BEND
    return f"M{start.x},{start.y}V{end.y - _BEND}q0,{_BEND} {turn},{_BEND}H{end.x}"
