import json

import pytest

VENUS = ("calc", "sifen", "next_planet_day", "--planet", "venus")


def substituted(hanli, typed, system="sifen"):
    status, out, _ = hanli("calc", system, "celestial_new_year", "--with", typed, "--json")
    assert status == 0
    return [(each["key"], each["value"]) for each in json.loads(out)["with"]["quantities"]]


def test_the_rule_is_worked_with_the_other_number_and_later_calls_are_not(hanli):
    before = hanli(*VENUS)
    status, out, _ = hanli(*VENUS, "--with", "venus.days_into_month=26")
    assert status == 0 and "With 26 in place of 27" in out
    assert "Venus meets the sun a day earlier" in out
    assert out.index("day jichou") < out.index("With our numbers") < out.index("day gengyin")
    assert hanli(*VENUS) == before


def test_json_gives_both_answers(hanli):
    data = json.loads(hanli(*VENUS, "--with", "days_into_month=26", "--json")[1])
    assert data["with"]["changed"] and data["with"]["days_later"] == -1
    assert data["result"]["jdn"] + 1 == data["with"]["our_result"]["jdn"]
    assert "with" not in json.loads(hanli(*VENUS, "--json")[1])


def test_it_says_whether_what_is_derived_follows(hanli):
    command = ("calc", "sifen", "celestial_new_year", "--with", "moon_circuits=255")
    held, followed = hanli(*command)[1], hanli(*command, "--follow")[1]
    assert "does not follow" in held and "the answer does not change" in held
    assert "from it follows" in followed and "the answer changes" in followed
    for flags, value in (((), "235"), (("--follow",), "236")):
        found = json.loads(hanli(*command, *flags, "--json")[1])["with"]
        first = found["derived"][0]
        assert found["derived_follow"] == bool(flags)
        assert (first["key"], first["ours"], first["value"]) == ("zhang_yue", "235", value)


def test_several_numbers_can_be_changed_together(hanli):
    command = ("calc", "sifen", "next_new_moon", "--with", "month.lesser=490")
    out = hanli(*command, "--with", "month.greater=28")[1]
    assert "day jiachen, 439 parts" in out


def test_without_a_procedure_it_lists_the_rules_that_change(hanli):
    out = hanli("calc", "sifen", "--with", "zhong_fa=42")[1]
    assert "winter_solstice" in out and "first_new_moon" not in out
    data = json.loads(hanli("calc", "sifen", "--with", "zhong_fa=42", "--json")[1])
    rules = {each["key"]: each for each in data["procedures"]}
    assert rules["winter_solstice"]["changed"] and not rules["first_new_moon"]["changed"]


@pytest.mark.parametrize(
    ("typed", "key", "value"),
    [
        ("month.lesser＝４９０", "month.lesser", "490"),
        ("Zhong-Fa = 42", "zhong_fa", "42"),
        ("中法=四十二", "zhong_fa", "42"),
        ("Medial Divisor=四二", "zhong_fa", "42"),
        ("木日余=万四千六百四十七", "jupiter.day_remainder", "14647"),
        ("jupiter.day-remainder=14,647", "jupiter.day_remainder", "14647"),
        ("year_days=365¼", "year_days", "365 1/4"),
        ("year_days=365.2", "year_days", "365 1/5"),
        ("year_days=1462/4", "year_days", "365 1/2"),
        ("year_days=三百六十五四分度之三", "year_days", "365 3/4"),
        ("advance.woman=退二", "advance.woman", "−2"),
        ("advance.woman=−2", "advance.woman", "−2"),
        ("bu.16.day=乙酉", "bu.16.day", "乙酉"),
        ("bu.16.day=Yiyou", "bu.16.day", "乙酉"),
    ],
)
def test_quantities_and_values_are_read_as_people_type_them(hanli, typed, key, value):
    assert substituted(hanli, typed) == [(key, value)]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--with", "zhang_fa"], "needs a quantity and a value"),
        (["--with", "zhang_faa=3"], "zhang_fa"),
        (["--with", "zhang_fa=many"], "cannot be read"),
        (["--with", "zhang_fa=1/0"], "cannot be read"),
        (["--with", "zhang_fa=10²"], "cannot be read"),
        (["--with", "bu.2.day=7"], "Type a name such as 癸卯"),
        (["--with", "zhang_fa=" + "9" * 5000], "more than 120 characters"),
        (["--with", "zhang_fa=0"], "divides by zero"),
        (["--with", "zhang_fa=19.5"], "needs a whole number"),
        (["--with", "zhang_yue=-235"], "needs a count"),
        (["--with", "bu_fa=1"], "runs off the end of a table"),
        (["--with", "zhang_fa=20", "--with", "章法=21"], "two values"),
        (["--follow"], "Add --with"),
    ],
)
def test_what_cannot_be_used_is_refused_with_its_cause(hanli, arguments, message):
    status, out, error = hanli("calc", "sifen", "celestial_new_year", *arguments)
    assert (status, out) == (2, "") and message in error


def test_a_step_too_long_to_print_is_refused(hanli):
    command = ("calc", "santong", "planet_pacing", "--planet", "venus", "--follow")
    status, _, error = hanli(*command, "--with", "quarter_fa=1")
    assert status == 2 and "more than 200 figures" in error
