"""The scripts from which a page re-works its examples for another year or planet."""

from collections.abc import Callable

from builder.collate.treatise import Collated
from builder.compute.reworking import Reworkings
from builder.read.model import Section
from builder.render.addresses import section_path
from builder.render.scripts import as_json, data_script
from builder.render.site import Outputs, Site
from builder.render.templating import macros


def example_scripts(site: Site, reworkings_of: Callable[[str], Reworkings]) -> Outputs:
    for key, collated in site.by_key.items():
        for section in collated.treatise.sections:
            yield from section_scripts(site, collated, section, reworkings_of(key))


def section_scripts(
    site: Site, collated: Collated, section: Section, reworkings: Reworkings
) -> Outputs:
    """One for the examples that need no planet, and one for each planet."""
    page = site.page(section_path(collated.treatise, section), section.title, collated)
    scripts: dict[str, list[bytes]] = {}
    for block in section.blocks:
        if (key := block.options.get("procedure")) not in reworkings:
            continue
        for planet, (lines, years, words) in reworkings[key].items():
            blanks = [
                macros("working").line(page, block.id, key, planet, line, None).strip()
                for line in lines
            ]
            named = {
                word: [page.worked.value_word(word, chinese) for chinese in (False, True)]
                for word in sorted(words)
            }
            opening = f'"{block.id}":{{"lines":{as_json(blanks)},"words":{as_json(named)},"years":['
            scripts.setdefault(planet, []).append(opening.encode() + years + b"]}")
    for planet, entries in scripts.items():
        path = f"{page.path.removesuffix('.html')}.{planet or 'years'}.js"
        yield path, data_script(b"{" + b",".join(entries) + b"}")
