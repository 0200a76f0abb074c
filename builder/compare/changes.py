"""For each thing that an earlier release let a reader cite: is it now otherwise, and how?"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import groupby

from builder.compare.contents import Contents, Files, Thing
from builder.compare.examples import Cases, Worked
from builder.compare.words import bare, differences
from builder.read.bundles import Release

#: The keys are those that `templates/cite/30-cited.js` reads. An empty record means no change.
Record = dict[str, object]
#: By today's page, the earlier version's tag, and today's id. Several things may have become one.
Changes = dict[str, dict[str, dict[str, list[Record]]]]

#: More places than this, or longer ones, are better read in the earlier release itself.
_MOST_PLACES, _LONGEST_PLACE = 6, 400
#: The aspects whose differences mean something when quoted alone.
_QUOTED = ("chinese", "translation", "reading", "words", "note")
#: What is said about a thing, and may change while its words and value stand.
_BESIDES = {"claim": {"standing", "copies"}, "finding": {"standing"}}
_EVERY_YEAR = -(10**9), 10**9
_MALFORMED = (ValueError, LookupError, TypeError, AttributeError, RecursionError)


def changes_since(
    releases: Sequence[Release], files: Files, destination: Callable[[str], str | None]
) -> Changes:
    """`destination` gives the address to which an old one leads now."""
    now = cache(Contents(files).things)
    changes: Changes = defaultdict(lambda: defaultdict(lambda: defaultdict(list)))
    for release in releases:
        for old_path, things in _pages(release):
            records = {}
            for old_id, old in things.items():
                address = f"{old_path}#{old_id}".removesuffix("#")
                path, _, id = (destination(address) or address).partition("#")
                new = now(path).get(id) if path in files else None
                record = records[old_id] = _compare(old, new)
                if (path, id) != (old_path, old_id):
                    record["was"] = address
                changes[path][release.issue.tag][id].append(record)
            # A page's examples and cards are part of it, though not of its words.
            if any("changed" in record or "cases" in record for record in records.values()):
                records[""].setdefault("changed", ["parts"])
    return changes


def _pages(release: Release) -> Iterator[tuple[str, dict[str, Thing]]]:
    contents = Contents(release)
    for path in release:
        if path.endswith(".html"):
            try:
                yield path, contents.things(path)
            except _MALFORMED:
                raise release.refused(f"{path!r} or its data is not as hanli writes it.") from None


def _compare(old: Thing, new: Thing | None) -> Record:
    if not new:
        return {"changed": ["gone"]}
    if old.cases and new.cases:
        return _compare_cases(old.cases, new.cases)
    differing = [
        key
        for key, wording in old.parts.items()
        if key in new.parts and bare(wording) != bare(new.parts[key])
    ]
    aspects = list(dict.fromkeys(aspect for aspect, _ in differing))
    if old.kind == "finding" != new.kind:
        aspects.insert(0, "settled")
    if set(aspects) <= _BESIDES.get(old.kind, set()):
        return {"besides": aspects} if aspects else {}
    if old.kind == "page":
        return {"changed": aspects}
    places = [
        (key[0], *place)
        for key in differing
        if key[0] in _QUOTED
        for place in differences(old.parts[key], new.parts[key])
    ]
    if len(places) > _MOST_PLACES or any(len("".join(each)) > _LONGEST_PLACE for each in places):
        places = []
    if old.kind in ("claim", "finding") and "value" in aspects:
        was, value = ("".join(thing.parts["value", ""]) for thing in (old, new))
        places.append(("value", "", was, value, ""))
    return {"changed": aspects, "places": places}


def _compare_cases(old: Cases, new: Cases) -> Record:
    """For each planet, the runs of years that have changed, and in what."""
    cases = defaultdict(list)
    for planet in old | new:
        before, after = old.get(planet, {}), new.get(planet, {})
        if None in before | after:
            first = (next(iter(each.values()), None) for each in (before, after))
            found = dict.fromkeys(_EVERY_YEAR, _aspects(*first))
        else:
            years = sorted(year for year in before | after if year is not None)
            found = {year: _aspects(before.get(year), after.get(year)) for year in years}
        for aspects, group in groupby(found, found.__getitem__):
            if aspects:
                run = list(group)
                cases[planet].append((run[0], run[-1], aspects))
    return {"cases": cases} if cases else {}


def _aspects(old: Worked | None, new: Worked | None) -> list[str]:
    if not old or not new:
        return ["gone" if old else "new"]
    return [name for name, was, now in zip(Worked._fields, old, new, strict=True) if was != now]
