"""Whether a place holds a value whole and alone."""

from builder.collate.bearings import NOTE, Bearings
from builder.collate.folding import LOST
from builder.collate.places import Place
from builder.collate.readings import Verdict, judge_keys
from builder.compute.claims import Claim


def is_whole(bearings: Bearings, place: Place, claim: Claim) -> bool:
    """Is nothing cut from either end, and nothing joined across a stop?"""
    return not _is_joined(bearings, place, claim) and all(
        _ends_cleanly(bearings, place, claim, direction) for direction in (-1, 1)
    )


def _is_joined(bearings: Bearings, place: Place, claim: Claim) -> bool:
    stream, reference = bearings.stream, bearings.reference
    if reference.is_divided(claim) or place.verdict is not Verdict.AGREES:
        return False
    return any(
        {*stream.keys[edge - 1 : edge + 1]} <= reference.numerals
        and stream.stopped(edge)
        and (
            bearings.copy.punctuation_after(stream.letters[edge - 1])
            or stream.letters[edge] > stream.letters[edge - 1] + 1
        )
        for edge in place.span[1:]
    )


def _ends_cleanly(bearings: Bearings, place: Place, claim: Claim, direction: int) -> bool:
    stream, reference, span = bearings.stream, bearings.reference, place.span
    numerals, alphabet = reference.numerals, reference.alphabet(claim)
    edge = span.stop if direction > 0 else span.start
    index = edge - (direction < 0)
    if stream.stopped(edge) or stream.letters[index] in bearings.copy.doubled:
        return True
    letter, side = stream.keys[index], place.right if direction > 0 else place.left
    ours = bearings.words[claim][direction > 0].keys[:1]
    neighbour = bearings.stating.get(index, claim)
    if neighbour is not claim and letter in numerals:
        return stream.spaced(edge) or _divides_once(bearings, place, claim, neighbour)
    if letter == ours and (side.total > 1 or index in bearings.matched or letter not in numerals):
        return True
    if letter == LOST:
        return ours not in alphabet and side.total > 1
    # OCR forges numerals from words, letter for letter: 百十二乘 is 以十二乘.
    if letter not in alphabet or (side.total > 1 and (ours in numerals or bearings.copy.ocr)):
        return True
    in_note = len(bearings.passed_at.get(index, ())) >= NOTE
    if in_note and stream.spaced(edge):
        return True
    # A word may join two parts of a number, as in 二十有五.
    for end in (index, index + direction * (letter not in numerals)):
        joined = stream.keys[max(min(span.start, end), 0) : max(span.stop, end + 1)]
        verdict, value = judge_keys(joined, claim, reference.fold)
        if verdict is not Verdict.UNREADABLE:
            return value == place.meaning
    inner = stream.keys[index - direction]
    return not {letter, inner} <= numerals or stream.spaced(edge) or in_note


def _divides_once(bearings: Bearings, place: Place, claim: Claim, neighbour: Claim) -> bool:
    """Of two numbers that run on, can the one be taken to agree only at the other's expense?"""
    other, fold = bearings.held[neighbour], bearings.reference.fold
    if place.verdict is not Verdict.AGREES or other.verdict is Verdict.AGREES:
        return True
    first, last = sorted((place.span, other.span), key=lambda span: span.start)
    both = bearings.stream.keys[first.start : last.stop]
    for cut in range(1, len(both)):
        mine, theirs = (both[:cut], both[cut:])[:: 1 if first == place.span else -1]
        if (
            judge_keys(mine, claim, fold)[0] is not Verdict.AGREES
            and judge_keys(theirs, neighbour, fold)[0] is Verdict.AGREES
        ):
            return False
    return True
