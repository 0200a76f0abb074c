"""Warn of what an editor wrote to no effect."""

from builder.problems import Problems, did_you_mean
from builder.read.model import Edition, Treatise
from builder.read.text import Span, walk
from calc.system import system_keys

_CHANGES = ("was", "slip", "from")
#: An option of a span, and those of which it needs one.
_NEEDS = {
    **dict.fromkeys(("id", "garbled", "around"), ("is",)),
    **dict.fromkeys(("by", "source", "at", "why", "also"), _CHANGES),
}


def check_idle_options(treatise: Treatise, problems: Problems) -> None:
    for _, block in treatise.blocks():
        for span in (node for node in walk(block.everything) if isinstance(node, Span)):
            for option in span.options.keys() & _NEEDS.keys():
                if span.options.keys().isdisjoint(needed := _NEEDS[option]):
                    advice = f"Add {needed[0]}=…, or remove it."
                    problems.warn(span.place, f"“{option}” has no effect here.", advice)
    for witness in treatise.witnesses:
        if witness.kind == "ocr" and witness is not treatise.ocr:
            message = "Only the first OCR witness is folded under the passages."
            problems.warn(witness.place, message, "Give this one “kind: copy”.")


def check_glossary_treatises(edition: Edition, problems: Problems) -> None:
    for entry in edition.glossary:
        for key in set(entry.treatises).difference(system_keys()):
            advice = did_you_mean(key, system_keys())
            problems.warn(entry.place, f"Unknown treatise “{key}”.", advice)
