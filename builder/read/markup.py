"""Parse the marks in a paragraph or cell: spans, emendations, note calls and computed values."""

import re
from collections.abc import Collection
from dataclasses import replace

from builder.characters import named
from builder.problems import Place, Problems
from builder.read.files import NESTING_LIMIT
from builder.read.options import listed, read_options
from builder.read.text import Change, ComputedValue, Layer, Node, NoteCall, Run, Span, Text, plain

_CREDIT = {"by", "source", "at", "why", "also", "from"}
_SPAN_OPTIONS = {
    "is",
    "id",
    "garbled",
    "around",
    "waive",
    "step",
    "small",
    "term",
    "was",
    "slip",
    "doubt",
} | _CREDIT

_COMMON = r"(?P<value>\{\{[^{}]*\}\})|(?P<open>\[)|(?P<close>\](?:\{(?!\{)[^{}]*\})?)|(?P<line>\n)"
_CHINESE = re.compile(
    _COMMON + r"|(?P<call>〔[^〔〕]*〕\{note=[^{}]*\})|(?P<mark>[（〔]|[）〕](?:\{[^{}]*\})?)"
    r"|(?P<stray>[{}｛｝［］()])"
)
_ENGLISH = re.compile(_COMMON + r"|(?P<italic>\*[^*\[\]{}]+\*)|(?P<stray>[{}])")
_CHANGE = re.compile(
    r"(?:（(?P<struck>[^（）〔〕]*)）)?(?:〔(?P<supplied>[^（）〔〕]*)〕(?!\{note=))?"
    r"(?:\{(?P<options>[^{}]*)\})?"
)
_SPAN_MARKS = re.compile(r"\[|\](?:\{[^{}]*\})?|\n")
_LAYERS = {"（": Layer.STRUCK, "〔": Layer.SUPPLIED}


def parse_chinese(
    source: str, place: Place, problems: Problems, options: Collection[str] = _SPAN_OPTIONS
) -> Text:
    """`options` are those that a span may have."""
    return _Parser(source, place, problems, options, chinese=True).parse()


def parse_english(source: str, place: Place, problems: Problems) -> Text:
    return _Parser(source, place, problems, _SPAN_OPTIONS, chinese=False).parse()


