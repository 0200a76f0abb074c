import pytest

from calc.system import load_system


def test_jupiter_is_paced_to_the_middle_of_its_retrograde_phase():
    _, path = load_system("santong").diagrams["jupiter_pacing"]()
    over, begun, _, sought = path.series
    assert [(point.x, point.y) for point in over.points] == [(0, 0), (121, 22), (146, 22)]
    assert begun.points[-1][:2] == sought.points[0][:2] == (146 + 42, 22 - 6)


def test_the_area_under_the_rates_is_the_degrees_of_a_period():
    system = load_system("santong")
    rates, path = system.diagrams["jupiter_pacing"]()
    steps = rates.series[0].points
    area = sum(
        (end.x - start.x) * end.y for start, end in zip(steps[::2], steps[1::2], strict=True)
    )
    degrees = system.quantities["jupiter.period.degrees"].value
    assert area == pytest.approx(degrees)
    assert path.series[2].points[-1].y == pytest.approx(degrees)
