"""Hold the ledger against the rendered pages, and leave a forward at each old address."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from builder.problems import Problem
from builder.read.model import Permalink
from builder.render.site import Outputs, Site
from builder.render.templating import macros

# Whatever has a cite control has a permalink.
_CITABLE = re.compile(r'data-cite="([^"]*)" data-kind="([a-z]+)"')
# That of a claim is on its card, which is not in the page.
_CLAIM = re.compile(r'<a class="(claim)[^"]*" id="([^"]*)"')
_END_OF_MAIN = "</main>"


def citable(files: Mapping[str, str | bytes]) -> dict[str, str]:
    """The kind of thing at each address of the site."""
    return {
        f"{path}#{id}".removesuffix("#"): kind
        for path, content in files.items()
        if path.endswith(".html") and isinstance(content, str)
        for id, kind in (*_CITABLE.findall(content), *(m[::-1] for m in _CLAIM.findall(content)))
    }


def _is_same_thing(old_kind: str, kind: str) -> bool:
    """A stretch of OCR keeps its address when it is edited."""
    return kind == old_kind or (old_kind == "ocr" and kind in ("passage", "note", "table"))


class Ledger:
    def __init__(self, entries: Sequence[Permalink], present: Mapping[str, str]) -> None:
        self.entries, self.present = entries, present
        self._mended = self._claims_of_lost_findings()
        written = {entry.address: entry.forward for entry in entries if entry.forward}
        self._forwards = self._mended | written

    def _claims_of_lost_findings(self) -> dict[str, str]:
        """A disagreement that is no more leads to its claim, recorded or not."""
        known = {entry.address: entry.kind for entry in self.entries} | dict(self.present)
        claims = {".".join(_within_treatise(a)): a for a, kind in known.items() if kind == "claim"}
        return {
            address: claims[id]
            for address, kind in known.items()
            if kind == "finding" and address not in self.present
            if (id := address.partition("#")[2]) in claims
        }

    def destination(self, address: str) -> str | None:
        """Where an address leads now. A forward carries along whatever its thing contains."""
        seen: set[str] = set()
        while address not in self.present and address not in seen and len(seen) < 50:
            seen.add(address)
            for holder in _holders(address):
                if target := self._forwards.get(holder):
                    inner = address.removeprefix(holder)
                    address = (
                        target.partition("#")[0] + inner if inner[:1] == "#" else target + inner
                    )
                    break
        return address if address in self.present else None

    def broken(self) -> Iterator[Problem]:
        for entry in self.entries:
            destination = self.destination(entry.address)
            if destination is None:
                advice = "Run “hanli permalinks” if it moved, or add “-> its new address”."
                yield Problem(entry.place, f"{entry.address} leads nowhere.", advice)
            # A finding may come back, as when a new witness disagrees at its claim.
            elif destination == entry.address and (
                (entry.forward and entry.kind != "finding")
                or not _is_same_thing(entry.kind, self.present[destination])
            ):
                message = (
                    f"{entry.address} was a {entry.kind}'s, and now belongs to something else."
                )
                yield Problem(entry.place, message, "Give the newcomer another id.")

    def unrecorded(self) -> list[str]:
        recorded = {entry.address for entry in self.entries}
        return [address for address in self.present if address not in recorded]

    def moves(self) -> Iterator[tuple[Permalink, str]]:
        """The lost addresses whose things can be found again without asking."""
        by_id = {_within_treatise(address): address for address in self.present if "#" in address}
        for entry in self.entries:
            destination = self.destination(entry.address)
            if entry.forward or (destination and entry.address not in self._mended):
                continue
            if "#" not in entry.address:
                target = self._new_page(entry.address, by_id)
            elif entry.kind == "finding":
                target = destination
            else:
                target = by_id.get(_within_treatise(entry.address))
            if target and self.present[target] == entry.kind.replace("finding", "claim"):
                yield entry, target

    def _new_page(self, path: str, by_id: Mapping[tuple[str, str], str]) -> str | None:
        """A page that is gone leads to where most of its things now are."""
        own = (entry.address for entry in self.entries if entry.address.startswith(path + "#"))
        found = filter(None, (by_id.get(_within_treatise(address)) for address in own))
        pages = Counter(address.partition("#")[0] for address in found)
        return pages.most_common(1)[0][0] if pages else None


def _within_treatise(address: str) -> tuple[str, str]:
    path, _, id = address.partition("#")
    return path.partition("/")[0], id


def _holders(address: str) -> Iterator[str]:
    """The address, then those of the things that contain it, and last its page."""
    path, _, id = address.partition("#")
    while id:
        yield f"{path}#{id}"
        id = id.rpartition(".")[0]
    yield path


def forwards(site: Site, ledger: Ledger, files: Mapping[str, str | bytes]) -> Outputs:
    """Pages with their forwards added, and a page of forwards for each page that is gone."""
    moved: dict[str, dict[str, str]] = defaultdict(dict)
    for entry in ledger.entries:
        if (destination := ledger.destination(entry.address)) not in (None, entry.address):
            path, _, id = entry.address.partition("#")
            moved[path][id] = str(destination)
    for path, targets in moved.items():
        page, content = site.page(path, "Moved"), files.get(path)
        if isinstance(content, str):
            notices = macros("forwards").notices(page, targets)
            yield path, content.replace(_END_OF_MAIN, str(notices) + _END_OF_MAIN)
        else:
            yield page.render("moved.html", targets=targets)
