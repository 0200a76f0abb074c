"""The years, days and ratios that the treatise's history of the calendar states."""

from fractions import Fraction

from calc.expression import Expression, floor, gcd, rule
from calc.notation import Ratio
from calc.quantity import Quantity
from calc.santong.constants import (
    MONTH_DAYS,
    TONG_FA,
    YEAR_DAYS,
    ZHANG_SUI,
    ZHANG_YUE,
    ZHOU_TIAN,
)
from calc.santong.pipes import HUANGZHONG
from calc.santong.planet_constants import TRAVEL_RATES, YEAR_NUMBERS
from calc.santong.system import SANTONG
from calc.sexagenary import BRANCH, SEXAGENARY, count_on

given, derive = SANTONG.given, SANTONG.derive


def _year(key: str, name: str, bce: int) -> Quantity:
    return given(f"history.{key}", f"{name}, BCE", bce, "A date from the count of reigns.")


_YIN_1 = _year("yin_1", "隱公元年 Duke Yin's first year", 722)
_XI_5 = _year("xi_5", "僖公五年 Duke Xi's fifth year", 655)
_XIANG_27 = _year("xiang_27", "襄公二十七年 Duke Xiang's 27th year", 546)
_ZHAO_20 = _year("zhao_20", "昭公二十年 Duke Zhao's 20th year", 522)
_AI_14 = _year("ai_14", "哀公十四年 Duke Ai's 14th year", 481)
_HAN_1 = _year("han_1", "漢元年 The first year of Han", 206)
_TAICHU_1 = _year("taichu_1", "太初元年 The first year of Taichu", 104)
_YUANFENG_3 = _year("yuanfeng_3", "元鳳三年 The third year of Yuanfeng", 78)

derive(
    "history.annals",
    "春秋 年數 Years of the Annals",
    _YIN_1 - _AI_14 + 1,
    "Both ends are counted.",
)
derive(
    "history.han_to_reform",
    "漢興 歲數 Years from the rise of Han to the reform",
    _HAN_1 - _TAICHU_1,
    "The years that had passed.",
    fitted="We leave one end out of the count because that gives the treatise's figure.",
)
derive(
    "history.reform_to_challenge",
    "太初至元鳳三年 Years from the reform to Zhang Shouwang's memorial",
    _TAICHU_1 - _YUANFENG_3 + 1,
    "Both ends are counted.",
    fitted="We count both ends because that gives the treatise's figure.",
)
derive(
    "history.reform_to_verdict",
    "太初盡元鳳六年 Years from the reform to the end of the trials",
    _TAICHU_1 - _YUANFENG_3 + 1 + (6 - 3),
    "The trials ran from the third year of Yuanfeng to the end of its sixth.",
)
_YELLOW_EMPEROR = given(
    "history.yellow_emperor",
    "黃帝以來 Years since the Yellow Emperor",
    3629,
    "As Zhang Shouwang's opponents counted them.",
)
derive(
    "history.yellow_emperor_cycles",
    "黃帝以來 章數 Cycles since the Yellow Emperor",
    _YELLOW_EMPEROR / ZHANG_SUI,
    "A whole number, as Li Rui saw.",
)

_ORIGIN = _year("origin", "上元 The high origin", 1 - SANTONG.origin_year)


def _solstice(key: str, name: str, year: Quantity, fitted: str = "") -> Quantity:
    days = floor((_ORIGIN - year) * YEAR_DAYS)
    why = "The days from the high origin to the solstice before that year, named in sixties."
    return derive(f"history.{key}", name, count_on(days, "甲子"), why, SEXAGENARY, fitted=fitted)


_solstice("xi_solstice", "僖公五年 冬至 Solstice of Duke Xi's fifth year", _XI_5)
_solstice("zhao_solstice", "昭公二十年 冬至 Solstice of Duke Zhao's 20th year", _ZHAO_20)
_solstice(
    "taichu_solstice",
    "太初元年 冬至 Solstice of the reform",
    _TAICHU_1,
    "The high origin was set a whole number of origins before this very day.",
)

