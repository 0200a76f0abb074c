"""A time as the treatise holds it: a Greater Remainder of days and a Lesser Remainder of parts."""

from typing import NamedTuple

from calc.expression import Expression, Term
from calc.notation import COUNT
from calc.qianxiang.system import QIANXIANG
from calc.quantity import Quantity
from calc.sexagenary import count_on, day_name, romanised
from calc.working import Working

#: The four phases that follow a new moon, by the id of their steps.
LUNAR_PHASES = {
    "first": "上弦 first quarter",
    "full": "望 full moon",
    "last": "下弦 last quarter",
    "new": "後月朔 next new moon",
}
GREATER, LESSER = "大餘 Greater Remainder", "小餘 Lesser Remainder"


def day_in_pinyin(jdn: int) -> str:
    return romanised(day_name(jdn))


class Moment(NamedTuple):
    """`greater` days on from the name `head`, and `lesser` parts of `divisor` after midnight."""

    greater: Term
    lesser: Term
    divisor: Term
    head: Term
    jdn: int

    @property
    def name(self) -> str:
        return day_name(self.jdn)

    @property
    def pinyin(self) -> str:
        return day_in_pinyin(self.jdn)

    @property
    def chinese(self) -> str:
        greater, lesser = COUNT.spell(self.greater.value), COUNT.spell(self.lesser.value)
        return f"{self.name}，大餘{greater}，小餘{lesser}"

    @property
    def english(self) -> str:
        return (
            f"day {self.pinyin}, {self.lesser.shown} parts of {self.divisor.shown} after midnight"
        )


class Interval(NamedTuple):
    """What a rule adds to a moment: whole days, and parts of `divisor`."""

    days: Quantity
    parts: Quantity
    divisor: Term


def interval(key: str, chinese: str, english: str, length: Expression, over: Quantity) -> Interval:
    """Enter `key.days` and `key.parts` for a length in parts of a day."""
    days = QIANXIANG.derive(f"{key}.days", f"{chinese} 大餘 {english}: whole days", length // over)
    parts = QIANXIANG.derive(f"{key}.parts", f"{chinese} 小餘 {english}: parts", length % over)
    return Interval(days, parts, over)


def within_sixty(days: Expression) -> Expression:
    """Sixties are cast out only where there are any, so that a working has no idle row."""
    return days if 0 <= days.number < 60 else days % 60


def advance(work: Working, id: str, start: Moment, by: Interval, name: str = "day") -> Moment:
    """Add an interval, in the steps `id_lesser`, `id_greater` and `id_day`, which has `name`."""
    carried, lesser = work.divide(
        f"{id}_lesser", start.lesser + by.parts, by.divisor, "days carried", LESSER
    )
    greater = work.step(f"{id}_greater", GREATER, within_sixty(start.greater + by.days + carried))
    work.step(f"{id}_day", name, count_on(greater, start.head))
    jdn = start.jdn + by.days.whole + carried.whole
    return Moment(greater, lesser, by.divisor, start.head, jdn)
