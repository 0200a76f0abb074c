"""A commentator's number is confirmed only if our OCR has it, and it is tied to the system."""

from fractions import Fraction

import pytest

from builder.compute.commentary.stated import Stated

LACKING = "is not in its lines of the OCR"


@pytest.mark.parametrize(
    ("ocr", "chinese", "kind", "complaint"),
    [
        ("倍之得四百七十也", "倍之，得四百七十{=章月*2}也。", "confirmed", ""),
        ("倍之得四百。七十也", "倍之，得[四百七十]{is=zhang_yue*2}也。", "confirmed", ""),
        ("倍之百四百七十也", "倍之，以四百七十{=章月 * 2}也。", "confirmed", ""),
        ("倍之得四百七十也", "倍之，得四百七十{=235*2}也。", "sum", ""),
        ("章歲凡十九也", "章歲凡十九{=zhang_fa}也。", "given", ""),
        ("倍之得四百六十也", "倍之得四百七十{=章月*2 slip=四百六十 from=print}也", "mended", ""),
        ("倍之得四百六十也", "倍之得[四百[七]{slip=六}十]{=章月*2}也", "restored", ""),
        ("倍之也", "倍之〔得四百七十{=章月*2}〕{from=print}也", "mended", ""),
        ("倍之得四百六十也", "倍之，得四百七十{=章月*2}也。", "restored", LACKING),
        ("倍之得千四百七十也", "倍之，得四百七十{=章月*2}也。", "restored", LACKING),
        ("倍之得四百七十二也", "倍之，得四百七十{=章月*2}也。", "restored", LACKING),
        ("倍之得四百三七十也", "倍之，得四百七十{=章月*2}也。", "restored", LACKING),
        ("倍之得四百六十半四百七十", "倍之得四百七十{=章月*2}半四百七十", "restored", LACKING),
        ("倍之得四百六十也", "倍之得四百七十{=章月*2 slip=四百 from=print}也", "restored", LACKING),
        ("倍之得口口也", "倍之，得□□{=章月*2}也。", "unreadable", ""),
        ("倍之得四百七十也", "倍之，得四百七十{=章月*3}也。", "disagree", "gives 705"),
        ("倍之得四百七十也", '倍之得四百七十{=章月*3 cause=premise why="So."}也', "disagree", ""),
        ("倍之得四百七十也", '倍之得四百七十{=章月*2 why="So."}也', "confirmed", "not disagree"),
    ],
)
def test_how_a_number_is_counted(checked, note, ocr, chinese, kind, complaint):
    commentary, messages = checked(ocr, note(chinese))
    assert commentary.tally() == {kind: 1}
    assert [complaint in message for message in messages] == [True] * bool(complaint)


def test_earlier_results_keep_their_tie_and_ids_come_from_values(checked, note):
    chinese = "得四百七十{=章月*2 id=fa}，[半]{=_/940}，得十{=fa/47}，得十{=_470/47}，"
    chinese += "得六{=2*3}，得三{=_/2}"
    commentary, messages = checked("得四百七十半得十得十得六得三", note(chinese))
    assert messages == []
    assert [(each.claim.id, each.kind) for each in commentary.checked()] == [
        ("li.fa", "confirmed"),
        ("li.1-over-2", "confirmed"),
        ("li.10", "confirmed"),
        ("li.10-2", "confirmed"),
        ("li.6", "sum"),
        ("li.3", "sum"),
    ]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("九十二分之三十一", Fraction(31, 92)),
        ("九十二分度三十三", Fraction(33, 92)),
        ("二十九千四百五十七分之七百七十三", 29 + Fraction(773, 1457)),
        ("五月千八百八十二分月之千六百三十五", 5 + Fraction(1635, 1882)),
        ("一度又十五分度之七", Fraction(22, 15)),
        ("十六日半", Fraction(33, 2)),
        ("八寸太半", Fraction(26, 3)),
        ("三度少強", Fraction(10, 3)),
        ("一兆五百六十三億三千五百九十萬四千", 1056335904000),
        ("甲午", "甲午"),
        ("牽牛", "牛"),
    ],
)
def test_a_commentators_notation(text, value):
    notation = Stated(text, value)
    assert notation.read(text) == value
    assert notation.read(notation.spell(value)) == value
    other = "乙未" if isinstance(value, str) else value + 1
    assert Stated(text, other).read(text) != other


@pytest.mark.parametrize(
    ("chinese", "head", "complaint"),
    [
        ("倍之得四百七十{=470}", "", "checks nothing"),
        ("倍之得四百七十{=_235*2}", "", "No earlier claim"),
        ("倍之得四百七十{=celestial_new_year.scaled}", "", "for no year"),
        ("倍之得四百七十{=章月*2}", "year=soon", "is no year"),
        ("倍之得四百七十{=章月*2}", "planet=pluto", "Unknown planet"),
        ("倍之得四百七十{=章月*2}", "on=cycles", "Unknown block"),
        ("倍之得四百七十{=章月*2}", "at=章歲", "has “章歲” 0 times"),
        ("倍之得四百七十{=章月*2}", "by=某人", "Unknown commentator"),
        ("倍之得四百七十{=章月*2}", "lines=3-99999", "out of range"),
        ("倍之得四百七十{=章月*2}", "lines=3-2", "are no lines"),
        ("倍之得四百七十{=章月*2}", "lines=2", "is in its lines"),
        ("倍之得四百七十{=章月*2 also=print}", "by=錢大昕", "Unknown copy of 錢大昕"),
        ("倍之得四百七十{=章月*2 from=print}", "", "needs what our OCR has"),
        ("倍之得四百七十{=章月*2 cause=haste}", "", "Unknown cause"),
        ("倍之[得四百七十]{=章月*2}", "", "Unreadable numeral"),
        ("倍之（得）四百七十{=章月*2}", "", "takes no “（”"),
        ("倍之得四百七十", "", "No claim covers 四百七十"),
    ],
)
def test_a_fault_is_named(checked, note, chinese, head, complaint):
    _, messages = checked("倍之得四百七十", note(chinese, head=head))
    assert any(complaint in message for message in messages), messages


def test_the_english_must_give_the_commentators_figure(checked, note):
    _, messages = checked("倍之得四百七十", note("倍之得四百七十{=章月*2}", "It is 460."))
    assert messages == ["The English of li lacks 470 (四百七十)."]
