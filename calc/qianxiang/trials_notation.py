"""How the record of the trials writes its hours, its intervals and the first of a series."""

from fractions import Fraction

from calc.notation import TWELFTHS, Count, Notation
from calc.numerals import UnreadableError
from calc.sexagenary import BRANCHES
from calc.values import Rational, Value, as_number, figures, simplest

#: The points of the compass that lie halfway from a branch to the next.
_BETWEEN = {
    **{"癸": "子", "甲": "寅", "乙": "卯", "丙": "巳", "景": "巳"},
    **{"丁": "午", "西南維": "未", "庚": "申", "辛": "酉", "壬": "亥"},
}
_POINTS: dict[str, Rational] = {
    **{branch: place for place, branch in enumerate(BRANCHES)},
    **{point: BRANCHES.index(branch) + Fraction(1, 2) for point, branch in _BETWEEN.items()},
}


class HourFraction(Notation):
    """A part of a double hour: 半強 is 7/12."""

    alphabet = frozenset("少半太強彊弱初")

    def read(self, text: str) -> Rational:
        return 0 if text == "初" else TWELFTHS.read(text.replace("彊", "強"))

    def spell(self, value: Value) -> str:
        return TWELFTHS.spell(value) if value else "初"


HOUR_FRACTION = HourFraction()


class Bearing(Notation):
    """An hour or a direction, in double hours from 子: 申半強 is 8 7/12, and 壬 is 11 1/2."""

    alphabet = HOUR_FRACTION.alphabet | frozenset("".join(_POINTS))

    def read(self, text: str) -> Rational:
        point = next((point for point in _POINTS if text.startswith(point)), None)
        if point is None:
            raise UnreadableError(f"“{text}” does not begin with a point of the compass")
        fraction = text.removeprefix(point) or "初"
        return simplest(Fraction(_POINTS[point] + HOUR_FRACTION.read(fraction)) % 12)

    def spell(self, value: Value) -> str:
        number = as_number(value)
        # 弱 falls a twelfth short of the branch that it follows.
        whole = int(number + Fraction(1, 12))
        rest = number - whole
        return BRANCHES[whole % 12] + (TWELFTHS.spell(rest) if rest else "")

    def show(self, value: Value) -> str:
        return f"{figures(value)} double hours from 子"


class Lag(Notation):
    """Double hours behind heaven or ahead of it: 先天二辰少弱 is −2 1/6. No word means behind."""

    alphabet = TWELFTHS.alphabet - {"度"} | frozenset("先後中天辰彊")

    def read(self, text: str) -> Rational:
        if text == "中天":
            return 0
        size = text.lstrip("先後").removeprefix("天").replace("辰", "", 1)
        hours = TWELFTHS.read(size.replace("彊", "強"))
        return -hours if text.startswith("先") else hours

    def spell(self, value: Value) -> str:
        number = as_number(value)
        if not number:
            return "中天"
        size = TWELFTHS.spell(max(number, -number))
        head = size.rstrip("少半大強弱") or size[0]
        return f"{'先' if number < 0 else '後'}天{head}辰{size.removeprefix(head)}"

    def show(self, value: Value) -> str:
        return ("+" if as_number(value) > 0 else "") + figures(value)


class NamedFirst(Count):
    """A count whose first has a word of its own, as 正 among months and 朔 among days."""

    def __init__(self, first: str) -> None:
        super().__init__()
        self.first = first
        self.alphabet |= {first}

    def read(self, text: str) -> Rational:
        return 1 if text == self.first else super().read(text)

    def spell(self, value: Value) -> str:
        return self.first if value == 1 else super().spell(value)


BEARING = Bearing()
LAG = Lag()
MONTH_NUMBER = NamedFirst("正")
DAY_NUMBER = NamedFirst("朔")
