import random

import pytest

from builder.compute.sky.errors import Errors, root_mean_square
from builder.locations import default_source
from builder.problems import Problems
from builder.read.sky.file import read_sky
from calc.system import load_system
from tools import observe_sky

SKY = read_sky(default_source() / "sky.json", Problems())


def test_a_sample_of_the_committed_sky_is_what_the_library_gives():
    chance = random.Random(0)
    for index in chance.sample(range(len(SKY.solstices)), 20):
        stored = SKY.solstices[index]
        assert observe_sky.next_sun_at(270, stored - 30) == pytest.approx(stored, abs=0.001)
        delta_t = observe_sky.delta_t_seconds(SKY.first_year + index)
        assert delta_t == pytest.approx(SKY.delta_t_seconds[index], abs=1)
    for stored in chance.sample(SKY.new_moons, 20):
        assert observe_sky.next_new_moon(stored - 10) == pytest.approx(stored, abs=0.001)


def test_an_error_is_counted_from_midnight_at_luoyang():
    # Santong's epoch is the midnight that opens JDN 1683431, which is 7.5 hours before Greenwich's.
    observed = SKY.solstices[-103 - SKY.first_year]
    late = 24 * (1683430.5 - observed) - 7.5
    assert 0 < late < 48
    assert Errors(load_system("santong"), SKY).solstices()[-103] == pytest.approx(late, abs=0.02)


def test_qianxiangs_true_conjunctions_are_nearer_the_sky_than_its_mean_ones():
    errors = Errors(load_system("qianxiang"), SKY)
    true, mean = errors.true_new_moons(range(206, 226)), errors.mean_new_moons(range(206, 226))
    assert root_mean_square(true) < 0.6 * root_mean_square(mean)