class _Parser:
    def __init__(
        self,
        source: str,
        place: Place,
        problems: Problems,
        options: Collection[str],
        *,
        chinese: bool,
    ) -> None:
        self.allowed = options
        self.source, self.place, self.problems, self.chinese = source, place, problems, chinese
        self.nodes: list[Node] = []
        self.open_spans: list[tuple[list[Node], Place]] = []
        # Emendations are tracked apart from spans, because the two may overlap.
        self.layer = Layer.SHARED
        self.change: Change | None = None
        self.change_end = 0

    def parse(self) -> Text:
        position = 0
        for token in (_CHINESE if self.chinese else _ENGLISH).finditer(self.source):
            self.add_text(self.source[position : token.start()])
            getattr(self, f"on_{token.lastgroup}")(token)
            position = token.end()
            if len(self.open_spans) > NESTING_LIMIT:
                message = f"These marks are nested past the limit of {NESTING_LIMIT} levels."
                self.problems.lose_file(self.place, message, "Close each [ with ]{…}.")
                return ()
        self.add_text(self.source[position:])
        for _, place in self.open_spans:
            self.problems.add(place, "This “[” is never closed.", "End the span with ]{…}.")
        return tuple(self.nodes)

    def add_text(self, text: str) -> None:
        if text:
            change = None if self.layer is Layer.SHARED else self.change
            self.nodes.append(Run(text, self.place, self.layer, change))

    def on_line(self, _: re.Match[str]) -> None:
        self.add_text("" if self.chinese else " ")
        self.place = self.place.down(1)

    def on_value(self, token: re.Match[str]) -> None:
        self.nodes.append(ComputedValue(token[0][2:-2].strip(), self.place))

    def on_italic(self, token: re.Match[str]) -> None:
        words = Run(token[0][1:-1].replace("\n", " "), self.place)
        self.nodes.append(Span((words,), {"italic": ""}, self.place))
        self.place = self.place.down(token[0].count("\n"))

    def on_call(self, token: re.Match[str]) -> None:
        label, _, note = token[0][:-1].partition("{note=")
        self.nodes.append(NoteCall(label, note, self.place))

    def on_stray(self, token: re.Match[str]) -> None:
        self.problems.add(
            self.place,
            f"Stray “{token[0]}”." if token[0].isascii() else f"Stray {named(token[0])}.",
            "Write a span as [text]{options} in ASCII, and an emendation as （a）〔b〕.",
        )

    def on_open(self, _: re.Match[str]) -> None:
        self.open_spans.append((self.nodes, self.place))
        self.nodes = []

    def on_close(self, token: re.Match[str]) -> None:
        if not self.open_spans:
            self.problems.add(self.place, "This “]” closes nothing.", "Open the span with [.")
            return
        children = tuple(self.nodes)
        self.nodes, place = self.open_spans.pop()
        if token[0] != "]":
            options = read_options(token[0][2:-1], self.allowed, self.place, self.problems)
            self.nodes.append(self.span(children, options, place))
            self.place = self.place.down(token[0].count("\n"))
        elif self.chinese:
            self.problems.add(place, "This span has no options.", "Follow ] with {is=…}, say.")
        else:
            self.nodes += [Run("[", place), *children, Run("]", self.place)]

    def span(self, children: Text, options: dict[str, str], place: Place) -> Span:
        if options.get("waive") == "":
            self.problems.add(place, "This waiver has no reason.", 'Write waive="the reason".')
        if options.get("doubt") == "":
            self.problems.add(place, "This doubt has no reason.", 'Write doubt="the reason".')
        if "was" in options or ("from" in options and "slip" not in options):
            change = self.new_change(options.get("was", ""), plain(children), options, marked=False)
            struck = Run(change.struck, place, Layer.STRUCK, change)
            children = (struck, *_supplied(children, change))
        return Span(children, options, place)

    def on_mark(self, token: re.Match[str]) -> None:
        bracket = token[0][0]
        if bracket in _LAYERS and token.start() >= self.change_end:
            self.begin_change(token)
        if token.start() >= self.change_end:
            self.problems.add(
                self.place,
                f"This “{bracket}” has no partner.",
                "Write an emendation as （a）〔b〕.",
            )
            return
        self.nodes.append(Run(bracket, self.place, Layer.MARK, self.change))
        self.layer = _LAYERS.get(bracket, Layer.SHARED)
        if self.change and self.layer is Layer.SUPPLIED:
            self.layer = self.change.layer
        self.place = self.place.down(token[0].count("\n"))

    def begin_change(self, token: re.Match[str]) -> None:
        match = _CHANGE.match(self.source, token.start())
        assert match, "every part of the pattern is optional"
        struck, supplied = (_SPAN_MARKS.sub("", match[p] or "") for p in ("struck", "supplied"))
        options = read_options(match["options"] or "", _CREDIT, self.place, self.problems)
        self.change = self.new_change(struck, supplied, options, marked=True)
        self.change_end = match.end()

    def new_change(
        self, struck: str, supplied: str, options: dict[str, str], *, marked: bool
    ) -> Change:
        by, source, also, copies = (
            listed(options.get(key, "")) for key in ("by", "source", "also", "from")
        )
        if struck and copies and not (by or source):
            self.problems.add(
                self.place,
                "“from” supplies what our copy lacks, and strikes nothing out.",
                f"If our copy has a slip, write [{supplied}]{{slip={struck} from={copies[0]}}}.",
            )
        at, why = options.get("at", ""), " ".join(options.get("why", "").split())
        return Change(struck, supplied, by, source, at, marked, self.place, why, also, copies)


def _supplied(text: Text, change: Change) -> Text:
    def moved(node: Node) -> Node:
        if isinstance(node, Span):
            return replace(node, children=_supplied(node.children, change))
        if isinstance(node, Run) and node.layer is Layer.SHARED:
            return replace(node, layer=change.layer, change=change)
        return node

    return tuple(map(moved, text))
