"""Predictions, noons and trials, against the stored sky."""

from fractions import Fraction

import pytest

from builder.compute.sky.contests import judge, nearer
from builder.compute.sky.happened import capitals, days_late, local, lunar_outcome, score, sight
from builder.compute.sky.noons import noon_rows
from builder.read.sky.events import Eclipse, View
from calc.julian import JulianDate
from calc.predictions import Event
from calc.system import load_system


@pytest.fixture
def luoyang(sky):
    return capitals(sky.events, ["Wei"], 222)


def event(kind, jdn, planet=None):
    return Event(kind, None, jdn, "", 0, planet)


def test_a_predicted_eclipse_happened_or_was_a_month_out_or_did_not(sky, luoyang):
    day = JulianDate(221, 8, 20).jdn
    outcomes = [
        lunar_outcome(sky.events, event("eclipse", day + days), luoyang)
        for days in (0, -30, 30, 89)
    ]
    assert [(bool(each.eclipse), each.months_off) for each in outcomes] == [
        *((True, 0), (False, 1), (False, -1), (False, 0))
    ]
    assert outcomes[0].sights[0].seen
    assert lunar_outcome(sky.events, event("eclipse", day + 100_000), luoyang) is None


def test_a_verdict_is_doubtful_only_if_delta_t_changes_it(luoyang):
    def doubtful(magnitude, *otherwise):
        view = View(0, magnitude, otherwise)
        return sight(Eclipse(0, 1, {"Luoyang": view}), luoyang[0]).doubtful

    assert doubtful(0, 0.1, 0) and doubtful(0.1, 0.2, 0)
    assert not doubtful(0.1, 0.2, 0.01)


def test_a_conjunction_is_late_by_whole_local_days(sky, luoyang):
    day = int(local(sky.events.conjunctions["mars"][150], 112.6))
    late = [days_late(sky.events, event("conjunction", day + n, "mars"), luoyang) for n in (-3, 0)]
    assert late == [-3, 0]
    assert days_late(sky.events, event("appearance", day, "mars"), luoyang) is None


def test_a_systems_score_is_as_the_page_describes_it(sky):
    found = score(sky.events, load_system("qianxiang"))
    assert found.years == range(223, 281)
    assert found.predicted > found.happened > 1.5 * found.seen > 0
    assert max(found.conjunctions, key=lambda key: found.conjunctions[key].typical) == "mars"


def test_the_sun_at_the_winter_solstice_is_what_latitude_and_obliquity_give(sky):
    rows = noon_rows(load_system("sifen"), sky.events.noons)
    # 34.7° north and an obliquity of 23.67° give 113.67° from the pole, and 8 × tan 58.37° chi.
    assert rows[0].polar_distance == pytest.approx(113.67 * 365.25 / 360, abs=0.05)
    assert rows[0].shadow == pytest.approx(12.99, abs=0.03)
    assert len(rows) == 24
    assert noon_rows(load_system("santong"), sky.events.noons) == []


def test_a_trials_hours_are_the_records_even_across_midnight():
    contests = {each.key: each for each in load_system("qianxiang").contests}
    moon, midnight = contests["moon_222"], JulianDate(223, 1, 5).jdn
    assert moon.observed == midnight + Fraction(2, 24)
    assert moon.predictions["Qianxiang"] == midnight - Fraction(1, 24)
    assert len(contests) == 19


def test_the_winner_is_the_nearer_and_the_observers_were_near_the_sky(sky, luoyang):
    judged = {c.key: judge(c, sky.events, luoyang[0]) for c in load_system("qianxiang").contests}
    for each in judged.values():
        assert each.time is not None
        if each.eclipse:
            assert each.eclipse.seen
            assert abs(each.contest.observed - each.time) < 1.5 / 24
    assert (judged["sun_221_6"].winner, judged["sun_221_6"].sure) == ("Qianxiang", True)
    moon = judged["moon_222"]
    assert (moon.by_record, moon.winner, moon.sure) == ("Qianxiang", "Huangchu", False)
    assert nearer(judged["mercury_222_12"].contest, 0) == ""
