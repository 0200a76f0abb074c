"""The quantity and the value in a `--with QUANTITY=VALUE`."""

import re
import unicodedata
from contextlib import suppress
from fractions import Fraction

from builder.commands.choices import folded_chinese
from builder.problems import InputError, did_you_mean
from calc.notation import COUNT, RATIO, Names
from calc.numerals import DIGITS, UnreadableError
from calc.procedure import planet_name
from calc.quantity import Quantity
from calc.sexagenary import romanised
from calc.system import System
from calc.values import Value, simplest

#: The most characters in a quantity's name and its value together.
LONGEST = 120
_FIGURES = re.compile(
    r"([-+]?)(?:(?:(\d+) +)?(\d+) ?/ ?(\d+)|(\d{1,3}(?:[, ]\d{3})+|\d+|(?=\.))(\.\d+)?)", re.ASCII
)
_SIGNS = str.maketrans("−–⁄", "--/")
_DIGIT_BY_DIGIT = str.maketrans("〇零○" + DIGITS, "000123456789")
_VULGAR = re.compile("(?<=\\d)(?=[¼-¾⅐-⅞])")


def read_substitution(system: System, text: str, planet: str) -> tuple[Quantity, Value]:
    if len(text) > LONGEST:
        raise InputError(f"That --with is more than {LONGEST} characters. Type QUANTITY=VALUE.")
    # 365¼ and 10² would otherwise lose the break between their figures.
    spaced = re.sub("(?=[²³¹⁰-⁹])", "^", _VULGAR.sub(" ", text))
    name, _, value = (part.strip() for part in unicodedata.normalize("NFKC", spaced).partition("="))
    if not name or not value:
        example = next(iter(system.quantities.values()))
        raise InputError(
            f"--with “{text}” needs a quantity and a value, as in "
            f"--with {example.key}={example.value}."
        )
    quantity = _quantity(system, name, planet)
    return quantity, _value(quantity, value)


def _folded(text: str) -> str:
    return text.lower().replace(" ", "") if text.isascii() else folded_chinese(text)


def _quantity(system: System, text: str, planet: str) -> Quantity:
    """By key, or by a Chinese or English name that only one has, or only one of the `planet`."""
    key = text.lower().replace("-", "_")
    for each in (key, f"{planet}.{key}"):
        if each in system.quantities:
            return system.quantities[each]
    quantities = list(system.quantities.values())
    names = [each.name.english if text.isascii() else each.name.chinese for each in quantities]
    folded = [_folded(name) for name in names]
    for wanted in (_folded(text), _folded(planet_name(planet).chinese + text)):
        found = [each for each, name in zip(quantities, folded, strict=True) if name == wanted]
        if len(found) == 1:
            return found[0]
        if found:
            keys = ", ".join(f"{each.key} ({each.name.english})" for each in found)
            raise InputError(f"--with “{text}” names more than one quantity. Type one of: {keys}.")
    hint = did_you_mean(key, sorted(system.quantities if text.isascii() else set(names)))
    raise InputError(
        f"--with: the {system.name.english} system has no quantity “{text}”. "
        f"{hint + ' ' if hint.endswith('?') else ''}"
        f"Type a key, or a name as the site has it in {system.key}/quantities.html."
    )


def _value(quantity: Quantity, text: str) -> Value:
    notation = quantity.notation
    letters = {_folded(letter): letter for letter in sorted(notation.alphabet | RATIO.alphabet)}
    spelt = "".join(letters.get(_folded(letter), letter) for letter in text if letter != " ")
    if isinstance(notation, Names):
        spelt = {romanised(name): name for name in notation.names}.get(spelt.lower(), spelt)
    is_name = isinstance(quantity.value, str)
    for each in (notation,) if is_name else (notation, COUNT, RATIO):
        with suppress(UnreadableError):
            return each.read(spelt)
    if not is_name and (number := _in_figures(text)) is not None:
        return simplest(number)
    forms = "a name such as" if is_name else "a number such as 26, 1/2, “365 1/4”, 12.5 or"
    raise InputError(
        f"--with {quantity.key}: “{text}” cannot be read as its value. "
        f"Type {forms} {quantity.spelt if is_name else '二十六'}."
    )


def _in_figures(text: str) -> Fraction | None:
    """
    >>> [str(_in_figures(text)) for text in ("−365 1/4", "14,641", "二〇六", ".5", "1/0")]
    ['-1461/4', '14641', '206', '1/2', 'None']
    """
    match = _FIGURES.fullmatch(text.translate(_SIGNS).translate(_DIGIT_BY_DIGIT))
    if not match:
        return None
    sign, whole, above, below, digits, decimals = match.groups("")
    if below and not int(below):
        return None
    if below:
        size = int(whole or 0) + Fraction(int(above), int(below))
    else:
        size = Fraction(re.sub("[, ]", "", digits) + decimals)
    return -size if sign == "-" else size
