import sys

import pytest

from calc.procedure import Case
from calc.quantity import Quantity
from calc.system import load_system, system_keys
from calc.variant import Variant, VariantError


@pytest.mark.parametrize("key", system_keys())
def test_with_nothing_changed_every_rule_gives_our_answer_from_its_own_numbers(key):
    system = load_system(key)
    variant, ours = Variant(system, {}, follow=True), set(system.quantities.values())
    case = Case(system.example_year, "venus")
    for name, procedure in system.procedures.items():
        working = variant.working(name, case)
        assert working.result == procedure.working(case).result
        parts = [p for step in working.steps if step.expression for p in step.expression.parts()]
        assert ours.isdisjoint(part for part in parts if isinstance(part, Quantity))
    assert variant.quantities().keys() == system.quantities.keys()


def test_derived_constants_keep_our_values_unless_they_are_to_follow():
    sifen = load_system("sifen")
    held, followed = (Variant(sifen, {"moon_circuits": 255}, each) for each in (False, True))
    assert held.quantities()["zhang_yue"].value == 235
    assert followed.quantities()["zhang_yue"].value == 255 - 19
    months = followed.working("celestial_new_year", Case(174)).steps[2].results[0]
    assert months.value == 30 * 236 // 19


def test_a_table_made_on_import_holds_the_other_number():
    variant = Variant(load_system("sifen"), {"equator.ox": 9})
    # The count passes once through all the lodges, and so ends a degree short of our 19.
    assert "Dipper, at 18 degrees" in variant.working("conjunction_place", Case(174)).result.english


def test_nothing_leaks_even_from_a_failure():
    sifen, tracer, modules = load_system("sifen"), sys.gettrace(), dict(sys.modules)
    Variant(sifen, {"month.lesser": 490}).working("next_new_moon", Case(1999))
    with pytest.raises(VariantError, match="divides by zero"):
        Variant(sifen, {"bu_yue": 0}).working("next_new_moon", Case(1999))
    steps = sifen.procedures["next_new_moon"].working(Case(1999)).steps
    assert "499" in str(steps[0].expression) and "940" in str(steps[0].expression)
    assert sys.gettrace() is tracer and sys.modules == modules


@pytest.mark.parametrize(
    ("key", "changes", "rule"),
    [
        ("sifen", {"bu_per_ji": 10**12}, "enter_bu"),
        ("sifen", {"bu_per_ji": 400_000}, "enter_bu"),
        ("santong", {"zhang_run": 10**9}, "appearance_month"),
    ],
)
def test_what_would_run_too_long_is_stopped(key, changes, rule):
    with pytest.raises(VariantError, match="without end"):
        Variant(load_system(key), changes).working(rule, Case(62))


def test_a_vast_power_is_not_attempted():
    found = Variant(load_system("santong"), {"changes.lines": 10**12}, follow=True).quantities()
    assert "changes.trigrams" not in found and "zhang_yue" in found


def test_an_unknown_quantity_is_refused():
    with pytest.raises(LookupError, match="no quantity “nothing”"):
        Variant(load_system("sifen"), {"nothing": 1})
