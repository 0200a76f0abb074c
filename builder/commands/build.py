"""`hanli build`: write the site."""

from argparse import Namespace

from builder.commands.output import announce, print_warnings
from builder.pipeline import render_edition
from builder.render.downloads import BUNDLE, downloads_page
from builder.write.bundle import zipped
from builder.write.folder import check_output_folder, write_folder


def run(arguments: Namespace) -> int:
    check_output_folder(arguments.out)
    site, rendered = render_edition(arguments.src, arguments.base_url, announce=announce)
    announce("Writing the site")
    bundle = zipped(rendered.files, site.edition.version)
    offer = [(BUNDLE, bundle), downloads_page(site, len(bundle))]
    write_folder(rendered.files | dict(offer), arguments.out)
    print_warnings(site.problems)
    pages = sum(path.endswith(".html") for path in rendered.files)
    claims = sum(len(collated.readings) for collated in site.treatises)
    print(f"Built {pages} pages with {claims} claims. Open {arguments.out / 'index.html'}")
    return 0
