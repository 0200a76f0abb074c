"""Where the readings of the Qianxiang text come from."""

import pytest

from builder.read.text import READING, Run, Span

RECORDS = ("siku", "haojing", "wikisource")


@pytest.fixture
def readings(collated):
    return {claim.id: row for claim, row in collated["qianxiang"].readings.items()}


def is_marked(text):
    """Whether any of the text is an editor's, supplied from a copy, or mended."""
    return any(
        (isinstance(node, Run) and node.layer in READING and node.change)
        or (isinstance(node, Span) and ("slip" in node.options or is_marked(node.children)))
        for node in text
    )


@pytest.mark.parametrize(
    ("claim", "before"),
    [
        ("more-speed-constants.shuo-xing-da-fen", "一千八百一"),
        ("more-speed-constants.shuo-xing-xiao-fen", ""),
        ("next-conjunction-place.sun-month.lesser", ""),
        ("next-eclipse.eclipse.remainder", "千六百三十五五"),
        ("lunar-speed.day-8.rate", "損四"),
        ("lunar-latitude.front-limit.remainder", ""),
        ("next-conjunction-day.month.days", ""),
        ("mercury-totals.mercury.evening-hidden.days", ""),
        ("mars-course.mars.station.days.again", ""),
        ("venus-dawn.venus.conjunction.days", "二"),
        ("venus-dusk.venus.hidden-retrograde.days", ""),
        ("mercury-dusk.mercury.hidden-direct.degrees", ""),
    ],
)
def test_undoing_li_rui_s_changes_gives_what_the_siku_copy_has(readings, claim, before):
    assert readings[claim]["base"].text == readings[claim]["siku"].text == before


def test_every_value_that_is_not_the_ocr_s_is_marked(collated):
    unmarked = [
        claim.id
        for claim, row in collated["qianxiang"].readings.items()
        if claim.block.kind != "note"
        and row["huang"].value != row["edition"].value
        and not is_marked(claim.span.children)
    ]
    assert unmarked == []


def test_no_value_is_left_illegible(collated):
    assert [claim.id for claim in collated["qianxiang"].readings if "□" in claim.text] == []


@pytest.mark.parametrize(
    ("claim", "values"),
    [
        ("circuit-of-heaven.zhou-tian", [215140, 215140, 215130]),
        ("month-numbers.tong-shu", [41, 41, 31]),
        ("lunar-speed.day-12.parts", [7, 7, 11]),
        ("lunar-latitude.rear-limit.remainder", [3913, 3913, 3912]),
        ("jupiter-course.jupiter.period.degrees", [43, 43, 43]),
        ("venus-trials.trials.venus-222-leap.huangchu.late", [None, -23, -23]),
    ],
)
def test_the_records_keep_each_copy_s_own_number(readings, claim, values):
    assert [readings[claim][witness].value for witness in RECORDS] == values


def test_li_rui_s_lesser_parts_are_not_what_his_own_division_leaves(collated):
    claim, row = next(
        pair
        for pair in collated["qianxiang"].readings.items()
        if pair[0].id == "next-conjunction-place.sun-month.lesser"
    )
    assert (row["edition"].value, claim.quantity.value) == (25, 14687 % 47)
