"""What every page is rendered from."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from urllib.parse import unquote

from markupsafe import Markup

from builder.collate.commentary.checked import CheckedCommentary
from builder.collate.findings import Emendation, Finding, emendations, findings
from builder.collate.treatise import Collated
from builder.compute.chronology import rerun
from builder.compute.claims import Claim
from builder.compute.counterparts import Correspondences
from builder.compute.examples import Slot
from builder.problems import Place, Problems
from builder.read.model import Edition, GlossaryEntry, Prose
from builder.render.addresses import (
    Addresses,
    chronology_path,
    concordance_path,
    section_path,
    witness_path,
)
from builder.render.prose import is_too_deep, prose_html
from builder.render.templating import environment
from builder.render.workings.worked import WorkedView
from calc.expression import parse_name
from calc.procedure import PLANETS
from calc.quantity import Quantity

#: The path of a file from the root of the site, and its content.
Output = tuple[str, str | bytes]
Outputs = Iterator[Output]

BIBLIOGRAPHY_PAGE = "bibliography.html", "Bibliography"
COUNTERPARTS_PATH = "counterparts.html"
ECLIPSES_PAGE = "solar-eclipses.html", "The solar eclipses"

_EXTERNAL = re.compile(r"(https?|mailto):", re.IGNORECASE)


class Site:
    def __init__(
        self,
        edition: Edition,
        treatises: Sequence[Collated],
        base_url: str,
        problems: Problems,
        commentaries: Mapping[str, CheckedCommentary] | None = None,
    ) -> None:
        self.edition, self.treatises, self.problems = edition, treatises, problems
        #: Empty, or ending in a slash.
        self.base_url = base_url and base_url.rstrip("/") + "/"
        self.by_key = {collated.treatise.key: collated for collated in treatises}
        self.addresses = Addresses(edition, treatises)
        self.commentaries = commentaries or {}
        for commentary in self.commentaries.values():
            self.addresses.by_id.update(commentary.addresses())
        reruns = {key: rerun(it.treatise, it.system, problems) for key, it in self.by_key.items()}
        self.chronologies = {key: each for key, each in reruns.items() if each}
        systems = {key: (each.treatise, each.system) for key, each in self.by_key.items()}
        self.correspondences = Correspondences(edition.counterparts, systems, problems)
        #: The pages that the masthead offers after the treatises.
        self.places = [
            *([(COUNTERPARTS_PATH, "Side by side")] if edition.counterparts else []),
            ("findings.html", "Findings"),
            ("almanac/index.html", "Almanac"),
            *([("sky.html", "The sky")] if edition.sky else []),
            ("glossary.html", "Glossary"),
        ]
        #: Links that the source makes by path, which can be checked only once all pages exist.
        self.path_links: list[tuple[str, Place]] = []

    @cached_property
    def findings(self) -> dict[str, dict[Claim, Finding]]:
        return {key: {f.claim: f for f in findings(each)} for key, each in self.by_key.items()}

    @cached_property
    def emendations(self) -> dict[str, list[Emendation]]:
        return {
            key: list(emendations(each, self.findings[key])) for key, each in self.by_key.items()
        }

    @cached_property
    def _named(self) -> dict[tuple[str, ...], list[tuple[Collated, Quantity]]]:
        named = defaultdict(list)
        for collated in self.treatises:
            for quantity in collated.system.quantities.values():
                named[quantity.name.label].append((collated, quantity))
        return named

    def values_of(self, entry: GlossaryEntry, only: str) -> list[tuple[Collated, Quantity]]:
        """The quantities that have a term as their name, alone or after a planet's."""
        rows = [(), *(parse_name(name).label for name in PLANETS.values())]
        found = (pair for row in rows for pair in self._named.get((*row, entry.term), ()))
        wanted = [only] if only else entry.treatises or self.by_key
        return [pair for pair in found if pair[0].treatise.key in wanted]

    @cached_property
    def book(self) -> list[tuple[str, str]]:
        """The path and title of each page, in the order of reading from cover to cover."""
        own = [(f"{page.slug}.html", page.title) for page in self.edition.pages]
        pages, own = [("index.html", "Contents"), *own[:1]], own[1:]
        for key, collated in self.by_key.items():
            treatise = collated.treatise
            pages.append((f"{key}/index.html", treatise.title))
            pages += [(section_path(treatise, each), each.title) for each in treatise.sections]
            if treatise.chronology:
                pages.append((chronology_path(treatise), treatise.chronology.title))
            pages += self.commentaries[key].book() if key in self.commentaries else []
            pages.append((f"{key}/quantities.html", "Quantities"))
            pages += [(witness_path(treatise, each.key), each.name) for each in treatise.witnesses]
            if concordance := treatise.background.concordance:
                pages.append((concordance_path(treatise), concordance.title))
        own += [BIBLIOGRAPHY_PAGE] if self.edition.bibliography else []
        *places, glossary = self.places
        places += [ECLIPSES_PAGE] if self.edition.eclipse_records else []
        return [*pages, *places, glossary, *own, ("downloads.html", "Downloads")]

    def page(self, path: str, title: str, collated: Collated | None = None) -> "Page":
        return Page(self, path, title, collated)


