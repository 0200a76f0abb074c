"""The constants of the sun and moon, all from four givens."""

from calc.calendar import MeanCalendar
from calc.expression import ceiling, gcd, lcm
from calc.notation import Ratio
from calc.sifen.system import SIFEN

given, derive = SIFEN.given, SIFEN.derive

ZHOU_TIAN = given("zhou_tian", "周天 Circuit of Heaven", 1461, "Days until the shadow repeats.")
RI_FA = given("ri_fa", "日法 Day Divisor", 4, "Years until the shadow repeats.")
ZHANG_FA = given(
    "zhang_fa",
    "章法 Cycle Divisor",
    19,
    "Circuits of the sun until it meets the moon where both began.",
)
MOON_CIRCUITS = given(
    "moon_circuits", "月行 Circuits of the moon", 254, "Circuits of the moon in that time."
)

ZHANG_YUE = derive(
    "zhang_yue",
    "章月 Cycle Months",
    MOON_CIRCUITS - ZHANG_FA,
    "The moon makes a month each time it laps the sun.",
)
ZHANG_RUN = derive(
    "zhang_run",
    "章閏 Cycle Leaps",
    ZHANG_YUE - 12 * ZHANG_FA,
    "The months of a cycle beyond twelve a year.",
)
ZHANG_PER_BU = derive(
    "zhang_per_bu",
    "蔀章 Cycles in a bu",
    RI_FA / gcd(ZHANG_FA * ZHOU_TIAN, RI_FA),
    "The cycles that pass until one opens at midnight again.",
)
BU_FA = derive(
    "bu_fa",
    "蔀法 Bu Divisor",
    ZHANG_FA * ZHANG_PER_BU,
    "The years that hold whole months and whole days.",
)
BU_YUE = derive("bu_yue", "蔀月 Bu Months", ZHANG_YUE * ZHANG_PER_BU, "The months of a bu.")
BU_RI = derive("bu_ri", "蔀日 Bu Days", BU_FA * ZHOU_TIAN / RI_FA, "The days of a bu.")
BU_PER_JI = derive(
    "bu_per_ji",
    "紀蔀 Bu in an era",
    60 / gcd(BU_RI, 60),
    "The bu that pass until one opens on the same day name.",
)
JI_FA = derive("ji_fa", "紀法 Era Divisor", BU_FA * BU_PER_JI, "The years of an era.")
JI_YUE = derive("ji_yue", "紀月 Era Months", BU_YUE * BU_PER_JI, "The months of an era.")
YUAN_FA = derive(
    "yuan_fa",
    "元法 Origin Divisor",
    lcm(JI_FA, 60),
    "The years until the year name returns as well.",
)
derive("ji_per_yuan", "元紀 Eras in an origin", YUAN_FA / JI_FA)
DA_ZHOU = derive(
    "da_zhou",
    "大周 Great Circuit",
    ZHOU_TIAN * ZHANG_YUE,
    "The days of a year, or the degrees of the sky, in parts of which the Bu Months make one.",
)
YUE_ZHOU = derive(
    "yue_zhou",
    "月周 Moon Circuits",
    MOON_CIRCUITS * ZHANG_PER_BU,
    "The circuits that the moon makes in a bu.",
)

YEAR_DAYS = derive("year_days", "歲之日數 Days in a year", ZHOU_TIAN / RI_FA, notation=Ratio("度"))
YEAR_MONTHS = derive(
    "year_months",
    "一歲之月 Months in a year",
    MOON_CIRCUITS / ZHANG_FA - 1,
    "The moon's circuits in a year, less the sun's one.",
    Ratio(over=ZHANG_FA.whole),
)
MONTH_DAYS = derive("month_days", "一月之數 Days in a month", BU_RI / BU_YUE, notation=Ratio("日"))

