"""The ring of lodges, and the naming of places on it."""

from fractions import Fraction
from typing import NamedTuple

from calc.expression import Expression, Operand, Term, expression, rule
from calc.lodges import LODGES, Ring
from calc.notation import COUNT, Count
from calc.qianxiang.constants import DOU_FEN, JI_FA
from calc.qianxiang.system import QIANXIANG
from calc.sifen.lodges import EQUATOR as SIFEN_EQUATOR
from calc.values import Rational, simplest
from calc.working import Working


def ring_with(dipper_fraction: Rational) -> Ring:
    """The treatise lists no lodges, so their whole degrees are those of the Sifen system."""
    widths: dict[str, Rational] = {lodge: int(w) for lodge, w in SIFEN_EQUATOR.widths.items()}
    widths["斗"] += dipper_fraction
    return Ring(widths)


EQUATOR = ring_with(Fraction(DOU_FEN.whole, JI_FA.whole))

DIPPER_DEGREES = QIANXIANG.given(
    "dipper_degrees",
    "斗 度 Whole degrees of Dipper",
    int(EQUATOR.widths["斗"]),
    "From the Sifen system's table of lodges.",
)
BEFORE_OX = QIANXIANG.given(
    "before_ox", "牛前 Degrees before Ox", 5, "Where the sun stands at the winter solstice."
)
SOLSTICE_DEGREES = QIANXIANG.derive(
    "solstice_degrees",
    "冬至 斗度 Whole degrees of Dipper at the solstice",
    DIPPER_DEGREES - BEFORE_OX,
    "With the Dipper Fraction, this is the point from which places are counted.",
)

_PARTS = Count("分")
_LODGE = "宿 lodge"


class Position(NamedTuple):
    """A lodge, the whole degrees passed in it, and `parts` of `divisor`."""

    lodge: Term
    degrees: Term
    parts: Term
    divisor: Expression

    @property
    def within_lodge(self) -> Rational:
        return simplest(self.degrees.number + Fraction(self.parts.number, self.divisor.number))

    @property
    def place(self) -> Rational:
        """Degrees from the start of Dipper."""
        return EQUATOR.place(str(self.lodge.value), self.within_lodge)

    @property
    def chinese(self) -> str:
        degrees = f"{COUNT.spell(self.degrees.value)}度" if self.degrees.value else "初"
        parts = _PARTS.spell(self.parts.value) if self.parts.value else ""
        return f"{self.lodge.value}{degrees}{parts}"

    @property
    def english(self) -> str:
        count = self.parts.shown.replace(" 1/2", "½").replace("1/2", "½")
        parts = f" {count}/{self.divisor.shown}" if self.parts.value else ""
        return f"{LODGES[str(self.lodge.value)][1]} {self.degrees.shown}{parts}"


def count_from(
    work: Working,
    id: str,
    lodge: Operand,
    degrees: Expression,
    parts: Expression,
    divisor: Expression = JI_FA,
    ring: Ring = EQUATOR,
    name: str = _LODGE,
) -> Position:
    """宿次除之: count from the start of a lodge, taking off each lodge that is filled.

    Dipper is wider by its fraction, so this also does 經斗除分. `name` is for the lodge
    reached, in a working that finds several.
    """
    distance = degrees.number + Fraction(parts.number, divisor.number)
    reached, rest = ring.locate(ring.starts[str(expression(lodge).value)] + distance)
    passed = distance - rest
    pattern = "{} degrees and {} parts of {} from the start of {}"
    operands: list[Operand] = [degrees, parts, divisor, lodge]
    if passed:
        pattern += ", less {} for lodges passed" if passed > 0 else ", plus {} for lodges regained"
        operands.append(max(passed, -passed))
    whole, part = divmod(rest, 1)
    named = work.split(
        id,
        rule(pattern, rest, *operands),
        (name, reached),
        ("度 degrees", int(whole)),
        ("分 parts", simplest(part * divisor.number)),
    )
    return Position(named[0], named[1], named[2], divisor)


def count_from_solstice(
    work: Working,
    id: str,
    degrees: Expression,
    parts: Expression,
    divisor: Expression = JI_FA,
    dipper_fraction: Expression = DOU_FEN,
) -> Position:
    """命度以牛前五度起. The Dipper Fraction must be in parts of the same divisor."""
    return count_from(work, id, "斗", SOLSTICE_DEGREES + degrees, dipper_fraction + parts, divisor)


def move(
    work: Working, id: str, start: Position, degrees: Operand, parts: Operand, name: str = _LODGE
) -> Position:
    """Add degrees and parts to a position."""
    return count_from(
        work,
        id,
        start.lodge,
        start.degrees + degrees,
        start.parts + parts,
        start.divisor,
        name=name,
    )
