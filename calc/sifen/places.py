"""A place on the equator as the treatise holds it: a lodge, degrees, and parts of a degree."""

from fractions import Fraction
from typing import NamedTuple

from calc.expression import Term, rule
from calc.lodges import LODGES
from calc.notation import COUNT, Ratio
from calc.numerals import spell_integer
from calc.quantity import Quantity
from calc.sifen.constants import BU_FA, BU_YUE
from calc.sifen.lodges import DIPPER_FRACTION, EQUATOR, SOLSTICE_DEGREES, past_lodges
from calc.sifen.system import SIFEN
from calc.values import Rational, simplest
from calc.working import Working

LODGE, DEGREES, PARTS = "宿 lodge", "度 degrees", "分 parts"


class Scale(NamedTuple):
    """The parts that make a degree, and how many of them the Dipper Fraction is."""

    degree: Quantity
    dipper: Quantity


def _scale(key: str, degree: Quantity) -> Scale:
    dipper = SIFEN.derive(
        f"dipper_parts.{key}",
        f"經斗 {degree.name.chinese}分 Dipper Fraction in parts of the {degree.name.english}",
        DIPPER_FRACTION * degree,
        f"Dipper's odd quarter, in parts of which {degree.shown} make a degree.",
    )
    return Scale(degree, dipper)


#: Conjunctions and quarters are placed in 940ths of a degree, and midnights in 76ths.
BY_MONTHS, BY_DAYS = _scale("months", BU_YUE), _scale("days", BU_FA)


class Position(NamedTuple):
    """`time` is a Julian day number, with the fraction of that day gone since midnight."""

    lodge: Term
    degrees: Term
    parts: Term
    scale: Scale
    time: Rational

    @property
    def jdn(self) -> int:
        return self.time // 1

    @property
    def place(self) -> Rational:
        """Degrees from the start of Dipper."""
        fraction = Fraction(self.parts.number, self.scale.degree.number)
        return EQUATOR.place(str(self.lodge.value), self.degrees.number + fraction)

    @property
    def chinese(self) -> str:
        degrees = spell_integer(self.degrees.whole) if self.degrees.value else "初"
        whole, lesser = divmod(self.parts.number, 1)
        parts = f"{COUNT.spell(whole)}分" if whole else ""
        return f"{self.lodge.value}{degrees}度{parts}{Ratio().spell(lesser) if lesser else ''}"

    @property
    def english(self) -> str:
        degrees, parts = (
            f"{term.shown} {unit}{'' if term.value == 1 else 's'}"
            for term, unit in ((self.degrees, "degree"), (self.parts, "part"))
        )
        lodge = LODGES[str(self.lodge.value)][1]
        return f"{lodge}, at {degrees} and {parts} in {self.scale.degree.shown}"

    def conclude(self, work: Working, chinese: str, english: str) -> "Position":
        work.conclude(f"{chinese}在{self.chinese}", f"{english} in {self.english}.", self.jdn)
        return self


def from_solstice(
    work: Working, degrees: Term, parts: Term, scale: Scale, time: Rational
) -> Position:
    """加斗二十一度…以宿次除之, in the steps `from_dipper`, `dipper_parts` and `lodges`."""
    degrees = work.step(
        "from_dipper", "度 degrees from the start of Dipper", degrees + SOLSTICE_DEGREES
    )
    parts = work.step("dipper_parts", PARTS, parts + scale.dipper)
    return Position(*EQUATOR.count_off(work, "lodges", degrees, parts, scale.degree), scale, time)


def move(
    work: Working, start: Position, degrees: Term | None, parts: Term, days: Rational, id: str = ""
) -> Position:
    """Go eastward, in the steps `parts`, `degrees`, `lodges` and `dipper`.

    A procedure that moves more than once gives each an `id` to put before those four.
    """
    prefix = f"{id}_" if id else ""
    carry, rest = work.divide(
        f"{prefix}parts", start.parts + parts, start.scale.degree, "degrees carried", PARTS
    )
    added = start.degrees if degrees is None else start.degrees + degrees
    reached = work.step(f"{prefix}degrees", DEGREES, added + carry)
    return pass_lodges(
        work, Position(start.lodge, reached, rest, start.scale, start.time + days), prefix
    )


def pass_lodges(work: Working, beyond: Position, prefix: str = "") -> Position:
    """Rename a place that may lie past the end of its lodge, in the steps `lodges` and `dipper`."""
    scale = beyond.scale
    name, _ = EQUATOR.locate(beyond.place)
    passed = (EQUATOR.starts[name] - EQUATOR.starts[str(beyond.lodge.value)]) % EQUATOR.circle
    whole, odd = divmod(passed, 1)
    found = past_lodges(beyond.degrees, beyond.lodge, int(whole))
    lodge, degrees = work.split(f"{prefix}lodges", found, (LODGE, name), (DEGREES, found.value))
    parts = beyond.parts
    if odd:
        degrees, parts = work.divide(
            f"{prefix}dipper",
            degrees * scale.degree + parts - scale.dipper,
            scale.degree,
            DEGREES,
            PARTS,
            "The end of Dipper has been passed, so its odd parts go too.",
        )
    else:
        work.skip(f"{prefix}dipper", "the end of Dipper has not been passed.")
    return Position(lodge, degrees, parts, scale, beyond.time)


def move_back(work: Working, id: str, start: Position, *amount: Term) -> Position:
    """Take away parts, or degrees and parts, to reach the midnight that opens the day."""
    per_degree = start.scale.degree.number
    *degrees, parts = (term.number for term in amount)
    name, rest = EQUATOR.locate(start.place - sum(degrees) - Fraction(parts, per_degree))
    whole, part = divmod(rest, 1)
    pattern = "{}, {} and {}, less " + " and ".join(["{}"] * len(amount))
    found = work.split(
        id,
        rule(pattern, rest, start.lodge, start.degrees, start.parts, *amount),
        (LODGE, name),
        (DEGREES, whole),
        (PARTS, simplest(part * per_degree)),
        remark="Where there is too little, borrow a degree, or the width of the lodge before.",
    )
    return Position(found[0], found[1], found[2], start.scale, start.jdn)
