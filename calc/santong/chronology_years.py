"""Reckonings for the 世經: counts of years, the heads of cycles, and Jupiter."""

from calc.chronology import Glossed, Reckoned, Sheet, sheets
from calc.expression import Expression, Term, floor, parse_name, rule
from calc.notation import COUNT, Count, Notation
from calc.procedure import Case
from calc.santong.constants import HUI_SUI, YEAR_DAYS, ZHANG_SUI
from calc.santong.cycle_rules import SECTION_CYCLES
from calc.santong.cycles import enter_tong
from calc.santong.lodges import EQUATOR
from calc.santong.months import celestial_new_year, first_new_moon
from calc.santong.planet_days import name_place
from calc.santong.stations import DEGREE, STATIONS
from calc.santong.system import SANTONG
from calc.santong.terms import winter_solstice
from calc.santong.year_star import STATION_DIVISOR, jupiter_station, year_star
from calc.sexagenary import BRANCH, SEXAGENARY, romanised
from calc.values import Rational, Value
from calc.working import Working

DAY = Glossed({name: romanised(name) for name in SEXAGENARY.names})
_NONE_OR_COUNT = Count(zero="亡")
_STATION = Glossed({name: english for name, (_, english) in STATIONS.items()}, {"娵訾": "諏訾"})
_BRANCH = Glossed({name: romanised(name) for name in BRANCH.names}, {"困敦": "子", "敦牂": "午"})


def ours(
    before: tuple[Sheet, ...], work: Working, name: str, value: Value, notation: Notation = COUNT
) -> Reckoned:
    """Close a chain of the treatise's rules with steps of our own."""
    title = parse_name(name)
    if not work.result:
        work.conclude(
            f"{title.chinese}：{notation.spell(value)}", f"{title.english}: {notation.show(value)}."
        )
    return Reckoned((*before, Sheet(title, work)), value, notation)


def _elapsed(year: int) -> Expression:
    return SANTONG.year_count(Case(year)) - 1


def _since(work: Working, year: int, since: int) -> Term:
    if not SANTONG.origin_year <= since <= year:
        raise ValueError("“since” must be an earlier year, and not before the high origin.")
    now = work.step("now", "years elapsed", _elapsed(year))
    then = work.step("then", "years elapsed at the earlier date", _elapsed(since))
    return work.step("years", "years between", now - then)


@SANTONG.reckoning
def years_from_origin(year: int) -> Reckoned:
    work, epoch = Working("years_from_origin"), SANTONG.calendar.epoch_year
    at_epoch = Term("太初積年 years at the epoch", _elapsed(epoch).whole)
    years = work.step("years", "years elapsed", at_epoch - Term("years to the epoch", epoch - year))
    found = ours((), work, "距上元 Years from the high origin", years.value)
    placed = "We place the high origin by this figure, so it cannot disagree."
    return found._replace(fitted=placed if year == epoch else "")


@SANTONG.reckoning
def years_since(year: int, since: int) -> Reckoned:
    work = Working("years_since")
    return ours((), work, "相距之年 Years between the two dates", _since(work, year, since).value)


@SANTONG.reckoning
def reign_between_heads(year: int, reigned: int, then: int) -> Reckoned:
    """A section opens in year `reigned` of a reign, and the next `then` years after its end."""
    work = Working("reign_between_heads")
    section = work.step("section", "years of a section", SECTION_CYCLES * ZHANG_SUI)
    rest = work.step("rest", "years left to reign", section - Term("years of later reigns", then))
    years = work.step("years", "years of the reign", Term("year of the reign", reigned) + rest)
    return ours(sheets(Case(year), enter_tong), work, "在位之年 Length of the reign", years.value)


@SANTONG.reckoning
def cycle_number(year: int, since: int | None = None) -> Reckoned:
    """Counted from the head of the concordance, or from the year `since`."""
    work = Working("cycle_number")
    if since is None:
        return _opening(year, work, enter_tong.of(Case(year)).years, ZHANG_SUI, "章 Cycle")
    return _opening(year, work, _since(work, year, since), ZHANG_SUI, "章 Cycle")


