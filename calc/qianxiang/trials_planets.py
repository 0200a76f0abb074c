"""The planets' appearances and disappearances in the Huangchu trials, worked again."""

from itertools import count
from typing import NamedTuple

from calc.dates import month_in_english
from calc.expression import Expression, Term, rule
from calc.notation import Signed
from calc.numerals import spell_integer
from calc.procedure import Case
from calc.qianxiang.pacing import passage_numbered, stages
from calc.qianxiang.planet_constants import PLANET_CONSTANTS, Planet
from calc.qianxiang.planets import planet_conjunction
from calc.qianxiang.system import QIANXIANG
from calc.qianxiang.trials import DAY_NAME, HUANGCHU_EVE, Trial, count_of, court_month, tally
from calc.qianxiang.trials_notation import MONTH_NUMBER
from calc.quantity import Quantity
from calc.sexagenary import day_name

APPEARS, HIDDEN = True, False
_LATE = Signed("後", "先", zero="同")


class PlanetReport(NamedTuple):
    """The day names observed and predicted. The record's days of the month are less sound."""

    planet: str
    appears: bool
    year: int
    month: int
    observed: str
    predicted: str
    leap: bool = False


PLANET_REPORTS = (
    PlanetReport("jupiter", APPEARS, 222, 5, "丁亥", "戊寅"),
    PlanetReport("saturn", APPEARS, 221, 11, "壬辰", "丁亥"),
    PlanetReport("saturn", HIDDEN, 222, 10, "壬申", "壬申"),
    PlanetReport("saturn", APPEARS, 222, 11, "壬子", "乙巳"),
    PlanetReport("venus", HIDDEN, 222, 6, "丁丑", "戊午", leap=True),
    PlanetReport("venus", APPEARS, 222, 9, "壬寅", "庚辰"),
    PlanetReport("mercury", APPEARS, 221, 11, "癸未", "己卯"),
    PlanetReport("mercury", HIDDEN, 221, 12, "己酉", "辛亥"),
    # The record names no day for this prediction, but says that it was the day observed.
    PlanetReport("mercury", APPEARS, 222, 5, "辛巳", "辛巳"),
    PlanetReport("mercury", HIDDEN, 222, 6, "丙午", "癸丑"),
    PlanetReport("mercury", APPEARS, 222, 6, "丁亥", "辛未", leap=True),
    PlanetReport("mercury", HIDDEN, 222, 7, "己亥", "癸卯"),
    PlanetReport("mercury", HIDDEN, 222, 11, "甲辰", "己亥"),
    PlanetReport("mercury", APPEARS, 222, 12, "戊子", "壬申"),
)

#: The day names that the Huangchu system predicted, in the order of the reports.
_HUANGCHU_DAYS = (
    *("庚辰", "甲申", "戊辰", "壬寅", "乙卯", "丁丑", "戊寅"),
    *("庚戌", "庚辰", "壬子", "庚午", "壬寅", "戊戌", "壬申"),
)


class _Outcome(NamedTuple):
    """Whether the record comes out, and by how many days it has each system miss."""

    score: Quantity
    qianxiang: Quantity
    huangchu: Quantity


def _last_conjunction(planet: Planet, year: int, jdn: int) -> int:
    """The number of the planet's last conjunction before a day of a civil year."""
    first = planet_conjunction(planet, QIANXIANG.year_count(Case(year - 1))).number.whole
    return next(n for n in count(first) if passage_numbered(planet, n + 1).conjunction.jdn >= jdn)


def _predicted_day(report: PlanetReport, observed: int) -> Expression:
    planet = PLANET_CONSTANTS[report.planet]
    number = Term("積合 Accumulated Conjunctions", _last_conjunction(planet, report.year, observed))
    appearance = passage_numbered(planet, number.whole).appearance
    if report.appears:
        return rule("the day of appearance after {}", appearance.day.jdn, number)
    return rule("the end of the visible phases after {}", stages(appearance)[-1].jdn, number)


