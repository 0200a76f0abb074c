"""The worked derivations reach the constants, and the figures show what the rules give."""

from fractions import Fraction

import pytest

from calc.procedure import PLANETS
from calc.qianxiang import planet_derivations as planets
from calc.qianxiang import rule_diagrams
from calc.qianxiang.lunar_derivations import (
    anomalistic_month,
    latitude_constants,
    speed_row_and_gain,
)
from calc.qianxiang.planet_constants import PLANET_CONSTANTS
from calc.qianxiang.speed_table import SPEED_TABLE


def values(*terms):
    return [term.value for term in terms]


def test_the_anomalistic_month_is_li_ruis_and_is_said_to_be_fitted():
    assert anomalistic_month().value == Fraction(164466, 5969)
    assert "fitted" in anomalistic_month.supplies


def test_a_row_leads_to_the_next_and_a_month_gains_what_qian_daxin_finds():
    excess, gain = speed_row_and_gain()
    assert excess.value == SPEED_TABLE[9].accumulated.value == 98
    assert gain.value == 11801 + Fraction(25, 31)


def test_the_yin_yang_constants_are_those_of_the_commentary():
    retreat = 31 + Fraction(31, 47)
    expected = [13, 5203, 18328 + Fraction(914, 2209), retreat, 7874 + retreat, 11986]
    assert values(*latitude_constants()) == expected


@pytest.mark.parametrize("planet", PLANET_CONSTANTS.values(), ids=PLANETS)
def test_a_planets_workings_reach_its_constants(planet):
    worked = (
        *planets.planet_months(planet),
        *planets.planet_new_moon_remainders(planet),
        *planets.planet_day_remainders(planet),
        *planets.planet_degree_remainders(planet),
    )
    names = (
        *("month_divisor", "months", "month_remainder", "day_degree_divisor", "dipper_fraction"),
        *("greater_remainder", "lesser_remainder", "days_into_month", "day_remainder"),
        *("degrees", "degree_remainder"),
    )
    assert values(*worked) == [getattr(planet, name).value for name in names]


def test_the_true_moon_meets_the_sun_at_the_true_new_moon():
    pursuit, corrections = rule_diagrams.true_new_moon()
    meeting = pursuit.series[-1].points[0]
    assert meeting.x == pytest.approx(-24 * 635 / 1457)
    for series in pursuit.series[0], pursuit.series[2]:
        start, end = series.points
        height = start.y + (end.y - start.y) * (meeting.x - start.x) / (end.x - start.x)
        assert height == pytest.approx(meeting.y, abs=0.01)
    of_the_year = corrections.series[0].points
    assert len(of_the_year) == 13
    assert of_the_year[0].y == meeting.x


def test_the_limits_lie_about_the_crossings_of_a_path_that_goes_south_first():
    path, limits = rule_diagrams.eclipse_limits()[0].series
    assert [round(point.x, 1) for point in limits.points] == [1.2, 12.5, 14.8, 26.2]
    assert [round(point.y, 1) for point in limits.points] == [-1.6, -1.6, 1.6, 1.6]
    assert min(point.y for point in path.points) == pytest.approx(-73 / 12)


def test_the_advance_rises_for_three_terms_and_is_gone_by_the_solstice():
    steps = {point.x: point.y for point in rule_diagrams.advance_steps()[0].series[1].points}
    assert [steps[degrees] for degrees in (15, 30, 45, 50, 91)] == [1, 2, 3, 2.75, 0]
