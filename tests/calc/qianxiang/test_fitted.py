"""Which quantities rest on a rule or a number that was chosen to reach the text."""

import pytest

from calc.system import load_system

QUANTITIES = load_system("qianxiang").quantities


@pytest.mark.parametrize(
    "key",
    [
        "yu_lu",
        "lunar_speed.li_zhou",
        "shuo_xing_da_fen",
        "lunar_speed.short_crossing",
        "lunar_speed.day_27.difference",
        "lunar_latitude.day_13.difference",
        "cha_lu",
        "latest_dawn",
    ],
)
def test_what_was_chosen_to_reach_the_text_is_fitted(key):
    assert QUANTITIES[key].fitted


@pytest.mark.parametrize(
    "key", ["zhou_tian", "zhou_ri_fa", "shuo_he_fen", "lunar_speed.day_27.accumulated"]
)
def test_what_follows_from_the_treatise_alone_is_not(key):
    assert not QUANTITIES[key].fitted
