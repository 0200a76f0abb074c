"""The system, year, planet and procedure that a command line names."""

import unicodedata
from typing import Any

from builder.problems import InputError, did_you_mean
from calc.date_forms import LONGEST, DateError
from calc.julian import year_label
from calc.procedure import PLANETS, Procedure, planet_name
from calc.system import System, load_system, system_keys
from calc.years import read_year


def _plain(kind: str, text: str) -> str:
    if len(text) > LONGEST:
        raise InputError(f"That {kind} is more than {LONGEST} characters. Type its name alone.")
    return unicodedata.normalize("NFKC", text).strip().lower()


def folded_chinese(text: str) -> str:
    # Loaded only for a Chinese name that is not spelt as we spell it.
    from builder.collate.folding import Folding

    return Folding(["曆歷", "算筭", "食蝕"])(text).replace(" ", "")


def choose_system(text: str) -> System:
    key = _plain("system", text)
    if key in system_keys():
        return load_system(key)
    for system in () if key.isascii() else map(load_system, system_keys()):
        if folded_chinese(key) in (
            folded_chinese(system.name.chinese + suffix) for suffix in ("", "曆")
        ):
            return system
    raise InputError(f"There is no system “{text}”. Type one of: {', '.join(system_keys())}.")


def choose_year(system: System, text: str) -> int:
    try:
        year = read_year(text, system.key)
    except DateError as error:
        raise InputError(str(error)) from None
    if year < system.origin_year:
        origin = year_label(system.origin_year)
        raise InputError(
            f"{year_label(year)} is before the high origin of the {system.name.english} system. "
            f"Type a year from {origin.replace(' ', '')} ({system.origin_year}) on."
        )
    return year


def choose_planet(text: str) -> str:
    wanted = _plain("planet", text)
    for key in PLANETS:
        if wanted == key or wanted.removesuffix("星") == planet_name(key).chinese:
            return key
    raise InputError(f"There is no planet “{text}”. Type one of: {', '.join(PLANETS)}.")


def choose_procedure(system: System, text: str) -> Procedure[..., Any]:
    """By key, or by Chinese name where only one procedure has it."""
    wanted = _plain("procedure", text)
    if procedure := system.procedures.get(wanted.replace("-", "_")):
        return procedure
    procedures = system.procedures.values()
    found = [each for each in procedures if each.name.chinese == wanted]
    if not found and not wanted.isascii():
        found = [
            each
            for each in procedures
            if folded_chinese(each.name.chinese) == folded_chinese(wanted)
        ]
    if len(found) == 1:
        return found[0]
    if found:
        keys = ", ".join(f"{each.key} ({each.name.english})" for each in found)
        raise InputError(f"“{text}” names more than one procedure. Type one of: {keys}.")
    known = system.procedures if wanted.isascii() else {each.name.chinese for each in procedures}
    hint = did_you_mean(wanted, sorted(known))
    raise InputError(
        f"The {system.name.english} system has no procedure “{text}”. "
        f"{hint + ' ' if hint.endswith('?') else ''}Type “hanli calc {system.key}” for the list."
    )
