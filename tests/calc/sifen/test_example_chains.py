"""An example starts from numbers that a reader can trace, and says only what it has found."""

from fractions import Fraction

import pytest

from calc.expression import Term
from calc.procedure import PLANETS, Case
from calc.quantity import Quantity
from calc.sifen.clepsydra import NIGHT_MARKS, nearest_term
from calc.sifen.eclipse_days import eclipse_before_dawn, next_eclipse_day
from calc.sifen.months import quarters
from calc.sifen.night import quarter_before_dawn
from calc.sifen.pacing import next_planet_phase, planet_pacing
from calc.sifen.phases import phases_after
from calc.sifen.planet_constants import COMMON_PERIOD, CONSTANTS, common_period
from calc.sifen.planets import planet_conjunction
from calc.sifen.yearly_stars import centred_stars_in_year, strong_and_weak
from calc.system import load_system

SIFEN = load_system("sifen")
#: The year sought, and the denominators that the table of phases states.
UNTRACED = {"years from the high origin", "denominator of the motion", "former denominator"}


def steps(procedure, case):
    return {step.id: step for step in procedure.working(case).steps}


def numbers_in(step):
    parts = step.expression.parts() if step.expression else []
    return [part for part in parts if isinstance(part, Term) and not isinstance(part, Quantity)]


@pytest.mark.parametrize("year", [143, 174, 219])
@pytest.mark.parametrize("planet", PLANETS)
def test_every_number_leads_to_the_step_that_found_it(planet, year):
    case = Case(year, planet)
    for procedure in SIFEN.procedures.values():
        for term in (t for step in steps(procedure, case).values() for t in numbers_in(step)):
            if term.name.english in UNTRACED:
                continue
            assert term.origin, (procedure.key, term.name)
            source = steps(SIFEN.procedures[term.origin.procedure], case)[term.origin.step]
            assert term.value in [result.value for result in source.results]


def test_mars_in_143_is_carried_from_house_to_tether_before_it_turns():
    found = steps(next_planet_phase, Case(143, "mars"))
    assert [term.value for term in numbers_in(found["between"])] == ["室", 3, 12]
    assert [term.value for term in found["between"].results] == ["婁", 6, 12, 23]
    assert found["waited"].results[0].value == 92 + 11


@pytest.mark.parametrize("planet", PLANETS)
def test_the_turning_phase_ends_where_pacing_phase_by_phase_does(planet):
    for case in (Case(year, planet) for year in SIFEN.years[::7]):
        phases = phases_after(CONSTANTS[planet], planet_conjunction.of(case).number.whole)
        first, *later = (phase for phase in phases if phase.visible)
        reached = planet_pacing.of(case)
        for phase in later:
            reached = next_planet_phase(reached, phase)
            if phase.motion * first.motion < 0:
                break
        shown = next_planet_phase.of(case)
        assert (shown.position.chinese, shown.jdn) == (reached.position.chinese, reached.jdn)


def test_the_time_that_a_conclusion_names_is_true_in_every_year():
    for case in map(Case, SIFEN.years):
        earliest = min(quarters.of(case)[:3], key=lambda phase: phase.lesser.value)
        for procedure, moment in (
            (eclipse_before_dawn, next_eclipse_day.of(case).eclipse),
            (quarter_before_dawn, earliest),
        ):
            marks = Fraction(100 * moment.lesser.value, 940)
            early = marks < Fraction(NIGHT_MARKS[nearest_term(moment.jdn)].value, 2)
            time = "between midnight and dawn" if early else "between dawn and the next midnight"
            assert time in procedure.working(case).result.english


def test_strong_and_weak_reach_the_dusk_star_with_and_without_a_carry():
    for case in map(Case, range(174, 178)):
        assert strong_and_weak.of(case).value == centred_stars_in_year.of(case).dusk.value
    assert [steps(strong_and_weak, Case(174))[id].results[0].value for id in ("signs", "left")] == [
        2,
        -1,
    ]
    for star in range(24, 36):
        for short in range(12):
            twelfths = (Term("", Fraction(each, 12)) for each in (star, short))
            assert strong_and_weak(*twelfths).value == Fraction(star - short, 12)


def test_the_planets_taken_one_by_one_give_the_common_period():
    assert common_period.of(Case(174)).value == COMMON_PERIOD.value == 2999162158026300
    assert steps(common_period, Case(174))["origin"].results[0].value == 76
