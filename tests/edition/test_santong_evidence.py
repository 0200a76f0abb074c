"""What the copies of Santong read, at places where they part or where ours is lacking."""

import pytest


@pytest.fixture(scope="module")
def readings(collated):
    return {claim.id: row for claim, row in collated["santong"].readings.items()}


@pytest.mark.parametrize(
    ("claim", "ocr", "siku", "wikisource"),
    [
        ("mars.month-divisor", 123911, 121911, 122911),
        ("mercury.medial-remainder", 23469, 22469, 32469),
        ("venus-medial-shares.venus.morning.medials", 10, 7, 10),
        ("first-new-moon.long-threshold", 28, 38, 38),
        ("leap-month.zhang-run", 10, 10, 10),
        ("eight-nodes.step.node.parts", 1100, 1100, 1100),
        ("mercury-year-number.mercury.year-number", None, 9216, 9216),
        ("cycle-heads.earth.37", "乙未", "乙未", "乙未"),
        ("cycle-heads.heaven.57", None, "庚午", "庚子"),
    ],
)
def test_each_copy_has_its_own_reading(readings, claim, ocr, siku, wikisource):
    found = [readings[claim][key].value for key in ("buzhu", "siku", "wikisource")]
    assert found == [ocr, siku, wikisource]


def test_every_value_of_the_reading_text_is_read_by_some_copy(readings):
    copies = ("buzhu", "siku", "wikisource")
    unread = [
        id
        for id, row in readings.items()
        if row["siku"].text and all(row[key].value != row["edition"].value for key in copies)
    ]
    assert unread == []


def test_the_table_of_cycle_heads_is_whole_and_rests_on_the_two_records(readings):
    heads = [row for id, row in readings.items() if id.startswith("cycle-heads.")]
    heads = [row for row in heads if isinstance(row["edition"].value, str)]
    assert len(heads) == 243
    assert all(row["siku"].text and row["wikisource"].text for row in heads)
    assert sum(bool(row["buzhu"].text) for row in heads) == 18


def test_the_bound_for_mars_is_73_before_li_rui(readings):
    row = readings["mars-hidden.mars.hidden.bound"]
    assert row["edition"].text == "九十二分度七十二"
    assert {row[key].text for key in ("base", "siku", "wikisource")} == {"九十二分度七十三"}
