"""The reckonings for the 世經, against plain arithmetic that uses none of the rules."""

from fractions import Fraction
from math import floor

import pytest

from calc.calendar import month_name
from calc.sexagenary import day_name
from calc.system import load_system

RECKON = load_system("santong").reckonings
EPOCH, MONTH, YEAR = 1683431, Fraction(2392, 81), Fraction(562120, 1539)
YEARS = [*range(-1130, -1110), -1643, -1642, -104, -103]


def zhou_months(year):
    """Each numbered month's lunation, found as the month that holds its medial term."""
    medials = (floor(YEAR * (year + 103 + Fraction(n, 12))) for n in range(12))
    near = range(floor((year + 103) * YEAR / MONTH) - 1, floor((year + 105) * YEAR / MONTH))
    return [max(n for n in near if floor(n * MONTH) <= day) for day in medials]


def dated(name, year, **options):
    found = RECKON[name](year, **options)
    jdn = found.sheets[-1].working.result.jdn
    assert name == "month_of" or found.value == day_name(jdn)
    return jdn - EPOCH


def spelt(name, year, **options):
    found = RECKON[name](year, **options)
    return found.notation.spell(found.value)


@pytest.mark.parametrize("year", YEARS)
def test_the_days_of_each_month(year):
    for month, lunation in enumerate(zhou_months(year), 1):
        first, last = floor(lunation * MONTH), floor((lunation + 1) * MONTH) - 1
        assert dated("day_of_month", year, month=month) == first
        assert dated("day_of_month", year, month=month, day=15) == first + 14
        assert dated("last_day", year, month=month) == last
        assert dated("full_moon_day", year, month=month) == floor(lunation * MONTH + MONTH / 2)
        inside, beyond = (day_name(EPOCH + day) for day in (last, last + 1))
        assert dated("month_of", year, month=month, day=inside) == last
        assert spelt("month_of", year, month=month, day=inside) == month_name(month)
        assert spelt("month_of", year, month=month, day=beyond) != month_name(month)


def test_the_leap_month_of_the_conquest_lies_between_two_medial_terms():
    leap = zhou_months(-1121)[1] + 1
    assert leap not in zhou_months(-1121)
    assert dated("leap_new_moon", -1121) == floor(leap * MONTH)
    assert dated("medial_day", -1121, term="大寒") == floor(leap * MONTH) - 1
    assert dated("medial_day", -1121, term="驚蟄") == floor((leap + 1) * MONTH) + 1


def test_a_year_that_opens_no_cycle_has_no_one_day_for_its_head():
    assert spelt("head_day", -1121) == "辛卯朔，己未冬至"


def test_the_sun_and_moon_as_the_army_leaves():
    # Li Rui gives the sun as the day begins, and the moon as it ends.
    for name, hour, place in (
        ("sun_degree", 0, 333 + Fraction(1409, 1539)),
        ("moon_degree", 24, 305 + Fraction(1155, 1539)),
    ):
        steps = RECKON[name](-1121, month=0, day="戊子", hour=hour).sheets[-1].working.steps
        assert next(step for step in steps if step.id == "place").results[0].value == place
    day = {"month": 0, "day": "戊子"}
    assert [spelt("sun_degree", -1121, **day, hour=h) for h in (0, 6, 18)] == [
        *("箕六度", "箕七度", "箕七度")
    ]
    assert [spelt("moon_degree", -1121, **day, hour=h) for h in (18, 21, 24)] == [
        *("房三度", "房五度", "心初")
    ]


def test_what_the_notes_say_of_other_months_and_years():
    assert spelt("day_of_month", -1066, month=8) == "戊辰"
    assert spelt("day_of_month", -1121, month=3, day=5) == "癸亥"
    assert spelt("jupiter_degree", 24).startswith("軫")


@pytest.mark.parametrize("year", [-1750, -1121, -510, -509, -205, 25])
def test_jupiter_gains_a_station_in_144_years(year):
    stations = "星紀 玄枵 諏訾 降婁 大梁 實沈 鶉首 鶉火 鶉尾 壽星 大火 析木"
    crossed = (year + 143230) * 145 // 144
    assert spelt("station", year) == stations.split()[crossed % 12]
    assert spelt("year_branch", year) == "子丑寅卯辰巳午未申酉戌亥"[crossed % 12]
