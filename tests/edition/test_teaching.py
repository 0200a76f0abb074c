"""Every rule is explained and worded in both languages, and its formulas equal it."""

import pytest

from builder.compute.explanations.gaps import unequal, unexplained, unworded
from calc.system import system_keys

pytestmark = pytest.mark.parametrize("key", system_keys())


def test_every_rule_is_explained(collated, key):
    assert unexplained(collated[key].treatise, collated[key].system) == []


def test_every_formula_equals_its_rule_over_the_years(collated, key):
    treatise, system = collated[key].treatise, collated[key].system
    assert any(explanation.formulas for explanation in treatise.explanations.values())
    # Seven shares no factor with the 4, 19 and 60 of the cycles, so it meets every place in them.
    assert list(unequal(treatise, system, every=7)) == []


def test_every_word_of_a_working_is_in_both_languages(collated, key):
    lacking = unworded(collated[key].treatise, collated[key].system)
    assert lacking == {}, f"Run “python -m tools.list_gaps {key}”."
