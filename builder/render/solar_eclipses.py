"""The page of the recorded solar eclipses, and its table as CSV."""

from collections import Counter
from collections.abc import Iterator, Sequence

from builder.compute.sky.eclipse_drift import DAYS, Dot, average_new_moon, dots, periods, spans
from builder.compute.sky.solar_eclipses import Row, Tried, try_chapter, try_entry
from builder.read.sky.eclipse_model import POSITIONS, Chapter
from builder.read.sky.model import Sky
from builder.render.almanac import almanac_years, year_file
from builder.render.plots import canvas
from builder.render.site import ECLIPSES_PAGE, Outputs, Site
from builder.render.sky_prose import SkyPage, clock
from builder.render.spreadsheet import as_csv
from calc.diagrams import Axis, Plot, Point, Series
from calc.julian import julian_date, year_label
from calc.lodges import LODGES

CSV_PATH = "data/solar-eclipses.csv"
_VERDICTS = {"seen": "visible", "elsewhere": "not from the capital", "none": "no eclipse", "": ""}
_COLUMNS = (
    *("id", "chapter", "copy", "place in the copy", "date as recorded", "year (astronomical)"),
    *("day name", "stated day", "recorded place", "remark", "system", "JDN", "Julian date"),
    *("month", "leap", "day of the month", "calendar", "computed lodge", "computed degrees"),
    *("record less computed", "capital", "modern theory", "eclipse JDN", "local hour"),
    *("magnitude", "turns on ΔT"),
)


def tried_chapters(site: Site) -> list[tuple[Chapter, list[Row]]]:
    events = site.edition.sky.events if site.edition.sky else None
    return [(chapter, try_chapter(chapter, events)) for chapter in site.edition.eclipse_records]


def record_figures(rows: Sequence[Row]) -> dict[str, object]:
    verdicts = Counter(row.fitting.verdict for row in rows)
    return {
        "records": len(rows),
        "outside": sum(not row.followed.dated for row in rows),
        "differing": sum(bool(row.others) for row in rows),
        "other_copy_fits": sum(row.fitting is not row.followed for row in rows),
        "seen": verdicts["seen"],
        "elsewhere": verdicts["elsewhere"],
        "none": verdicts["none"],
        "solar_doubtful": sum(e.doubtful for row in rows if (e := row.fitting.eclipse)),
    }


def solar_eclipses_page(site: Site) -> Outputs:
    if not (chapters := tried_chapters(site)):
        return
    sky, rows = site.edition.sky, [row for _, rows in chapters for row in rows]
    margin = sky.events.delta_t_margin_minutes if sky and sky.events else 0
    figures = record_figures(rows) | {"margin": f"{margin:g}"}
    found = dots(rows)
    drift = _drift(found, sky) if sky and len({dot.year for dot in found}) > 1 else None
    yield SkyPage(site, *ECLIPSES_PAGE, figures).render(
        "solar_eclipses.html",
        chapters=chapters,
        rows=rows,
        judged=any(row.fitting.verdict for row in rows),
        dots=found,
        drift=drift,
        room=drift and canvas(drift),
        reforms=spans(found) if drift else {},
        periods=periods(found) if drift else [],
        days=DAYS,
        positions=POSITIONS,
        lodges=LODGES,
        almanac={year: f"almanac/{year_file(year)}" for year in almanac_years(site)},
        clock=clock,
        csv_path=CSV_PATH,
    )
    yield CSV_PATH, as_csv([_COLUMNS, *_csv_rows(site, chapters)])


def _drift(found: Sequence[Dot], sky: Sky) -> Plot:
    """The dots, and for each system a line through the average true new moon."""
    lines = []
    for system, years in spans(found).items():
        ends = ((year, average_new_moon(system, sky, year)) for year in (years.start, years.stop))
        points = [Point(year, days) for year, days in ends if days is not None]
        lines += [Series("", "curve", points)] * (len(points) > 1)
    centuries = [(y + (y <= 0), year_label(y + (y <= 0))) for y in range(-300, 301, 100)]
    return Plot(
        Axis("Year", centuries),
        Axis("Day of the month", [(day, "") for day in (*DAYS, DAYS.stop)]),
        [Series("", "dots", [Point(dot.year, dot.days) for dot in found]), *lines],
    )


def _csv_rows(site: Site, chapters: Sequence[tuple[Chapter, list[Row]]]) -> Iterator[list[str]]:
    """A line for each copy of each record."""
    events = site.edition.sky.events if site.edition.sky else None
    for chapter, rows in chapters:
        for row in rows:
            for entry in row.record.entries:
                tried = try_entry(entry, chapter.state, events)
                cells = (
                    *(row.record.id, chapter.title, entry.copy.name, entry.locus, entry.date),
                    *(entry.year, entry.day_name, entry.position, entry.place, entry.remark),
                    *_calendar_cells(tried),
                    *_sky_cells(tried),
                )
                yield [str(cell) for cell in cells]


def _calendar_cells(tried: Tried) -> tuple[object, ...]:
    if not (dated := tried.dated):
        return *[""] * 6, "outside the calendar", "", "", ""
    if dated.jdn is None:
        return dated.system.key, *[""] * 5, "no such day", "", "", ""
    month, sun, ahead = dated.actual_month, tried.sun, tried.degrees_on
    return (
        *(dated.system.key, dated.jdn, julian_date(dated.jdn), month.number),
        *("yes" if month.leap else "no", dated.day, "differs" if tried.disagrees else "agrees"),
        *((sun[0], f"{sun[1]:.2f}") if sun else ("", "")),
        "" if ahead is None else f"{ahead:.2f}",
    )


def _sky_cells(tried: Tried) -> tuple[object, ...]:
    verdict = tried.capital.name if tried.capital else "", _VERDICTS[tried.verdict]
    if not (eclipse := tried.eclipse):
        return *verdict, "", "", "", ""
    hour, doubt = f"{eclipse.time % 1 * 24:.1f}", "yes" if eclipse.doubtful else "no"
    return *verdict, eclipse.jdn, hour, f"{eclipse.magnitude:.3f}", doubt
