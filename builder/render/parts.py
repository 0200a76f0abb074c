"""The parts in which the site is rendered, each with all that it depends on.

The sections and commentary of a treatise reach the pages of another, the almanac, the sky and the
examples for other years only through the outline: the addresses and titles. The rest read all.
"""

from collections.abc import Callable, Iterable, Iterator
from copy import copy
from functools import partial
from pathlib import Path
from typing import NamedTuple

from builder.cache.fingerprints import digest, templates
from builder.collate.treatise import Collated
from builder.compute.jobs import Job
from builder.problems import Place, Problems
from builder.render.almanac import almanac_pages
from builder.render.assets import assets
from builder.render.background import background_pages
from builder.render.chronology import chronology_pages
from builder.render.commentary.pages import commentary_pages
from builder.render.downloads import downloads, treatise_downloads
from builder.render.earlier import no_earlier_releases
from builder.render.examples import example_scripts
from builder.render.findings import findings_page
from builder.render.front import front_pages
from builder.render.reading import reading_pages
from builder.render.site import Output, Site
from builder.render.sky import sky_page
from builder.render.solar_eclipses import solar_eclipses_page
from builder.render.treatises import treatise_pages

#: Each yields files of one treatise.
OF_A_TREATISE = (
    reading_pages,
    commentary_pages,
    treatise_pages,
    chronology_pages,
    treatise_downloads,
)
#: Each yields files of the whole edition.
OF_THE_EDITION = (
    findings_page,
    downloads,
    front_pages,
    background_pages,
    assets,
    no_earlier_releases,
)


def _almanac_and_sky(site: Site) -> Iterator[Output]:
    """In one part, since both work out every year of the almanac."""
    for produce in (almanac_pages, sky_page, solar_eclipses_page):
        yield from produce(site)


class Part(NamedTuple):
    """Files, and what was met in rendering them."""

    outputs: list[Output]
    problems: Problems
    path_links: list[tuple[str, Place]]


class Parts:
    def __init__(self, site: Site) -> None:
        self._site = site
        blocks = (block for each in site.treatises for _, block in each.treatise.blocks())
        outline = site.book, site.addresses.outline(), [block.kind for block in blocks]
        self._outline = digest([templates(), site.base_url, outline])
        self._texts = {each: set(_text_files(site, each)) for each in site.treatises}

    def jobs(self, *, pages_only: bool) -> Iterator[Job[Part]]:
        treatises = self._site.treatises
        for each in () if pages_only else treatises:
            yield self.job(example_scripts, each, reading=())
        yield self.job(_almanac_and_sky, reading=())
        for produce in OF_A_TREATISE:
            yield from (self.job(produce, each, reading=[each]) for each in treatises)
        yield from (self.job(produce, reading=treatises) for produce in OF_THE_EDITION)

    def job(
        self, produce: Callable[..., Iterable[Output]], *of: Collated, reading: Iterable[Collated]
    ) -> Job[Part]:
        """`reading` names the treatises on whose sections and commentary the part depends."""
        unread = [self._texts[each] for each in self._texts.keys() - set(reading)]
        opened = self._site.problems.opened
        source = [
            (str(path), opened[path]) for path in sorted(opened.keys() - set().union(*unread))
        ]
        inputs = produce.__name__, [each.treatise.key for each in of], self._outline, source
        return Job(inputs, partial(self._render, produce, of))

    def _render(self, produce: Callable[..., Iterable[Output]], of: tuple[Collated, ...]) -> Part:
        site = copy(self._site)
        site.problems, site.path_links = Problems(), []
        return Part(list(produce(site, *of)), site.problems, site.path_links)


def _text_files(site: Site, collated: Collated) -> Iterator[Path]:
    yield from (Path(section.place.file) for section in collated.treatise.sections)
    if commentary := site.commentaries.get(collated.treatise.key):
        yield from (Path(file.place.file) for file in commentary.pages)
