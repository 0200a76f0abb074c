"""The search index: every text with its address, and the folding that a query needs."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from builder.collate.folding import simplifications
from builder.collate.treatise import Collated
from builder.read.model import Block, Prose, Section
from builder.read.text import Text, walk
from builder.render.addresses import section_path
from builder.render.almanac import almanac_years, year_file
from builder.render.background import background_entries
from builder.render.chronology import chronology_entries
from builder.render.commentary.search import note_entries
from builder.render.prose import prose_paragraphs
from builder.render.scripts import as_json, data_script
from builder.render.site import ECLIPSES_PAGE, Outputs, Page, Site
from builder.render.terms import Terms
from builder.render.words import words_of
from calc.era_years import era_years
from calc.julian import year_label


class Entry(NamedTuple):
    """`keys` are further words to find it by, each with the text that it stands for."""

    address: str
    title: str
    texts: list[str]
    keys: list[tuple[str, str]]


def search_index(site: Site) -> Outputs:
    entries = [*_glossary(site), *(e for c in site.treatises for e in _treatise(site, c))]
    for section in site.edition.pages:
        page = site.page(f"{section.slug}.html", section.title)
        entries.append(Entry(page.path, section.title, _own_words(page, section), []))
    entries += map(Entry._make, chronology_entries(site))
    entries += map(Entry._make, note_entries(site))
    entries += map(Entry._make, background_entries(site))
    text = as_json([*entries, *_eclipses(site), *_almanac(site)])
    folds = simplifications(site.edition.variants, text)
    yield "assets/search.js", data_script(f'{{"folds":{as_json(folds)},"entries":{text}}}'.encode())


def _glossary(site: Site) -> Iterator[Entry]:
    page = site.page("glossary.html", "")
    for entry in site.edition.glossary:
        names = " ".join([entry.term, *entry.also, entry.pinyin, entry.english])
        texts = [names, *prose_paragraphs(entry.meaning, page.value)]
        keys = [(entry.pinyin, entry.pinyin)]
        yield Entry(f"glossary.html#{entry.id}", f"Glossary · {entry.term}", texts, keys)


def _eclipses(site: Site) -> Iterator[Entry]:
    path, title = ECLIPSES_PAGE
    for record in (each for chapter in site.edition.eclipse_records for each in chapter.records):
        year = year_label(record.entries[0].year)
        readings = dict.fromkeys(f"{each.date} {each.place}".strip() for each in record.entries)
        texts = [" · ".join(readings), f"Solar eclipse 日食, {year}"]
        yield Entry(f"{path}#solar-eclipses.{record.id}", f"{title} · {year}", texts, [])


def _almanac(site: Site) -> Iterator[Entry]:
    for year in almanac_years(site):
        names = (f"{named.chinese} {named.english}" for named in era_years(year))
        texts = [" · ".join([year_label(year), *names])]
        keys = [(str(year), year_label(year)), (year_label(year), year_label(year))]
        yield Entry(f"almanac/{year_file(year)}", f"Almanac · {year_label(year)}", texts, keys)


def _own_words(page: Page, section: Section) -> list[str]:
    proses = (part for part in section.parts if isinstance(part, Prose))
    words = (words for prose in proses for words in prose_paragraphs(prose, page.value))
    return [f"{section.title} {section.chinese}", *words]


def _treatise(site: Site, collated: Collated) -> Iterator[Entry]:
    treatise, name = collated.treatise, collated.system.name.english
    terms = Terms(site.edition.glossary, treatise.key)
    numbers = {
        c.span: (re.sub("[^0-9/. ]", "", c.quantity.shown), c.text) for c in collated.readings
    }
    for section in treatise.sections:
        page = site.page(section_path(treatise, section), section.title, collated)
        title = f"{name} · {section.title}"
        yield Entry(page.path, title, _own_words(page, section), [])
        for id, chinese, english in (unit for block in section.blocks for unit in _units(block)):
            texts = [
                " ".join(words_of(page, text) for text in side).strip()
                for side in (chinese, english)
            ]
            keys = [(entry.pinyin, form) for form, entry in terms.split(texts[0]) if entry]
            keys += [numbers[node] for text in chinese for node in walk(text) if node in numbers]
            keys = [key for key in dict.fromkeys(keys) if key[0].strip()]
            yield Entry(f"{page.path}#{id}", title, texts, keys)


def _units(block: Block) -> Iterator[tuple[str, list[Text], list[Text]]]:
    """A result lands on a block, or on one row of a table."""
    pairs = (*block.paragraphs, *block.head)
    yield block.id, [p.chinese for p in pairs], [block.caption, *(p.english for p in pairs)]
    for row in block.rows:
        yield f"{block.id}.{row.id}", [c.chinese for c in row.cells], [c.english for c in row.cells]
