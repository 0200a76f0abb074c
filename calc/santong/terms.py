"""The winter solstice, the terms that follow it, and the days ruled by the five phases."""

from typing import NamedTuple

from calc.calendar import TERMS
from calc.santong.constants import CE_YU, TERM_NAMES, TONG_FA, YUAN_FA, ZHONG_FA, ZHOU_TIAN
from calc.santong.cycles import TONG_PER_YUAN, Tong, enter_tong
from calc.santong.days import GREATER, LESSER, Increment, Moment, advance, increment
from calc.santong.system import SANTONG
from calc.sexagenary import count_on, romanised
from calc.working import Working

NODE = increment(
    "step.node", "八節 An eighth of a year", ZHOU_TIAN / 8, TONG_FA, "an eighth of a year"
)
TERM = increment("step.term", "二十四氣 A term", ZHONG_FA / 2, YUAN_FA, "a term")
MEDIAL = increment("step.medial", "中 A medial term", ZHONG_FA, YUAN_FA, "a twelfth of a year")
SEASON = increment(
    "step.season", "四行 Wood, Fire, Metal or Water", ZHOU_TIAN / 5, TONG_FA, "a fifth of a year"
)
CENTRE = increment(
    "step.centre", "中央 The centre", ZHOU_TIAN / 5 / 4, TONG_FA, "a quarter of Earth's fifth"
)
TO_CENTRE = increment(
    "step.to_centre",
    "冬至後 From the solstice to the centre",
    ZHOU_TIAN / 8 - ZHOU_TIAN / 5 / 4,
    TONG_FA,
    "the time from the solstice until Earth rules",
)


class Qi(NamedTuple):
    """A term (氣). `place` counts the terms from the winter solstice as 0."""

    place: int
    moment: Moment


class Reigns(NamedTuple):
    """When Earth takes over in winter, Wood in spring, and Earth again at the end of spring."""

    earth: Moment
    wood: Moment
    earth_again: Moment


def _conclude(work: Working, place: int, moment: Moment) -> Qi:
    place %= len(TERM_NAMES)
    name = TERM_NAMES[place]
    work.conclude(moment.chinese + name, f"{TERMS[name]} falls on {moment.english}.", moment.jdn)
    return Qi(place, moment)


@SANTONG.procedure("推冬至 The winter solstice", lambda case: (enter_tong.of(case),))
def winter_solstice(work: Working, tong: Tong) -> Qi:
    """Name the day of the solstice. Only the days beyond 360 a year can change the name."""
    scaled = work.step("scaled", "1539ths of a day", tong.years * CE_YU)
    days, lesser = work.divide("days", scaled, TONG_FA, "days beyond 360 a year", LESSER)
    greater = work.step("greater", GREATER, days % 60)
    name = work.step("day", "冬至日 day of the solstice", count_on(greater, tong.head))
    jdn = tong.jdn + 360 * tong.years.whole + days.whole
    return _conclude(work, 0, Moment(tong.head, greater, lesser, TONG_FA, name, jdn))


@SANTONG.procedure(
    "求八節 The eight nodes",
    lambda case: (winter_solstice.of(case),),
    supplies="The working adds 1010 parts where the text says 1100, following Lin Wenbing 林文炳 "
    "and Qian Daxin 錢大昕.",
)
def next_node(work: Working, node: Qi) -> Qi:
    """Add an eighth of a year, to go from a solstice or equinox to the start of a season."""
    return _conclude(work, node.place + 3, advance(work, node.moment, NODE, "day of the node"))


def _add_over_origin(work: Working, term: Qi, by: Increment, terms: int) -> Qi:
    moment = term.moment
    if moment.divisor is YUAN_FA:
        work.skip("tripled", "the Lesser Remainder is already out of the Origin Divisor.")
    else:
        lesser = work.step("tripled", LESSER, moment.lesser * TONG_PER_YUAN)
        moment = moment._replace(lesser=lesser, divisor=YUAN_FA)
    return _conclude(work, term.place + terms, advance(work, moment, by, "day of the term"))


@SANTONG.procedure("求二十四氣 The next term", lambda case: (winter_solstice.of(case),))
def next_term(work: Working, term: Qi) -> Qi:
    """Add a twenty-fourth of a year, in parts three times as fine as the solstice's."""
    return _add_over_origin(work, term, TERM, 1)


@SANTONG.procedure(
    "推中部二十四氣 The next medial term",
    lambda case: (winter_solstice.of(case),),
    supplies="The text names only the divisor. The amount added is the Medial Divisor over the "
    "Origin Divisor, as Qian Daxin 錢大昕 and Li Rui 李銳 explain under that constant.",
)
def next_medial_term(work: Working, term: Qi) -> Qi:
    """Add a twelfth of a year, with the Origin Divisor as the parts of a day."""
    return _add_over_origin(work, term, MEDIAL, 2)


@SANTONG.procedure(
    "推五行 The five phases",
    lambda case: (winter_solstice.of(case).moment,),
    supplies="The text gives only the three spans. Their order in the year follows Li Rui 李銳.",
)
def five_phases(work: Working, solstice: Moment) -> Reigns:
    """Find the days on which Earth and Wood begin to rule. The other seasons follow alike."""
    earth = advance(work, solstice, TO_CENTRE, "day on which Earth takes over", "earth_")
    wood = advance(work, earth, CENTRE, "day on which Wood takes over", "wood_")
    again = advance(work, wood, SEASON, "day on which Earth takes over again", "again_")
    work.conclude(
        f"{earth.name.value}土用事，{wood.name.value}木用事，{again.name.value}土復用事",
        f"Earth rules from {romanised(earth.name)}, the day dated here; "
        f"Wood from {romanised(wood.name)}; and Earth again from {romanised(again.name)}.",
        earth.jdn,
    )
    return Reigns(earth, wood, again)
