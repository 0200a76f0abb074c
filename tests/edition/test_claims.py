"""The real edition's claims: all are checked, and none can be changed unnoticed."""

import re
import shutil
from itertools import chain, product

import pytest

from builder.collate.attention import needing_attention
from builder.locations import default_source
from builder.pipeline import collate_edition
from builder.problems import Problems
from builder.read.edition import read_edition
from builder.render.reading import reading_pages
from builder.render.site import Site
from calc.numerals import UnreadableError

TOKEN = re.compile(r"\]?\{[^{}]*\}|.", re.DOTALL)
PUNCTUATION = "，。、；：！？「」『』　 \n〔〕"


def claimed_offsets(source):
    """For each claim in a file, where its span opens and where its characters stand."""
    claims, open_spans, struck = [], [], False
    for token in TOKEN.finditer(source):
        if token[0] == "[":
            open_spans.append((token.end(), []))
        elif token[0].startswith("]"):
            span = open_spans.pop()
            claims += [span] if re.search(r"[{ ]is=", token[0]) else []
        elif token[0] in "（）":
            struck = token[0] == "（"
        elif len(token[0]) == 1 and not struck and token[0] not in PUNCTUATION:
            for _, offsets in open_spans:
                offsets.append(token.start())
    return sorted(claims)


def miswritten(claim, others):
    """A well-formed reading that is neither the computed value nor what the text has now."""
    notation, text = claim.quantity.notation, claim.text
    places = reversed(range(len(text)))
    slips = (text[:n] + c + text[n + 1 :] for n, c in product(places, sorted(notation.alphabet)))
    for candidate in chain(
        slips, getattr(notation, "names", ()), (c.quantity.spelt for c in others)
    ):
        try:
            if candidate != text and notation.read(candidate) != claim.quantity.value:
                return candidate
        except UnreadableError:
            continue
    pytest.fail(f"No reading of {claim.id} could be wrong.")


def corrupt(path, claims, others):
    characters = list(path.read_text(encoding="utf-8"))
    for claim, (start, offsets) in zip(claims, claimed_offsets("".join(characters)), strict=True):
        wrong = miswritten(claim, others)
        for index, offset in enumerate(offsets):
            characters[offset] = wrong[index : index + 1]
        characters[offsets[-1] if offsets else start - 1] += wrong[len(offsets) :]
    path.write_text("".join(characters), encoding="utf-8")


def test_changing_any_claimed_numeral_lights_it_up(collated, tmp_path, monkeypatch):
    # The cards are not looked at, and would work out what each of these slips does to the rules.
    monkeypatch.setattr("builder.render.reading.cards_script", lambda *_: ("cards.js", ""))
    # These quote the text, and so would no longer find their places.
    quoting = shutil.ignore_patterns("variants", "background")
    source = shutil.copytree(default_source(), tmp_path / "source", ignore=quoting)
    for key, each in collated.items():
        for section in each.treatise.sections:
            path = source / key / section.place.file.replace("\\", "/").rpartition("/")[2]
            corrupt(path, [c for c in each.readings if c.section is section], each.readings)
    problems = Problems()
    edition, treatises = collate_edition(source, problems)
    assert not problems
    site = Site(edition, treatises, "", problems)
    pages = dict(output for each in treatises for output in reading_pages(site, each))
    lit = {
        (path.partition("/")[0], id)
        for path, html in pages.items()
        for id in re.findall(r'class="claim strong" id="([^"]+)"', html)
    }
    assert lit == {(key, claim.id) for key, each in collated.items() for claim in each.readings}


def test_every_numeral_is_claimed_or_waived_and_every_disagreement_has_a_note(collated):
    edition = read_edition(default_source(), Problems())
    assert [str(p) for each in collated.values() for p in needing_attention(edition, each)] == []


def test_the_page_lights_just_the_claims_that_disagree(collated, built_site):
    for key, each in collated.items():
        html = "".join(p.read_text(encoding="utf-8") for p in (built_site / key).glob("*.html"))
        lit = set(re.findall(r'class="claim strong" id="([^"]+)"', html))
        assert lit
        assert lit == {
            c.id for c, readings in each.readings.items() if readings["edition"].disagrees
        }
