"""The scripts from which a page re-works its examples for another year or planet."""

from functools import partial

from builder.cache.store import remembered
from builder.collate.treatise import Collated
from builder.compute.reworking import Reworkings, every_year, procedures_of
from builder.read.model import Section
from builder.render.addresses import section_path
from builder.render.scripts import as_json, data_script
from builder.render.site import Outputs, Site
from builder.render.templating import macros


def example_scripts(site: Site, collated: Collated) -> Outputs:
    treatise = collated.treatise
    procedures = procedures_of(collated.system, (block for _, block in treatise.blocks()))
    inputs = "every year", treatise.key, procedures
    reworkings = remembered(inputs, partial(every_year, treatise.key, procedures))
    for section in treatise.sections:
        yield from section_scripts(site, collated, section, reworkings)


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
