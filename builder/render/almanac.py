"""The almanac: a page for each year, and an index of the years by era."""

from collections.abc import Iterator
from itertools import groupby

from builder.cache.store import remembered
from builder.compute.almanac import Almanac, EventRow, almanac
from builder.compute.almanac_examples import Row, examples_ending_in, solstice_parts
from builder.compute.sky.happened import LunarOutcome, capitals, days_late, lunar_outcome
from builder.render.date_tables import date_tables
from builder.render.scripts import as_json, data_script
from builder.render.site import Outputs, Page, Site
from builder.render.sky_prose import clock
from calc.era_years import EraYear, era_years, systems_in_force
from calc.eras import ERAS, YEARS
from calc.julian import year_label


def year_file(year: int) -> str:
    return f"{year}.html" if year > 0 else f"{1 - year}bce.html"


def almanac_years(site: Site) -> list[int]:
    """The years in which one of the edition's systems was in force."""
    return [year for year in YEARS if systems_in_force(year).keys() & site.by_key.keys()]


def almanac_pages(site: Site) -> Outputs:
    files = {year: year_file(year) for year in almanac_years(site)}
    eras = ([EraYear(era, year) for year in era.years if year in files] for era in ERAS)
    by_state = groupby(filter(None, eras), lambda years: years[0].era.state.english)
    yield site.page("almanac/index.html", "Almanac").render(
        "almanac.html", states=[(state, list(eras)) for state, eras in by_state], files=files
    )
    tables = remembered(("date tables", files), lambda: as_json(date_tables(files)).encode())
    yield "almanac/dates.js", data_script(tables)
    for year, file in files.items():
        page = site.page(f"almanac/{file}", f"Almanac for {year_label(year)}")
        yield page.render(
            "year.html",
            year=year,
            names=era_years(year),
            columns=list(_columns(page, year)),
            neighbours=[
                (files[near], year_label(near)) if near in files else None
                for near in (year - 1, year + 1)
            ],
        )


class Column:
    """One system's year, with the links from its dates to the examples that end in them."""

    clock = staticmethod(clock)

    def __init__(self, page: Page, year: Almanac) -> None:
        self._page, self.year = page, year
        self._examples = examples_ending_in(year)
        self.solstice_parts = solstice_parts(year)
        sky = page.site.edition.sky
        self._sky = sky.events if sky else None
        self._capitals = capitals(self._sky, year.states, year.year) if self._sky else []

    def outcomes(self, rows: list[EventRow]) -> dict[EventRow, LunarOutcome | int]:
        """What came of each eclipse, and how late each conjunction was, where the sky can say."""
        found: dict[EventRow, LunarOutcome | int] = {}
        for row in rows:
            find = lunar_outcome if row.event.kind == "eclipse" else days_late
            if self._sky and (outcome := find(self._sky, row.event, self._capitals)) is not None:
                found[row] = outcome
        return found

    def rule(self, procedure: str) -> str:
        """The link to a rule's example, or "" if the edition has none."""
        address = self._page.site.addresses.example(self.year.system.key, procedure)
        return self._page.root + address if address else ""

    def link(self, row: Row) -> str:
        example = self._examples.get(row)
        if not example or not (address := self.rule(example.procedure)):
            return ""
        planet = f";planet={example.planet}" if example.planet else ""
        return f"{address};year={example.year}{planet}"


def _columns(page: Page, year: int) -> Iterator[Column]:
    for key in systems_in_force(year):
        if collated := page.site.by_key.get(key):
            yield Column(page, almanac(collated.system, year))
