import pytest

from calc.procedure import Case
from calc.remainders import new_moons, terms
from calc.sexagenary import count_on, day_name
from calc.system import load_system, system_keys


def remainders_of(working):
    found = {term.name.chinese: term.value for step in working.steps for term in step.results}
    return found["大餘"], found["小餘"]


@pytest.mark.parametrize("key", system_keys())
def test_the_remainders_are_those_that_the_rules_find(key):
    system = load_system(key)
    calendar = system.calendar
    for year in [*system.years, system.origin_year, 1436, 1437, 3000]:
        for rule in ("first_new_moon", "next_new_moon"):
            working = system.procedures[rule].working(Case(year))
            found = new_moons(calendar).at(calendar.lunation_on(working.result.jdn))
            assert found[:2] == remainders_of(working)
            assert count_on(found.greater, found.head).value == day_name(working.result.jdn)
        found = terms(calendar).at(24 * (year - calendar.epoch_year) + 1)
        assert found[:2] == remainders_of(system.procedures["next_term"].working(Case(year)))


@pytest.mark.parametrize(
    ("key", "month", "term"),
    [
        ("santong", (29, 43, 81), (15, 1010, 4617)),
        ("sifen", (29, 499, 940), (15, 7, 32)),
        ("qianxiang", (29, 773, 1457), (15, 515, 2356)),
    ],
)
def test_the_steps_are_those_that_the_treatises_state(key, month, term):
    calendar = load_system(key).calendar
    assert (new_moons(calendar)[:3], terms(calendar)[:3]) == (month, term)
