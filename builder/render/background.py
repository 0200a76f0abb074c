"""The concordances and the bibliography, and what search finds in all the background."""

from collections.abc import Iterable, Iterator

from builder.compute.concordance import concordance
from builder.read.model import Prose
from builder.read.text import plain
from builder.render.addresses import block_numbers, concordance_path
from builder.render.prose import prose_paragraphs
from builder.render.site import BIBLIOGRAPHY_PAGE, Outputs, Page, Site

#: An address, a title, texts and keys, as the search index takes them.
_Entry = tuple[str, str, list[str], list[tuple[str, str]]]
_OPENING_LENGTH = 8


def background_pages(site: Site) -> Outputs:
    if site.edition.bibliography:
        yield site.page(*BIBLIOGRAPHY_PAGE).render("bibliography.html")
    for collated in site.treatises:
        treatise = collated.treatise
        if not (head := treatise.background.concordance):
            continue
        if not (pages := concordance(treatise)):
            advice = "Give a change its page and line, as at=3059.15, or remove this file."
            site.problems.warn(head.about.place, "No mark of this treatise gives a page.", advice)
        yield site.page(concordance_path(treatise), head.title, collated).render(
            "concordance.html",
            about=head.about,
            pages=pages,
            numbers={
                block: number
                for section in treatise.sections
                for block, number in block_numbers(treatise, section).items()
            },
            openings={b: plain(b.chinese)[:_OPENING_LENGTH] for on in pages.values() for b in on},
        )


def _words(page: Page, proses: Iterable[Prose]) -> list[str]:
    return [words for prose in proses for words in prose_paragraphs(prose, page.value)]


def background_entries(site: Site) -> Iterator[_Entry]:
    for key, collated in site.by_key.items():
        treatise, name = collated.treatise, collated.system.name.english
        page, background = site.page(f"{key}/index.html", "", collated), treatise.background
        for part in background.introduction:
            address = f"{page.path}#{part.id}".removesuffix("#")
            texts = [*filter(None, [part.title]), *_words(page, part.proses)]
            yield address, f"{name} · Introduction", texts, []
        for note in background.footnotes:
            ids = (f"{key}#{note.id_under(block)}" for block in note.blocks)
            if address := next(filter(None, map(site.addresses.by_id.get, ids)), ""):
                texts = [f"{note.lemma} {note.english}", *_words(page, [note.note])]
                yield address, f"{name} · Note on {note.english or note.lemma}", texts, []
        if head := background.concordance:
            path, title = concordance_path(treatise), f"{name} · {head.title}"
            yield path, title, [head.title, *_words(page, [head.about])], []
            yield from ((f"{path}#p{n}", title, [f"Page {n}"], []) for n in concordance(treatise))
    page = site.page(*BIBLIOGRAPHY_PAGE)
    for work in (work for shelf in site.edition.bibliography for work in shelf.works):
        yield f"{page.path}#{work.id}", page.title, _words(page, [work.reference, work.note]), []
