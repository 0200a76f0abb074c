"""The days on which the hexagrams and the five phases take charge (用事)."""

from typing import NamedTuple

from calc.procedure import Case
from calc.qianxiang.constants import JI_FA, QIAN_FA, ZHOU_TIAN
from calc.qianxiang.moments import LESSER, Interval, Moment, advance, interval
from calc.qianxiang.system import QIANXIANG
from calc.qianxiang.terms import TERM_DIVISOR, in_term_parts, winter_solstice
from calc.working import Working

_YEAR_IN_HALVES = ZHOU_TIAN * QIAN_FA / JI_FA
_YEAR_IN_QUARTERS = ZHOU_TIAN * TERM_DIVISOR / JI_FA

HEXAGRAM = interval("hexagram", "次卦", "A hexagram's reign", _YEAR_IN_HALVES / 60, QIAN_FA)
CARDINAL_REIGN = Interval(
    QIANXIANG.derive(
        "cardinal.days",
        "四正 大餘 A cardinal hexagram's reign: whole days",
        (QIAN_FA - HEXAGRAM.parts) // QIAN_FA,
    ),
    QIANXIANG.derive(
        "cardinal.parts",
        "四正 小餘 A cardinal hexagram's reign: parts",
        QIAN_FA - HEXAGRAM.parts,
        "A day, less the parts by which an ordinary hexagram's reign exceeds whole days.",
    ),
    QIAN_FA,
)
SEASON = interval("season", "一時", "A season", _YEAR_IN_HALVES / 4, QIAN_FA)

EARTH = interval("earth", "土用事", "Earth's reign", _YEAR_IN_QUARTERS / 5 / 4, TERM_DIVISOR)
PHASE = interval("phase", "木用事", "Wood's reign", _YEAR_IN_QUARTERS / 5, TERM_DIVISOR)
_TO_SPRING = QIANXIANG.derive(
    "solstice_to_spring",
    "冬至至立春 Parts from the solstice to the Start of Spring",
    _YEAR_IN_QUARTERS / 8,
    "Three terms, an eighth of the year.",
)
TO_EARTH = interval(
    "to_earth",
    "冬至至土",
    "From the solstice to Earth's reign",
    _TO_SPRING - (EARTH.days * TERM_DIVISOR + EARTH.parts),
    TERM_DIVISOR,
)


def _solstice(case: Case) -> tuple[Moment]:
    return (winter_solstice.of(case),)


class FirstHexagrams(NamedTuple):
    kan: Moment
    zhongfu: Moment


@QIANXIANG.procedure("推卦用事日 The hexagrams' days", _solstice)
def hexagram_days(work: Working, solstice: Moment) -> FirstHexagrams:
    """Kan takes charge at the solstice, and Zhongfu a little less than a day later."""
    lesser = work.step("doubled", LESSER, solstice.lesser * 2)
    kan = solstice._replace(lesser=lesser, divisor=QIAN_FA)
    zhongfu = advance(work, "zhongfu", kan, CARDINAL_REIGN, "中孚 Zhongfu's day")
    work.conclude(
        f"坎用事{kan.chinese}；中孚用事{zhongfu.chinese}",
        f"Kan takes charge on {kan.english}, and Zhongfu on {zhongfu.english}.",
        zhongfu.jdn,
    )
    return FirstHexagrams(kan, zhongfu)


class NextHexagrams(NamedTuple):
    ordinary: Moment
    cardinal: Moment


@QIANXIANG.procedure(
    "求次卦 The next hexagram",
    lambda case: tuple(hexagram_days.of(case)),
    supplies="The next cardinal hexagram's medial term is reached by adding a quarter of a year "
    "in parts already doubled: ours, by the arithmetic.",
)
def next_hexagram(work: Working, cardinal: Moment, ordinary: Moment) -> NextHexagrams:
    """Add a sixtieth of a year for the next hexagram; the four cardinal ones go by their terms."""
    ordinary = advance(work, "next", ordinary, HEXAGRAM, "次卦 next hexagram")
    cardinal = advance(work, "cardinal", cardinal, SEASON, "次正卦 next cardinal one")
    work.conclude(
        f"次卦用事{ordinary.chinese}；次正卦用事{cardinal.chinese}",
        f"The next hexagram takes charge on {ordinary.english}, "
        f"and the next cardinal one on {cardinal.english}.",
        ordinary.jdn,
    )
    return NextHexagrams(ordinary, cardinal)


class PhaseDays(NamedTuple):
    winter_earth: Moment
    wood: Moment
    spring_earth: Moment
    fire: Moment


@QIANXIANG.procedure(
    "推五行用事 The five phases' days",
    _solstice,
    supplies="The solstice's Lesser Remainder is first multiplied by 4, as for the terms: "
    "the text omits this.",
)
def five_phases(work: Working, solstice: Moment) -> PhaseDays:
    """Each phase reigns a fifth of the year, Earth in four spells that close the seasons."""
    winter_earth = advance(work, "earth", in_term_parts(work, solstice), TO_EARTH, "土用事 Earth")
    wood = advance(work, "wood", winter_earth, EARTH, "木用事 Wood")
    spring_earth = advance(work, "earth_again", wood, PHASE, "復土 Earth again")
    fire = advance(work, "fire", spring_earth, EARTH, "火用事 Fire")
    work.conclude(
        f"土用事{winter_earth.name}，木用事{wood.name}，復土用事{spring_earth.name}，"
        f"火用事{fire.name}",
        f"Earth takes charge on day {winter_earth.pinyin}, then Wood on {wood.pinyin}, "
        f"Earth again on {spring_earth.pinyin} and Fire on {fire.pinyin}.",
        winter_earth.jdn,
    )
    return PhaseDays(winter_earth, wood, spring_earth, fire)
