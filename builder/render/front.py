"""The home page, the pages about the edition, the systems side by side, and the glossary."""

import unicodedata
from itertools import groupby

from builder.read.model import GlossaryEntry
from builder.render.showcase import showcase
from builder.render.site import COUNTERPARTS_PATH, Outputs, Site
from builder.render.tally import tally
from builder.render.wording.words import words_of


def front_pages(site: Site) -> Outputs:
    home = site.page("index.html", site.edition.title)
    tallies = {key: tally(collated) for key, collated in site.by_key.items()}
    yield home.render("home.html", tallies=tallies, showcase=showcase(home))
    for section in site.edition.pages:
        for block in section.blocks:
            site.problems.add(
                block.place, "Blocks belong to treatises.", "Use plain Markdown here."
            )
        yield site.page(f"{section.slug}.html", section.title).render("page.html", section=section)
    if source := site.edition.counterparts:
        page = site.page(COUNTERPARTS_PATH, source.title)
        yield page.render("counterparts.html", source=source, words_of=words_of)
    entries = sorted(site.edition.glossary, key=_alphabetical)
    letters = [(k, list(group)) for k, group in groupby(entries, lambda e: _alphabetical(e)[0][:1])]
    yield site.page("glossary.html", "Glossary").render("glossary.html", letters=letters)
    yield site.page("404.html", "Page not found").render("404.html")


def _alphabetical(entry: GlossaryEntry) -> tuple[str, str]:
    letters = unicodedata.normalize("NFD", entry.pinyin.lower())
    return "".join(letter for letter in letters if "a" <= letter <= "z"), entry.id