class Page:
    """One HTML file. `collated` is the treatise to which its ids and values belong, if any."""

    def __init__(self, site: Site, path: str, title: str, collated: Collated | None) -> None:
        self.site, self.path, self.title, self.collated = site, path, title, collated
        self.root = "../" * path.count("/")
        self.treatise = collated.treatise.key if collated else ""

    def within(self, collated: Collated) -> "Page":
        """The same file, for a part of it that is about one treatise."""
        return Page(self.site, self.path, self.title, collated)

    def render(self, template: str, **context: object) -> Output:
        html = environment().get_template(template).render(page=self, site=self.site, **context)
        return self.path, html

    def link(self, address: str) -> str:
        """An address from the root, made relative to this page."""
        if address.startswith(self.path + "#"):
            return address.removeprefix(self.path)
        return self.root + address

    def neighbours(self) -> list[tuple[str, str] | None]:
        """A link and a title for the page before this one, and for the page after."""
        book = self.site.book
        at = next((n for n, (path, _) in enumerate(book) if path == self.path), -2)
        return [
            (self.link(book[n][0]), book[n][1]) if 0 <= n < len(book) else None
            for n in (at - 1, at + 1)
        ]

    def link_to(self, id: str) -> str:
        return self.link(self.site.addresses.of(self.treatise, id))

    def source_link(self, slot: Slot) -> str:
        """The link to where an operand comes from, or "" for a plain number."""
        addresses, source = self.site.addresses, slot.source
        if isinstance(source, str):
            # A system may borrow another's quantity, as night lengths are borrowed.
            owners = [key for key, c in self.site.by_key.items() if source in c.system.quantities]
            named = [
                k for k in owners if self.site.by_key[k].system.quantities[source].name == slot.name
            ]
            owner = self.treatise if self.treatise in named else next(iter(named), None)
            return self.link(addresses.quantity(owner, source)) if owner else ""
        address = source and addresses.step(self.treatise, source)
        return self.link(address) if address else ""

    @cached_property
    def worked(self) -> WorkedView:
        return WorkedView(self)

    def prose(self, prose: Prose) -> Markup:
        if is_too_deep(prose):
            message = "These lists or quotations are nested too deeply to be shown."
            self.site.problems.add(prose.place, message, "Keep to nine levels.")
        return prose_html(prose, self._written_link, self.value)

    def value(self, written: str, place: Place) -> str:
        """What `{{key}}` or `{{treatise:key}}` prints."""
        treatise, _, key = written.rpartition(":")
        collated = self.site.by_key.get(treatise or self.treatise)
        if collated and key in collated.system.quantities:
            return collated.system.quantities[key].shown
        known = (
            key if each is self.collated else f"{name}:{key}"
            for name, each in self.site.by_key.items()
            for key in each.system.quantities
        )
        self.site.problems.unknown(place, "quantity", written, known)
        return written

    def _written_link(self, target: str, place: Place) -> str:
        if _EXTERNAL.match(target):
            return target
        target = unquote(target)
        if "." in target.partition("#")[0]:
            self.site.path_links.append((target, place))
            return self.link(target)
        by_id = self.site.addresses.by_id
        if address := by_id.get(self.treatise + target if target.startswith("#") else target):
            return self.link(address)
        known = (id.removeprefix(self.treatise) for id in by_id)
        self.site.problems.dead_link(place, target, known)
        return target