@SANTONG.reckoning
def coincidence_number(year: int) -> Reckoned:
    years = enter_tong.of(Case(year)).years
    return _opening(year, Working("coincidence_number"), years, HUI_SUI, "會 Coincidence")


def _opening(year: int, work: Working, years: Term, period: Term, name: str) -> Reckoned:
    passed, over = work.divide("passed", years, period, "periods passed", "years over")
    if over.value:
        raise ValueError(f"This year opens no such period: it is {over.value} years into one.")
    number = work.step("number", "period that opens", passed + 1)
    return ours(sheets(Case(year), enter_tong), work, f"{name} that opens", number.value)


@SANTONG.reckoning
def head_day(year: int) -> Reckoned:
    """朔旦冬至. If the two fall on different days, both are given, and no one name can agree."""
    case, work = Case(year), Working("head_day")
    moon, sun = first_new_moon.of(case).moment, winter_solstice.of(case).moment
    name = "朔旦冬至 New moon and solstice"
    if work.test("same", moon.name.equals(sun.name), "they share a day.", "they do not meet."):
        value = moon.name.value
        work.conclude(
            f"{value}朔旦冬至", f"New moon and solstice meet on {moon.english}.", moon.jdn
        )
    else:
        value = f"{moon.name.value}朔，{sun.name.value}冬至"
    rules = enter_tong, celestial_new_year, first_new_moon, winter_solstice
    return ours(sheets(case, *rules), work, name, value, DAY)


@SANTONG.reckoning
def head_remainder(year: int) -> Reckoned:
    case = Case(year)
    chain = sheets(case, enter_tong, celestial_new_year, first_new_moon)
    return Reckoned(chain, first_new_moon.of(case).moment.lesser.value, _NONE_OR_COUNT)


@SANTONG.reckoning
def station(year: int) -> Reckoned:
    case = Case(year)
    return Reckoned(sheets(case, jupiter_station), jupiter_station.of(case).name.value, _STATION)


@SANTONG.reckoning
def year_branch(year: int) -> Reckoned:
    case, work = Case(year), Working("year_branch")
    name = year_star.of(case)
    branch = work.step("branch", "辰 branch", rule("the branch of {}", str(name.value)[1], name))
    chain = sheets(case, jupiter_station, year_star)
    return ours(chain, work, "太歲所在 Branch of the year", branch.value, _BRANCH)


_SHARE = (
    "The treatise has no rule for Jupiter's degree. Ours takes the Station Remainder as a share "
    "of a twelfth of the sky, much as Li Rui 李銳 does."
)


def _into_station(work: Working, year: int) -> Term:
    remainder = jupiter_station.of(Case(year)).remainder
    width = work.step("width", "degrees of a station", YEAR_DAYS / len(STATIONS))
    return work.step("into", "degrees into the station", remainder * width / STATION_DIVISOR)


@SANTONG.reckoning
def jupiter_degree(year: int) -> Reckoned:
    case, work = Case(year), Working("jupiter_degree")
    start = SANTONG.quantities[f"stations.{STATIONS[str(station(year).value)][0]}.start"]
    into = _into_station(work, year)
    first = work.step("start", "start of the station, in degrees from Ox", start)
    place = work.step("place", "degrees from the start of Ox", (first + into) % YEAR_DAYS)
    found = ours(
        sheets(case, jupiter_station), work, "歲星所在 Jupiter", degree_of(work, place), DEGREE
    )
    return found._replace(fitted=_SHARE)


@SANTONG.reckoning
def jupiter_station_degree(year: int) -> Reckoned:
    """Counted as the lodges' degrees are: the first begins where the station does."""
    work = Working("jupiter_station_degree")
    degree = work.step("degree", "degree of the station", floor(_into_station(work, year)) + 1)
    chain = sheets(Case(year), jupiter_station)
    return ours(chain, work, "入次度 Degree of the station", degree.value)._replace(fitted=_SHARE)


def degree_of(work: Working, place: Term) -> Rational:
    """The start of the degree that a place is in, which is what a named degree reads as."""
    name_place(work, place)
    lodge, passed = EQUATOR.locate(place.number)
    return EQUATOR.place(lodge, int(passed))
