"""The numbers hung on the pipes: the powers of three, three contents, and the counting rods."""

from calc.expression import floor, rule
from calc.notation import Ratio
from calc.quantity import Quantity
from calc.santong.changes import EARTH_MIDDLE, HEXAGRAMS, LINES, STALKS_USED, YANG
from calc.santong.constants import EARTH_LAST, EARTH_SUM, HEAVEN_SUM
from calc.santong.pipes import FEN, HUANGZHONG, PIPES
from calc.santong.system import SANTONG
from calc.sexagenary import BRANCHES

given, derive = SANTONG.given, SANTONG.derive

_BRANCH_KEYS = "zi chou yin mao chen si wu wei shen you xu hai"


def _powers() -> dict[str, Quantity]:
    keys = _BRANCH_KEYS.split()
    last = given("powers.zi", "子 數 Number at zi", 1, "The primal qi, before it is divided.")
    powers = {BRANCHES[0]: last}
    for branch, key in zip(BRANCHES[1:], keys[1:], strict=True):
        name = f"{branch} 數 Number at {key}"
        last = powers[branch] = derive(f"powers.{key}", name, 3 * last, "Tripled at each branch.")
    return powers


#: The powers of three, by branch.
POWERS = _powers()

derive(
    "powers.quotient",
    "以成之數 忖該之積 The number at hai over the number at you",
    POWERS["亥"] / POWERS["酉"],
    "The length of the first pipe again, in units that can be cut in three eleven times.",
    fitted="The commentators took the “completing” number for that of you 酉, which gives nine.",
)
_STOPS_AT_YOU = "The treatise names no branch here. The commentators chose you 酉 to suit its nine."
TRIPLINGS = {}
for _branch, _key, _fitted in (("酉", "you", _STOPS_AT_YOU), ("亥", "hai", "")):
    TRIPLINGS[_branch] = derive(
        f"powers.triplings_to_{_key}",
        f"{_branch} 三之 Triplings to {_key}",
        rule("the triplings from {} to {}", BRANCHES.index(_branch), POWERS["子"], POWERS[_branch]),
        "One for each branch after the first.",
        fitted=_fitted,
    )

_HEAVEN = derive(
    "volumes.heaven",
    "終天之數 Heaven's numbers gone through",
    HUANGZHONG * HUANGZHONG,
    "The first pipe's length, multiplied by itself.",
)
_SHARE = derive(
    "volumes.heaven_share",
    "天 置一 Heaven: each laying down",
    _HEAVEN / HEAVEN_SUM,
    "What each of Heaven's units must yield.",
    Ratio(),
)
HEAVEN_WHOLE = derive(
    "volumes.heaven_whole", "天 置一 得 Heaven: whole part", floor(_SHARE), "Heaven's three."
)
HEAVEN_PART = derive(
    "volumes.heaven_part",
    "天 置一 又 Heaven: fraction",
    _SHARE % 1,
    "What is needed beyond three.",
    Ratio(),
)
_EARTH = derive(
    "volumes.earth",
    "終地之數 Earth's numbers gone through",
    2 * EARTH_SUM,
    "Two for each of Earth's units.",
)
for _pipe, _found in zip(
    PIPES[:3], (_HEAVEN * EARTH_LAST, _EARTH * EARTH_MIDDLE, HEXAGRAMS * EARTH_LAST), strict=True
):
    derive(
        f"volumes.{_pipe.key}",
        f"{_pipe.name.chinese} 實 {_pipe.name.english}: content",
        _found,
        "In fen. It comes to ten times the square of the pipe's length in cun.",
        FEN,
    )

_RINGS = given(
    "rods.rings",
    "算 層 Rings of counting rods",
    9,
    "The rings about the middle rod of a bundle.",
    fitted="The treatise gives no count of rings. Su Lin's nine is the one that makes its total.",
)
BUNDLE = derive(
    "rods.bundle",
    "算 一握 Counting rods in a bundle",
    1 + 6 * _RINGS * (_RINGS + 1) / 2,
    "A six-sided bundle has one rod in the middle, and six more in each ring than in the last.",
)
STALKS_AND_LINES = derive(
    "rods.stalks_and_lines",
    "算 其數 Stalks and lines",
    STALKS_USED + LINES + LINES * 4 * YANG,
    "The stalks in use, six lines, and the stalks of six yang lines.",
    fitted="Liu Taigong chose these three terms to make up the rods of a bundle.",
)
