"""The winter solstice, the twenty-four terms and the mo days."""

from calc.expression import Term
from calc.qianxiang.constants import HUI_TONG, JI_FA, MO_FA, YU_SHU, ZHOU_TIAN
from calc.qianxiang.cycles import Era, enter_ji
from calc.qianxiang.moments import GREATER, LESSER, Moment, advance, interval
from calc.qianxiang.system import QIANXIANG
from calc.sexagenary import count_on
from calc.working import Working

TERM_DIVISOR = QIANXIANG.derive(
    "term_divisor",
    "氣法 Parts of a day for the terms",
    4 * JI_FA,
    "A term is a whole number of parts only when the Era Divisor's parts are quartered.",
)
TERM = interval("term", "次氣", "A term", 4 * ZHOU_TIAN / 24, TERM_DIVISOR)
MO = interval("mo", "次沒", "From mo day to mo day", HUI_TONG, MO_FA)

QUARTERING = (
    "The solstice's Lesser Remainder is first multiplied by 4, to bring it to the same parts. "
    "The text omits this; Qian Daxin, quoted by Li Rui, supplies it."
)


@QIANXIANG.procedure("推冬至 The winter solstice", lambda case: tuple(enter_ji.of(case)))
def winter_solstice(work: Working, year_in_era: Term, era: Era) -> Moment:
    """Name the day of the solstice from what the years exceed 360 days by."""
    years = work.step("years", "years elapsed", year_in_era - 1)
    scaled = work.step("scaled", "surplus parts", years * YU_SHU)
    days, lesser = work.divide("days", scaled, JI_FA, "surplus days", LESSER)
    greater = work.step("greater", GREATER, days % 60)
    work.step("day", "冬至 day of the solstice", count_on(greater, era.head))
    solstice = Moment(greater, lesser, JI_FA, era.head, era.jdn + 360 * years.whole + days.whole)
    work.conclude(
        f"冬至{solstice.chinese}", f"The solstice is on {solstice.english}.", solstice.jdn
    )
    return solstice


def in_term_parts(work: Working, term: Moment) -> Moment:
    """The step `quartered`, which a term that is already in such parts does not need."""
    if term.divisor is TERM_DIVISOR:
        work.skip("quartered", "the parts are already quartered.")
        return term
    lesser = work.step("quartered", LESSER, term.lesser * 4)
    return term._replace(lesser=lesser, divisor=TERM_DIVISOR)


@QIANXIANG.procedure(
    "求二十四氣 The next term", lambda case: (winter_solstice.of(case),), supplies=QUARTERING
)
def next_term(work: Working, term: Moment) -> Moment:
    """Add a twenty-fourth of a year. From the solstice, this gives Lesser Cold."""
    following = advance(work, "next", in_term_parts(work, term), TERM)
    work.conclude(
        f"次氣{following.chinese}", f"The next term is on {following.english}.", following.jdn
    )
    return following


def _conclude_mo(work: Working, mo: Moment) -> None:
    chinese, english = ("沒", "mo") if mo.lesser.value else ("滅", "mie")
    work.conclude(f"{chinese}日{mo.chinese}", f"The {english} day is {mo.pinyin}.", mo.jdn)


@QIANXIANG.procedure(
    "推沒 The first mo day",
    lambda case: tuple(enter_ji.of(case)),
    supplies="Sixties are cast out before the day is named, as in the other rules.",
)
def mo_day(work: Working, year_in_era: Term, era: Era) -> Moment:
    """Count the mo days since the head of the era, and date the first from the solstice on."""
    years = work.step("years", "years elapsed", year_in_era - 1)
    passed, rest = work.divide("passed", years * YU_SHU, JI_FA, "積沒 Accumulated Mo", "remainder")
    if rest.value:
        passed = work.step("coming", "積沒 Accumulated Mo", passed + 1)
    else:
        work.skip("coming", "nothing remains, so one falls at the solstice itself.")
    days, lesser = work.divide("days", passed * HUI_TONG, MO_FA, "days", LESSER)
    greater = work.step("greater", GREATER, days % 60)
    work.step("day", "沒日 mo day", count_on(greater, era.head))
    mo = Moment(greater, lesser, MO_FA, era.head, era.jdn + days.whole)
    _conclude_mo(work, mo)
    return mo


@QIANXIANG.procedure("求次沒 The next mo day", lambda case: (mo_day.of(case),))
def next_mo_day(work: Working, mo: Moment) -> Moment:
    """Add the interval from one mo day to the next."""
    following = advance(work, "next", mo, MO)
    work.test("mie", following.lesser.equals(0), "it is a mie day.", "it is an ordinary mo day.")
    _conclude_mo(work, following)
    return following
