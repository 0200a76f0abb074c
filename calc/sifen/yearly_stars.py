"""The centred stars of a particular year, and the count of years with which the tables close."""

from fractions import Fraction

from calc.expression import Expression, Term, nearest, rule
from calc.notation import TWELFTHS
from calc.procedure import Case
from calc.sexagenary import SEXAGENARY, count_up_to
from calc.sifen.constants import TERM_LESSER, YEAR_DAYS, ZHONG_FA
from calc.sifen.cycles import ORIGIN_YEAR_NAME
from calc.sifen.epoch import HIGH_ORIGIN_YEAR
from calc.sifen.moments import LESSER, Moment
from calc.sifen.stars import STAR_PLACE, Stars, centred_stars, conclude_stars
from calc.sifen.system import SIFEN
from calc.sifen.terms import next_term
from calc.working import Working

_QUARTER = Fraction(1, 4)
_SIGN = "強弱 strong (+) or weak (−)"

_XIPING_3 = SIFEN.given("xiping.year", "熹平三年 Xiping 3, CE", 174, "A date of history.")
_XIPING_COUNT = SIFEN.derive(
    "xiping.years",
    "熹平三年 積歲 Xiping 3: years from the high origin",
    HIGH_ORIGIN_YEAR + _XIPING_3,
    "The years BCE from the high origin on, and the years CE to the end of this one.",
)
SIFEN.derive(
    "xiping.year_name",
    "熹平三年 歲名 Xiping 3: name of the year",
    count_up_to(_XIPING_COUNT, ORIGIN_YEAR_NAME),
    "The years take the sixty names in turn from the high origin.",
    SEXAGENARY,
)


def _back(star: Term, degrees: Term) -> Expression:
    return rule("{}, back by {}", ((star - degrees) % YEAR_DAYS).number, star, degrees)


def _example(case: Case) -> tuple[Stars, Moment, Term]:
    """The rule for the next term reaches Lesser Cold, and the example's term follows that."""
    before = next_term.of(case)
    return centred_stars.of(case), next_term(before), before.lesser


@SIFEN.procedure("定昏明中星 The centred stars of the year sought", _example)
def centred_stars_in_year(
    work: Working, table: Stars, term: Moment, lesser_before: Term | None = None
) -> Stars:
    """Allow for the part of the day at which a term falls, here this year's Greater Cold.

    Given the Lesser Remainder of the term before, the working starts from that.
    """
    found = term.lesser if lesser_before is None else (lesser_before + TERM_LESSER) % ZHONG_FA
    lesser = work.step("lesser", LESSER, found)
    quarters, rest = work.divide("quarters", lesser * 4, ZHONG_FA, "少 quarters", "parts left over")
    twelfths, _ = work.divide("twelfths", rest * 3, ZHONG_FA, "強 twelfths", "dropped")
    short = work.step(
        "short",
        "degrees short",
        rule(
            "{} quarters and {} twelfths", (quarters / 4 + twelfths / 12).number, quarters, twelfths
        ),
        "At midnight the sun has this far still to go to its place in the table.",
        TWELFTHS,
    )
    dusk, dawn = (
        work.step(id, name, _back(star, short), notation=STAR_PLACE)
        for id, name, star in (
            ("dusk", "昏中星 star centred at dusk", table.dusk),
            ("dawn", "旦中星 star centred at dawn", table.dawn),
        )
    )
    return conclude_stars(work, Stars(dusk, dawn), term.jdn)


def _star_and_shortfall(case: Case) -> tuple[Term, Term]:
    steps = {step.id: step for step in centred_stars_in_year.working(case).steps}
    return centred_stars.of(case).dusk, steps["short"].results[0]


@SIFEN.procedure(
    "強弱相減 Subtracting strong and weak",
    _star_and_shortfall,
    supplies="The text gives no numbers. The example is ours: the subtraction for the dusk star "
    "in the rule before.",
)
def strong_and_weak(work: Working, star: Term, short: Term) -> Term:
    """Take quarters from quarters and twelfths from twelfths, and carry if two are left."""
    place = work.step("star", "place in quarters", nearest(star, _QUARTER), notation=STAR_PLACE)
    place_sign = work.step("star_sign", _SIGN, (star - place) * 12)
    less = work.step("short", "shortfall in quarters", nearest(short, _QUARTER))
    less_sign = work.step("short_sign", _SIGN, (short - less) * 12)
    place = work.step("quarters", "place in quarters", place - less, notation=STAR_PLACE)
    difference = rule("({}) − ({})", place_sign.whole - less_sign.whole, place_sign, less_sign)
    sign = work.step("signs", _SIGN, difference)
    if work.test(
        "two",
        rule("Is {} two strong or two weak?", int(abs(sign.whole) == 2), sign),
        "go to the neighbouring quarter, and change the sign.",
        "it can be written as it is.",
    ):
        strong = sign.whole > 0
        moved = place + _QUARTER if strong else place - _QUARTER
        place = work.step("carried", "place in quarters", moved, notation=STAR_PLACE)
        sign = work.step("left", _SIGN, sign - 3 if strong else sign + 3)
    else:
        work.skip("carried", "there is nothing to carry.")
        work.skip("left", "there is nothing to carry.")
    joined = rule("{}, with {} in twelfths", (place + sign / 12).number, place, sign)
    found = work.step("dusk", "昏中星 star centred at dusk", joined, notation=STAR_PLACE)
    work.conclude(f"昏中星{STAR_PLACE.spell(found.value)}", f"{found.shown} is due south at dusk.")
    return found
