"""The whole index, with the words and the folding that a query needs."""

from collections.abc import Iterator, Mapping

from builder.cache.store import remembered
from builder.collate.folding import simplifications
from builder.locations import TEMPLATES
from builder.render.almanac import almanac_years, year_file
from builder.render.prose import prose_paragraphs
from builder.render.scripts import as_json, data_script
from builder.render.search.entry import Entry
from builder.render.search.pages import page_entries
from builder.render.search.treatise import treatise_entries
from builder.render.site import Output, Site
from calc.era_years import era_years
from calc.julian import year_label
from calc.procedure import PLANETS, planet_name


def search_index(site: Site, files: Mapping[str, str | bytes]) -> Output:
    """Entries that answer a query equally well keep this order."""
    entries = [*_glossary(site), *_almanac(site)]
    entries += (entry for each in site.treatises for entry in treatise_entries(site, each))
    entered = {entry.address.partition("#")[0] for entry in entries}
    for path, _ in site.book:
        if path in files and path not in entered and not _repeats_other_pages(path):
            entries += _of_page(site, path, str(files[path]))
    text = f'"vocabulary":{as_json(list(_vocabulary(site)))},"entries":{as_json(entries)}'
    folds = simplifications(site.edition.variants, text)
    # The code that reads the index comes with it, and so adds nothing to a page's weight.
    code = b"".join(path.read_bytes() for path in sorted((TEMPLATES / "search").glob("*.js")))
    data = data_script(f'{{"folds":{as_json(folds)},{text}}}'.encode())
    return "assets/search.js", code + data


def _of_page(site: Site, path: str, html: str) -> list[Entry]:
    inputs = "search entries", list(site.by_key), path, html
    return remembered(inputs, lambda: list(page_entries(site, path, html)))


def _repeats_other_pages(path: str) -> bool:
    return path == "index.html" or path.endswith("/quantities.html") or "/witnesses/" in path


def _vocabulary(site: Site) -> Iterator[tuple[list[str], list[str]]]:
    """What a reader may call a thing, and what the edition calls it."""
    for entry in site.edition.glossary:
        forms = [entry.term, *entry.also]
        # A single character stands in too many other words.
        ours = [*(form for form in forms if len(form) > 1), entry.english]
        yield [*forms, entry.english, entry.pinyin, *entry.elsewhere], ours
    for name in map(planet_name, PLANETS):
        yield [name.chinese], [name.english]
    for collated in site.treatises:
        treatise, name = collated.treatise, collated.system.name
        yield [treatise.title, treatise.chinese, name.chinese, name.english], [name.english]


def _glossary(site: Site) -> Iterator[Entry]:
    page = site.page("glossary.html", "")
    for entry in site.edition.glossary:
        others = "; ".join([*entry.also, *entry.elsewhere])
        yield Entry(
            f"{page.path}#{entry.id}",
            "term",
            "ours",
            entry.treatises or list(site.by_key),
            "",
            f"{entry.term} {entry.pinyin} · {entry.english}" + (others and f" ({others})"),
            list(prose_paragraphs(entry.meaning, page.value)),
            [entry.term, *entry.also, entry.pinyin, entry.english, *entry.elsewhere],
        )


def _almanac(site: Site) -> Iterator[Entry]:
    for year in almanac_years(site):
        label = year_label(year)
        names = [name for each in era_years(year) for name in (each.chinese, each.english)]
        keys = [key for key, each in site.by_key.items() if year in each.system.years]
        address, figures = f"almanac/{year_file(year)}", [str(year)] * (year > 0)
        texts = [" · ".join(names)]
        yield Entry(address, "year", "ours", keys, "", label, texts, [label, *figures, *names])
