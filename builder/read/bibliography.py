"""Read `bibliography.yaml`."""

from pathlib import Path

from builder.problems import Problems
from builder.read.background_model import Shelf, Work
from builder.read.fields import Field, read_yaml
from builder.read.files import listing
from builder.read.options import check_id


def read_bibliography(source: Path, problems: Problems) -> tuple[Shelf, ...]:
    shelves = [
        _shelf(name == "used", entry, problems)
        for path in listing(source, "bibliography.yaml")
        for name, entry in read_yaml(path, problems).record([], ["used", "unseen"]).items()
    ]
    if len(shelves) == 2:
        used, unseen = shelves
        for work in unseen.works:
            if any(other.id == work.id for other in used.works):
                problems.add(work.place, f"“{work.id}” is both used and unseen.", "Keep one.")
    return tuple(shelf for shelf in shelves if shelf.works)


def _shelf(is_used: bool, entry: Field, problems: Problems) -> Shelf:
    fields, works = entry.record(["works"], ["about"]), []
    for key, value in fields["works"].pairs():
        check_id(key.text, key.place, problems)
        work = value.record(["reference"], ["note"])
        works.append(Work(key.text, work["reference"].prose, work["note"].prose, key.place))
    return Shelf(is_used, fields["about"].prose, tuple(works))
