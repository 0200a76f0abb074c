"""The variants of wording that are noted in a treatise's variants/ folder."""

from collections.abc import Iterator
from pathlib import Path

from builder.problems import Problems
from builder.read.fields import read_yaml
from builder.read.files import listing
from builder.read.model import NotedVariant


def read_variants(folder: Path, problems: Problems) -> Iterator[NotedVariant]:
    for path in listing(folder / "variants", "*.yaml"):
        for item in read_yaml(path, problems).items:
            fields = item.record(
                ["block", "lemma"], ["reading", "witnesses", "source", "at", "note"]
            )
            variant = NotedVariant(
                block=fields["block"].text,
                lemma=fields["lemma"].text,
                reading=fields["reading"].text,
                witnesses=fields["witnesses"].mapping,
                source=fields["source"].text,
                at=fields["at"].text,
                note=fields["note"].prose,
                place=item.place,
            )
            if not fields["reading"].is_present:
                problems.add(item.place, "“reading” is missing.", 'Write "" for an omission.')
            if not variant.witnesses and not variant.source:
                problems.add(item.place, "No copy has this variant.", "Add witnesses: or source:.")
            yield variant
