from fractions import Fraction

import pytest

from calc.calendar import TERMS
from calc.expression import nearest
from calc.sifen.clepsydra import DAY_MARKS, POLAR_DISTANCES
from calc.sifen.lodges import EQUATOR
from calc.sifen.stars import SUN_PLACES
from calc.system import load_system

QUANTITIES = load_system("sifen").quantities


@pytest.mark.parametrize(
    "key",
    [
        "leap.window_start",
        "leap.window_end",
        "polar_range",
        "terms.greater_cold.day",
        "terms.greater_cold.dusk",
        "armillary.obliquity",
        "armillary.summer",
        "armillary.long_term",
        "armillary.short_step",
        "armillary.usual_step",
        "armillary.long_step",
        "apocrypha.start_of_spring.shadow",
        "stations.start_of_summer.start",
        "epoch.years_from_founding",
    ],
)
def test_what_was_chosen_to_reach_the_text_says_so(key):
    assert QUANTITIES[key].fitted


@pytest.mark.parametrize(
    "key",
    ["leap.rounding", "terms.greater_cold.sun", "terms.winter_solstice.dusk", "armillary.equator"],
)
def test_its_neighbours_are_not_fitted(key):
    assert not QUANTITIES[key].fitted


def test_nothing_derives_the_quarter_in_the_place_of_the_solstice():
    assert QUANTITIES["solstice_place"].basis == "given"


def test_the_table_s_own_span_misses_two_rows():
    winter = POLAR_DISTANCES["冬至"]
    span = winter - POLAR_DISTANCES["夏至"]
    assert span.value == 47 + Fraction(11, 12)
    missed = [
        term
        for term in TERMS
        if (45 + nearest((winter - POLAR_DISTANCES[term]) * 20 / span, Fraction(1, 10))).value
        != DAY_MARKS[term].value
    ]
    assert missed == ["立夏", "芒種"]


def test_rounding_would_not_give_the_stations():
    assert EQUATOR.locate(SUN_PLACES["立夏"].number) == ("畢", 6 + Fraction(31, 32))
    assert QUANTITIES["stations.start_of_summer.start"].spelt == "畢六度"
