"""Earlier releases in a published site, and the scripts that tell its pages of them."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain

from builder.compare.changes import changes_since
from builder.read.bundles import Release
from builder.render.permalinks import Ledger
from builder.render.scripts import as_json, data_script
from builder.render.site import Output, Outputs, Site

#: The folder that holds them.
EARLIER = "v"


def folder_of(release: Release) -> str:
    return f"{EARLIER}/{release.issue.tag}/"


def zip_of(release: Release) -> str:
    return f"{EARLIER}/hanli-{release.issue.tag}.zip"


def _index(releases: Sequence[Release]) -> Output:
    listed = [{"tag": each.issue.tag, "version": each.issue.version} for each in releases]
    return "assets/earlier.js", data_script(as_json(listed).encode())


def no_earlier_releases(_: Site) -> Outputs:
    """So that the pages are the same with or without them, and never ask for a missing file."""
    yield _index([])


def change_scripts(
    releases: Sequence[Release], files: Mapping[str, str | bytes], ledger: Ledger
) -> Outputs:
    yield _index(releases)
    changes = changes_since(releases, files, ledger.destination)
    for path in files:
        if path.endswith(".html"):
            script = data_script(as_json(changes.get(path, {})).encode())
            yield path.removesuffix(".html") + ".changes.js", script


def dropped_releases(before: Iterable[str], releases: Sequence[Release]) -> list[str]:
    """The folders of the releases that a site with these paths held, and the new one does not."""
    held = {match[0] for path in before if (match := re.match(f"{EARLIER}/[^/]+/", path))}
    return sorted(held - set(map(folder_of, releases)))


class WithEarlier(Mapping[str, str | bytes]):
    """A site's files, then each release's and its zip. Releases stay packed until written."""

    def __init__(self, files: Mapping[str, str | bytes], releases: Sequence[Release]) -> None:
        self._files = files
        self._places: dict[str, tuple[Release, str]] = {}
        for release in releases:
            self._places[zip_of(release)] = release, ""
            self._places.update({folder_of(release) + name: (release, name) for name in release})

    def __getitem__(self, path: str) -> str | bytes:
        if path in self._files:
            return self._files[path]
        release, name = self._places[path]
        return release[name] if name else release.zip

    def __iter__(self) -> Iterator[str]:
        return chain(self._files, self._places)

    def __len__(self) -> int:
        return len(self._files) + len(self._places)
