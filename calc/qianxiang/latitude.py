"""The moon's distance from the ecliptic and from the pole."""

from math import trunc
from typing import NamedTuple

from calc.expression import Expression, Term, rule
from calc.notation import COUNT, TWELFTHS
from calc.qianxiang.constants import HUI_SHU, TONG_SHU, YUE_ZHOU
from calc.qianxiang.hours import SIFEN_NIGHTS, nearest_term, night_marks
from calc.qianxiang.latitude_entry import (
    FINE,
    LatitudeEntry,
    MidnightLatitudeEntry,
    latitude_entry,
    midnight_latitude_entry,
)
from calc.qianxiang.latitude_table import LATITUDE_TABLE, LI_ZHOU, WEI_FEN_FA, LatitudeRow
from calc.qianxiang.moon_by_day import true_moon_at_midnight
from calc.qianxiang.speed_constants import ZHOU_BAN, ZHOU_RI_FA
from calc.qianxiang.speed_entry import DAYS, REMAINDER, SMALL
from calc.qianxiang.system import QIANXIANG
from calc.qianxiang.true_syzygies import PART_DAY_RATE, TruePlace, size, true_place, true_time
from calc.sifen.clepsydra import POLAR_DISTANCES
from calc.values import simplest
from calc.working import Working

_NUMBER = "定數 true number"
_PARTS = "分 parts of the Era Divisor"
_MEAN, _SHIFT = "陰陽日餘 mean Day Remainder", "盈縮分 correction"


class Latitude(NamedTuple):
    """`number` twelfths of a degree from the ecliptic: south in yang, north in yin."""

    yang: bool
    number: Term
    row: LatitudeRow
    jdn: int

    @property
    def chinese(self) -> str:
        return f"{'陽' if self.yang else '陰'}歷定數{COUNT.spell(self.number.value)}"

    @property
    def english(self) -> str:
        side = "south" if self.yang else "north"
        return f"{self.number.shown}/12 of a degree {side} of the ecliptic"


def _whole(amount: Expression) -> Expression:
    """得一 drops the fraction from the size, whether of an increase or a decrease."""
    return rule("{}, without its fraction", trunc(amount.number), amount)


def _look_up(work: Working, yang: bool, days: Term, remainder: Term, jdn: int) -> Latitude:
    """Carry or borrow a day, which may cross the ecliptic, and read between two rows."""
    past = days.whole * YUE_ZHOU.whole + remainder.number
    crossed, past = divmod(past, LI_ZHOU.whole)
    whole, rest = divmod(past, YUE_ZHOU.whole)
    yang = yang != bool(crossed)
    *_, remainder = work.split(
        "day",
        rule("{} and {}, carrying or borrowing days of {}", past, days, remainder, YUE_ZHOU),
        ("歷 sequence", "陽" if yang else "陰"),
        (DAYS, int(whole)),
        ("定日餘 true Day Remainder", simplest(rest)),
        remark="The part day is passed, so yin and yang change places." if crossed else "",
    )
    row = LATITUDE_TABLE[int(whole)]
    change = work.step(
        "change", "損益 decrease or increase", _whole(remainder * row.rate / YUE_ZHOU)
    )
    return Latitude(yang, work.step("number", _NUMBER, row.number + change), row, jdn)


@QIANXIANG.procedure(
    "求朔望定數 The moon's latitude at the syzygy",
    lambda case: (latitude_entry.of(case), true_place.of(case), true_time.of(case).moment.jdn),
    supplies=PART_DAY_RATE,
)
def true_latitude_number(
    work: Working, entry: LatitudeEntry, place: TruePlace, jdn: int
) -> Latitude:
    """Move the entry as the place was moved, and read the latitude from the table."""
    fine = work.step("fine", FINE, place.lesser * HUI_SHU)
    mean = work.step("mean", _MEAN, entry.remainder + entry.fine / WEI_FEN_FA)
    shift = work.step("shift", _SHIFT, place.greater + fine / WEI_FEN_FA)
    remainder = work.step("remainder", REMAINDER, mean - shift if place.ahead else mean + shift)
    moon = _look_up(work, entry.yang, entry.days, remainder, jdn)
    work.conclude(f"加時{moon.chinese}", f"The moon is {moon.english}.", jdn)
    return moon


