"""`hanli bundle`: write the site as one zip."""

from argparse import Namespace

from builder.commands.output import announce, print_warnings
from builder.pipeline import render_edition
from builder.write.bundle import check_output_file, write_bundle, zipped


def run(arguments: Namespace) -> int:
    check_output_file(arguments.out)
    site, rendered = render_edition(arguments.src, announce=announce)
    announce("Writing the bundle")
    bundle = zipped(rendered.files, site.edition.version)
    write_bundle(bundle, arguments.out)
    print_warnings(site.problems)
    print(f"Wrote {arguments.out} ({len(bundle) / 1e6:.1f} MB). Unzip it and open index.html.")
    return 0
