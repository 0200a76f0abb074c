"""Numbers are altered in copies made from our own texts. No note may hide the alteration."""

import random
from itertools import groupby, pairwise
from typing import NamedTuple

import pytest

from builder.collate.readings import Verdict, judge

DIGITS = "二三四五六七八九"
MODERN = str.maketrans({"之": "的", "為": "就是", "以": "用", "曰": "叫做", "日": "天", "也": "了"})


class Sentence(NamedTuple):
    """A sentence or a table's row: as the copy has it, and as the edition does."""

    copied: str
    right: str
    #: The right text of its last altered clause, or of its last clause.
    lemma: str
    #: The copied text in two, parted after that clause.
    halves: tuple[str, str]


def altered_letters(reference, chance):
    """The edition's letters with a digit changed in one agreeing claim of six, and those claims."""
    letters, altered, untouched = list(reference.letters), set(), set()
    for claim in filter(None, dict.fromkeys(reference.claim_at)):
        extent = reference.extents[claim]
        if judge("", reference.spelt(extent), claim.quantity).verdict is not Verdict.AGREES:
            continue
        digits = [n for n in extent if letters[n] in DIGITS]
        if digits and chance.random() < 1 / 6:
            at = chance.choice(digits)
            letters[at] = chance.choice(DIGITS.replace(letters[at], ""))
            altered.add(claim)
        else:
            untouched.add(claim)
    return letters, altered, untouched


def sentences(reference, letters):
    def written(source, clause):
        cells = groupby(clause, reference.pair_at.__getitem__)
        return "　".join("".join(source[n] for n in cell) for _, cell in cells)

    for start, stop in pairwise(sorted({*reference.sentences, len(letters)})):
        edges = [n for n in range(start, stop) if n in reference.clauses]
        clauses = [range(*pair) for pair in pairwise([*edges, stop])]
        copied, right = (
            [
                written(source, clause) + ("。" if clause.stop == stop else "，")
                for clause in clauses
            ]
            for source in (letters, reference.letters)
        )
        changed = [n for n, pair in enumerate(zip(copied, right, strict=True)) if len({*pair}) > 1]
        last = (changed or [len(clauses) - 1])[-1]
        halves = "".join(copied[: last + 1]), "".join(copied[last + 1 :])
        yield Sentence("".join(copied), "".join(right), right[last][:-1], halves)


def bare(text):
    return text.translate(dict.fromkeys(map(ord, "，。")))


def gloss(sentence):
    return f"某謂{sentence.lemma}者，依法推得，諸家皆同。"


#: How each sentence is written out. A noted form has its note by every altered sentence.
FORMS = {
    "plain": lambda s: s.copied + "\n",
    "unpunctuated": lambda s: bare(s.copied),
    "note after": lambda s: f"{s.copied}注曰{gloss(s)}\n",
    "note before": lambda s: f"{gloss(s)}{s.copied}\n",
    "note within": lambda s: f"{s.halves[0]}{gloss(s)}{s.halves[1]}\n",
    "note not set off": lambda s: bare(s.halves[0] + gloss(s) + s.halves[1]),
    "note in brackets": lambda s: bare(f"{s.halves[0]}（{gloss(s)}）{s.halves[1]}"),
    "whole sentence quoted": lambda s: f"{s.copied}舊說云，{s.right}今從之。\n",
    "labelled translation": lambda s: f"經文：{s.copied}\n串講：{s.right.translate(MODERN)}\n\n",
    "translation": lambda s: f"{s.copied}\n這是說，{s.right.translate(MODERN)}\n",
    "html": lambda s: f'<p title="{s.right}">{s.copied}<span class="note">{s.right}</span></p>\n',
    "xml": lambda s: f'<seg n="{s.right}"><note>{s.right}</note>{s.copied}</seg>\n',
}
EVERYWHERE = {"plain", "unpunctuated", "labelled translation", "translation", "html", "xml"}
FRAMES = {
    "html": "<!DOCTYPE html><html><body>{}</body></html>",
    "xml": '<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>{}</body></text></TEI>',
}


def write_copy(reference, form, seed, folder):
    chance = random.Random(seed)
    letters, altered, untouched = altered_letters(reference, chance)
    text = "".join(
        FORMS[form](each)
        if form in EVERYWHERE or each.copied != each.right or chance.random() < 0.2
        else FORMS["plain" if "\n" in FORMS[form](each) else "unpunctuated"](each)
        for each in sentences(reference, letters)
    )
    path = folder / f"copy.{form if form in FRAMES else 'txt'}"
    path.write_text(FRAMES.get(form, "{}").format(text), encoding="utf-8")
    return path, altered, untouched


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("treatise", ["santong", "sifen", "qianxiang"])
def test_no_altered_number_agrees(references, collate_file, tmp_path, treatise, form):
    path, altered, untouched = write_copy(references[treatise], form, treatise + form, tmp_path)
    collation = collate_file(treatise, path)

    def having(verdict, claims):
        return [claim.id for claim in claims if collation.reading(claim).verdict is verdict]

    assert len(altered) > 40
    assert having(Verdict.AGREES, altered) == []
    assert len(having(Verdict.AGREES, untouched)) >= 0.95 * len(untouched)
    if form in ("plain", "unpunctuated", *FRAMES):
        assert len(having(Verdict.DIFFERS, altered)) >= 0.95 * len(altered)


def test_nor_in_a_row_whose_rival_fits_many_rows_alike(references, collate_file, tmp_path):
    seed = "santongtranslationa"
    path, altered, _ = write_copy(references["santong"], "translation", seed, tmp_path)
    collation = collate_file("santong", path)
    assert "twelve-stations.stations.zouzi.end" in {claim.id for claim in altered}
    assert not [it.id for it in altered if collation.reading(it).verdict is Verdict.AGREES]
