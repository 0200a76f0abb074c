"""Where the sun and moon are at midnight."""

from calc.expression import Term
from calc.procedure import Case
from calc.quantity import Quantity
from calc.sifen.constants import BU_FA, BU_RI, LONG_MONTH, MONTH_GREATER, YUE_ZHOU
from calc.sifen.months import FirstNewMoon, first_new_moon
from calc.sifen.places import (
    BY_DAYS,
    BY_MONTHS,
    DEGREES,
    PARTS,
    Position,
    from_solstice,
    move,
    move_back,
    pass_lodges,
)
from calc.sifen.positions import ACCUMULATED, LEFT_OVER, conjunction_place, stride
from calc.sifen.system import SIFEN
from calc.working import Working

SUN_DAY = SIFEN.given(
    "sun.day", "次日 日 度 Sun in a day: degrees", 1, "A degree is what the sun goes in a day."
)
SUN_LONG_MONTH = SIFEN.derive(
    "sun.long_month",
    "月大 日 度 Sun in a long month: degrees",
    (MONTH_GREATER + 1) * SUN_DAY,
    "A degree for each day of a long month.",
)
SUN_SHORT_MONTH = SIFEN.derive(
    "sun.short_month",
    "月小 日 度 Sun in a short month: degrees",
    MONTH_GREATER * SUN_DAY,
    "A degree for each day of a short month.",
)
MOON_DAY = stride("moon.day", "次日月 Moon in a day", YUE_ZHOU, BU_FA)
MOON_LONG_MONTH = stride(
    "moon.long_month",
    "月大月 Moon in a long month, beyond a circuit",
    (MONTH_GREATER + 1) * YUE_ZHOU - BU_RI,
    BU_FA,
)
MOON_SHORT_MONTH = stride(
    "moon.short_month",
    "月小月 Moon in a short month, beyond a circuit",
    MONTH_GREATER * YUE_ZHOU - BU_RI,
    BU_FA,
)


def _new_moon(case: Case) -> tuple[FirstNewMoon]:
    return (first_new_moon.of(case),)


def _lesser(case: Case) -> Term:
    return first_new_moon.of(case).moment.lesser


def _at_midnight(work: Working, new_moon: FirstNewMoon, daily_parts: Quantity) -> Position:
    scaled = work.step("scaled", "parts of a degree travelled", new_moon.days * daily_parts)
    rest = work.step(
        "circuits",
        "parts past the solstice",
        scaled % BU_RI,
        "The circle has as many of these parts as the bu has days.",
    )
    degrees, parts = work.divide("degrees", rest, BU_FA, ACCUMULATED, LEFT_OVER)
    return from_solstice(work, degrees, parts, BY_DAYS, new_moon.moment.jdn)


def _is_long(work: Working, lesser: Term) -> bool:
    return work.test(
        "long", lesser.at_least(LONG_MONTH), "the month is long.", "the month is short."
    )


def _sun_after(work: Working, sun: Position, motion: Quantity) -> Position:
    degrees = work.step("degrees", DEGREES, sun.degrees + motion)
    return pass_lodges(work, sun._replace(degrees=degrees, time=sun.time + motion.number))


@SIFEN.procedure("推日所在度 The sun at midnight", _new_moon)
def sun_at_midnight(work: Working, new_moon: FirstNewMoon) -> Position:
    """Place the sun at the midnight that opens the eleventh month."""
    return _at_midnight(work, new_moon, BU_FA).conclude(work, "夜半日", "At midnight the sun is")


@SIFEN.procedure("求次日日所在 The sun on the next day", lambda case: (sun_at_midnight.of(case),))
def sun_next_day(work: Working, sun: Position) -> Position:
    """Move the sun on from one midnight to the next."""
    return _sun_after(work, sun, SUN_DAY).conclude(work, "次日夜半日", "A day later the sun is")


@SIFEN.procedure(
    "求次月日所在 The sun in the next month", lambda case: (sun_at_midnight.of(case), _lesser(case))
)
def sun_next_month(work: Working, sun: Position, lesser: Term) -> Position:
    """Move the sun on from the first midnight of one month to that of the next."""
    motion = SUN_LONG_MONTH if _is_long(work, lesser) else SUN_SHORT_MONTH
    return _sun_after(work, sun, motion).conclude(work, "次月夜半日", "A month later the sun is")


@SIFEN.procedure(
    "日所在度一術 The sun at midnight, by another method",
    lambda case: (conjunction_place.of(case), _lesser(case)),
)
def sun_at_midnight_otherwise(work: Working, conjunction: Position, lesser: Term) -> Position:
    """Step back from the conjunction by the part of the day that has gone."""
    sun = move_back(work, "back", conjunction, lesser)
    quarters = work.step("reduced", "quarters of a degree", sun.parts / BY_MONTHS.dipper)
    parts = work.step(
        "parts", PARTS, quarters * BY_DAYS.dipper, "The Bu Divisor now makes a degree."
    )
    place = sun._replace(parts=parts, scale=BY_DAYS)
    return place.conclude(work, "夜半日", "At midnight the sun is")


@SIFEN.procedure("推月所在度 The moon at midnight", _new_moon)
def moon_at_midnight(work: Working, new_moon: FirstNewMoon) -> Position:
    """Place the moon at the midnight that opens the eleventh month."""
    place = _at_midnight(work, new_moon, YUE_ZHOU)
    return place.conclude(work, "夜半月", "At midnight the moon is")


@SIFEN.procedure("求次日月所在 The moon on the next day", lambda case: (moon_at_midnight.of(case),))
def moon_next_day(work: Working, moon: Position) -> Position:
    """Move the moon on from one midnight to the next."""
    return move(work, moon, *MOON_DAY, 1).conclude(work, "次日夜半月", "A day later the moon is")


@SIFEN.procedure(
    "求次月月所在 The moon in the next month",
    lambda case: (moon_at_midnight.of(case), _lesser(case)),
)
def moon_next_month(work: Working, moon: Position, lesser: Term) -> Position:
    """Move the moon on from the first midnight of one month to that of the next."""
    long = _is_long(work, lesser)
    motion = MOON_LONG_MONTH if long else MOON_SHORT_MONTH
    place = move(work, moon, *motion, MONTH_GREATER.whole + long)
    return place.conclude(work, "次月夜半月", "A month later the moon is")


@SIFEN.procedure(
    "月所在度一術 The moon at midnight, by another method",
    lambda case: (sun_at_midnight.of(case), _lesser(case)),
    supplies="We take “the sun's half degree” 日半度 as the sun's degree at midnight, 日夜半度, "
    "which is what the text of Li Rui 李銳 has.",
)
def moon_at_midnight_otherwise(work: Working, sun: Position, lesser: Term) -> Position:
    """Step back from the sun by what the moon has still to gain before the conjunction."""
    degrees, parts = work.divide(
        "behind",
        lesser,
        BU_FA,
        "degrees behind the sun",
        "parts behind the sun",
        "The moon gains one of these parts in each part of a day.",
    )
    place = move_back(work, "back", sun, degrees, parts)
    return place.conclude(work, "夜半月", "At midnight the moon is")
