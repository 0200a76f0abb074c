"""The stages, in their order."""

from collections.abc import Callable, Iterable
from pathlib import Path

from builder.collate.commentary.checked import CheckedCommentary, check_commentary
from builder.collate.folding import Folding
from builder.collate.treatise import Collated, collate
from builder.compute.treatise import Computed, compute
from builder.problems import Problems
from builder.read.commentary.folder import read_commentary
from builder.read.edition import read_edition
from builder.read.model import Edition
from builder.read.unopened import warn_of_unopened
from builder.render.base_url import usable_address
from builder.render.everything import Rendered, render
from builder.render.site import Site


def collate_edition(
    source: Path, problems: Problems, only: str | None = None
) -> tuple[Edition, list[Collated]]:
    edition = read_edition(source, problems, only)
    return edition, _collate_all(edition, compute(edition, problems), problems)


def _collate_all(edition: Edition, computed: list[Computed], problems: Problems) -> list[Collated]:
    return collate(computed, Folding(edition.variants), problems)


def commentaries(
    edition: Edition, treatises: Iterable[Computed | Collated], problems: Problems
) -> dict[str, CheckedCommentary]:
    """Commentary goes through the stages by itself, so no witness is ever aligned with it."""
    fold, checked = Folding(edition.variants), {}
    for each in treatises:
        treatise = each.treatise
        source = read_commentary(Path(treatise.place.file).with_name("commentary"), problems)
        checked[treatise.key] = check_commentary(source, treatise, each.system, fold, problems)
    return checked


def render_edition(
    source: Path,
    base_url: str | None = None,
    *,
    pages_only: bool = False,
    announce: Callable[[str], object] = lambda _: None,
) -> tuple[Site, Rendered]:
    """Every stage runs even on a faulty source, so that all its faults are reported at once.

    `pages_only` leaves out the examples for other years.
    `announce` is told of each stage as it begins.
    """
    problems = Problems()
    announce("Reading the source")
    edition = read_edition(source, problems)
    address = usable_address(edition.base_url if base_url is None else base_url)
    announce("Computing the claims")
    computed = compute(edition, problems)
    announce("Collating the witnesses")
    collated = _collate_all(edition, computed, problems)
    site = Site(edition, collated, address, problems, commentaries(edition, collated, problems))
    announce("Rendering the pages" + ("" if pages_only else ", and the examples for every year"))
    rendered = render(site, pages_only=pages_only)
    warn_of_unopened(source, problems)
    problems.raise_if_any()
    return site, rendered
