"""The marks in a note's Chinese. Its short forms are spelt out, and then parsed as any text is."""

import re

from builder.problems import Place, Problems
from builder.read.commentary.model import CAUSES
from builder.read.markup import parse_chinese
from builder.read.text import Run, Span, Text, walk
from calc.numerals import NUMERAL_CHARACTERS

NUMERALS = NUMERAL_CHARACTERS | {"兆"}

_OF_A_CLAIM = {"id", "year", "planet", "garbled", "also", "cause", "why"}
_OPTIONS = {"is", "slip", "from", "waive", "old", "small", "term"} | _OF_A_CLAIM
_BARE_NUMERAL = re.compile(rf"([{''.join(sorted(NUMERALS))}□再兩]+)(?=\{{(?!\{{))")
_SHORT_CLAIM = re.compile(r"\{[=＝]\s*([^{}]*?)(?=\s+\w+[=＝]|\s+garbled\b|\s*\})")
_SUPPLIED = re.compile(r"〔([^〔〕]*)〕\{(?=from=)")


def parse_note_chinese(source: str, place: Place, problems: Problems) -> Text:
    """`得四百七十{=章月*2}` is `得[四百七十]{is="章月*2"}`."""
    source = _BARE_NUMERAL.sub(r"[\1]", source)
    source = _SHORT_CLAIM.sub(r'{is="\1"', source)
    source = _SUPPLIED.sub(r'[\1]{slip="" ', source)
    text = parse_chinese(source, place, problems, _OPTIONS)
    for node in walk(text):
        if isinstance(node, Span):
            _check(node, problems)
        elif isinstance(node, Run) and node.text in ("（", "〔") and node.change:
            problems.add(
                node.place,
                f"A note takes no “{node.text}” here.",
                "Write an aside as […]{small}, and what a copy supplies as 〔…〕{from=COPY}.",
            )
    return text


def _check(span: Span, problems: Problems) -> None:
    options = span.options
    if "is" not in options and (stray := sorted(_OF_A_CLAIM.intersection(options))):
        problems.add(span.place, f"“{stray[0]}” belongs to a claim.", "Add the claim's formula.")
    if "from" in options and "slip" not in options:
        problems.add(span.place, "“from” needs what our OCR has.", 'Add slip=…, or slip="".')
    if "cause" in options and options["cause"] not in CAUSES:
        problems.unknown(span.place, "cause", options["cause"], CAUSES)
    if "is" in options and any(
        isinstance(inner, Span) and "is" in inner.options for inner in walk(span.children)
    ):
        problems.add(span.place, "This claim holds another.", "Mark them side by side.")
