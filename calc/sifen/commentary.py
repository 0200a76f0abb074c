"""The numbers in the works that Liu Zhao quotes under the tables of months and terms."""

from fractions import Fraction

from calc.calendar import TERMS
from calc.expression import ceiling, expression, floor, rule
from calc.lodges import Place
from calc.notation import LENGTH, Count, Ratio
from calc.sifen.clepsydra import POLAR_RANGE
from calc.sifen.constants import TERM_GREATER, YEAR_DAYS
from calc.sifen.lodges import EQUATOR
from calc.sifen.stars import SUN_PLACES, TERM_DEGREES
from calc.sifen.system import SIFEN
from calc.sifen.term_table import TermRow

given, derive = SIFEN.given, SIFEN.derive

derive(
    "nodal_term_in_month",
    "節在其月 Earliest day of a medial term whose nodal term is in the same month",
    TERM_GREATER + 1,
    "The nodal term comes a term's whole days earlier, and must not fall before the first day.",
)


def _zhang_heng() -> None:
    """張衡渾儀: the circles of the armillary, and the degrees gained and lost between them."""
    degrees = Ratio("度")
    equator = derive(
        "armillary.equator",
        "渾儀 赤道去極 Armillary: polar distance of the equator",
        YEAR_DAYS / 4,
        "A quarter of the circle.",
        degrees,
    )
    obliquity = derive(
        "armillary.obliquity",
        "渾儀 出赤道 Armillary: slant of the ecliptic",
        POLAR_RANGE / 2,
        "Half the way from one solstice's polar distance to the other's.",
        fitted="It is half of 48, and the table's 47 11/12 was rounded to the 48 that this same "
        "note implies. Zhang Heng's 24 is an observation, and nothing here tests it.",
    )
    derive(
        "armillary.summer",
        "渾儀 夏至去極 Armillary: polar distance at the summer solstice",
        floor(equator - obliquity),
        "The whole degrees; the text says that there is a little more.",
    )
    derive(
        "armillary.winter",
        "渾儀 冬至去極 Armillary: polar distance at the winter solstice",
        floor(equator + obliquity),
        "The whole degrees; the text says that there is a little more.",
    )
    derive(
        "armillary.half_circle",
        "渾儀 渾半 Armillary: pole to pole",
        YEAR_DAYS / 2,
        "Half the circle.",
        degrees,
    )
    _zhang_heng_rates()


def _zhang_heng_rates() -> None:
    shift = given(
        "armillary.term_shift",
        "渾儀 一氣進退 Armillary: advance or retreat in a term",
        1,
        "The degrees gained or lost in a term, as read from the globe.",
    )
    terms = derive(
        "armillary.node_terms",
        "渾儀 一節之氣 Armillary: terms from node to node",
        expression(24) / 8,
        "The solstices, the equinoxes and the starts of the seasons cut the year in eight.",
    )
    derive(
        "armillary.node_shift",
        "渾儀 一節進退 Armillary: advance or retreat from node to node",
        terms * shift,
        "The most by which the two counts come to differ.",
    )
    long_term = derive(
        "armillary.long_term",
        "渾儀 一氣 多日 Armillary: days of a term, rounded up",
        ceiling(TERM_DEGREES),
        "The sun goes a degree a day.",
        fitted="The note only supposes a term of 16 days. We round up to reach that figure.",
    )
    short_term = derive(
        "armillary.short_term",
        "渾儀 一氣 少日 Armillary: days of a term, rounded down",
        floor(TERM_DEGREES),
        "The sun goes a degree a day.",
    )
    node_days = derive(
        "armillary.node_days",
        "渾儀 一節之日 Armillary: days from node to node",
        ceiling(terms * TERM_DEGREES),
        "The text says that the span falls a little short of this.",
    )
    quarter = "We take 少半, commonly a third, as a quarter, because this passage needs it."
    usual = derive(
        "armillary.usual_step",
        "渾儀 常率 Armillary: days to a quarter degree",
        long_term / (4 * shift),
        "The days in which a quarter of a degree is gained or lost.",
        fitted=f"{quarter} That gives its step of 4 days.",
    )
    derive(
        "armillary.short_step",
        "渾儀 中道之日 Armillary: days of the short step",
        short_term - 3 * usual,
        "What three usual steps leave for the fourth quarter of a degree.",
        fitted=f"{quarter} The way of reaching its step of 3 days is ours.",
    )
    derive(
        "armillary.long_step",
        "渾儀 同率之日 Armillary: days of the long step",
        usual + (node_days - terms * short_term),
        "The odd day between two nodes goes into one step.",
        fitted=f"{quarter} The way of reaching its step of 5 days is ours.",
    )


def _apocryphal_shadows() -> None:
    """易緯: the shadows fall and rise by equal steps between those of the solstices."""
    name, why = "易緯 晷長 shadow in the apocrypha", "The solstices fix the ends of the scale."
    longest = TermRow("冬至", "apocrypha").given("shadow", name, 13, why, LENGTH)
    shortest = TermRow("夏至", "apocrypha").given("shadow", name, Fraction(148, 100), why, LENGTH)
    fall = derive(
        "apocrypha.fall",
        "易緯 晷差 Change of shadow in a term",
        (longest - shortest) / 12,
        "Twelve equal steps lead from one solstice to the other.",
        LENGTH,
        fitted="The list states no rule. We read the equal steps off the list itself.",
    )
    for count, term in enumerate(TERMS):
        if count % 12:
            TermRow(term, "apocrypha").step(
                "shadow",
                name,
                longest - min(count, 24 - count) * fall,
                "One step shorter for each term from the winter solstice.",
                LENGTH,
            )


def _cai_yong() -> None:
    """月令章句: a station begins where the sun is at a nodal term."""
    derive(
        "stations.width",
        "每次 Degrees of a station",
        YEAR_DAYS / 12,
        "A twelfth of the circle.",
        Ratio("度", over=TERM_DEGREES.number.denominator),
    )
    whole_degrees = Place(EQUATOR, Count("度"))
    for term, sun in list(SUN_PLACES.items())[1::2]:
        lodge, degrees = EQUATOR.locate(sun.number)
        TermRow(term, "stations").step(
            "start",
            "次初 start of the station",
            rule("{}, without its parts of a degree", EQUATOR.place(lodge, degrees // 1), sun),
            "The sun enters a station at each nodal term.",
            whole_degrees,
            fitted="Cai Yong does not say what becomes of the parts of a degree. We drop them, "
            "since that gives his boundaries and rounding does not.",
        )


def _he_chengtian() -> None:
    santong_year = given(
        "santong_year",
        "三統 歲之日數 Days in a year of the Santong system",
        365 + Fraction(385, 1539),
        "Taken from the Santong treatise.",
        Ratio("日"),
    )
    years = derive(
        "santong_gain",
        "三統 益一日 Years in which the Santong system gains a day",
        1 / (santong_year - YEAR_DAYS),
        "Its year is a little longer than this system's.",
    )
    derive(
        "santong_gain_rounded",
        "三統 益一日 約數 Those years in whole thousands",
        floor(years / 1000) * 1000,
        "The text gives the thousands, and says that there are more.",
    )


_zhang_heng()
_apocryphal_shadows()
_cai_yong()
_he_chengtian()