MO_SHU = derive(
    "mo_shu",
    "沒數 Mo Number",
    ZHOU_TIAN - 360 * RI_FA,
    "The days by which four years exceed 360 each.",
)
TONG_FA = derive(
    "tong_fa",
    "通法 Common Divisor",
    ZHOU_TIAN / gcd(ZHOU_TIAN, MO_SHU),
    "The days in the shortest span that holds a whole number of mo.",
)
MO_FA = derive(
    "mo_fa", "沒法 Mo Divisor", MO_SHU / gcd(ZHOU_TIAN, MO_SHU), "The mo in that shortest span."
)
ZHONG_FA = derive(
    "zhong_fa",
    "中法 Medial Divisor",
    24 * RI_FA / gcd(ZHOU_TIAN, 24 * RI_FA),
    "The fewest parts into which a day can be cut so that a term is a whole number of them.",
)
RI_YU = derive(
    "ri_yu",
    "日餘 Day Remainder",
    MO_SHU * ZHONG_FA / RI_FA,
    "The excess of a year over 360 days, in parts of which the Medial Divisor makes a day.",
)

MONTH_GREATER = derive(
    "month.greater",
    "後月朔 大餘 Month: whole days",
    BU_RI // BU_YUE,
    "The whole days from one new moon to the next.",
)
MONTH_LESSER = derive(
    "month.lesser",
    "後月朔 小餘 Month: parts of a day",
    BU_RI % BU_YUE,
    "The rest of a month, in parts of which the Bu Months make a day.",
)
LONG_MONTH = derive(
    "month.long",
    "月大 Least remainder of a long month",
    BU_YUE - MONTH_LESSER,
    "From here on, the parts added for a month carry into a thirtieth day.",
)
QUARTER_GREATER = derive(
    "quarter.greater",
    "弦 大餘 Quarter: whole days",
    BU_RI / 4 // BU_YUE,
    "The whole days in a quarter of a month.",
)
QUARTER_LESSER = derive(
    "quarter.lesser",
    "弦 小餘 Quarter: parts of a day",
    BU_RI / 4 % BU_YUE,
    "The rest of a quarter of a month, in parts of which the Bu Months make a day.",
    Ratio(over=4),
)
TERM_PARTS = derive(
    "term.parts",
    "一氣之分 Parts in a term",
    YEAR_DAYS * ZHONG_FA / 24,
    "A twenty-fourth of a year, in parts of which the Medial Divisor makes a day.",
)
TERM_GREATER = derive(
    "term.greater",
    "次氣 大餘 Term: whole days",
    TERM_PARTS // ZHONG_FA,
    "The whole days from one term to the next.",
)
TERM_LESSER = derive(
    "term.lesser",
    "次氣 小餘 Term: parts of a day",
    TERM_PARTS % ZHONG_FA,
    "The rest of a term, in parts of which the Medial Divisor makes a day.",
)

LEAP_THRESHOLD = derive(
    "leap.threshold",
    "有閏 Least remainder of a leap year",
    ZHANG_FA - ZHANG_RUN,
    "From here on, the parts that a year adds to the Leap Remainder make up a month.",
)
LEAP_ROUNDING = derive(
    "leap.rounding",
    "亦得一 Least remainder that counts as a month",
    ceiling(ZHANG_RUN / 2),
    "Half of the divisor or more is rounded up.",
)
LEAP_WINDOW_START = derive(
    "leap.window_start",
    "閏月 以上 Start of the leap range",
    ZHANG_YUE - ZHANG_RUN - LEAP_ROUNDING,
    "The remainder at which one more month completes a leap, brought forward by the rounding.",
    fitted="The treatise gives no rule for the range. Taking off the 4 of the rounding is Li Rui's "
    "way of reaching its 224; the formula for the leap month gives 225.",
)
LEAP_WINDOW_END = derive(
    "leap.window_end",
    "閏月 至 End of the leap range",
    ZHANG_YUE - LEAP_ROUNDING,
    "The remainder at which a leap is complete, brought forward by the rounding.",
    fitted="The treatise gives no rule for the range. Taking off the 4 of the rounding is Li Rui's "
    "way of reaching its 231, though the formula for the leap month ends there too.",
)

SIFEN.calendar = MeanCalendar(
    epoch_jdn=1662611, epoch_year=-160, year_days=YEAR_DAYS.number, month_days=MONTH_DAYS.number
)
