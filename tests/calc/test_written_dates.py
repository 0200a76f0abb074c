import random
from pathlib import Path

import pytest

from builder.commands.date import _in_words
from calc.date_forms import read_fields
from calc.dates import ChineseDate, DateError, Match, convert, dates_on, days_covered, read_date
from calc.dating.almanac import marked_days, years_written
from calc.dating.days import LONG_YEAR, dated_months
from calc.dating.rulers import RULERS
from calc.era_years import era_years
from calc.eras import ERAS, ERAS_BY_NAME
from calc.julian import julian_date
from calc.procedure import Case
from calc.qianxiang.hours import quarter_day
from calc.santong.months import full_moon
from calc.sifen.months import quarters
from calc.sifen.night import quarter_before_dawn
from calc.years import named_years, read_year

LINES = Path(__file__).with_name("written_dates.txt").read_text(encoding="utf-8").splitlines()
CASES = [[*line.split(" | "), ""][:3] for line in LINES if line and not line.startswith("#")]


@pytest.mark.parametrize(("text", "days", "words"), CASES, ids=[case[0] for case in CASES])
def test_a_date_as_it_is_written(text, days, words):
    if days == "refused":
        with pytest.raises(DateError, match=words):
            read_date(text)
        return
    matches = read_date(text)
    assert [julian_date(match.date.jdn).iso for match in matches] == days.split()
    assert {bool(match.conflicts) for match in matches} == {words.startswith("!")}
    assert words.removeprefix("! ") in " ".join(note for match in matches for note in match.notes)


def printed_dates():
    rng = random.Random(0)
    years = [named for era in ERAS for named in years_written(era)]
    dates = [ChineseDate(named) for named in years]
    dates += [ChineseDate(named, rng.choice(named.months)) for named in years]
    dates += [ChineseDate(LONG_YEAR, month, 29) for month in dated_months(LONG_YEAR)]
    return dates + [date for jdn in rng.sample(days_covered(), 200) for date in dates_on(jdn)]


def test_whatever_is_printed_of_a_date_is_read_back_without_conflict():
    for date in printed_dates():
        names, western = _in_words(Match(date, [], []))[:2]
        state = date.year.era.state.english
        described = f"{state}, {date.year.extent}"
        for text in (
            f"{state} {date.chinese}",
            f"{date.english}, {state}",
            f"{names}  {described}",
        ):
            assert [match.conflicts for match in read_date(text) if match.date == date] == [[]], (
                text
            )
        if date.day:
            for text in (western, julian_date(date.jdn).iso, f"{names} {western}"):
                assert date in convert(text), text


def test_a_printed_span_is_read_back_as_its_year_or_month():
    for jdn in random.Random(1).sample(days_covered(), 40):
        day = dates_on(jdn)[0]
        for date in (ChineseDate(day.year), ChineseDate(day.year, day.month)):
            match = read_date(_in_words(Match(date, [], []))[1])[0]
            assert (match.date.days, match.conflicts) == (date.days, [])


def test_every_spelling_of_an_era_is_read_with_its_state():
    for spelling, eras in ERAS_BY_NAME.items():
        assert [date.year.era for date in convert(f"{spelling}元年")] == eras
        assert [named.era for named in named_years(read_fields(f"{spelling}元年"))] == eras


def test_every_year_has_a_ruler():
    reigns = [reign for each in RULERS.values() for reign in each]
    for era in ERAS:
        own = [reign for reign in reigns if reign.state == era.state.english]
        assert all(any(r.first <= year <= r.last for r in own) for year in era.years)


@pytest.mark.parametrize(
    ("system", "years", "dated"),
    [
        ("santong", range(-100, -60), lambda case: full_moon.of(case).jdn),
        (
            "sifen",
            range(90, 220),
            lambda case: quarter_before_dawn(quarters.of(case).full_moon, "", "").jdn,
        ),
        ("qianxiang", range(225, 280), lambda case: quarter_day.of(case)),
    ],
)
def test_the_full_moon_is_dated_as_the_treatise_s_own_rule_dates_it(system, years, dated):
    for year in years:
        named = next(each for each in era_years(year - 1) if each.system == system)
        month = next(each for each in named.months if each.number == 11)
        assert month.jdn + marked_days(named, month)["望"] - 1 == dated(Case(year))


def test_a_year_is_read_in_the_same_forms_but_may_not_conflict():
    texts = ["Xiping 3", "漢靈帝熹平三年（174年）", "公元一七四年", "征和五年"]
    assert [read_year(text) for text in texts] == [174, 174, 174, -87]
    with pytest.raises(DateError, match="175 CE does not fit"):
        read_year("熹平三年（175年）")
    with pytest.raises(DateError, match="cannot be read as a year"):
        read_year("建安十三年秋")


def test_any_muddle_of_dates_is_answered_or_refused():
    rng, answered = random.Random(2), 0
    for _ in range(3000):
        one, other = (case[0] for case in rng.sample(CASES, 2))
        try:
            matches = read_date(one[: rng.randint(1, 20)] + other[rng.randrange(len(other)) :])
        except DateError as refusal:
            assert "Type" in str(refusal)
        else:
            answered += 1
            assert all(match.date.jdn in days_covered() for match in matches)
    assert answered > 100
