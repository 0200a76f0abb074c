"""The recipe for the great period, from the sorting of the stalks to the myriad things."""

from calc.expression import Term, expression
from calc.numerals import spell_integer
from calc.santong.changes import TRIGRAMS, YANG, YIN
from calc.santong.constants import ZHANG_SUI
from calc.santong.system import SANTONG
from calc.working import Working


@SANTONG.procedure("四營成易 The operations of a hexagram", lambda _: ())
def hexagram_operations(work: Working) -> Term:
    """Count what the diviner's hands do in finding one hexagram."""
    changes = work.step("sortings", "變 changes", expression(3) * 3 * 2)
    operations = work.step("operations", "營 operations", changes * 4)
    qian = work.step("qian", "乾之策 stalks of Qian", operations * 3)
    kun = work.step("kun", "坤之策 stalks of Kun", operations * 2)
    work.conclude(
        f"乾之策{spell_integer(qian.whole)}，坤之策{spell_integer(kun.whole)}",
        f"Qian has {qian.whole} stalks, and Kun {kun.whole}.",
    )
    return operations


@SANTONG.procedure("微算策 The fine count", lambda case: (hexagram_operations.of(case),))
def fine_count(work: Working, operations: Term) -> Term:
    """Weight the operations by the numbers of yang and yin."""
    yang = work.step("yang", "陽 for yang", operations * YANG)
    yin = work.step("yin", "陰 for yin", operations * YIN)
    both = work.step("both", "微算策 fine count", yang + yin)
    work.conclude(f"微算策{spell_integer(both.whole)}", f"The fine count is {both.whole}.")
    return both


@SANTONG.procedure("五星會終 The common period of the planets", lambda case: (fine_count.of(case),))
def great_completion(work: Working, count: Term) -> Term:
    """Multiply up to the years in which all five planets repeat."""
    lesser = work.step("lesser", "小成 Lesser Completion", count * TRIGRAMS)
    extended = work.step("extended", "引而信之 extended", lesser * TRIGRAMS)
    years = work.step("years", "大成 Great Completion", extended * 2)
    work.conclude(
        f"{spell_integer(years.whole)}歲而五星會終",
        f"The five planets end their periods together after {years.whole} years.",
    )
    return years


@SANTONG.procedure("太極上元 The great period", lambda case: (great_completion.of(case),))
def great_period(work: Working, planets: Term) -> Term:
    """Bring in the sun and moon, then the time of day, then the name of the day."""
    moon = work.step("moon", "與日月會 with sun and moon", planets * ZHANG_SUI)
    midnight = work.step("midnight", "與三統會 with the concordances", moon * 3)
    years = work.step("years", "太極上元 great period", midnight * 3)
    work.conclude(
        f"{spell_integer(years.whole)}歲而復於太極上元",
        f"Everything is as it was at the high origin after {years.whole} years.",
    )
    return years


@SANTONG.procedure(
    "萬物之數 The number of the myriad things",
    lambda case: (great_period.of(case),),
    supplies="The text does not say to halve the quotient. That step follows Li Rui 李銳.",
)
def myriad_things(work: Working, years: Term) -> Term:
    """Divide the great period back down to a number of the Changes."""
    divisor = work.step("divisor", "法 divisor", ZHANG_SUI * YANG * YIN)
    both = work.step("both", "陰陽 yin and yang together", years / divisor)
    each = work.step("each", "陰陽各 for each", both / 2)
    work.conclude(f"陰陽各{spell_integer(each.whole)}", f"Yin and yang have {each.whole} each.")
    return each