def _nearest_day(name: Quantity, observed: Quantity) -> Expression:
    days = range(observed.whole - 30, observed.whole + 30)
    jdn = next(day for day in days if day_name(day) == name.value)
    return rule("the day {} nearest to {}", jdn, name, observed)


def _huangchu(trial: Trial, predicted: str, observed: Quantity) -> Quantity:
    """The system's planets are lost, so only the record's day name can be worked from."""
    name = trial.given("huangchu.name", "黃初 日名 Huangchu's day name", predicted, DAY_NAME)
    found = _nearest_day(name, observed)
    day = trial.derive("huangchu.jdn", "黃初 積日 Huangchu's Julian day number", found)
    trial.date("huangchu", "黃初", day)
    label = "黃初 先後 Huangchu's days after the observation"
    return trial.derive("huangchu.late", label, day - observed, _LATE)


def _rerun(report: PlanetReport, huangchu: str) -> _Outcome:
    planet = PLANET_CONSTANTS[report.planet]
    month = court_month(report.year, report.month, leap=report.leap)
    chinese, english = ("見", "appears") if report.appears else ("伏", "hidden")
    trial = Trial(
        f"{planet.key}_{report.year}_{'leap' if report.leap else report.month}",
        f"黃初{spell_integer(report.year - HUANGCHU_EVE)}年{month.name}{planet.chinese}{chinese} "
        f"{planet.english} {english} in {report.year}, {month_in_english(month)}",
        report.year,
    )
    trial.given("month", "月 month named", report.month, MONTH_NUMBER)
    name = trial.given("observed.name", "候 日名 observed day name", report.observed, DAY_NAME)
    jdn = next(d for d in range(month.jdn, month.jdn + month.days) if day_name(d) == name.value)
    found = rule("the day {} in that month of the Sifen calendar", jdn, name)
    observed = trial.derive("observed.jdn", "候 積日 observed Julian day number", found)
    trial.date("observed", "候", observed)

    predicted = _predicted_day(report, jdn)
    computed = trial.derive("computed.jdn", "推 積日 computed Julian day number", predicted)
    trial.derive("late", "先後 days after the observation", computed - observed, _LATE)
    recorded = trial.given("recorded", "乾象 recorded prediction", report.predicted, DAY_NAME)
    label = "乾象 先後 the recorded prediction's days after the observation"
    miss = trial.derive("recorded_late", label, _nearest_day(recorded, observed) - observed, _LATE)
    score = trial.score(trial.computed_day(computed), recorded)
    return _Outcome(score, miss, _huangchu(trial, huangchu, observed))


def _standing(key: str, names: tuple[str, str], own: list[Quantity], rival: list[Quantity]) -> None:
    """A hit is the very day. To be near is to miss, but by less than the other system."""
    chinese, english = names
    pairs = list(zip(own, rival, strict=True))
    count_of(
        f"planets.{key}_hit",
        f"課四星見伏 {chinese}中 Planetary events that {english} hit",
        "those that are nil",
        [miss.whole == 0 for miss in own],
        own,
    )
    count_of(
        f"planets.{key}_near",
        f"課四星見伏 {chinese}近 Planetary events in which {english} was the nearer",
        "the pairs in which the first is the smaller, but not nil",
        [0 < abs(miss.whole) < abs(other.whole) for miss, other in pairs],
        [miss for pair in pairs for miss in pair],
    )


def _tally() -> None:
    outcomes = [_rerun(*pair) for pair in zip(PLANET_REPORTS, _HUANGCHU_DAYS, strict=True)]
    scores, qianxiang, huangchu = map(list, zip(*outcomes, strict=True))
    tally("planets", "課四星見伏", "Planetary events", scores)
    _standing("qianxiang", ("乾象", "Qianxiang"), qianxiang, huangchu)
    _standing("huangchu", ("黃初", "Huangchu"), huangchu, qianxiang)


_tally()
