"""The worked recipes reach the constants that the system uses, and the lengths that are known."""

from fractions import Fraction

import pytest

from calc.procedure import PLANETS, Case
from calc.santong.pipes import PIPES
from calc.system import load_system

SANTONG = load_system("santong")


def found(procedure, planet="jupiter"):
    steps = SANTONG.procedures[procedure].working(Case(62, planet)).steps
    return {step.id: [term.value for term in step.results] for step in steps if step.results}


def value(key):
    return SANTONG.quantities[key].value


def test_each_pipe_has_its_length_and_its_branch():
    lengths, branches = found("first_pipes") | found("last_pipes"), found("pipe_branches")
    assert lengths == {pipe.key: [pipe.length.value] for pipe in PIPES[1:]}
    assert branches == {pipe.key: [pipe.branch.value] for pipe in PIPES[1:]}
    assert lengths["dalu"] == [4 + Fraction(52, 243)]
    assert lengths["zhonglu"] == [3 + Fraction(6487, 19683)]


@pytest.mark.parametrize(
    ("procedure", "step", "quantity"),
    [
        ("huangzhong_content", "content", "volumes.huangzhong"),
        ("huangzhong_content", "cycles", "volumes.heaven"),
        ("linzhong_content", "content", "volumes.linzhong"),
        ("taicou_content", "content", "volumes.taicou"),
        ("nine_from_threes", "divisor", "powers.you"),
        ("nine_from_threes", "dividend", "powers.hai"),
        ("pipes_by_ninths", "taicou", "pipes.taicou.length"),
        ("day_recipe", "parts", "ri_fa"),
        ("stalks_recipe", "used", "changes.stalks_used"),
        ("month_recipe", "month", "yue_fa"),
        ("coincidence_recipe", "leap", "run_fa"),
        ("coincidence_recipe", "period", "shuo_wang_hui"),
        ("coincidence_recipe", "months", "hui_yue"),
        ("medial_recipe", "cycle", "zhang_yue"),
        ("medial_recipe", "medial", "zhong_fa"),
        ("medial_recipe", "whole", "zhang_zhong"),
        ("medial_recipe", "parts", "zhang_run"),
        ("origin_recipe", "origin", "yuan_fa"),
        ("origin_recipe", "disasters", "disasters.years"),
        ("hexagram_operations", "qian", "planets.qian_stalks"),
        ("fine_count", "both", "grand.pair"),
        ("great_completion", "years", "grand.great_completion"),
        ("great_period", "years", "grand.origin"),
        ("myriad_things", "each", "changes.things"),
    ],
)
def test_a_recipe_reaches_its_constant(procedure, step, quantity):
    assert found(procedure)[step] == [value(quantity)]


@pytest.mark.parametrize("planet", PLANETS)
def test_the_rules_for_a_planet_reach_its_list(planet):
    def listed(*keys):
        return [value(f"{planet}.{key}") for key in keys]

    number = SANTONG.procedures["appearance_number"].of(Case(62, planet))
    assert [number.value] == listed("medial_divisor")
    assert found("period_in_medials", planet)["period"] == listed("medials", "medial_remainder")
    assert found("period_in_months", planet)["period"] == listed("months", "month_remainder")
    days = found("period_in_days", planet)
    assert days["medial"] + days["month"] == listed("medial_day_divisor", "month_day_divisor")
    assert [days["period"][0] + Fraction(days["period"][1], *days["medial"])] == listed(
        "period.days"
    )


def test_the_shares_are_those_that_qian_daxin_gives():
    shares = [found("year_number_shares", planet) for planet in ("venus", "mercury")]
    assert [each["morning"] + each["evening"] for each in shares] == [[1944, 1512], [5184, 4032]]
    assert found("year_number_shares", "mars") == {}


def test_four_years_and_four_cycles_each_leave_one_part():
    assert found("four_years_over") == {"years": [1461, 1], "months": [940], "cycles": [27759, 1]}
