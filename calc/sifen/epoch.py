"""The origin that fell under the Han, and its distance from the high origin."""

from calc.expression import rule
from calc.notation import Names
from calc.sexagenary import BRANCHES, SEXAGENARY, STEMS, count_on
from calc.sifen.constants import YEAR_DAYS, YUAN_FA
from calc.sifen.cycles import ORIGIN_DAY_NAME, ORIGIN_YEAR_NAME
from calc.sifen.system import SIFEN

given, derive = SIFEN.given, SIFEN.derive

# The ceremonial names of a year's stem (陽) and branch (陰), in order from 甲 and from 子.
_YANG = "閼逢 旃蒙 柔兆 強圉 著雍 屠維 上章 重光 玄黓 昭陽"
_YIN = "困敦 赤奮若 攝提格 單閼 執徐 大荒落 敦牂 協洽 涒灘 作噩 閹茂 大淵獻"
YANG_NAMES, YIN_NAMES = Names(_YANG.split()), Names(_YIN.split())

HAN_FOUNDED = given(
    "epoch.han_founded", "高皇帝受命 First year of the Han, BCE", 206, "A date of history."
)
EPOCH_YEAR = given(
    "epoch.year",
    "漢曆元 Year of the Han origin, BCE",
    1 - SIFEN.calendar.epoch_year,
    "The year that the system opens with a new moon and a solstice together at midnight.",
)
ORIGINS_BACK = given(
    "epoch.origins_back",
    "又上元 Origins back to the high origin",
    2,
    "Where the system places the common start of the eclipses and the planets.",
)

derive(
    "epoch.years_from_founding",
    "受命歲 Years from the founding of the Han",
    HAN_FOUNDED - EPOCH_YEAR,
    "The years that had passed when the Han origin opened.",
    fitted="We count the years elapsed, to reach the text's 45. Counted as a reign's years are, "
    "this year is the 46th.",
)
HIGH_ORIGIN_YEAR = derive(
    "epoch.high_origin_year",
    "上元 Year of the high origin, BCE",
    EPOCH_YEAR + ORIGINS_BACK * YUAN_FA,
    "The year from which the rules count.",
)
EPOCH_DAY_NAME = derive(
    "epoch.day_name",
    "漢曆元 日名 First day of the Han origin",
    count_on(ORIGINS_BACK * YUAN_FA * YEAR_DAYS, ORIGIN_DAY_NAME),
    notation=SEXAGENARY,
)
EPOCH_YEAR_NAME = derive(
    "epoch.year_name",
    "漢曆元 歲名 First year of the Han origin",
    count_on(ORIGINS_BACK * YUAN_FA, ORIGIN_YEAR_NAME),
    notation=SEXAGENARY,
)
_stem, _branch = EPOCH_YEAR_NAME.spelt[0], EPOCH_YEAR_NAME.spelt[1]
EPOCH_YANG = derive(
    "epoch.yang",
    "漢曆元 陽 Stem of the year of the Han origin",
    rule(
        "ceremonial name of the stem of {}", YANG_NAMES.names[STEMS.index(_stem)], EPOCH_YEAR_NAME
    ),
    notation=YANG_NAMES,
)
EPOCH_YIN = derive(
    "epoch.yin",
    "漢曆元 陰 Branch of the year of the Han origin",
    rule(
        "ceremonial name of the branch of {}",
        YIN_NAMES.names[BRANCHES.index(_branch)],
        EPOCH_YEAR_NAME,
    ),
    notation=YIN_NAMES,
)
