"""Read the glossary's files."""

from pathlib import Path

from builder.problems import Problems
from builder.read.fields import read_yaml
from builder.read.files import listing
from builder.read.model import GlossaryEntry
from builder.read.options import check_id


def read_glossary(folder: Path, problems: Problems) -> tuple[GlossaryEntry, ...]:
    entries = []
    for path in listing(folder, "*.yaml"):
        for key, value in read_yaml(path, problems).pairs():
            check_id(key.text, key.place, problems)
            fields = value.record(
                ["term", "pinyin", "english", "meaning"],
                ["also", "treatises", "elsewhere", "not_in"],
            )
            entry = GlossaryEntry(
                id=key.text,
                term=fields["term"].text,
                pinyin=fields["pinyin"].text,
                english=fields["english"].text,
                meaning=fields["meaning"].prose,
                also=fields["also"].texts,
                treatises=fields["treatises"].texts,
                place=key.place,
                elsewhere=fields["elsewhere"].texts,
                not_in=fields["not_in"].texts,
            )
            for phrase in entry.not_in:
                if not any(form in phrase and form != phrase for form in (entry.term, *entry.also)):
                    message = f"“{phrase}” is not a phrase around {entry.term}."
                    advice = "Write the term with the characters beside it."
                    problems.add(fields["not_in"].place, message, advice)
            entries.append(entry)
    _refuse_repeats(entries, problems)
    return tuple(entries)


def _refuse_repeats(entries: list[GlossaryEntry], problems: Problems) -> None:
    """One rendering for each term."""
    owners: dict[str, GlossaryEntry] = {}
    for entry in entries:
        for name in filter(None, (entry.id, entry.term, *entry.also)):
            first = owners.setdefault(name, entry)
            if first is not entry:
                problems.add(entry.place, f"“{name}” is also at {first.place}.", "Keep one entry.")
