"""For dating any month's full moon, the test that `hours.py` works step by step."""

from calc.qianxiang.hours import nearest_term
from calc.qianxiang.system import QIANXIANG
from calc.sifen.clepsydra import NIGHT_MARKS
from calc.values import Rational


def before_dawn(moment: Rational) -> bool:
    tenths = moment % 1 * 1000 // 1
    return 2 * tenths < 10 * NIGHT_MARKS[nearest_term(moment // 1)].number


QIANXIANG.before_dawn = before_dawn
