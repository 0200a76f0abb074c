"""`hanli check`: is there anything for an editor to attend to?"""

import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from builder.collate.attention import needing_attention, unrecorded
from builder.collate.commentary.attention import commentary_attention
from builder.collate.commentary.checked import CheckedCommentary
from builder.collate.commentary.report import edition_report
from builder.collate.standing import Outcome
from builder.collate.treatise import Collated
from builder.commands.commentary import summary
from builder.commands.output import print_json
from builder.compute.chronology import rerun
from builder.compute.coverage import loose_numerals
from builder.pipeline import collate_edition, commentaries, render_edition
from builder.problems import Problem, Problems
from builder.read.model import Edition
from builder.read.unopened import warn_of_unopened
from builder.render.tally import Tally, standings, tally
from builder.render.values import check_values


class _Loaded(NamedTuple):
    edition: Edition
    treatises: Sequence[Collated]
    commentaries: Mapping[str, CheckedCommentary]
    #: Warnings, and broken permalinks, which only the whole site can show.
    attention: list[Problem]


def run(arguments: Namespace) -> int:
    edition, treatises, notes, attention = _load(arguments)
    attention += sorted(item for each in treatises for item in needing_attention(edition, each))
    attention += sorted(item for each in notes.values() for item in commentary_attention(each))
    if arguments.json:
        print_json(edition_report(treatises, notes.values()))
    else:
        for collated in treatises:
            print(_summary(edition, collated))
            if (commentary := notes[collated.treatise.key]).claims:
                print(f"  In its commentary: {summary(commentary, list(commentary.claims))}")
    for item in (item for each in treatises for item in unrecorded(each)):
        print(item, file=sys.stderr)
    for item in attention:
        print(item, file=sys.stderr if arguments.json else sys.stdout)
    return 1 if attention else 0


def _load(arguments: Namespace) -> _Loaded:
    if arguments.only:
        problems = Problems()
        edition, treatises = collate_edition(arguments.src, problems, arguments.only)
        notes = commentaries(edition, treatises, problems)
        for collated in treatises:
            check_values(collated.treatise, problems)
            rerun(collated.treatise, collated.system, problems)
        warn_of_unopened(arguments.src / arguments.only, problems)
        problems.raise_if_any()
        return _Loaded(edition, treatises, notes, sorted(problems.warnings))
    site, rendered = render_edition(arguments.src, pages_only=True)
    if new := rendered.ledger.unrecorded():
        print(f"New addresses: {len(new)}. Record them with “hanli permalinks”.", file=sys.stderr)
    attention = [*sorted(site.problems.warnings), *rendered.ledger.broken()]
    return _Loaded(site.edition, site.treatises, site.commentaries, attention)


def _summary(edition: Edition, collated: Collated) -> str:
    loose = Counter(bool(n.reason) for n in loose_numerals(collated.treatise, edition.idioms))
    key, notes = collated.treatise.key, tally(collated, commentary=True)
    by_standing = ", ".join(f"{name} {count}" for name, count in standings(collated).items())
    return (
        f"{key}: {_counts(tally(collated))} Standing: {by_standing}. "
        f"Other numerals: {loose[True]} waived, {loose[False]} uncovered."
    ) + (f"\n  In its old notes: {_counts(notes)}" if notes.claims else "")


def _counts(counts: Tally) -> str:
    each = ", ".join(f"{outcome} {getattr(counts, outcome.name.lower())}" for outcome in Outcome)
    return f"{counts.claims} claims ({each})."
