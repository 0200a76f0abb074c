"""The concordances and the bibliography."""

from builder.compute.concordance import concordance
from builder.read.text import plain
from builder.render.addresses import block_numbers, concordance_path
from builder.render.site import BIBLIOGRAPHY_PAGE, Outputs, Site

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
