"""The mean places of the sun and moon."""

from fractions import Fraction
from typing import NamedTuple

from calc.expression import Expression, Term
from calc.notation import COUNT
from calc.procedure import Case
from calc.qianxiang.constants import (
    HUI_SHU,
    JI_FA,
    TONG_FA,
    YUE_ZHOU,
    ZHANG_SUI,
    ZHOU_TIAN,
)
from calc.qianxiang.hours import SIFEN_NIGHTS, night_marks
from calc.qianxiang.lodges import Position, count_from, count_from_solstice, move
from calc.qianxiang.moments import LUNAR_PHASES
from calc.qianxiang.months import LONG_THRESHOLD, MONTH, NewMoon, first_new_moon
from calc.qianxiang.system import QIANXIANG
from calc.quantity import Quantity
from calc.values import Rational
from calc.working import Working

derive = QIANXIANG.derive


class Arc(NamedTuple):
    """Degrees, and parts of the Era Divisor."""

    degrees: Quantity
    parts: Quantity


class FineArc(NamedTuple):
    """An arc with lesser parts, of which the Coincidence Number makes one part."""

    degrees: Quantity
    parts: Quantity
    lesser: Quantity


def _arc(key: str, chinese: str, english: str, parts: Expression) -> Arc:
    return Arc(
        derive(f"{key}.degrees", f"{chinese} 度 {english}: degrees", parts // JI_FA),
        derive(f"{key}.parts", f"{chinese} 分 {english}: parts", parts % JI_FA),
    )


def _fine_arc(key: str, chinese: str, english: str, found: Expression) -> FineArc:
    whole = derive(f"{key}.total", f"{chinese} 積小分 {english}, in lesser parts", found)
    parts = derive(f"{key}.total_parts", f"{chinese} 積分 {english}, in parts", whole // HUI_SHU)
    lesser = derive(f"{key}.lesser", f"{chinese} 小分 {english}: lesser parts", whole % HUI_SHU)
    return FineArc(*_arc(key, chinese, english, parts), lesser)


MOON_DAY = _arc("moon_day", "月行一日", "The moon's travel in a day", YUE_ZHOU)
SHORT_MONTH_GAIN = derive(
    "moon_short_month.total",
    "小月 積分 The moon's gain in a short month, in parts",
    YUE_ZHOU * MONTH.days % ZHOU_TIAN,
    "Its travel in a short month, with the whole circle cast out.",
)
MOON_SHORT_MONTH = _arc(
    "moon_short_month", "小月", "The moon's gain in a short month", SHORT_MONTH_GAIN
)
# A part of the Day Divisor is as many lesser parts of a degree as there are years in a cycle.
SUN_MONTH = _fine_arc("sun_month", "合朔次月", "The sun's travel in a month", TONG_FA * ZHANG_SUI)
SUN_QUARTER = _fine_arc(
    "sun_quarter", "弦望日", "The sun's travel in a quarter", TONG_FA * ZHANG_SUI / 4
)
MOON_QUARTER = _fine_arc(
    "moon_quarter",
    "弦望月",
    "The moon's travel in a quarter",
    (TONG_FA * ZHANG_SUI + ZHOU_TIAN * HUI_SHU) / 4,
)


def _at_midnight(work: Working, new_moon: NewMoon, daily_parts: Term) -> Position:
    travelled = work.step("travelled", "parts travelled", new_moon.days * daily_parts)
    circled = work.step("circled", "parts beyond whole circles", travelled % ZHOU_TIAN)
    degrees, parts = work.divide("degrees", circled, JI_FA, "度 degrees", "分 parts")
    return count_from_solstice(work, "place", degrees, parts)


@QIANXIANG.procedure("推日度 The sun at midnight", lambda case: (first_new_moon.of(case),))
def sun_at_midnight(work: Working, new_moon: NewMoon) -> Position:
    """Find the sun at the midnight that opens the month, from its pace of a degree a day."""
    sun = _at_midnight(work, new_moon, JI_FA)
    work.conclude(f"朔夜半日在{sun.chinese}", f"The sun is at {sun.english}.", new_moon.moment.jdn)
    return sun


@QIANXIANG.procedure("求次日 The sun on the next day", lambda case: (sun_at_midnight.of(case),))
def sun_next_day(work: Working, sun: Position) -> Position:
    """Add a degree, and take off the Dipper Fraction if the sun leaves Dipper."""
    degrees = work.step("degrees", "度 degrees", sun.degrees + 1)
    sun = count_from(work, "place", sun.lodge, degrees, sun.parts)
    work.conclude(f"次日夜半日在{sun.chinese}", f"A day later the sun is at {sun.english}.")
    return sun


@QIANXIANG.procedure("推月度 The moon at midnight", lambda case: (first_new_moon.of(case),))
def moon_at_midnight(work: Working, new_moon: NewMoon) -> Position:
    """Find the moon at the midnight that opens the month, from its mean pace."""
    moon = _at_midnight(work, new_moon, YUE_ZHOU)
    work.conclude(
        f"朔夜半月在{moon.chinese}", f"The moon is at {moon.english}.", new_moon.moment.jdn
    )
    return moon


@QIANXIANG.procedure(
    "求次月 The moon in the next month",
    lambda case: (moon_at_midnight.of(case), first_new_moon.of(case).moment.lesser),
)
def moon_next_month(work: Working, moon: Position, lesser: Term) -> Position:
    """Carry the moon to the midnight that opens the next month."""
    moon = move(work, "short", moon, *MOON_SHORT_MONTH)
    if work.test("long", lesser.at_least(LONG_THRESHOLD), "the month is long.", "it is short."):
        moon = move(work, "extra", moon, *MOON_DAY)
    else:
        work.skip("extra", "a short month has no thirtieth day.")
    work.conclude(f"次月朔夜半月在{moon.chinese}", f"A month later the moon is at {moon.english}.")
    return moon


class FinePosition(NamedTuple):
    """A position with its lesser parts."""

    position: Position
    lesser: Term

    @property
    def place(self) -> Rational:
        """Degrees from the start of Dipper."""
        return self.position.place + Fraction(self.lesser.number, JI_FA.whole * HUI_SHU.whole)

    @property
    def chinese(self) -> str:
        lesser = f"，小分{COUNT.spell(self.lesser.value)}" if self.lesser.value else ""
        return self.position.chinese + lesser

    @property
    def english(self) -> str:
        lesser = f" and {self.lesser.shown} lesser parts" if self.lesser.value else ""
        return self.position.english + lesser


@QIANXIANG.procedure(
    "推合朔度 The place of conjunction",
    lambda case: (sun_at_midnight.of(case), first_new_moon.of(case).moment.lesser),
)
def conjunction_place(work: Working, sun: Position, lesser_remainder: Term) -> FinePosition:
    """Add what the sun travels between midnight and the new moon."""
    parts, lesser = work.divide(
        "parts", lesser_remainder * ZHANG_SUI, HUI_SHU, "大分 greater parts", "小分 lesser parts"
    )
    met = FinePosition(count_from(work, "place", sun.lodge, sun.degrees, sun.parts + parts), lesser)
    work.conclude(f"合朔在{met.chinese}", f"Sun and moon meet at {met.english}.")
    return met


def _add(work: Working, id: str, start: FinePosition, arc: FineArc, name: str) -> FinePosition:
    carried, lesser = work.divide(
        f"{id}_lesser", start.lesser + arc.lesser, HUI_SHU, "parts carried", "小分 lesser parts"
    )
    position = move(work, f"{id}_place", start.position, arc.degrees, arc.parts + carried, name)
    return FinePosition(position, lesser)


def _conjunction(case: Case) -> tuple[FinePosition]:
    return (conjunction_place.of(case),)


@QIANXIANG.procedure("求次月 The next place of conjunction", _conjunction)
def next_conjunction_place(work: Working, met: FinePosition) -> FinePosition:
    """Add what the sun travels in a month."""
    met = _add(work, "next", met, SUN_MONTH, "宿 lodge")
    work.conclude(f"次月合朔在{met.chinese}", f"Sun and moon next meet at {met.english}.")
    return met


def _at_quarters(work: Working, place: FinePosition, arc: FineArc) -> tuple[FinePosition, ...]:
    places = []
    for id, name in LUNAR_PHASES.items():
        place = _add(work, id, place, arc, name)
        places.append(place)
    first, full, last, new = places
    work.conclude(
        f"上弦在{first.chinese}；望在{full.chinese}；下弦在{last.chinese}；後月合在{new.chinese}",
        f"First quarter: {first.english}. Full moon: {full.english}. "
        f"Last quarter: {last.english}. Next conjunction: {new.english}.",
    )
    return tuple(places)


@QIANXIANG.procedure("求弦望日所在度 The sun at the quarters", _conjunction)
def sun_at_quarters(work: Working, met: FinePosition) -> tuple[FinePosition, ...]:
    """Add four times what the sun travels in a quarter of a month."""
    return _at_quarters(work, met, SUN_QUARTER)


@QIANXIANG.procedure("求弦望月行所在度 The moon at the quarters", _conjunction)
def moon_at_quarters(work: Working, met: FinePosition) -> tuple[FinePosition, ...]:
    """Add four times what the sun travels in a quarter of a month, and a quarter circle more."""
    return _at_quarters(work, met, MOON_QUARTER)


class Twilight(NamedTuple):
    dawn: Position
    dusk: Position


def _twilight(work: Working, id: str, midnight: Position, daily: Term, night: Term) -> Twilight:
    dawn, _ = work.divide(f"{id}_dawn", daily * night, 200, "明分 dawn parts", "remainder")
    dusk = work.step(f"{id}_dusk", "昏分 dusk parts", daily - dawn)
    lodge, degrees, parts, _divisor = midnight
    body = "日" if id == "sun" else "月"
    return Twilight(
        count_from(
            work, f"{id}_at_dawn", lodge, degrees, parts + dawn, name=f"{body}明度 {id} at dawn"
        ),
        count_from(
            work, f"{id}_at_dusk", lodge, degrees, parts + dusk, name=f"{body}昏度 {id} at dusk"
        ),
    )


@QIANXIANG.procedure(
    "求日月昏明度 The sun and moon at dawn and dusk",
    lambda case: (
        sun_at_midnight.of(case),
        moon_at_midnight.of(case),
        first_new_moon.of(case).moment.jdn,
    ),
    supplies=SIFEN_NIGHTS,
)
def dawn_and_dusk(
    work: Working, sun_midnight: Position, moon_midnight: Position, jdn: int
) -> tuple[Twilight, Twilight]:
    """Add what each travels in half a night, and in a day less half a night."""
    night = night_marks(work, "night", jdn)
    sun = _twilight(work, "sun", sun_midnight, JI_FA, night)
    moon = _twilight(work, "moon", moon_midnight, YUE_ZHOU, night)
    work.conclude(
        f"明時日在{sun.dawn.chinese}，月在{moon.dawn.chinese}；"
        f"昏時日在{sun.dusk.chinese}，月在{moon.dusk.chinese}",
        f"At dawn the sun is at {sun.dawn.english} and the moon at {moon.dawn.english}; "
        f"at dusk they are at {sun.dusk.english} and {moon.dusk.english}.",
        jdn,
    )
    return sun, moon
