"""Earlier releases, read from the zips that `hanli bundle` wrote."""

import hashlib
import io
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cmp_to_key
from pathlib import Path, PurePosixPath
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from selectolax.lexbor import LexborHTMLParser

from builder.problems import InputError
from builder.read.documents.archives import ZIP_DAMAGE
from builder.read.versions import Issue

PACKED_LIMIT, UNPACKED_LIMIT, FILE_LIMIT = 100_000_000, 500_000_000, 50_000_000
COUNT_LIMIT = 20_000

_ADVICE = "Give --earlier a release's hanli.zip, as hanli wrote it."
# On some system each of these leads out of a folder: dots alone, a drive, a backslash.
_UNSAFE_PART = re.compile(r"^[. ]*$|^[A-Za-z]:|[\\\x00-\x1f]")


def seal(archive: ZipFile) -> bytes:
    """Marks a zip as ours, and stops doing so if someone adds to it or changes it."""
    listing = "\n".join(f"{member.CRC} {member.filename}" for member in archive.infolist())
    return f"hanli bundle {hashlib.sha256(listing.encode()).hexdigest()[:16]}".encode()


class Release(Mapping[str, bytes]):
    """A bundle's files, by their paths in the site. Each is unpacked only when asked for."""

    def __init__(self, path: Path) -> None:
        self.path = path
        # Held in memory, since the zip may be in the very site that the build replaces.
        self.zip = self._read()
        try:
            self._archive = ZipFile(io.BytesIO(self.zip))
        except ZIP_DAMAGE:
            raise self.refused("This is not a zip, or it is cut short.") from None
        members = self._archive.infolist()
        self._check_sizes(members)
        if self._archive.comment != seal(self._archive):
            raise self.refused("This is not a bundle of hanli's, or it was changed or repacked.")
        self._members = {member.filename.partition("/")[2]: member for member in members}
        self._check_names(members)
        for name in self:
            self[name]
        self.issue = self._issue()

    def refused(self, cause: str) -> InputError:
        return InputError(f"{self.path}: {cause} {_ADVICE}")

    def _read(self) -> bytes:
        if not self.path.is_file():
            found = self.path.exists()
            raise self.refused("This is not a file." if found else "There is no such file.")
        if self.path.stat().st_size > PACKED_LIMIT:
            raise self.refused(f"This is over the limit of {PACKED_LIMIT // 10**6} MB.")
        return self.path.read_bytes()

    def _check_sizes(self, members: list[ZipInfo]) -> None:
        if len(members) > COUNT_LIMIT:
            raise self.refused(f"It holds over the limit of {COUNT_LIMIT:,} files.")
        if sum(member.file_size for member in members) > UNPACKED_LIMIT:
            raise self.refused(f"It unpacks to over the limit of {UNPACKED_LIMIT // 10**6} MB.")
        for member in members:
            if member.file_size > FILE_LIMIT:
                limit = f"the limit of {FILE_LIMIT // 10**6} MB"
                raise self.refused(f"{member.filename!r} unpacks to over {limit}.")

    def _check_names(self, members: list[ZipInfo]) -> None:
        """Anyone can compute a seal, so it vouches for no name."""
        folders = {str(above) for name in self for above in PurePosixPath(name).parents}
        for member in members:
            root, _, name = member.filename.partition("/")
            if any(map(_UNSAFE_PART.search, member.filename.split("/"))) or not name:
                raise self.refused(f"{member.filename!r} is not a file within its folder.")
            if root != members[0].filename.partition("/")[0]:
                raise self.refused(f"{member.filename!r} is in a second folder.")
            if self._members[name] is not member or name in folders:
                raise self.refused(f"It holds {member.filename!r} twice.")

    def _issue(self) -> Issue:
        home = LexborHTMLParser(self.get("index.html", b"").decode(errors="replace"))
        metas = {
            meta.attributes.get("name"): meta.attributes.get("content") for meta in home.css("meta")
        }
        if not (version := metas.get("edition-version")):
            raise self.refused("It has no index.html that names a version.")
        return Issue(version, metas.get("citation_publication_date") or "")

    def __getitem__(self, name: str) -> bytes:
        member = self._members[name]
        # Other methods unpack with no bound on memory.
        if member.compress_type != ZIP_DEFLATED or member.flag_bits & 1:
            raise self.refused(f"{member.filename!r} is not packed as hanli packs it.")
        try:
            with self._archive.open(member) as file:
                return file.read(member.file_size + 1)
        except ZIP_DAMAGE:
            raise self.refused(f"{member.filename!r} is damaged.") from None

    def __contains__(self, name: object) -> bool:
        return name in self._members

    def __iter__(self) -> Iterator[str]:
        return iter(self._members)

    def __len__(self) -> int:
        return len(self._members)


def read_releases(paths: Iterable[Path], current: Issue) -> list[Release]:
    """The newest first. Every bundle's fault is reported at once."""
    releases: list[Release] = []
    faults = []
    for path in paths:
        try:
            release = Release(path)
            _check_place(release, releases, current)
            releases.append(release)
        except InputError as error:
            faults.append(str(error))
    if faults:
        raise InputError("\n".join(faults))
    order = cmp_to_key(Issue.compared_with)
    return sorted(releases, key=lambda release: order(release.issue), reverse=True)


def _check_place(release: Release, others: Iterable[Release], current: Issue) -> None:
    said = f"{release.path}: This is version {release.issue.version}"
    if (order := release.issue.compared_with(current)) >= 0:
        which = f"later than {current.version}, the one" if order else "the one"
        advice = "Leave it out, or raise “version” in edition.yaml."
        raise InputError(f"{said}, which is {which} being built. {advice}")
    for other in others:
        if release.issue.compared_with(other.issue) == 0:
            raise InputError(f"{said}, and so is {other.path}. Give each version once.")