@QIANXIANG.procedure(
    "求夜半定日 The moon's latitude at midnight",
    lambda case: (midnight_latitude_entry.of(case), true_moon_at_midnight.of(case).excess),
    supplies=PART_DAY_RATE,
)
def midnight_latitude_number(work: Working, entry: MidnightLatitudeEntry, excess: Term) -> Latitude:
    """Move the entry by the moon's lead on its mean place, and read the table."""
    lead = work.step("lead", _PARTS, size(excess) * TONG_SHU)
    whole, fraction = divmod(lead.number, 1)
    parts, rest = work.split(
        "scaled",
        rule("{}, with its fraction over {}", whole, lead, ZHOU_RI_FA),
        ("分 parts", int(whole)),
        ("餘 remainder", simplest(fraction * ZHOU_RI_FA.number)),
    )
    small = work.step("small", SMALL, rest // ZHOU_BAN)
    mean = work.step("mean", _MEAN, entry.remainder + entry.small / HUI_SHU)
    shift = work.step("shift", _SHIFT, parts + small / HUI_SHU)
    remainder = work.step(
        "remainder", REMAINDER, mean - shift if excess.number < 0 else mean + shift
    )
    moon = _look_up(work, entry.yang, entry.days, remainder, entry.jdn)
    work.conclude(f"夜半{moon.chinese}", f"At midnight the moon is {moon.english}.", entry.jdn)
    return moon


def _later(work: Working, id: str, midnight: Latitude, change: Term) -> Latitude:
    number = midnight.number + change
    if number.number < 0:
        remark = "There is not enough to decrease, so the moon has crossed the ecliptic."
        crossed = work.step(id, _NUMBER, -number, remark)
        return Latitude(not midnight.yang, crossed, LATITUDE_TABLE[0], midnight.jdn)
    return midnight._replace(number=work.step(id, _NUMBER, number))


@QIANXIANG.procedure(
    "求昏明數 The moon's latitude at dusk and dawn",
    lambda case: (midnight_latitude_number.of(case),),
    supplies=f"{SIFEN_NIGHTS} A number that falls below nothing is taken on the other side of "
    "the ecliptic: ours, by the arithmetic.",
)
def dusk_and_dawn_numbers(work: Working, midnight: Latitude) -> tuple[Latitude, Latitude]:
    """Share the day's change of latitude between the times before and after dawn."""
    rate = midnight.row.printed_rate
    night = night_marks(work, "night", midnight.jdn)
    to_dawn = work.step("dawn", "明 change by dawn", _whole(rate * night / 200))
    to_dusk = work.step("dusk", "昏 change by dusk", rate - to_dawn)
    dawn = _later(work, "dawn_number", midnight, to_dawn)
    dusk = _later(work, "dusk_number", midnight, to_dusk)
    work.conclude(
        f"明{dawn.chinese}，昏{dusk.chinese}",
        f"At dawn the moon is {dawn.english}, and at dusk {dusk.english}.",
        midnight.jdn,
    )
    return dawn, dusk


@QIANXIANG.procedure(
    "求月去極度 The moon's polar distance",
    lambda case: (true_latitude_number.of(case),),
    supplies="The treatise has no table of polar distances: the Sifen system's is used, as "
    "Li Rui advises. Taking the nearest term's, as for the night marks, is ours.",
)
def moon_polar_distance(work: Working, moon: Latitude) -> Term:
    """Add the latitude to the sun's distance from the pole, or take it away."""
    degrees, rest = work.divide("degrees", moon.number, 12, "度 degrees", "twelfths")
    quarters, odd = work.divide("quarters", rest, 3, "少 quarters", "強 twelfths")
    together = (degrees + quarters / 4 + odd / 12).value
    latitude = work.step(
        "latitude",
        "去黃道度 degrees from the ecliptic",
        rule("{} degrees, {} quarters and {} twelfths", together, degrees, quarters, odd),
        notation=TWELFTHS,
    )
    term = Term("所近節氣 nearest term", nearest_term(moon.jdn))
    at_term = rule("the polar distance at {}", POLAR_DISTANCES[str(term.value)].value, term)
    sun = work.step("sun", "黃道去極 the sun's polar distance", at_term, notation=TWELFTHS)
    distance = work.step(
        "distance",
        "月去極度 the moon's polar distance",
        sun + latitude if moon.yang else sun - latitude,
        "Yang is south of the ecliptic." if moon.yang else "Yin is north of the ecliptic.",
        TWELFTHS,
    )
    work.conclude(
        f"月去極{TWELFTHS.spell(distance.value)}",
        f"The moon is {distance.shown} degrees from the north pole.",
        moon.jdn,
    )
    return distance
