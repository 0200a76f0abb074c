"""Print worked examples as a page sets them out, in English and in Chinese, with the steps' keys.

Run it from the root of the project: `python -m tools.show_examples sifen first_new_moon`.
"""

import argparse

from builder.compute.phrasing import Phrase, Phrasebook
from builder.compute.setting_out import Fold, Line, Taken, set_out
from builder.locations import default_source
from builder.problems import Problems
from builder.read.wording import read_wording
from calc.procedure import PLANETS, Case
from calc.quantity import Quantity
from calc.system import load_system, system_keys


def _text(book: Phrasebook, phrase: Phrase, figures: list[str], chinese: bool) -> str:
    words = []
    for part in phrase:
        if isinstance(part, str):
            words.append(part)
        elif isinstance(part, Quantity):
            name = book.short(part.name)
            english = f"{part.shown} [{name.english}: {part.key}]"
            words.append(f"{name.chinese} {part.shown}" if chinese else english)
        elif part.name and not part.near:
            name, shown = book.short(part.name), figures[part.slot]
            english = f'{shown} ["{part.name.english}"]'
            words.append(f"{name.chinese} {shown}" if chinese else english)
        else:
            words.append(figures[part.slot])
    return "".join(words)


def _print(book: Phrasebook, line: Line, figures: list[str]) -> None:
    if isinstance(line, Fold):
        print(f"  {', '.join(line.ids)}: not taken: {' '.join(line.reasons)}")
    elif isinstance(line, Taken):
        for row in line.rows:
            found = [(figures[each.slot], each.name) for each in row.results]
            english = (f" = {shown} {name.english if name else ''}" for shown, name in found)
            chinese = (f" → {shown} {book.result_name(n) if n else ''}" for shown, n in found)
            print(f"  {line.id}: ", _text(book, book.in_english(row.sum), figures, False), *english)
            print("      ", _text(book, book.in_chinese(row), figures, True), *chinese)
        if line.remark:
            print("      ", line.answer, line.remark, "|", book.chinese(line.remark))
    else:
        print("  ⇒", *figures[:3])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treatise", choices=system_keys())
    parser.add_argument("procedures", nargs="*", help="by default, all")
    parser.add_argument("--year", type=int)
    parser.add_argument("--planet", choices=PLANETS, default=Case(0).planet)
    options = parser.parse_args()
    system, problems = load_system(options.treatise), Problems()
    if unknown := set(options.procedures) - set(system.procedures):
        parser.error(f"no procedure {min(unknown)}. Type any of: {', '.join(system.procedures)}")
    book = Phrasebook(read_wording(default_source() / options.treatise, problems))
    problems.raise_if_any()
    case = Case(system.example_year if options.year is None else options.year, options.planet)
    for key in options.procedures or system.procedures:
        print(f"## {key}: {system.procedures[key].summary}")
        for line, figures in set_out(system.procedures[key].working(case)):
            _print(book, line, figures)


if __name__ == "__main__":
    main()
