"""Read a whole `site_src`."""

import re
from pathlib import Path

from builder.characters import slipped_in
from builder.problems import InputError, Problems
from builder.read.bibliography import read_bibliography
from builder.read.counterparts import read_counterparts
from builder.read.credits import read_doi, read_editors
from builder.read.fields import Field, read_yaml
from builder.read.files import listing
from builder.read.glossary import read_glossary
from builder.read.ledger import read_ledger
from builder.read.model import Edition
from builder.read.sections import read_sections
from builder.read.sky.eclipse_records import read_eclipse_records, read_sky_prose
from builder.read.sky.file import read_sky
from builder.read.treatise import read_treatise
from builder.read.versions import Issue

FORMAT = "1"
_DATE = re.compile(r"[0-9]{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12][0-9]|3[01]))?)?")


def require_edition(source: Path) -> None:
    if not (source / "edition.yaml").is_file():
        raise InputError(f"{source} has no edition.yaml. Give --src a folder like site_src.")


def _fields(root: Field) -> dict[str, Field]:
    return root.record(
        ["format", "title", "version", "date"],
        ["chinese", "base_url", "editors", "doi", "showcase", "idioms", "variants"],
    )


def read_issue(source: Path) -> Issue:
    """The version and date alone."""
    require_edition(source)
    problems = Problems()
    fields = _fields(read_yaml(source / "edition.yaml", problems))
    issue = Issue(fields["version"].text, fields["date"].text)
    if not issue.version:
        problems.raise_if_any()
    return issue


def read_edition(source: Path, problems: Problems, only: str | None = None) -> Edition:
    """`only` names the one treatise to read."""
    require_edition(source)
    root = read_yaml(source / "edition.yaml", problems)
    fields = _fields(root)
    fields["format"].choice("format", [FORMAT])
    if (date := fields["date"]).text and not _DATE.fullmatch(date.text):
        # Citations take their year from the first four characters.
        report = problems.warn if re.match("[0-9]{4}", date.text) else problems.add
        message = f"“{date.text}” is not a date as citations need it.{slipped_in(date.text)}"
        report(date.place, message, "Write it like 2026-12-21.")
    folders = [path.parent for path in listing(source, "*/treatise.yaml")]
    if only is not None and only not in (keys := [folder.name for folder in folders]):
        raise InputError(f"There is no treatise “{only}”. Type one of: {', '.join(keys)}.")
    return Edition(
        title=fields["title"].text,
        chinese=fields["chinese"].text,
        version=fields["version"].text,
        date=fields["date"].text,
        base_url=fields["base_url"].text,
        editors=read_editors(fields["editors"], problems),
        doi=read_doi(fields["doi"], problems),
        showcase=fields["showcase"].text,
        showcase_place=fields["showcase"].place,
        idioms=fields["idioms"].mapping,
        variants=tuple(group.text for group in fields["variants"].items),
        variant_places=tuple(group.place for group in fields["variants"].items),
        treatises=tuple(read_treatise(f, problems) for f in folders if only in (None, f.name)),
        glossary=read_glossary(source / "glossary", problems),
        pages=read_sections(source / "pages", problems),
        bibliography=read_bibliography(source, problems),
        counterparts=read_counterparts(source / "counterparts.yaml", problems),
        permalinks=tuple(read_ledger(source, problems)),
        sky=read_sky(source / "sky.json", problems),
        sky_prose=read_sky_prose(source / "sky", problems),
        eclipse_records=read_eclipse_records(source / "sky", problems),
        place=root.place,
    )
