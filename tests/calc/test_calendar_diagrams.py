import pytest

from calc.calendar_diagrams import eclipse_cycle, leap_slip, mo_days
from calc.procedure import Case
from calc.system import load_system, system_keys


@pytest.mark.parametrize("key", system_keys())
def test_the_medial_term_drifts_off_the_end_of_the_month(key):
    calendar = load_system(key).calendar
    held, lacking, _ = leap_slip(calendar)[0].series
    (leap,) = lacking.points
    days = {point.x: point.y for point in held.points}
    assert days[0] == days[leap.x + 1] == 1
    assert days[leap.x - 1] == calendar.month(leap.x - 1).days
    assert all(1 <= day <= calendar.month(month).days for month, day in days.items())


def test_the_mo_days_are_drawn_at_the_treatises_interval():
    mo, _ = mo_days(load_system("sifen").calendar)[0].series
    assert [point.x for point in mo.points] == pytest.approx([n * 487 / 7 for n in range(1, 6)])


def test_three_eclipses_of_a_cycle_come_after_five_months():
    six, five, _ = eclipse_cycle(135, 23)[0].series
    assert [(point.x, point.y) for point in five.points] == [(5, 20), (46, 22), (93, 21)]
    assert (len(six.points), six.points[-1].x, six.points[-1].y) == (21, 135, 0)


def test_santongs_figure_has_the_months_that_its_rule_finds():
    santong = load_system("santong")
    *dots, _ = santong.diagrams["eclipse_cycle"]()[0].series
    rule = santong.procedures["lunar_eclipse"]
    found = {rule.of(Case(year)).months.value % 135 for year in santong.years}
    assert found == {point.x % 135 for series in dots for point in series.points}
