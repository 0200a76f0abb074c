"""The pages about each treatise: its contents, its quantities and its witnesses."""

from itertools import groupby

from builder.collate.standing import Outcome, Standing
from builder.collate.treatise import Collated
from builder.read.documents.document import NOTE_CLOSE, NOTE_OPEN
from builder.read.model import EDITION, Witness
from builder.read.text import BASE, plain
from builder.render.addresses import witness_path
from builder.render.site import Output, Outputs, Site
from builder.render.tally import Tally, standings, tally
from builder.render.workings.rule_map import rule_map


def treatise_pages(site: Site, collated: Collated) -> Outputs:
    key = collated.treatise.key
    treatise = collated.treatise
    own = [claim for claim in collated.readings if not claim.by]
    yield site.page(f"{key}/index.html", treatise.title, collated).render(
        "treatise.html",
        tallies=_tallies(collated, EDITION),
        map=rule_map(collated) if treatise.background.introduction else None,
        standings=standings(collated),
        edited=[c for c in own if collated.outcome(c) is Outcome.EDITED],
        restored=[c for c in own if collated.provenances[c].standing is Standing.RESTORED],
        fitted=[c for c in own if collated.outcome(c) is Outcome.FITTED],
    )
    yield site.page(f"{key}/quantities.html", "Quantities", collated).render("quantities.html")
    for witness in treatise.witnesses:
        if witness.kind != "base":
            yield f"{key}/witnesses/{witness.published_file}", witness.content
        yield _witness_page(site, collated, witness)


def _tallies(collated: Collated, witness: str) -> list[Tally]:
    return [tally(collated, witness), tally(collated, witness, commentary=True)]


def _witness_page(site: Site, collated: Collated, witness: Witness) -> Output:
    treatise = collated.treatise
    page = site.page(witness_path(treatise, witness.key), witness.name, collated)
    tallies = _tallies(collated, witness.key)
    readings = {claim: each[witness.key] for claim, each in collated.readings.items()}
    if witness.kind == "record":
        claims = (claim for claim, reading in readings.items() if reading.recorded)
        recorded = [(s, list(group)) for s, group in groupby(claims, lambda claim: claim.section)]
        return page.render("record.html", witness=witness, tallies=tallies, recorded=recorded)
    # What its markup calls a note is shown in brackets.
    text = witness.text.replace(NOTE_OPEN, "（").replace(NOTE_CLOSE, "）")
    lines = text.removesuffix("\n").split("\n")
    if witness.kind == "base":
        lines = list(filter(None, (plain(block.chinese, BASE) for _, block in treatise.blocks())))
    lit = {reading.line for reading in readings.values() if reading.disagrees}
    return page.render("witness.html", witness=witness, tallies=tallies, lines=lines, lit=lit - {0})
