"""The twelve pitch-pipes (十二律), from the length of the first by 三分損益.

Only the names and the first length are given. A pipe's branch and month follow from its pitch.
"""

from typing import NamedTuple

from calc.calendar import month_name
from calc.expression import Name, parse_name, rule
from calc.notation import Names, Ratio
from calc.quantity import Quantity
from calc.santong.system import SANTONG
from calc.sexagenary import BRANCH, BRANCHES
from calc.values import Rational

given, derive = SANTONG.given, SANTONG.derive

CUN, FEN = Ratio("寸"), Ratio("分")
_MONTH = Names(month_name(number) for number in range(1, 13))
_NAMES = {
    "huangzhong": "黃鐘 Huangzhong",
    "linzhong": "林鐘 Linzhong",
    "taicou": "太族 Taicou",
    "nanlu": "南呂 Nanlü",
    "guxian": "姑洗 Guxian",
    "yingzhong": "應鐘 Yingzhong",
    "ruibin": "蕤賓 Ruibin",
    "dalu": "大呂 Dalü",
    "yize": "夷則 Yize",
    "jiazhong": "夾鐘 Jiazhong",
    "wuyi": "亡射 Wuyi",
    "zhonglu": "中呂 Zhonglü",
}


class Pipe(NamedTuple):
    """`length` is in 寸. `branch` and `month` have names as their values."""

    key: str
    name: Name
    length: Quantity
    branch: Quantity
    month: Quantity


def _label(key: str, chinese: str, english: str) -> str:
    name = parse_name(_NAMES[key])
    return f"{name.chinese} {chinese} {name.english}: {english}"


HUANGZHONG = given(
    "pipes.huangzhong.length",
    _label("huangzhong", "長", "length"),
    9,
    "The length in cun of the pipe that generates the rest.",
    CUN,
)


def _lengths() -> list[Quantity]:
    # The turns alternate throughout, so 蕤賓 generates downward, as this treatise has it.
    lengths = [HUANGZHONG]
    for turn, key in enumerate(list(_NAMES)[1:]):
        last = lengths[-1]
        found, way = (last + last / 3, "upward") if turn % 2 else (last - last / 3, "downward")
        why = f"In cun, generated {way} from the pipe before."
        lengths.append(derive(f"pipes.{key}.length", _label(key, "長", "length"), found, why, CUN))
    return lengths


def in_octave(length: Rational) -> Rational:
    """A pipe shorter than half of 黃鐘 sounds the same note when doubled."""
    return length if 2 * length > HUANGZHONG.number else 2 * length


def _pipes() -> tuple[Pipe, ...]:
    lengths = _lengths()
    by_pitch = sorted(lengths, key=lambda length: in_octave(length.number), reverse=True)
    pipes = []
    for key, length in zip(_NAMES, lengths, strict=True):
        place = by_pitch.index(length)
        branch = derive(
            f"pipes.{key}.branch",
            _label(key, "位", "branch"),
            rule("the rank of {} within the octave, counted from 子", BRANCHES[place], length),
            "The pipes take the twelve branches in order of pitch, the lowest first.",
            BRANCH,
        )
        month = derive(
            f"pipes.{key}.month",
            _label(key, "月", "month"),
            rule("the month of {}", month_name((place - 2) % 12 + 1), branch),
            "The branch 子 belongs to the eleventh month, which holds the winter solstice.",
            _MONTH,
        )
        pipes.append(Pipe(key, parse_name(_NAMES[key]), length, branch, month))
    return tuple(pipes)


#: In order of generation.
PIPES = _pipes()

INTERVAL = derive(
    "pipes.interval",
    "八八為伍 Places from pipe to pipe",
    rule(
        "the places from {} to {}, counting both",
        BRANCHES.index(str(PIPES[1].branch.value)) + 1,
        PIPES[0].branch,
        PIPES[1].branch,
    ),
    "Every pipe stands this far round the branches from the one that generates it.",
)
derive(
    "pipes.return",
    "中呂 上生 A thirteenth pipe",
    (PIPES[-1].length + PIPES[-1].length / 3) * 2,
    "One more turn, doubled into the first octave, falls just short of the first pipe.",
    CUN,
)
