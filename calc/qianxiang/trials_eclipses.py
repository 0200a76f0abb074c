"""The five eclipses of the Huangchu trials, worked again."""

from itertools import count
from typing import NamedTuple

from calc.calendar import month_name
from calc.expression import Term, rule
from calc.numerals import spell_integer
from calc.qianxiang.constants import RI_FA
from calc.qianxiang.hours import hour, quarter_day
from calc.qianxiang.latitude_entry import eclipse_limits, full_moon_latitude_entry, latitude_entry
from calc.qianxiang.speed_entry import MONTHS
from calc.qianxiang.system import QIANXIANG
from calc.qianxiang.trials import HUANGCHU_EVE, Trial, count_of, court_month, tally
from calc.qianxiang.trials_hours import Hours, Lags, enter_hours
from calc.qianxiang.trials_notation import HOUR_FRACTION
from calc.qianxiang.true_syzygies import full_moon_time, new_moon_time
from calc.quantity import Quantity
from calc.sexagenary import BRANCH, BRANCHES


class EclipseReport(NamedTuple):
    """The month as the record names it, and the double hour that it says Qianxiang predicted."""

    key: str
    lunar: bool
    year: int
    month: int
    predicted: str


ECLIPSE_REPORTS = (
    EclipseReport("sun_221_6", False, 221, 6, "申"),
    EclipseReport("sun_222_1", False, 222, 1, "午"),
    EclipseReport("sun_222_11", False, 222, 11, "未"),
    EclipseReport("moon_221", True, 221, 7, "申"),
    EclipseReport("moon_222", True, 222, 10, "巳"),
)

_HOURS = {
    "sun_221_6": Hours("未", "申半強", "未", "辛強"),
    "sun_222_1": Hours("申北", "午少", "未", "酉弱", lag="先天二辰少弱"),
    "sun_222_11": Hours("西南維", "未初", "申", "未強"),
    "moon_221": Hours("丙", "申", "未", "子強", huangchu_day="甲申"),
    "moon_222": Hours("未", "巳半", "午", "酉強", huangchu_day="丙午"),
}


def _within_limits(lunation: int, lunar: bool) -> bool:
    entry = latitude_entry(Term(MONTHS, lunation))
    return eclipse_limits(full_moon_latitude_entry(entry) if lunar else entry)


def _eclipse_month(report: EclipseReport) -> int:
    """The first lunation, from the month named, whose syzygy is within the limits."""
    # The two calendars' months can open a day apart, so they are matched at the middle.
    named = QIANXIANG.calendar.lunation_on(court_month(report.year, report.month).jdn + 15)
    return next(n for n in count(named) if _within_limits(n, report.lunar))


def _rerun(report: EclipseReport) -> tuple[Quantity, Lags]:
    chinese, english = ("月蝕", "Lunar") if report.lunar else ("日蝕", "Solar")
    trial = Trial(
        report.key,
        f"黃初{spell_integer(report.year - HUANGCHU_EVE)}年{month_name(report.month)}{chinese} "
        f"{english} eclipse of {report.year}, month {report.month}",
        report.year,
    )
    months = Term(MONTHS, _eclipse_month(report))
    if report.lunar:
        moment = full_moon_time(months.whole).moment
        day = rule("the night of the true full moon after {}", quarter_day(moment), months)
    else:
        moment = new_moon_time(months.whole).moment
        day = rule("the day of the true new moon after {}", moment.jdn, months)
    trial.computed_day(trial.derive("computed.jdn", "推 積日 computed Julian day number", day))

    time = hour(moment.lesser, RI_FA)
    # A full moon stands opposite the sun, and the record gives the moon's direction.
    places = time.passed + 6 if report.lunar else time.passed
    branch = rule("{} places on from {}", BRANCHES[places.whole % 12], places, BRANCHES[0])
    computed = trial.derive("computed.hour", "推 加時 computed double hour", branch, BRANCH)
    twelfths = trial.derive(
        "computed.twelfths", "推 辰餘 twelfths of that hour", time.rest * 12 // RI_FA
    )
    trial.derive("computed.fraction", "推 辰分 part of that hour", twelfths / 12, HOUR_FRACTION)
    recorded = trial.given("recorded", "乾象 recorded prediction", report.predicted, BRANCH)
    lags = enter_hours(trial, _HOURS[report.key], lunar=report.lunar)
    return trial.score(computed, recorded), lags


def _tally() -> None:
    scores, lags = zip(*map(_rerun, ECLIPSE_REPORTS), strict=True)
    tally("eclipses", "課日月蝕", "Eclipses", list(scores))
    lost = [abs(ours.number) > abs(theirs.number) for ours, theirs in lags]
    figures = [lag for pair in lags for lag in pair]
    words = "the pairs in which Huangchu's is the smaller"
    for key, name in (
        ("qianxiang_far", "課日月蝕 乾象遠 Eclipses in which Qianxiang was the farther"),
        ("huangchu_near", "課日月蝕 黃初近 Eclipses in which Huangchu was the nearer"),
    ):
        count_of(f"eclipses.{key}", name, words, lost, figures)


_tally()
