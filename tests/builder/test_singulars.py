"""A count of one takes a singular unit, and no other count does."""

import pytest

from builder.compute.phrasing import Phrasebook
from builder.compute.setting_out import set_out
from builder.read.model import Wording
from calc.expression import expression
from calc.sexagenary import count_on
from calc.working import Working


def first_row(work):
    return next(set_out(work))[0].rows[0]


@pytest.mark.parametrize(("count", "unit"), [(0, "places"), (1, "place"), (11, "places")])
def test_the_words_after_a_number_agree_with_it(count, unit):
    work = Working("naming")
    work.step("day", "day name", count_on(count, "甲子"))
    assert Phrasebook(Wording()).in_english(first_row(work).sum)[1] == f" {unit} on from "


@pytest.mark.parametrize(
    ("parts", "singles"), [(82, [True, True]), (83, [True, False]), (163, [False, True])]
)
def test_each_result_of_a_step_is_judged_by_itself(parts, singles):
    work = Working("carrying")
    work.divide("carry", expression(parts), 81, "days carried", "parts")
    assert [result.single for result in first_row(work).results] == singles
