"""`hanli build`: write the site."""

import sys
from argparse import Namespace

from builder.commands.output import announce, print_warnings
from builder.pipeline import render_edition
from builder.read.bundles import read_releases
from builder.read.edition import read_issue
from builder.render.downloads import BUNDLE, downloads_page
from builder.render.earlier import WithEarlier, change_scripts, dropped_releases
from builder.write.bundle import zipped
from builder.write.folder import check_output_folder, write_folder, written_in


def run(arguments: Namespace) -> int:
    check_output_folder(arguments.out)
    # A bad bundle is refused before the long work begins.
    earlier = arguments.earlier and read_releases(arguments.earlier, read_issue(arguments.src))
    site, rendered = render_edition(arguments.src, arguments.base_url, announce=announce)
    files = dict(rendered.files)
    if earlier:
        announce("Comparing with the earlier releases")
        files.update(change_scripts(earlier, rendered.files, rendered.ledger))
    announce("Writing the site")
    # The bundle holds this release alone, or each would hold all those before it.
    bundle = zipped(rendered.files, site.edition.version)
    files.update([(BUNDLE, bundle), downloads_page(site, len(bundle), earlier)])
    dropped = dropped_releases(written_in(arguments.out), earlier)
    write_folder(WithEarlier(files, earlier), arguments.out)
    print_warnings(site.problems)
    for folder in dropped:
        advice = "To keep its citations, build again and give its bundle to --earlier."
        print(f"{arguments.out / folder}: Warning: This release is gone. {advice}", file=sys.stderr)
    pages = sum(path.endswith(".html") for path in rendered.files)
    claims = sum(len(collated.readings) for collated in site.treatises)
    if earlier:
        print(f"Kept earlier releases: {', '.join(each.issue.version for each in earlier)}.")
    print(f"Built {pages} pages with {claims} claims. Open {arguments.out / 'index.html'}")
    return 0
