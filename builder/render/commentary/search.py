"""The commentary's entries in the search index."""

import re
from collections.abc import Iterator

from builder.render.prose import prose_paragraphs
from builder.render.site import Site
from builder.render.words import words_of


def note_entries(site: Site) -> Iterator[tuple[str, str, list[str], list[tuple[str, str]]]]:
    """For each note: its address, title and texts, and its numbers in figures and in Chinese."""
    for key, commentary in site.commentaries.items():
        for gloss, claims in commentary.claims.items():
            page = site.page(commentary.path(gloss), "", site.by_key[key])
            section = commentary.targets[gloss.on].section
            by = f"{gloss.by.english} {gloss.by.chinese}"
            english = " ".join(words_of(page, pair.english) for pair in gloss.paragraphs)
            remark = prose_paragraphs(gloss.remark, page.value) if gloss.remark else ()
            texts = [words_of(page, gloss.chinese), english, *remark, f"Note of {by}"]
            numbers = {
                (re.sub("[^0-9/. ]", "", each.claim.quantity.notation.show(value)), each.claim.text)
                for each in claims
                if not isinstance(value := each.reading.value, str | None)
            }
            title = f"{commentary.system.name.english} · {gloss.by.english} on {section.title}"
            yield f"{page.path}#{gloss.id}", title, texts, sorted(numbers)
