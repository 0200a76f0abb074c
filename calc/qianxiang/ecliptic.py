"""Advance and retreat: what turns degrees on the equator into degrees on the ecliptic."""

from bisect import bisect_right
from itertools import accumulate

from calc.expression import Term, rule
from calc.notation import TWELFTHS
from calc.qianxiang.constants import DOU_FEN, JI_FA, ZHOU_TIAN
from calc.qianxiang.lodges import EQUATOR, SOLSTICE_DEGREES, Position
from calc.qianxiang.positions import sun_at_midnight
from calc.qianxiang.system import QIANXIANG
from calc.working import Working

given = QIANXIANG.given

STEP = given("advance.step", "進退 率 Degrees to each quarter of difference", 4)
SHORT_STEP = given("advance.short_step", "進退 半後率 Degrees to the quarter after a half", 3)
GREATEST = given("advance.greatest", "進退 差 Greatest difference", 3)
PAUSE = given("advance.pause", "進退 歷度 Degrees until the difference first falls", 5)

_RISE = [STEP.whole, STEP.whole, SHORT_STEP.whole, STEP.whole] * GREATEST.whole
#: The degrees from an equinox at which the difference changes by a quarter: up, then down.
DIFFERENCE_CHANGES = list(accumulate([*_RISE, PAUSE.whole, *_RISE[1:]]))

_SOLSTICE = (SOLSTICE_DEGREES + DOU_FEN / JI_FA).number
_QUADRANT = Term("quarter circle", (ZHOU_TIAN / JI_FA / 4).number)


@QIANXIANG.procedure(
    "推有進退 Advance and retreat",
    lambda case: (sun_at_midnight.of(case),),
    supplies="The text is obscure, and the working follows Li Rui: steps of 4, 4, 3 and 4 "
    "degrees from an equinox. That the difference retreats likewise before an equinox is ours.",
)
def advance_and_retreat(work: Working, position: Position) -> Term:
    """Find what to add to a distance from the equinox on the equator, for that on the ecliptic."""
    past_solstice = (position.place - _SOLSTICE) % EQUATOR.circle % (2 * _QUADRANT.number)
    past = work.step(
        "past",
        "degrees past a solstice",
        rule(
            "from the last solstice to {}, {} degrees and {} parts",
            past_solstice,
            *position[:3],
        ),
    )
    advancing = work.test(
        "side",
        past.at_least(_QUADRANT),
        "the place follows an equinox, so the difference advances.",
        "the place comes before an equinox, so the difference retreats.",
    )
    distance = work.step(
        "distance", "degrees from the equinox", past - _QUADRANT if advancing else _QUADRANT - past
    )
    changes = bisect_right(DIFFERENCE_CHANGES, distance.number)
    rises = work.step(
        "rises",
        "quarters gained",
        rule(
            "steps of {}, but {} after each half, in {}, up to a difference of {}",
            min(changes, len(_RISE)),
            *(STEP, SHORT_STEP, distance, GREATEST),
        ),
    )
    falls = work.step(
        "falls",
        "quarters lost",
        rule(
            "a step of {}, then as before, in the rest of {}",
            changes - rises.whole,
            PAUSE,
            distance,
        ),
    )
    size = (rises - falls) / 4
    difference = work.step("difference", "進退 advance or retreat", size if advancing else -size)
    if size.value:
        work.conclude(
            f"{'進' if advancing else '退'}{TWELFTHS.spell(size.value)}",
            f"The place {'advances' if advancing else 'retreats'} by {size.shown}, in degrees.",
        )
    else:
        work.conclude("無進退", "The place neither advances nor retreats.")
    return difference
