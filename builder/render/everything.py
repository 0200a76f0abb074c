"""The whole site, as files in memory."""

import re
from typing import NamedTuple

from builder.problems import Place
from builder.render.addresses import chronology_path
from builder.render.almanac import almanac_pages
from builder.render.assets import assets
from builder.render.background import background_pages
from builder.render.chronology import chronology_pages
from builder.render.commentary.pages import commentary_pages
from builder.render.downloads import downloads
from builder.render.earlier import no_earlier_releases
from builder.render.findings import findings_page
from builder.render.front import front_pages
from builder.render.permalinks import Ledger, citable, forwards
from builder.render.reading import reading_pages
from builder.render.search.index import search_index
from builder.render.site import Site
from builder.render.sitemap import sitemap
from builder.render.sky import sky_page
from builder.render.solar_eclipses import solar_eclipses_page
from builder.render.treatises import treatise_pages

#: Each yields files of the site.
PRODUCERS = (
    assets,
    front_pages,
    treatise_pages,
    reading_pages,
    chronology_pages,
    commentary_pages,
    background_pages,
    findings_page,
    almanac_pages,
    sky_page,
    solar_eclipses_page,
    downloads,
    no_earlier_releases,
)

_ID = re.compile(r' id="([^"]*)"')


class Rendered(NamedTuple):
    files: dict[str, str | bytes]
    ledger: Ledger


def render(site: Site) -> Rendered:
    files: dict[str, str | bytes] = {}
    for path, content in (output for produce in PRODUCERS for output in produce(site)):
        if path in files:
            site.problems.add(_source_of(site, path), f"{path} is taken.", "Rename this file.")
        files[path] = content
    files.update([search_index(site, files)])
    files.update(list(sitemap(site, files)))
    check_path_links(site, files)
    ledger = Ledger(site.edition.permalinks, citable(files))
    files.update(list(forwards(site, ledger, files)))
    return Rendered(files, ledger)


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
