"""Formulas in the source are worked exactly, and anything else is refused with its cause."""

import random
from fractions import Fraction

import pytest

from builder.arithmetic.evaluation import evaluate
from builder.arithmetic.names import lookup
from builder.arithmetic.parsing import parse
from builder.arithmetic.tree import FormulaError, references
from calc.system import load_system


def worked(source, year=174, planet=None):
    return evaluate(parse(source), lookup(load_system("sifen"), year, planet))


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ("zhang_yue * 2", 470),
        ("章月 × （１ + 1）", 470),
        ("10 - 3 - 2", 5),
        ("-2 * 3 + 7 // 2 % 2", -5),
        ("1461 / 4", Fraction(1461, 4)),
        ("abs(2 - 7) + abs(3)", 8),
        ("floor(7/2) + ceil(7/2) + round(5/2)", 10),
        ("gcd(12, 18) * lcm(4, 6, 10)", 360),
        ("celestial_new_year.scaled", 7050),
        ("celestial_new_year.months", 371),
        ("celestial_new_year.months.remainder", 1),
        ("木.日餘", 14641),
        ("day(61)", "乙丑"),
        ("day(39, 癸卯)", "壬午"),
    ],
)
def test_value(source, value):
    assert worked(source).value == value


def test_the_derivation_and_the_names_are_kept():
    assert str(worked("(zhang_yue + 1) * 2")) == "(章月 235 + 1) × 2"
    assert list(references(parse("floor(a.b * -c) + 2"))) == ["a.b", "c"]


def test_signs_bind_as_in_ordinary_arithmetic():
    chance = random.Random(1)
    for _ in range(100):
        a, b, c, d = (chance.randint(1, 999) for _ in range(4))
        assert worked(f"{a} - {b} * {c} % {d} + {a} / {b} / {c}").value == (
            a - b * c % d + Fraction(a, b * c)
        )


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("", "ends where a name or a number is due"),
        ("(1 + 2", "ends where “\\)” is due"),
        ("1 2", "has “2” where a sign is due"),
        ("1.5", "has “.” where a sign is due"),
        ("2 ** 3", "has “\\*” where a name"),
        ("open(1)", "Unknown function"),
        ("gcd(1)", "wrong number of operands"),
        ("gcd(1/2, 3)", "not a whole number"),
        ("甲子 + 1", "a name, not a number"),
        ("day(1, 2)", "not the name of a day"),
        ("1 % 0", "divides by zero"),
        ("zhang_yu", "Unknown quantity"),
        ("celestial_new_year.month", "Unknown step"),
        ("celestial_new_year.scaled.2", "is no result"),
        ("(" * 30 + "1" + ")" * 30, "nested more than"),
        ("1+" * 300 + "1", "over the limit"),
        ("9" * 31, "over 30 digits"),
        ("*".join(["9" * 30] * 3), "over 60 digits"),
    ],
)
def test_refusal(source, cause):
    with pytest.raises(FormulaError, match=cause):
        worked(source)


def test_a_step_needs_a_year_since_the_origin():
    with pytest.raises(FormulaError, match="for no year"):
        worked("celestial_new_year.scaled", None)
    with pytest.raises(FormulaError, match="before the high origin"):
        worked("celestial_new_year.scaled", -(10**8))


def test_a_negative_quantity_is_bracketed_when_it_is_negated():
    found = evaluate(parse("-lunar_speed.day_27.rate"), lookup(load_system("qianxiang")))
    assert found.value == 19
    assert str(found).startswith("−(")
