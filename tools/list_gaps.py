"""List what one treatise's worked examples lack, as lines to fill in and add to its wording.yaml.

Run it from the root of the project: `python -m tools.list_gaps sifen`.
"""

import json
import sys

from builder.compute.explanations.gaps import unequal, unexplained, unworded
from builder.compute.treatise import compute
from builder.locations import default_source
from builder.problems import InputError, Problems
from builder.read.edition import read_edition


def main(key: str) -> int:
    problems = Problems()
    try:
        (computed,) = compute(read_edition(default_source(), problems, only=key), problems)
        problems.raise_if_any()
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    treatise, system = computed.treatise, computed.system
    wording, rules = unworded(treatise, system), unexplained(treatise, system)
    for table, phrases in wording.items():
        print(f"{table}:")
        for phrase in phrases:
            plain = phrase[0].isalnum() and not any(mark in phrase for mark in ":#")
            print(f"  {phrase if plain else json.dumps(phrase, ensure_ascii=False)}:")
    if rules:
        print(f"# No explanation: {', '.join(rules)}")
    faults = list(unequal(treatise, system))
    for fault in faults:
        print(f"# {fault}")
    return 1 if wording or rules or faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
