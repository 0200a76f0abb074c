"""The three rules that follow the table of cycle heads: 推章首, 推篇 and 求周至."""

from typing import NamedTuple

from calc.expression import Expression
from calc.quantity import Quantity
from calc.santong.constants import RI_FA, ZHANG_SUI, ZHOU_TIAN, ZHOU_ZHI
from calc.santong.cycle_heads import CYCLE_GREATER, CYCLE_LESSER
from calc.santong.cycles import Tong, enter_tong
from calc.santong.days import GREATER, LESSER, Increment, Moment, advance
from calc.santong.system import SANTONG
from calc.sexagenary import count_on
from calc.working import Working

SECTION_CYCLES = SANTONG.given(
    "periods.section_cycles",
    "篇 章數 Cycles in a section",
    4,
    "The treatise calls the head of every fourth cycle the head of a section.",
)
_HEAD_DAY = "章首日 day of the cycle's head"


class _Span(NamedTuple):
    """`step` has only the days beyond the sixties, so a date needs `days` too."""

    step: Increment
    days: int


def _span(key: str, chinese: str, english: str, cycles: Expression) -> _Span:
    def enter(part: str, name: str, found: Expression, why: str) -> Quantity:
        return SANTONG.derive(f"periods.{key}_{part}", f"{chinese} {name}", found, why)

    # A cycle has as many eighty-firsts of a day as the Circuit of Heaven has parts.
    parts = cycles * ZHOU_TIAN
    greater = enter(
        "greater",
        f"大餘 {english}: days beyond the sixties",
        parts // RI_FA % 60,
        "The names by which one head follows another.",
    )
    lesser = enter(
        "lesser", f"小餘 {english}: parts", parts % RI_FA, "The odd parts, out of the Day Divisor."
    )
    return _Span(Increment(greater, lesser, RI_FA), (parts // RI_FA).whole)


_SECTION = _span("section", "篇", "A section", SECTION_CYCLES)
_ROUND = _span("round", "周至", "A Solstice Round", ZHOU_ZHI / ZHANG_SUI)


def _conclude(work: Working, head: Moment, when: str) -> Moment:
    work.conclude(
        f"{head.chinese}朔旦冬至",
        f"{when}, new moon and solstice meet on {head.english}.",
        head.jdn,
    )
    return head


@SANTONG.procedure(
    "推章首 The head of a cycle",
    lambda case: (enter_tong.of(case),),
    supplies="The text adds the two remainders once for each cycle. The working multiplies them.",
)
def cycle_head(work: Working, tong: Tong) -> Moment:
    """Name the day on which a year's cycle opened, with new moon and solstice together."""
    cycles, _ = work.divide("cycles", tong.years, ZHANG_SUI, "cycles passed", "years of this cycle")
    carry, lesser = work.divide("lesser", cycles * CYCLE_LESSER, RI_FA, "days carried", LESSER)
    greater = work.step("greater", GREATER, (cycles * CYCLE_GREATER + carry) % 60)
    day = work.step("day", _HEAD_DAY, count_on(greater, tong.head))
    jdn = tong.jdn + (cycles * ZHOU_TIAN // RI_FA).whole
    head = Moment(tong.head, greater, lesser, RI_FA, day, jdn)
    return _conclude(work, head, f"At the head of cycle {cycles.whole + 1}")


def _later(work: Working, head: Moment, span: _Span, when: str) -> Moment:
    found = advance(work, head, span.step, _HEAD_DAY)
    return _conclude(work, found._replace(jdn=found.jdn + span.days - span.step.days.whole), when)


@SANTONG.procedure("推篇 The head four cycles on", lambda case: (cycle_head.of(case),))
def next_section_head(work: Working, head: Moment) -> Moment:
    """Add a section of four cycles to the head of a cycle."""
    return _later(work, head, _SECTION, "Four cycles later")


@SANTONG.procedure("求周至 The head three cycles on", lambda case: (cycle_head.of(case),))
def next_solstice_round(work: Working, head: Moment) -> Moment:
    """Add a Solstice Round of three cycles to the head of a cycle."""
    return _later(work, head, _ROUND, "Three cycles later")
