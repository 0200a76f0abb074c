"""A moment as the treatise holds it: whole days from the head of a bu, and parts of a day."""

from typing import NamedTuple

from calc.expression import Expression, Operand, Term
from calc.notation import COUNT, Ratio
from calc.sexagenary import count_on, romanised
from calc.working import Working

GREATER, LESSER = "大餘 Greater Remainder", "小餘 Lesser Remainder"
_DAY = "day name"


class Moment(NamedTuple):
    """The day `name` lies `greater` places after `bu_name`, and `lesser` parts of it have gone."""

    greater: Term
    lesser: Term
    name: Term
    bu_name: Term
    jdn: int

    @property
    def chinese(self) -> str:
        parts = self.lesser.number
        lesser = (COUNT if parts.denominator <= 2 else Ratio()).spell(parts)
        return f"{self.name.value}，大餘{COUNT.spell(self.greater.value)}，小餘{lesser}"

    def english(self, divisor: Term) -> str:
        parts = "part" if self.lesser.value == 1 else "parts"
        time = f"{self.lesser.shown} {parts} in {divisor.shown} after midnight"
        return f"day {romanised(self.name)}, {time if self.lesser.value else 'at midnight'}"


def name_day(work: Working, id: str, greater: Term, bu_name: Term, event: str = _DAY) -> Term:
    """以蔀名命之，筭盡之外."""
    return work.step(id, event, count_on(greater, bu_name))


def advance(
    work: Working,
    start: Moment,
    days: Operand,
    parts: Operand,
    divisor: Expression,
    id: str = "",
    event: str = _DAY,
) -> Moment:
    """Add days and parts and name the day, in the steps `lesser`, `greater` and `name`.

    A procedure that advances more than once gives each an `id` to put before those three,
    and says which `event` falls on the day.
    """
    prefix = f"{id}_" if id else ""
    carry, lesser = work.divide(
        f"{prefix}lesser", start.lesser + parts, divisor, "days carried", LESSER
    )
    reached = start.greater + days + carry
    greater = work.step(f"{prefix}greater", GREATER, reached % 60)
    name = name_day(work, f"{prefix}name", greater, start.bu_name, event)
    jdn = start.jdn + reached.whole - start.greater.whole
    return Moment(greater, lesser, name, start.bu_name, jdn)
