"""What an editor of the commentary should attend to, though it stops no build."""

import re
from collections.abc import Iterator, Sequence

from builder.collate.commentary.checked import Checked, CheckedCommentary, Decided
from builder.compute.commentary.places import Target, lemma_ends
from builder.compute.commentary.stated import IN_PARTS
from builder.problems import Place, Problem
from builder.read.commentary.marks import NUMERALS
from builder.read.commentary.model import Gloss
from builder.read.text import Run, Span, Text, plain
from calc.numerals import UnreadableError, read_integer

#: Ordinary mending leaves far more than this of a note as the OCR has it.
_LEAST_SHARE = 0.5
#: Smaller numbers are mostly words (一月, 三統), and may be spelt out in the English.
_LEAST_TO_MARK = 100
_LARGE_NUMERAL = re.compile(f"[{''.join(NUMERALS)}]*[百千萬億兆][{''.join(NUMERALS)}]*")


def commentary_attention(commentary: CheckedCommentary) -> Iterator[Problem]:
    for gloss, claims in commentary.claims.items():
        yield from _lemma(gloss, commentary.targets[gloss.on])
        if (share := commentary.raw_lines[gloss].share_found) < _LEAST_SHARE:
            message = f"Only {share:.0%} of {gloss.id} is in its lines of the OCR."
            yield Problem(gloss.place, message, "Mend lines=, or keep to what the OCR has.")
        for each in claims:
            yield from _claim(each)
        yield from _untranslated(gloss, claims)
        if "narrative" not in gloss.options:
            yield from _unclaimed(gloss, claims)
    for decided in commentary.disputes:
        yield from _dispute(decided)


def _lemma(gloss: Gloss, target: Target) -> Iterator[Problem]:
    if gloss.lemma and (count := len(lemma_ends(target, gloss.lemma))) != 1:
        message = f"{gloss.on} has “{gloss.lemma}” {count} times."
        yield Problem(gloss.place, message, "Give at= a few characters that it has once.")


def _claim(each: Checked) -> Iterator[Problem]:
    claim, place = each.claim, each.claim.span.place
    if each.reading.legible and not each.raw.vouched:
        seen = f"; they seem to have {each.raw.text}" if each.raw.text else ""
        said = "The slip= of " if each.mendings else ""
        yield Problem(
            place,
            f"{said}{claim.id} ({claim.text}) is not in its lines of the OCR{seen}.",
            "Give what they have in slip=, with from= if a second copy reads as you do.",
        )
    explained = [each.option("cause"), each.option("why")]
    if each.reading.disagrees and not all(explained):
        quantity, value = claim.quantity, each.reading.value
        stated = "" if value is None else f" ({quantity.notation.show(value)})"
        yield Problem(
            place,
            f"{claim.id} reads {claim.text}{stated}; {quantity.key} gives {quantity.shown}.",
            'Mend the formula, or explain it with cause=… why="…".',
        )
    elif any(explained) and not each.reading.disagrees:
        yield Problem(place, f"{claim.id} does not disagree.", "Remove its cause= and why=.")


def _untranslated(gloss: Gloss, claims: Sequence[Checked]) -> Iterator[Problem]:
    """The English gives the commentator's own figures, right or wrong."""
    english = set(re.findall(r"\d+", re.sub(r"(?<=\d),(?=\d{3})", "", plain(gloss.english))))
    for each in claims:
        if (value := each.reading.value) is not None:
            shown = each.claim.quantity.notation.show(value)
            if IN_PARTS.fullmatch(each.claim.text):
                shown = shown.partition("/")[0]
            figures = re.findall(r"(?<!\.)\b\d+", shown.replace("½", ""))
            if lost := [f for f in figures if int(f) >= _LEAST_TO_MARK and f not in english]:
                message = f"The English of {gloss.id} lacks {lost[0]} ({each.claim.text})."
                yield Problem(each.claim.span.place, message, "Give it there in figures.")


def _unmarked(text: Text) -> Iterator[tuple[str, Place]]:
    for node in text:
        if isinstance(node, Run):
            yield node.text, node.place
        elif isinstance(node, Span) and not {"is", "waive", "old"} & node.options.keys():
            yield from _unmarked(node.children)


def _unclaimed(gloss: Gloss, claims: Sequence[Checked]) -> Iterator[Problem]:
    """A number that the note only repeats needs no mark of its own."""
    claimed = " ".join(each.claim.text for each in claims)
    values = {each.reading.value for each in claims}
    for words, place in _unmarked(gloss.chinese):
        for numeral in _LARGE_NUMERAL.findall(words):
            if len(numeral) > 1 and numeral not in claimed and _value(numeral) not in values:
                advice = 'Mark it {=FORMULA}, {old} or {waive="reason"}.'
                yield Problem(place, f"No claim covers {numeral} in {gloss.id}.", advice)


def _value(numeral: str) -> int | str:
    try:
        return read_integer(numeral)
    except UnreadableError:
        return numeral


def _dispute(decided: Decided) -> Iterator[Problem]:
    dispute, sides = decided.dispute, decided.sides
    if len({side.claim.gloss.by for side in sides}) < 2:
        yield Problem(dispute.place, f"{dispute.id} has one commentator.", "Name another's claim.")
    elif len(decided.upheld) == len(sides):
        message = f"The arithmetic agrees with every side of {dispute.id}."
        yield Problem(dispute.place, message, "Hold both to one formula, or make it a remark.")
