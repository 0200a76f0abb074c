"""For the Pages workflow: fetch every earlier release, and stop if one would be lost.

python -m tools.keep_releases BASE_URL FOLDER
"""

import json
import subprocess
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import urlopen

from selectolax.lexbor import LexborHTMLParser

from builder.locations import default_source
from builder.read.edition import read_issue
from builder.read.versions import Issue
from builder.render.downloads import BUNDLE


def _releases(*arguments: str) -> str:
    done = subprocess.run(["gh", "release", *arguments], stdout=subprocess.PIPE, text=True)
    if done.returncode:
        raise SystemExit(f"“gh release {' '.join(arguments)}” failed. See docs/publishing.md.")
    return done.stdout


def _tag(version: str) -> str:
    return f"v{Issue(version, '').tag}"


def _published_tags(base_url: str) -> set[str]:
    """The live site's own version, and the earlier ones that it lists."""
    address = f"{base_url.rstrip('/')}/downloads.html"
    try:
        with urlopen(address, timeout=60) as response:
            page = LexborHTMLParser(response.read().decode(errors="replace"))
    except OSError as error:
        if isinstance(error, HTTPError) and error.code == 404:
            return set()
        raise SystemExit(f"{address}: {error}. Cannot tell what is published; run again.") from None
    own = (meta.attributes["content"] for meta in page.css("meta[name=edition-version]"))
    earlier = (item.attributes["data-version"] for item in page.css("[data-version]"))
    return {_tag(version) for version in (*own, *earlier) if version}


def main(base_url: str, folder: str) -> None:
    current = _tag(read_issue(default_source()).version)
    listed = _releases("list", "--exclude-drafts", "--limit", "1000", "--json", "tagName")
    tags = {each["tagName"] for each in json.loads(listed) if each["tagName"].startswith("v")}
    if lost := sorted(_published_tags(base_url) - tags - {current}):
        raise SystemExit(
            f"{base_url} publishes {', '.join(lost)}, which no release keeps. Download its zip "
            f"there as {BUNDLE}, and run: gh release create {lost[0]} {BUNDLE} --target ITS_COMMIT"
        )
    for tag in sorted(tags - {current}):
        _releases("download", tag, "--pattern", BUNDLE, "--dir", str(Path(folder, tag)))
    print(f"tag={current}\nreleased={str(current in tags).lower()}")


if __name__ == "__main__":
    main(*sys.argv[1:])
