"""The site in memory for `hanli serve`, kept up with its source at the least cost."""

import traceback
from collections.abc import Iterable
from itertools import islice
from pathlib import Path

from builder.compute.reworking import every_year, procedures_of
from builder.locations import TEMPLATES
from builder.pipeline import collate_edition, render_edition
from builder.problems import InputError, Problems
from builder.render.everything import check_path_links
from builder.render.examples import section_scripts
from builder.render.reading import section_pages
from builder.render.site import Outputs, Site
from builder.render.templating import forget_templates


class Preview:
    """An edited section's page is rendered at once, and the rest when one of them is asked for."""

    def __init__(self, source: Path) -> None:
        self.source = source
        self.files: dict[str, str | bytes] = {}
        #: Why the last attempt to build failed, if it did.
        self.error = ""
        self.warnings = ""
        self._site: Site | None = None
        #: While the other pages are out of date, those that are not.
        self._fresh: set[str] | None = None
        #: The edited section's cards, which are not rendered until one is opened.
        self._cards: Outputs = iter(())
        self._scripts: dict[str, str | bytes] = {}
        self._stamps: dict[Path, tuple[int, int]] = {}

    def _stat(self) -> dict[Path, tuple[int, int]]:
        stamps = {}
        for path in (path for root in (self.source, TEMPLATES) for path in root.rglob("[!.#]*")):
            try:
                if path.is_file() and not path.name.endswith("~"):
                    stamps[path] = path.stat().st_mtime_ns, path.stat().st_size
            except OSError:
                continue  # An editor is replacing it; the next look will find it.
        return stamps

    def refresh(self) -> bool:
        """Rebuild once for however many files have changed, and tell whether any has."""
        old, self._stamps = self._stamps, self._stat()
        changed = {path for path, _ in old.items() ^ self._stamps.items()}
        if any(path.is_relative_to(TEMPLATES) for path in changed):
            forget_templates()
        if changed:
            self._attempt(changed if old.keys() == self._stamps.keys() else [])
        return bool(changed)

    def get(self, path: str) -> str | bytes | None:
        if path.endswith(".cards.js"):
            self._scripts.update(self._cards)
            if path in self._scripts:
                return self._scripts[path]
        elif path.endswith(".js") and (script := self._example_script(path)):
            return script
        if self._fresh is not None and path not in self._fresh and not _is_constant(path):
            self._attempt([])
        return self.files.get(path)

    def _example_script(self, path: str) -> str | bytes | None:
        """A section's examples are worked for other years only when its page asks for them."""
        key, _, name = path.partition("/")
        if path not in self._scripts and self._site and (collated := self._site.by_key.get(key)):
            for section in collated.treatise.sections:
                if name.startswith(f"{section.slug}."):
                    reworkings = every_year(key, procedures_of(collated.system, section.blocks))
                    self._scripts.update(section_scripts(self._site, collated, section, reworkings))
        return self._scripts.get(path)

    def _attempt(self, changed: Iterable[Path]) -> None:
        self._scripts.clear()
        self._cards = iter(())
        try:
            if not self._rebuild_section(list(changed)):
                self._fresh = None
                self._site, rendered = render_edition(self.source, pages_only=True)
                self.files = rendered.files
                self.warnings = "\n".join(self._site.problems.warning_lines())
            self.error = ""
        except InputError as error:
            self.error = str(error)
        except OSError as error:
            self.error = f"{error.filename}: {error.strerror}."
        except Exception:  # A fault in a template must not end the server.
            self.error = traceback.format_exc()

    def _rebuild_section(self, changed: list[Path]) -> bool:
        if self.error or not self._site or len(changed) != 1 or changed[0].suffix != ".md":
            return False
        key, problems = changed[0].parent.name, Problems()
        if key not in self._site.by_key:
            return False
        edition, (collated,) = collate_edition(self.source, problems, only=key)
        site = Site(
            edition,
            list((self._site.by_key | {key: collated}).values()),
            self._site.base_url,
            problems,
            self._site.commentaries,
        )
        sections = [s for s in collated.treatise.sections if Path(s.place.file) == changed[0]]
        outputs = section_pages(site, collated, sections)
        pages = dict(islice(outputs, 1))
        problems.raise_if_any()
        # The other pages may be out of date, so only a whole build can call a link dead.
        check_path_links(site, self.files | pages)
        if problems or problems.warnings or self.warnings:
            return False
        self._site, self._fresh, self._cards = site, set(pages), outputs
        self.files.update(pages)
        return True


def _is_constant(path: str) -> bool:
    """Is it a file that a browser asks for with every page, and that no section affects?"""
    return path.startswith(("assets/", "favicon")) and path != "assets/search.js"
