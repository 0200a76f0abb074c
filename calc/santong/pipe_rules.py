"""The treatise's rules for the pipes, worked step by step. They are the same in every year."""

from collections.abc import Sequence

from calc.expression import Expression, Term, expression, rule
from calc.numerals import spell_integer
from calc.santong.changes import EARTH_MIDDLE, TRIGRAMS, YANG, YIN
from calc.santong.constants import EARTH_LAST, EARTH_SUM, HEAVEN_SUM, TONG_FA, ZHANG_SUI
from calc.santong.pipe_numbers import HEAVEN_PART, HEAVEN_WHOLE, POWERS, TRIPLINGS
from calc.santong.pipes import CUN, INTERVAL, PIPES, Pipe
from calc.santong.system import SANTONG
from calc.sexagenary import BRANCHES, romanised
from calc.working import Working

#: The treatise's sentence on 蕤賓 is where other books part from it, so the working breaks there.
_RUIBIN = [pipe.key for pipe in PIPES].index("ruibin")


def _named(pipe: Pipe) -> str:
    return f"{pipe.name.chinese} {pipe.name.english}"


def _conclude_content(work: Working, pipe: Pipe, content: Term) -> Term:
    work.conclude(
        f"{pipe.name.chinese}之實{spell_integer(content.whole)}分",
        f"The content of {pipe.name.english} is {content.whole} fen.",
    )
    return content


def _conclude_length(work: Working, pipe: Pipe, length: Term) -> Term:
    work.conclude(
        f"{pipe.name.chinese}長{CUN.spell(length.value)}",
        f"{pipe.name.english} is {length.shown} cun long.",
    )
    return length


@SANTONG.procedure("黃鐘之實 The content of Huangzhong", lambda _: ())
def huangzhong_content(work: Working) -> Term:
    """Lay down Heaven's three, with a fraction, once for each of Heaven's units."""
    share = work.step("share", "置一所得 each laying down", HEAVEN_WHOLE + HEAVEN_PART)
    ended = work.step("ended", "終天之數 Heaven's end", share * HEAVEN_SUM)
    content = work.step("content", "實 content, in fen", ended * EARTH_LAST)
    work.step("cycles", "一統章數 cycles in a concordance", TONG_FA / ZHANG_SUI)
    return _conclude_content(work, PIPES[0], content)


@SANTONG.procedure("林鐘之實 The content of Linzhong", lambda _: ())
def linzhong_content(work: Working) -> Term:
    """Lay down Earth's two once for each of Earth's units."""
    ended = work.step("ended", "終地之數 Earth's end", 2 * EARTH_SUM)
    content = work.step("content", "實 content, in fen", ended * EARTH_MIDDLE)
    return _conclude_content(work, PIPES[1], content)


@SANTONG.procedure("太族之實 The content of Taicou", lambda _: ())
def taicou_content(work: Working) -> Term:
    """Multiply Man's eight by itself, and by ten."""
    squared = work.step("squared", "六十四卦 hexagrams", TRIGRAMS * TRIGRAMS)
    content = work.step("content", "實 content, in fen", squared * EARTH_LAST)
    return _conclude_content(work, PIPES[2], content)


@SANTONG.procedure(
    "黃鐘之長 The length of Huangzhong",
    lambda _: (),
    supplies="The text names neither number. Liu Chang 劉敞 takes them for those at hai and you, "
    "since these give nine.",
)
def huangzhong_length(work: Working) -> Term:
    """Divide the last power of three by the last but two."""
    length = work.step("length", _named(PIPES[0]), POWERS["亥"] / POWERS["酉"])
    return _conclude_length(work, PIPES[0], length)


def _generate(work: Working, length: Term, pipes: Sequence[Pipe]) -> Term:
    """Starting downward, and turn about."""
    for turn, pipe in enumerate(pipes):
        found = length + length / 3 if turn % 2 else length - length / 3
        length = work.step(pipe.key, _named(pipe), found)
    return _conclude_length(work, pipes[-1], length)


@SANTONG.procedure(
    "三分損益 The pipes as far as Ruibin", lambda case: (huangzhong_length.of(case),)
)
def first_pipes(work: Working, huangzhong: Term) -> Term:
    """Take off a third of the length and add a third by turns. The lengths are in cun."""
    return _generate(work, huangzhong, PIPES[1 : _RUIBIN + 1])


@SANTONG.procedure("蕤賓以下相生 The pipes after Ruibin", lambda case: (first_pipes.of(case),))
def last_pipes(work: Working, ruibin: Term) -> Term:
    """Go on by the same turns, to the twelfth pipe."""
    return _generate(work, ruibin, PIPES[_RUIBIN + 1 :])


@SANTONG.procedure(
    "八八為伍 The pipes among the branches",
    lambda _: (),
    supplies="That the eight counts branches, with both ends included, follows Meng Kang 孟康.",
)
def pipe_branches(work: Working) -> Term:
    """Count round the twelve branches from each pipe to the one that it generates."""
    branch: Term = PIPES[0].branch
    for pipe in PIPES[1:]:
        reached = BRANCHES[(BRANCHES.index(str(branch.value)) + INTERVAL.whole - 1) % len(BRANCHES)]
        found = rule("place {}, counting {} as the first", reached, INTERVAL, branch)
        branch = work.step(pipe.key, _named(pipe), found)
    work.conclude(
        f"{PIPES[-1].name.chinese}位於{branch.value}",
        f"The last pipe, {PIPES[-1].name.english}, stands at {romanised(branch)}.",
    )
    return branch


def _tripled(number: Term, times: Term) -> Expression:
    return rule("{}, tripled {} times", (number * expression(3) ** times).value, number, times)


@SANTONG.procedure("九三之為法 Huangzhong from the powers of three", lambda _: ())
def nine_from_threes(work: Working) -> Term:
    """Triple one nine times and eleven times, and divide."""
    one = POWERS["子"]
    divisor = work.step("divisor", "法 divisor", _tripled(one, TRIPLINGS["酉"]))
    dividend = work.step("dividend", "實 dividend", _tripled(one, TRIPLINGS["亥"]))
    length = work.step("length", _named(PIPES[0]), dividend / divisor)
    return _conclude_length(work, PIPES[0], length)


@SANTONG.procedure("六之以九為法 Generating by ninths", lambda case: (nine_from_threes.of(case),))
def pipes_by_ninths(work: Working, huangzhong: Term) -> Term:
    """Go down to the second pipe by six ninths, and up to the third by twelve."""
    sixfold = work.step("sixfold", "實 dividend", huangzhong * YIN)
    linzhong = work.step("linzhong", _named(PIPES[1]), sixfold / YANG)
    doubled = work.step("doubled", "實 dividend", linzhong * YIN * 2)
    taicou = work.step("taicou", _named(PIPES[2]), doubled / YANG)
    return _conclude_length(work, PIPES[2], taicou)
