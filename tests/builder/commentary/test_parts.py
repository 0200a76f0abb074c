"""Bare parts of a day or degree are read over the denominator that the note names."""

import pytest


@pytest.mark.parametrize(
    ("number", "formula", "kind"),
    [
        ("二十九日四百九十九分", "蔀日/蔀月", "confirmed"),
        ("二十九度四百九十九分半", "(蔀日+1/2)/蔀月", "confirmed"),
        ("二十九度四百九十九分半", "蔀日/蔀月", "disagree"),
    ],
)
def test_bare_parts(checked, note, number, formula, kind):
    text = note(f"除之得[{number}]{{={formula}}}也", "It is 29 and 499 parts.", "parts=蔀月")
    commentary, messages = checked(f"除之得{number}也", text)
    assert commentary.tally() == {kind: 1}
    assert len(messages) == (kind == "disagree")


@pytest.mark.parametrize(
    ("head", "complaint"),
    [("parts=蔀月", "lacks 499"), ("parts=甲子", "no denominator"), ("parts=nil", "Unknown")],
)
def test_faults(checked, note, head, complaint):
    text = note("得[二十九日四百九十九分]{=蔀日/蔀月}也", "It is 29 days.", head)
    _, messages = checked("得二十九日四百九十九分也", text)
    assert complaint in messages[0]
