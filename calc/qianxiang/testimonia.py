"""The numbers in the testimonia that follow from others there: years, pipes and measures."""

from calc.notation import Count, Ratio
from calc.qianxiang.system import QIANXIANG
from calc.qianxiang.year_names import ORIGIN_NAME, YEAR_NAME, YEARS_TO_206
from calc.quantity import Quantity
from calc.register import Register
from calc.sexagenary import count_up_to

_QUOTED = Register(QIANXIANG, "testimonia", "附錄", "Testimonia")
given, derive = _QUOTED.given, _QUOTED.derive


def _year(key: str, name: str, year: int) -> Quantity:
    return given(key, f"{name}, as a year CE", year, "From the dates of the reigns.")


def _name(year: Quantity, chinese: str) -> None:
    derive(
        f"name_of_{year.value}",
        f"{chinese}歲名 name of the year {year.value}",
        count_up_to(YEARS_TO_206 + year - 206, ORIGIN_NAME),
        notation=YEAR_NAME,
    )


_ZHANGHE_1 = _year("zhanghe_1", "章和元年 Zhanghe 1", 87)
_BENCHU_1 = _year("benchu_1", "本初元年 Benchu 1", 146)
_XIPING_3 = _year("xiping_3", "熹平三年 Xiping 3", 174)
_GUANGHE_2 = _year("guanghe_2", "光和二年 Guanghe 2", 179)
_name(_GUANGHE_2, "光和二年")
_name(_year("taiyuan_9", "太元九年 Taiyuan 9", 384), "太元九年")

_BOTH_ENDS = "The first and last years are both counted."
derive("years_astray", "始差以來 years of early eclipses", _XIPING_3 - _BENCHU_1 + 1, _BOTH_ENDS)
derive(
    "wang_han_years", "月食注 years in Wang Han's register", _GUANGHE_2 - _ZHANGHE_1 + 1, _BOTH_ENDS
)

_COUNTED = "As the extract counts them."
derive(
    "dated_days",
    "春秋日數 dated days in all",
    given("days_in_annals", "經 dated days in the Annals", 393, _COUNTED)
    + given("days_in_tradition", "傳 dated days in the Tradition", 386, _COUNTED),
)

_CUN = Ratio("寸")
_HUANGZHONG = given("huangzhong", "黃鍾 length of Huangzhong, in cun", 9, "The first pipe.")
_RUIBIN = derive(
    "ruibin",
    "蕤賓 length of Ruibin",
    _HUANGZHONG * 2 / 3 * 4 / 3 * 2 / 3 * 4 / 3 * 2 / 3 * 4 / 3,
    "Six generations, downward and upward in turn.",
    _CUN,
)
_DALU = derive("dalu", "大呂 length of Dalü", _RUIBIN * 4 / 3, "Upward from Ruibin.", _CUN)
_JIAZHONG = derive(
    "jiazhong", "夾鍾 length of Jiazhong", _DALU * 2 / 3 * 4 / 3, "Down to Yize, then up.", _CUN
)
derive(
    "zhonglu", "中呂 length of Zhonglü", _JIAZHONG * 2 / 3 * 4 / 3, "Down to Wuyi, then up.", _CUN
)

_STEP = given("measure_step", "各自其四 ratio of each measure to the last", 4, "Up to the fu.")
_FU = derive("fu", "鬴 sheng in a fu", _STEP * _STEP * _STEP)
derive("zhong", "鍾 pecks in a zhong", 10 * _FU / 10, "Ten fu, at ten sheng to the peck.")
_SIDE = given("fu_side", "方尺 side and depth of the fu, in cun", 10, "One chi.")
_VOLUME = derive("fu_volume", "鬴積 volume of the fu", _SIDE * _SIDE * _SIDE)
derive("hu_volume", "斛積 volume of the hu", _VOLUME * 100 / _FU, "A hu is 100 sheng.", Count("寸"))
