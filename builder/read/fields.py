"""YAML that remembers its lines. Every value is text, so that `version: 1.10` stays 1.10."""

from collections.abc import Collection, Iterator
from pathlib import Path

import yaml

from builder.characters import named, slipped_in
from builder.problems import Place, Problems
from builder.read.files import read_text
from builder.read.model import Prose
from builder.read.options import is_count
from builder.read.yaml_syntax import compose


class Field:
    """A YAML node. Asked for the wrong shape, it reports that and gives an empty value.

    A node of None is a field left out, or one in a file already reported as broken.
    """

    def __init__(self, node: yaml.Node | None, start: Place, problems: Problems) -> None:
        self._node, self._start, self._problems = node, start, problems
        self.place = start.down(node.start_mark.line) if node else start

    def _content(self, shape: type[yaml.Node], described: str) -> bool:
        if self._node is None or self._node.value == "":
            return False
        if not isinstance(self._node, shape):
            slip = slipped_in(self._node.value) if self.is_text else ""
            message = f"Expected {described}.{slip}"
            self._problems.add(self.place, message, "See docs/source-format.md.")
        return isinstance(self._node, shape)

    def _child(self, node: yaml.Node | None) -> "Field":
        return Field(node, self._start if node else self.place, self._problems)

    @property
    def is_present(self) -> bool:
        return self._node is not None

    @property
    def is_text(self) -> bool:
        return isinstance(self._node, yaml.ScalarNode)

    @property
    def text(self) -> str:
        if self._node and self._content(yaml.ScalarNode, "text; quote it if it opens with [ or {"):
            return str(self._node.value).strip()
        return ""

    @property
    def count(self) -> int:
        if self.text and not is_count(self.text):
            message = f"“{self.text[:20]}” is not a count."
            self._problems.add(self.place, message, "Write it in figures, nine at most.")
        return int(self.text) if is_count(self.text) else 0

    @property
    def prose(self) -> Prose:
        folded = getattr(self._node, "style", None) in ("|", ">")
        return Prose(self.text, self.place.down(folded))

    @property
    def items(self) -> list["Field"]:
        if self._node and self._content(yaml.SequenceNode, "a list"):
            return [self._child(node) for node in self._node.value]
        return []

    @property
    def texts(self) -> tuple[str, ...]:
        for item in self.items:
            if comma := next((sign for sign in "，、" if sign in item.text), ""):
                message = f"{named(comma)} parts nothing in a list."
                self._problems.warn(item.place, message, "Type “,” in ASCII.")
        return tuple(item.text for item in self.items)

    def pairs(self) -> Iterator[tuple["Field", "Field"]]:
        if self._node and self._content(yaml.MappingNode, "lines of “key: value”"):
            seen = set()
            for key, value in (map(self._child, pair) for pair in self._node.value):
                if key.text in seen:
                    self._problems.add(key.place, f"Duplicate key “{key.text}”.", "Keep one.")
                seen.add(key.text)
                yield key, value

    @property
    def mapping(self) -> dict[str, str]:
        pairs = list(self.pairs())
        for key, value in pairs:
            if "：" in key.text and not value.text:
                message = f"{named('：')} gives this key no value."
                self._problems.warn(key.place, message, "Type “:” in ASCII, and a space.")
        return {key.text: value.text for key, value in pairs}

    def record(
        self, required: Collection[str], optional: Collection[str] = ()
    ) -> dict[str, "Field"]:
        """A field for each of these keys, which are the only ones allowed."""
        fields = {key: self._child(None) for key in (*required, *optional)}
        for key, value in self.pairs():
            if key.text in fields:
                fields[key.text] = value
            else:
                self._problems.unknown(key.place, "key", key.text, fields)
        for name in required if self._node else ():
            node = fields[name]._node
            if node is None or node.value == "":
                self._problems.add(self.place, f"“{name}” is missing.", f"Add “{name}: …”.")
        return fields

    def choice(self, kind: str, allowed: Collection[str], default: str = "") -> str:
        if self.text and self.text not in allowed:
            self._problems.unknown(self.place, kind, self.text, allowed)
        return self.text or default


def parse_yaml(source: str, start: Place, problems: Problems) -> Field:
    return Field(compose(source, start, problems), start, problems)


def read_yaml(path: Path, problems: Problems) -> Field:
    known = len(problems)
    source, start = read_text(path, problems), Place(str(path), 1)
    return (
        parse_yaml(source, start, problems)
        if len(problems) == known
        else Field(None, start, problems)
    )
