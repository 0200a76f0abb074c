"""Read a treatise's folder."""

from pathlib import Path

from builder.problems import Problems
from builder.read.background import read_background
from builder.read.chronology import read_chronology
from builder.read.documents.formats import witness_text
from builder.read.explanations import read_explanations
from builder.read.fields import Field, read_yaml
from builder.read.files import decode, listing, read_bytes
from builder.read.leaves import Leaves, Scans
from builder.read.model import CAUSES, EDITION, Hint, Note, Treatise, Witness
from builder.read.options import check_id
from builder.read.records import read_leaf_names, read_record
from builder.read.sections import read_sections
from builder.read.variants import read_variants
from builder.read.wording import read_wording


def read_treatise(folder: Path, problems: Problems) -> Treatise:
    root = read_yaml(folder / "treatise.yaml", problems)
    fields = root.record(["title", "chinese", "source", "summary"], ["about", "witnesses"])
    witnesses = tuple(_witness(*pair, folder, problems) for pair in fields["witnesses"].pairs())
    notes = tuple(
        _note(item)
        for path in listing(folder / "notes", "*.yaml")
        for item in read_yaml(path, problems).items
    )
    return Treatise(
        key=folder.name,
        title=fields["title"].text,
        chinese=fields["chinese"].text,
        source=fields["source"].text,
        summary=fields["summary"].prose,
        about=fields["about"].prose,
        sections=read_sections(folder, problems),
        witnesses=witnesses,
        notes=notes,
        variants=tuple(read_variants(folder, problems)),
        explanations=read_explanations(folder, problems),
        wording=read_wording(folder, problems),
        background=read_background(folder, problems),
        chronology=read_chronology(folder, problems),
        place=root.place,
    )


def _witness(key: Field, entry: Field, folder: Path, problems: Problems) -> Witness:
    check_id(key.text, key.place, problems)
    fields = entry.record(
        ["name", "about", "credit"],
        ["chinese", "kind", "edited", "file", "hints", "leaves", "scans"],
    )
    kind = fields["kind"].choice("kind", ("copy", "ocr", "base", "record"), "copy")
    path = folder / "witnesses" / fields["file"].text
    content = b"" if kind == "base" else _content(fields["file"], folder, problems)
    text = decode(content, path, problems)
    if kind == "copy":
        text = witness_text(text, path, problems)
    if key.text == EDITION:
        problems.add(key.place, f"“{EDITION}” is the reading text's own id.", "Choose another.")
    if kind == "base" and fields["file"].text:
        problems.add(
            fields["file"].place,
            "This file would never be read: a base has the reading text's own readings.",
            "Remove “file”, or “kind: base”.",
        )
    if kind in ("base", "record") and fields["hints"].is_present:
        problems.warn(fields["hints"].place, f"A {kind} has no use for hints.", "Remove them.")
    return Witness(
        key=key.text,
        name=fields["name"].text,
        chinese=fields["chinese"].text,
        kind=kind,
        edited=fields["edited"].choice("answer", ("true", "false"), "false") == "true",
        about=fields["about"].prose,
        credit=fields["credit"].prose,
        file=fields["file"].text,
        content=content,
        text=text,
        hints=tuple(_hint(*pair) for pair in fields["hints"].pairs()),
        leaves=_leaves(fields["leaves"]),
        scans=_scans(fields["scans"], folder, problems),
        record=read_record(text, str(path), problems) if kind == "record" else (),
        place=key.place,
    )


def _content(file: Field, folder: Path, problems: Problems) -> bytes:
    present = [path.name for path in listing(folder / "witnesses", "*")]
    if file.text in present:
        return read_bytes(folder / "witnesses" / file.text, problems)
    problems.unknown(file.place, "file in witnesses/", file.text, present)
    return b""


def _scans(entry: Field, folder: Path, problems: Problems) -> Scans | None:
    fields = entry.record(["address", "leaves"])
    address, leaves = fields["address"].text, fields["leaves"]
    if not address:
        return None
    if not address.startswith(("http://", "https://")) or "{name}" not in address:
        problems.add(
            fields["address"].place,
            f"“{address}” is no pattern for the address of a scan.",
            "Write it like https://example.org/scans/{name}.",
        )
    if not leaves.is_text:
        return Scans(address, leaves.mapping)
    path = folder / "witnesses" / leaves.text
    text = decode(_content(leaves, folder, problems), path, problems)
    return Scans(address, read_leaf_names(text, str(path), problems))


def _hint(claim: Field, words: Field) -> Hint:
    before, _, after = words.text.replace("...", "…").partition("…")
    return Hint(claim.text, before, after, claim.place)


def _leaves(entry: Field) -> Leaves | None:
    fields = entry.record(["lines"], ["missing"])
    return Leaves(lines, fields["missing"].count) if (lines := fields["lines"].count) else None


def _note(item: Field) -> Note:
    fields = item.record(["claim", "cause", "note"], ["witness", "credit"])
    return Note(
        claim=fields["claim"].text,
        witness=fields["witness"].text or EDITION,
        cause=fields["cause"].choice("cause", CAUSES),
        credit=fields["credit"].text,
        note=fields["note"].prose,
        place=item.place,
    )
