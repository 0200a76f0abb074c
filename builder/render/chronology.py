"""A chronology re-run: its page, a page of workings for each year, and its table as CSV."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from builder.collate.treatise import Collated
from builder.compute.chronology import Rerun, Row
from builder.problems import Place
from builder.read.chronology_model import Year
from builder.read.model import Prose, Section
from builder.render.addresses import chronology_path, hyphenated, step_id
from builder.render.almanac import year_file
from builder.render.commentary.workings import linking_to
from builder.render.figures import FigureView
from builder.render.prose import prose_paragraphs
from builder.render.site import Outputs, Page, Site
from builder.render.spreadsheet import as_csv
from calc.chronology import Sheet
from calc.julian import julian_date, year_label

_COLUMNS = (
    *("id", "year (astronomical)", "year", "statement", "test", "copy", "place in the copy"),
    *("reading", "reading in figures", "computed", "computed in figures", "verdict"),
    *("JDN", "Julian date", "note"),
)


class Shown(NamedTuple):
    """A working, with the page on which its numbers lead to the workings beside it."""

    id: str
    sheet: Sheet
    page: Page
    #: Those that it answers.
    rows: list[Row]


class ChronologyPage(Page):
    """Its prose may print a count of verdicts, or a statement's computed value by its id."""

    def __init__(self, site: Site, collated: Collated, year: Year | None = None) -> None:
        self.rerun: Rerun = site.chronologies[collated.treatise.key]
        source = self.rerun.source
        self.table_path = chronology_path(collated.treatise)
        self.csv_path = f"data/{collated.treatise.key}-{source.id}.csv"
        path = self.year_path(year) if year else self.table_path
        title = f"{year_label(year.year)}: {year.name}" if year else source.title
        super().__init__(site, path, title, collated)
        verdicts = Counter(row.verdict for row in self.rerun.rows.values())
        self._figures = (
            {id: row.found.notation.show(row.found.value) for id, row in self.rerun.rows.items()}
            | {verdict: str(verdicts[verdict]) for verdict in ("agrees", "disagrees", "fitted")}
            | {"statements": str(verdicts.total())}
        )

    def value(self, written: str, place: Place) -> str:
        return self._figures.get(written) or super().value(written, place)

    def words(self, *proses: Prose) -> list[str]:
        return [words for prose in proses for words in prose_paragraphs(prose, self.value)]

    def year_path(self, year: Year) -> str:
        return f"{self.table_path.removesuffix('.html')}/{year_file(year.year)}"

    def row_address(self, row: Row) -> str:
        return f"{self.table_path}#{self.rerun.source.id}.{row.statement.id}"

    def working_address(self, row: Row) -> str:
        return f"{self.year_path(row.year)}#{_sheet_id(row, row.found.sheets[-1])}"

    def by_year(self) -> list[tuple[Year, list[Row]]]:
        years = groupby(self.rerun.rows.values(), lambda row: row.year)
        return [(year, list(rows)) for year, rows in years]


def _sheet_id(row: Row, sheet: Sheet) -> str:
    """A rule of the treatise is set out once for all the rows that use it."""
    if not (case := sheet.case):
        return f"working.{row.statement.id}"
    other = "" if case.year == row.year.year else "." + year_file(case.year).removesuffix(".html")
    return f"rule.{hyphenated(str(sheet.working.procedure))}{other}"


def _beside(page: Page, sheets: Iterable[tuple[str, Sheet]]) -> Page:
    return linking_to(
        page,
        {
            (str(sheet.working.procedure), step.id): step_id(id, step.id)
            for id, sheet in sheets
            for step in sheet.working.steps
        },
    )


def _workings(page: Page, rows: Iterable[Row]) -> list[Shown]:
    shown: dict[str, Shown] = {}
    for row in rows:
        chain = [(_sheet_id(row, sheet), sheet) for sheet in row.found.sheets]
        for count, (id, sheet) in enumerate(chain, 1):
            if id not in shown:
                shown[id] = Shown(id, sheet, _beside(page, chain[:count]), [])
        shown[chain[-1][0]].rows.append(row)
    return list(shown.values())


def chronology_pages(site: Site, collated: Collated) -> Outputs:
    if not (rerun := site.chronologies.get(collated.treatise.key)):
        return
    page = ChronologyPage(site, collated)
    rules = [(f"{rerun.source.id}-{hyphenated(it.rule.procedure)}", it) for it in rerun.rules]
    yield page.render(
        "chronology/index.html",
        rules=rules,
        beside_rules=_beside(page, ((f"{id}.example", it.sheet) for id, it in rules)),
        figures=FigureView(page, collated, Section("", "", "", {}, (), rerun.source.place)),
    )
    years = page.by_year()
    turns = [None, *((page.year_path(y), year_label(y.year)) for y, _ in years), None]
    for number, (year, rows) in enumerate(years):
        own = ChronologyPage(site, collated, year)
        around = turns[number], turns[number + 2]
        yield own.render(
            "chronology/year.html",
            year=year,
            rows=rows,
            workings=_workings(own, rows),
            around=[turn and (own.link(turn[0]), turn[1]) for turn in around],
        )
    yield page.csv_path, as_csv([_COLUMNS, *_csv_rows(page)])


def _csv_rows(page: ChronologyPage) -> Iterator[list[str]]:
    """A line for each copy of each statement."""
    for row in page.rerun.rows.values():
        statement, found, notation = row.statement, row.found, row.found.notation
        result = found.sheets[-1].working.result
        day = (result.jdn, julian_date(result.jdn)) if result and result.jdn else ("", "")
        note = " ".join([*page.words(statement.cause, statement.note), found.fitted]).strip()
        for cited, value, agrees in row.readings:
            cells = (
                *(statement.id, row.year.year, row.year.name, " ".join(page.words(statement.says))),
                *(statement.test, cited.witness, cited.locus, cited.text, notation.show(value)),
                *(notation.spell(found.value), notation.show(found.value)),
                "disagrees" if not agrees else "fitted" if found.fitted else "agrees",
                *(*day, note),
            )
            yield [str(cell) for cell in cells]
