"""The whole site, as files in memory."""

import re
from typing import NamedTuple

from builder.compute.jobs import results_of
from builder.problems import Place
from builder.render.addresses import chronology_path
from builder.render.parts import Part, Parts
from builder.render.permalinks import Ledger, citable, forwards
from builder.render.search.index import search_index
from builder.render.site import Outputs, Site
from builder.render.sitemap import sitemap

_ID = re.compile(r' id="([^"]*)"')


class Rendered(NamedTuple):
    files: dict[str, str | bytes]
    ledger: Ledger


def render(site: Site, *, pages_only: bool = False) -> Rendered:
    """`pages_only` leaves out the examples for other years."""
    files: dict[str, str | bytes] = {}
    parts = Parts(site)
    _gather(site, files, results_of(list(parts.jobs(pages_only=pages_only))))

    def index_of_pages(site: Site) -> Outputs:
        yield search_index(site, files)

    _gather(site, files, results_of([parts.job(index_of_pages, reading=site.treatises)]))
    files.update(list(sitemap(site, files)))
    check_path_links(site, files)
    ledger = Ledger(site.edition.permalinks, citable(files))
    files.update(list(forwards(site, ledger, files)))
    return Rendered(files, ledger)


def _gather(site: Site, files: dict[str, str | bytes], parts: list[Part]) -> None:
    for outputs, problems, path_links in parts:
        site.problems.extend(problems)
        site.problems.warnings |= problems.warnings
        site.path_links += path_links
        for path, content in outputs:
            if path in files:
                site.problems.add(_source_of(site, path), f"{path} is taken.", "Rename this file.")
            files[path] = content


def _source_of(site: Site, path: str) -> Place:
    places = {f"{page.slug}.html": page.place for page in site.edition.pages}
    for treatise in site.edition.treatises:
        places.update({f"{treatise.key}/{s.slug}.html": s.place for s in treatise.sections})
        if treatise.chronology:
            places[chronology_path(treatise)] = treatise.chronology.place
    for commentary in site.commentaries.values():
        places.update({commentary.path(it[0]): file.place for file, it in commentary.pages.items()})
    return places.get(path, site.edition.place)


def check_path_links(site: Site, files: dict[str, str | bytes]) -> None:
    for target, place in site.path_links:
        path, _, id = target.partition("#")
        if path not in files:
            site.problems.dead_link(place, target, files)
        elif (
            id
            and (bare := id.partition(";")[0])
            and bare not in (ids := _ID.findall(str(files[path])))
        ):
            site.problems.dead_link(place, target, (f"{path}#{id}" for id in ids))
