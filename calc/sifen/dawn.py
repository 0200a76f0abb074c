"""For dating any month's full moon, the test that `night.py` works step by step."""

from calc.sifen.clepsydra import NIGHT_MARKS, nearest_term
from calc.sifen.system import SIFEN
from calc.values import Rational


def before_dawn(moment: Rational) -> bool:
    return 2 * 100 * (moment % 1) < NIGHT_MARKS[nearest_term(moment // 1)].number


SIFEN.before_dawn = before_dawn
