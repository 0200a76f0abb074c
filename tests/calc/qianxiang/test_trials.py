"""The trials of the Huangchu period: what comes out, and by how much the rest misses."""

from fractions import Fraction

import pytest

from calc.qianxiang.pacing import passage_numbered
from calc.qianxiang.planet_constants import PLANET_CONSTANTS
from calc.qianxiang.trials_notation import BEARING, LAG
from calc.qianxiang.true_syzygies import new_moon_time
from calc.system import load_system

SYSTEM = load_system("qianxiang")


def value(key):
    return SYSTEM.quantities[f"trials.{key}"].value


def test_13_of_14_planets_and_4_of_5_eclipses_come_out():
    assert (value("planets.reproduced"), value("planets.listed")) == (13, 14)
    assert (value("eclipses.reproduced"), value("eclipses.listed")) == (4, 5)
    missed = {key for key, q in SYSTEM.quantities.items() if q.value == "no"}
    assert missed == {"trials.sun_222_11.comes_out", "trials.mercury_222_12.comes_out"}


@pytest.mark.parametrize(
    ("trial", "day"),
    [
        ("sun_221_6", "戊辰"),
        ("sun_222_1", "丙寅"),
        ("sun_222_11", "庚申"),
        ("moon_221", "癸未"),
        ("moon_222", "乙巳"),
    ],
)
def test_the_days_of_the_eclipses(trial, day):
    assert value(f"{trial}.computed.name") == day


@pytest.mark.parametrize(
    ("trial", "recorded"), [("sun_221_6", 7), ("sun_222_1", 3), ("moon_222", 6)]
)
def test_recorded_fractions_of_an_hour_are_within_a_twelfth(trial, recorded):
    assert abs(value(f"{trial}.computed.twelfths") - recorded) <= 1


def test_the_third_eclipse_falls_13_minutes_before_the_recorded_hour():
    jdn = value("sun_222_11.computed.jdn")
    time = new_moon_time(SYSTEM.calendar.lunation_on(jdn + 15)).julian_day - jdn
    assert round((Fraction(7, 12) - time) * 24 * 60) == 13


def test_mercury_in_221_as_the_commentary_works_it():
    day = "mercury_221_11.computed"
    assert [value(f"{day}.{part}") for part in ("month", "day", "name")] == [11, 13, "己卯"]
    assert value("mercury_221_11.late") == -4


def test_the_last_appearance_of_mercury_is_about_noon_of_the_day_after_the_record():
    assert value("mercury_222_12.recorded") == "壬申"
    assert value("mercury_222_12.computed.name") == "癸酉"
    day = passage_numbered(PLANET_CONSTANTS["mercury"], 46610).appearance.day
    assert day.jdn == value("mercury_222_12.computed.jdn")
    assert round(Fraction(day.remainder.value, 6809429) * 24) == 12


@pytest.mark.parametrize(
    ("trial", "month", "day", "late"),
    [
        ("saturn_222_10", 10, 7, -4),
        ("venus_222_leap", 6, 22, -22),
        ("mercury_221_12", 12, 14, 1),
        ("mercury_222_5", 5, 17, -1),
        ("mercury_222_7", 7, 10, 3),
        ("mercury_222_11", 11, 8, -6),
    ],
)
def test_the_huangchu_predictions_follow_from_their_day_names(trial, month, day, late):
    found = [value(f"{trial}.huangchu.{part}") for part in ("month", "day", "late")]
    assert found == [month, day, late]


def test_the_reports_give_qianxiang_its_score_but_huangchu_less_than_its_own():
    assert (value("planets.qianxiang_near"), value("planets.qianxiang_hit")) == (7, 2)
    assert (value("planets.huangchu_near"), value("planets.huangchu_hit")) == (4, 0)
    assert value("eclipses.qianxiang_far") == value("eclipses.huangchu_near") == 2


@pytest.mark.parametrize(
    ("key", "twelfths"),
    [
        ("sun_221_6.qianxiang", 19),
        ("sun_221_6.huangchu", 31),
        ("sun_222_1.huangchu", 6),
        ("sun_222_11.qianxiang", -6),
        ("moon_221.huangchu", 79),
        ("moon_222.adjusted", -12),
        ("moon_222.huangchu", 25),
    ],
)
def test_the_intervals_between_the_recorded_hours(key, twelfths):
    assert value(f"{key}.lag") * 12 == twelfths


def test_the_record_s_ways_of_writing_an_hour():
    assert BEARING.read("辛強") == BEARING.read("酉半彊") == Fraction(115, 12)
    assert BEARING.read("景") == BEARING.read("丙") == Fraction(11, 2)
    assert LAG.read("先天二辰少弱") == Fraction(-13, 6)
    assert LAG.read("二辰半") == Fraction(5, 2)
    for twelfths in range(144):
        hours = Fraction(twelfths, 12)
        assert BEARING.read(BEARING.spell(hours)) == hours
        assert LAG.read(LAG.spell(hours - 6)) == hours - 6
