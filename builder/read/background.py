"""Read a treatise's `background/`."""

import re
from collections.abc import Iterator
from pathlib import Path

from builder.problems import Place, Problems
from builder.read.background_model import Background, Concordance, Footnote, Part, RuleMap
from builder.read.fields import read_yaml
from builder.read.files import listing
from builder.read.model import Prose
from builder.read.options import check_id
from builder.read.sections import fenced, read_markdown

_HEADING = re.compile(r"##\s+(.*?)\s*(?:[{｛][#＃]\s*(.*?)\s*[}｝])?")


def read_background(treatise: Path, problems: Problems) -> Background:
    folder = treatise / "background"
    introductions = listing(folder, "introduction.md")
    concordances = [_concordance(path, problems) for path in listing(folder, "concordance.yaml")]
    notes = listing(folder / "notes", "*.yaml")
    return Background(
        introduction=tuple(part for path in introductions for part in _parts(path, problems)),
        footnotes=tuple(footnote for path in notes for footnote in _footnotes(path, problems)),
        concordance=next(iter(concordances), None),
    )


def _parts(path: Path, problems: Problems) -> Iterator[Part]:
    lines, start = read_markdown(path, problems).split("\n"), Place(str(path), 1)
    heads = [(n, match) for n, line in enumerate(lines) if (match := _HEADING.fullmatch(line))]
    starts = [*(n for n, _ in heads), len(lines)]
    if opening := _content(lines[: starts[0]], start, problems):
        yield Part("", "", opening, start)
    for (at, match), end in zip(heads, starts[1:], strict=True):
        place, id = start.down(at), match[2] or ""
        if id:
            check_id(id, place, problems)
        else:
            advice = "End it with one, as in {#sources}, so that it can be cited."
            problems.add(place, "This heading has no id.", advice)
        yield Part(id, match[1], _content(lines[at + 1 : end], place.down(1), problems), place)


def _content(lines: list[str], start: Place, problems: Problems) -> tuple[Prose | RuleMap, ...]:
    found: list[Prose | RuleMap] = []
    for each in fenced("\n".join(lines), start, problems):
        if isinstance(each, Prose):
            found.append(each)
        elif each.opening == "map":
            found.append(RuleMap(Prose(each.body, each.place.down(1))))
        else:
            message = f"An introduction cannot hold “::: {each.opening}”."
            problems.add(each.place, message, "Its only block is ::: map.")
    return tuple(found)


def _footnotes(path: Path, problems: Problems) -> Iterator[Footnote]:
    for key, entry in read_yaml(path, problems).pairs():
        check_id(key.text, key.place, problems)
        fields = entry.record(["lemma", "on", "note"], ["english"])
        on = fields["on"]
        blocks = tuple(dict.fromkeys([on.text] if on.is_text else on.texts))
        if on.is_present and not blocks:
            problems.add(on.place, "This note is on no block.", "Give the id of one.")
        lemma, english = fields["lemma"].text, fields["english"].text
        yield Footnote(key.text, lemma, english, blocks, fields["note"].prose, key.place)


def _concordance(path: Path, problems: Problems) -> Concordance:
    fields = read_yaml(path, problems).record(["title"], ["about"])
    return Concordance(fields["title"].text or "Concordance", fields["about"].prose)
