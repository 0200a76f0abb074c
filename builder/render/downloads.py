"""The edition's data as files, and the page that offers them."""

import json
from collections.abc import Sequence

from builder.collate.commentary.report import edition_report
from builder.collate.treatise import Collated
from builder.read.bundles import Release
from builder.render.earlier import folder_of, zip_of
from builder.render.site import Output, Outputs, Site
from builder.render.spreadsheet import as_csv
from builder.render.table_rows import TableRows, words
from builder.render.tei import tei_file

#: Where a published site has its offline copy.
BUNDLE = "hanli.zip"


def downloads(site: Site) -> Outputs:
    report = json.dumps(
        edition_report(site.treatises, site.commentaries.values()), ensure_ascii=False, indent=1
    )
    yield "data/claims.json", report + "\n"
    yield downloads_page(site)


def treatise_downloads(site: Site, collated: Collated) -> Outputs:
    key = collated.treatise.key
    page = site.page(_tei_path(key), collated.treatise.title, collated)
    yield tei_file(page, collated)
    rows = TableRows(page, collated)
    for _, block in collated.treatise.blocks():
        if block.kind == "table":
            yield _csv_path(key, block.id), as_csv(rows.of(block))


def downloads_page(site: Site, bundle_size: int = 0, earlier: Sequence[Release] = ()) -> Output:
    """It links to the bundle only when told its size, since a zip cannot hold itself."""
    return site.page("downloads.html", "Downloads").render(
        "downloads.html",
        bundle=BUNDLE,
        bundle_size=bundle_size,
        earlier=[(each.issue, folder_of(each), zip_of(each)) for each in earlier],
        csv_path=_csv_path,
        tei_path=_tei_path,
        words=words,
    )


def _tei_path(treatise: str) -> str:
    return f"data/{treatise}.xml"


def _csv_path(treatise: str, table: str) -> str:
    # The treatise is in the name because the file leaves its folder when it is downloaded.
    return f"data/{treatise}-{table}.csv"
