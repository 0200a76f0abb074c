"""The time of day: double hours, clepsydra marks, and what belongs to the night before."""

from fractions import Fraction
from typing import NamedTuple

from calc.expression import Term, ceiling, rule
from calc.notation import TENTHS, Units
from calc.procedure import Case
from calc.qianxiang.constants import RI_FA
from calc.qianxiang.moments import Moment, day_in_pinyin
from calc.qianxiang.months import first_new_moon, quarters
from calc.qianxiang.system import QIANXIANG
from calc.sexagenary import BRANCHES, day_name, romanised
from calc.sifen.clepsydra import NIGHT_MARKS
from calc.working import Working

_MARKS = Units(刻=1, 分=Fraction(1, 10))

SIFEN_NIGHTS = (
    "The treatise has no table of night lengths: the Sifen system's are used, as Li Rui advises."
)
MEAN_TIME = (
    "The text asks for the true Lesser Remainder, corrected for the moon's speed; "
    "this example takes the mean one."
)

LONGEST_NIGHT = QIANXIANG.given(
    "longest_night",
    "冬至 夜漏 Night marks at the winter solstice",
    NIGHT_MARKS["冬至"].value,
    "From the Sifen system's table of terms.",
)
LATEST_DAWN = QIANXIANG.derive(
    "latest_dawn",
    "明 小餘 Lesser Remainder of the latest dawn",
    ceiling(LONGEST_NIGHT / 2 * RI_FA / 100),
    "Half the longest night: any later moment is after dawn all the year round.",
    fitted="The treatise gives no rule. Li Rui takes the night from the Sifen system, and rounds "
    "up to reach the text's number.",
)


def nearest_term(jdn: int) -> str:
    """所近節氣: the term whose day is nearest, or the earlier of two as near."""
    calendar = QIANXIANG.calendar
    before = (jdn - calendar.epoch_jdn) * 24 // calendar.year_days
    count = min(before, before + 1, key=lambda n: abs(calendar.term_day(n) - jdn))
    return calendar.term_names[count % 24]


def night_marks(work: Working, id: str, jdn: int) -> Term:
    """A step that looks up the night of the nearest term."""
    name = nearest_term(jdn)
    term = Term("所近節氣 nearest term", name)
    found = rule("the night at {}", NIGHT_MARKS[name].value, term)
    return work.step(id, "夜漏 night marks", found, notation=TENTHS)


def _marks_after_midnight(work: Working, lesser: Term, divisor: Term) -> Term:
    marks, rest = work.divide("marks", lesser * 100, divisor, "刻 marks", "remainder")
    tenths, _ = work.divide("tenths", rest * 10, divisor, "分 tenths", "remainder")
    return work.step("time", "marks after midnight", marks + tenths / 10, notation=TENTHS)


def _full_moon(case: Case) -> tuple[Moment]:
    return (quarters.of(case).full,)


@QIANXIANG.procedure(
    "弦望定日 The date of a quarter or full moon",
    _full_moon,
    supplies=f"{SIFEN_NIGHTS} {MEAN_TIME}",
)
def quarter_day(work: Working, moment: Moment) -> int:
    """Date a quarter or full moon that comes before dawn to the day on which that night began."""
    early = work.test(
        "early",
        rule(
            "Is {} at most {}?",
            int(moment.lesser.number <= LATEST_DAWN.number),
            moment.lesser,
            LATEST_DAWN,
        ),
        "it may come before dawn.",
        "it comes after dawn, and keeps its day.",
    )
    jdn = moment.jdn
    if early:
        time = _marks_after_midnight(work, moment.lesser, moment.divisor)
        night = night_marks(work, "night", jdn)
        jdn -= work.test(
            "dark",
            time.below(night / 2),
            "the night is not spent, so the day before is named.",
            "dawn has come, and it keeps its day.",
        )
    else:
        for id in ("marks", "tenths", "time", "night", "dark"):
            work.skip(id, "no dawn is so late.")
    work.conclude(f"以{day_name(jdn)}為日", f"It is dated to day {day_in_pinyin(jdn)}.", jdn)
    return jdn


def _new_moon_time(case: Case) -> tuple[Term, Term]:
    moment = first_new_moon.of(case).moment
    return moment.lesser, moment.divisor


class Hour(NamedTuple):
    """`rest` is how far the double hour has run, in parts of the day's divisor."""

    branch: Term
    passed: Term
    rest: Term


@QIANXIANG.procedure("推加時 The hour of occurrence", _new_moon_time, supplies=MEAN_TIME)
def hour(work: Working, lesser: Term, divisor: Term) -> Hour:
    """Turn a Lesser Remainder into double hours, of which the first begins at midnight."""
    count, rest = work.divide("hours", lesser * 12, divisor, "辰 double hours", "remainder")
    named = rule("{} places on from {}", BRANCHES[count.whole], count, BRANCHES[0])
    branch = work.step("branch", "加時 hour of occurrence", named)
    work.conclude(
        f"加時{branch.value}",
        f"It falls in the double hour {romanised(branch)}, "
        f"from {2 * count.whole} to {2 * count.whole + 2} hours after midnight.",
    )
    return Hour(branch, count, rest)


class Reading(NamedTuple):
    """Marks since the clepsydra was filled by day or by night, or else marks until dawn."""

    watch: str
    marks: Term


@QIANXIANG.procedure(
    "推漏刻 Clepsydra marks",
    lambda case: (first_new_moon.of(case).moment,),
    supplies=f"{SIFEN_NIGHTS} The text is very brief about dawn and dusk: "
    "the last step follows the fuller rule of the Sifen treatise.",
)
def clepsydra(work: Working, moment: Moment) -> Reading:
    """Turn a Lesser Remainder into marks, and tell them from dawn or dusk as the clepsydra does."""
    time = _marks_after_midnight(work, moment.lesser, moment.divisor)
    night = night_marks(work, "night", moment.jdn)
    dawn = work.step("dawn", "marks from midnight to dawn", night / 2, notation=TENTHS)
    if time.number < dawn.number:
        watch, english, found = "夜漏未盡", "before the night's end", dawn - time
    elif time.number < 100 - dawn.number:
        watch, english, found = "晝漏上水", "after the filling at dawn", time - dawn
    else:
        watch, english, found = "夜漏上水", "after the filling at dusk", time - (100 - dawn)
    marks = work.step("reading", f"{watch} marks {english}", found, notation=TENTHS)
    spelt = _MARKS.spell(marks.value)
    work.conclude(watch + spelt, f"It is {marks.shown} marks {english}.", moment.jdn)
    return Reading(watch, marks)
