"""A working in lines and rows, and the words for them."""

from fractions import Fraction

from builder.compute.cases import case_that_takes, era_year
from builder.compute.phrasing import Phrasebook
from builder.compute.setting_out import Fold, Taken, set_out
from builder.read.model import Wording
from calc.expression import Term, rule
from calc.procedure import Case
from calc.system import load_system
from calc.working import Working


def text(phrase, figures):
    return "".join(part if isinstance(part, str) else figures[part.slot] for part in phrase)


def rows(expression, words=None):
    working = Working("rule")
    working.step("sum", "result", expression)
    ((line, figures),) = set_out(working)
    words = words or (lambda row: Phrasebook(Wording()).in_english(row.sum))
    return [f"{text(words(row), figures)} = {figures[row.results[0].slot]}" for row in line.rows]


def test_a_long_step_is_divided_at_its_brackets():
    two, three = Term("two", 2), Term("three", 3)
    assert rows((two + 5) * (three + 1)) == ["2 + 5 = 7", "3 + 1 = 4", "7 × 4 = 28"]


def test_a_step_that_only_adds_stays_whole():
    assert rows(Term("half", Fraction(1, 2)) + 5 - 3 + 1) == ["1/2 + 5 − 3 + 1 = 3 1/2"]


def test_a_unit_that_a_numbers_name_gives_is_not_repeated():
    place = rule("{} degrees and {} parts", 0, Term("degrees", 7), Term("night", 3))
    assert rows(place) == ["7 and 3 parts = 0"]


def test_chinese_sets_a_number_out_and_works_on_it_in_turn():
    patterns = {"set out {}": "置{}", "{} + {}": "{}，加{}", "{} × {}": "{}，以{}乘之"}
    in_chinese = Phrasebook(Wording(chinese=patterns)).in_chinese
    assert rows((Term("two", 2) + 5) * 3, in_chinese) == ["置2，加5，以3乘之 = 21"]
    assert rows(3 * (Term("two", 2) + 5), in_chinese) == ["置3，以(2 + 5)乘之 = 21"]


def test_a_run_of_steps_not_taken_is_one_line_and_keeps_the_numbering():
    working = Working("rule")
    working.skip("first", "it is short.")
    working.skip("second", "it is short.")
    working.step("third", "result", Term("two", 2) + 1)
    fold, taken = (line for line, _ in set_out(working))
    assert fold == Fold(("first", "second"), 1, ("it is short.",))
    assert isinstance(taken, Taken) and taken.number == 3


def test_the_year_offered_takes_the_step():
    system, offered = load_system("sifen"), 0
    for key, procedure in system.procedures.items():
        for line, _ in set_out(procedure.working(Case(system.example_year))):
            if isinstance(line, Fold) and (
                case := case_that_takes(system, key, line.ids[0], "jupiter")
            ):
                offered += 1
                steps = procedure.working(case).steps
                assert line.ids[0] in [step.id for step in steps if step.expression]
    assert offered


def test_a_year_has_the_era_name_of_the_state_that_used_the_system():
    assert era_year(load_system("sifen"), 174).chinese == "熹平三年"
    assert era_year(load_system("qianxiang"), 240).chinese == "赤烏三年"