_MONTHS_TO_SHEN = derive(
    "history.xiang_months",
    "襄公二十七年 建申 積月 Months to the shen month of Duke Xiang's 27th year",
    (_ORIGIN - _XIANG_27) * ZHANG_YUE // ZHANG_SUI + 8,
    "It is the eighth month after the celestial new year, with no leap month between.",
)
derive(
    "history.xiang_eclipse",
    "襄公二十七年 建申 朔 New moon of the shen month of Duke Xiang's 27th year",
    count_on(floor(_MONTHS_TO_SHEN * MONTH_DAYS), "甲子"),
    "The day of the eclipse by which the calendar of Lu is judged.",
    SEXAGENARY,
)

# Jupiter's rate is in circuits; Taisui moves one name for each twelfth of a circuit.
_STATIONS = (_ORIGIN - _TAICHU_1) * TRAVEL_RATES["jupiter"] * 12 // YEAR_NUMBERS["jupiter"]
_YEAR_STAR = derive(
    "history.taichu_year_star",
    "太初元年 太歲 Taisui at the reform",
    count_on(_STATIONS, "丙子"),
    "It moves one name for each station that Jupiter has passed since the high origin.",
    SEXAGENARY,
)
derive(
    "history.taichu_year_branch",
    "太初元年 太歲 辰 Branch of Taisui at the reform",
    rule("the branch of {}", str(_YEAR_STAR.value)[1], _YEAR_STAR),
    "The second character of its name.",
    BRANCH,
)

derive(
    "reform.lengths",
    "終復 Pipe lengths in a concordance",
    TONG_FA / HUANGZHONG,
    "The first pipe's length, taken this many times, gives the years of a concordance.",
    fitted="The treatise does not say what returns. Li Rui chose the concordance, which fits.",
)
derive(
    "reform.returns",
    "復得甲子 Concordances until the day name returns",
    60 / gcd(ZHOU_TIAN, 60),
    "The days of a concordance are not a whole number of sixties.",
)


def _head(key: str, name: str, days: Expression) -> Quantity:
    why = "The day on which this concordance opens."
    return derive(f"reform.{key}_head", name, count_on(days, "甲子"), why, SEXAGENARY)


_head("heaven", "天統 首日 Heaven concordance: first day", 3 * ZHOU_TIAN)
_head("earth", "地統 首日 Earth concordance: first day", ZHOU_TIAN)
_head("human", "人統 首日 Human concordance: first day", 2 * ZHOU_TIAN)

_YIN_YEAR = given(
    "yin_calendar.year",
    "殷歷 一歲之日 Yin calendar: days in a year",
    Fraction(1461, 4),
    "The year of all six old calendars.",
    Ratio("日"),
)
_YIN_DIVISOR = derive(
    "yin_calendar.divisor",
    "殷歷 日法 Yin calendar: parts of a day",
    4 * ZHANG_YUE,
    "The months of four cycles, which hold a whole number of days.",
)
_YIN_LEAD = derive(
    "yin_calendar.shortfall",
    "殷歷 太初所虧 Yin calendar: what the reform dropped",
    ZHANG_SUI * _YIN_YEAR % 1,
    "By this calendar the reform came one cycle after a new moon and solstice at midnight.",
    Ratio("日"),
)
derive(
    "yin_calendar.remainder",
    "殷歷 小餘 Yin calendar: Lesser Remainder at the reform",
    _YIN_LEAD * _YIN_DIVISOR,
    "The same part of a day, in that calendar's own parts.",
)

_XIA_MONTH = given(
    "history.fire_xia", "火出 夏 Rising of the Fire star: Xia month", 3, "From the Zuo Tradition."
)
_SHANG_MONTH = derive(
    "history.fire_shang",
    "火出 商 Rising of the Fire star: Shang month",
    _XIA_MONTH + 1,
    "The Shang year opens a month before the Xia.",
)
derive(
    "history.fire_zhou",
    "火出 周 Rising of the Fire star: Zhou month",
    _SHANG_MONTH + 1,
    "The Zhou year opens a month before the Shang.",
)
