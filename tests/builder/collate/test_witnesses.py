"""Alignment, on the real witnesses."""

import random

import pytest

from builder.collate.readings import Verdict
from builder.collate.witness import collate_copy

COPIES = ["zhonghua", "siku", "simplified"]
DIGITS = "二三四五六七八九"


@pytest.mark.parametrize("key", COPIES)
def test_nearly_every_claim_is_placed_without_a_hint(collated, key):
    sifen = collated["sifen"]
    unhinted = collate_copy(key, sifen.collations[key].reference, sifen.treatise.witness(key).text)
    # The simplified copy has none of the commentator's notes.
    claims = [c for c in sifen.readings if key != "simplified" or c.block.kind != "note"]
    placed = [c for c in claims if unhinted.reading(c).text == sifen.readings[c][key].text != ""]
    assert len(placed) >= 0.98 * len(claims)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("key", COPIES)
def test_numerals_changed_at_random_are_just_what_is_reported(collated, key, seed):
    sifen, chance = collated["sifen"], random.Random(seed)
    reference, text = sifen.collations[key].reference, sifen.treatise.witness(key).text
    before, letters, changed = collate_copy(key, reference, text), list(text), set()
    agreeing = [c for c in sifen.readings if before.reading(c).verdict is Verdict.AGREES]
    doubled = {before.copy.line(letter) for letter in before.copy.doubled}
    for claim in chance.sample(agreeing, 60):
        # A change to one of two doubled lines would part them.
        if any(abs(before.reading(claim).line - line) < 2 for line in doubled):
            continue
        offsets = [before.copy.offsets[letter] for letter in before.letters[claim]]
        if digits := [offset for offset in offsets if text[offset] in DIGITS]:
            at = chance.choice(digits)
            letters[at] = chance.choice(DIGITS.replace(text[at], ""))
            changed.add((claim, "".join(letters[offset] for offset in offsets)))
    after = collate_copy(key, reference, "".join(letters))
    reported = {
        c: after.reading(c) for c in sifen.readings if after.reading(c) != before.reading(c)
    }
    assert len(changed) > 20
    assert {(claim, reading.text) for claim, reading in reported.items()} == changed
    assert all(reading.disagrees for reading in reported.values())


def test_the_unemended_and_siku_texts_miswrite_jupiters_day_remainder(collated):
    readings = next(
        r for c, r in collated["sifen"].readings.items() if c.id == "jupiter.day-remainder"
    )
    assert {key: reading.value for key, reading in readings.items()} == {
        "edition": 14641,
        "zhonghua": 14641,
        "simplified": 14641,
        "baina": 14647,
        "siku": 14647,
    }


@pytest.mark.parametrize(("hint", "reading"), [("章月…甲乙", "二百三十六"), ("無此…字", None)])
def test_a_hint_places_a_reading_but_gives_no_verdict(small_source, hanli, hint, reading):
    (small_source / "sifen/witnesses").mkdir()
    (small_source / "sifen/witnesses/a.txt").write_text(
        "天地章月二百三十六甲乙丙丁", encoding="utf-8"
    )
    with (small_source / "sifen/treatise.yaml").open("a", encoding="utf-8") as file:
        file.write("witnesses:\n  a: {name: A, about: B, credit: C, file: a.txt,\n")
        file.write(f"    hints: {{cycle.zhang-yue: {hint}}}}}\n")
    _, output, errors = hanli("check", "--src", small_source, "--json")
    if reading:
        assert f'"text": "{reading}",\n     "verdict": "differs"' in output
    else:
        assert "treatise.yaml:7: This hint fits 0 places" in errors


def test_a_doubled_line_yields_no_reading(collated):
    siku = {claim.id: row["siku"] for claim, row in collated["sifen"].readings.items()}
    for lost in ("days", "rate"):
        assert siku[f"venus-morning.venus.retrograde.{lost}"].verdict is Verdict.UNREADABLE


def test_a_damaged_transcription_yields_no_variant(collated):
    by_pair = collated["sifen"].collations["siku"].variants
    variants = {(each.lemma, each.reading) for found in by_pair.values() for each in found}
    assert len(variants) > 100
    assert not variants & {("野", "野趙"), ("之趙", "之")}
    assert not any("三四十六" in reading for _, reading in variants)
