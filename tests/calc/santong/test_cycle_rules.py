"""The three rules that follow the table of cycle heads."""

import pytest

from calc.procedure import Case
from calc.santong.cycle_rules import cycle_head, next_section_head, next_solstice_round
from calc.santong.system import SANTONG
from calc.sexagenary import day_name


def test_the_steps_are_those_that_the_text_states():
    keys = [
        f"periods.{span}_{part}" for span in ("section", "round") for part in ("greater", "lesser")
    ]
    assert [SANTONG.quantities[key].value for key in keys] == [39, 1, 59, 21]


@pytest.mark.parametrize(
    ("rule", "later"), [(cycle_head, 0), (next_solstice_round, 3), (next_section_head, 4)]
)
def test_every_head_of_an_origin_is_reached(rule, later):
    for cycle in range(-162, 81):
        found = rule.of(Case(-103 + 19 * cycle + cycle % 19))
        days, parts = divmod((cycle + later) * 235 * 2392, 81)
        assert (found.jdn, found.lesser.value) == (1683431 + days, parts)
        assert found.name.value == day_name(found.jdn)


def test_li_ruis_remainders_for_duke_xi_and_duke_cheng():
    heads = cycle_head.of(Case(-654)), next_section_head.of(Case(-654))
    found = [(head.greater.value, head.lesser.value, head.name.value) for head in heads]
    assert found == [(27, 13, "辛亥"), (6, 14, "庚寅")]
