"""For the page on the sky: how the predictions, the noon table and the trials came out."""

from statistics import fmean
from typing import NamedTuple

from builder.compute.sky.contests import Judged, judge
from builder.compute.sky.happened import Score, score
from builder.compute.sky.noons import GNOMON, NoonRow, noon_rows, noon_year
from builder.read.sky.events import SkyEvents
from builder.read.sky.model import Sky
from builder.render.site import Site
from builder.render.solar_eclipses import record_figures, tried_chapters
from calc.diagrams import Axis, Plot, Point, Series
from calc.julian import year_label
from calc.system import System


class Outcomes(NamedTuple):
    scores: list[Score]
    noons: list[tuple[System, list[NoonRow], list[Plot]]]
    trials: list[tuple[System, list[Judged]]]
    #: What the prose may quote.
    figures: dict[str, object]


def outcomes(site: Site, sky: Sky) -> Outcomes:
    records = record_figures([row for _, rows in tried_chapters(site) for row in rows])
    if not (events := sky.events):
        return Outcomes([], [], [], records)
    systems = [collated.system for collated in site.treatises]
    scores = [found for system in systems if (found := score(events, system))]
    noons = [(system, rows) for system in systems if (rows := noon_rows(system, events.noons))]
    capital = next((seat for seat in events.seats if seat.name == sky.place), None)
    trials = [
        (system, [judge(contest, events, capital) for contest in system.contests])
        for system in systems
        if system.contests and capital
    ]
    figures = {
        "margin": f"{events.delta_t_margin_minutes:g}",
        "events_source": events.source,
        "lunar_happened": sum(each.happened for each in scores),
        "lunar_doubtful": sum(each.doubtful for each in scores),
        **_noon_figures(events, [row for _, rows in noons for row in rows]),
        **_arcs(events),
    }
    return Outcomes(
        scores, [(*each, _noon_plots(each[1])) for each in noons], trials, records | figures
    )


def _arcs(events: SkyEvents) -> dict[str, object]:
    arcs = {planet: [each.arc for each in tried] for planet, tried in events.sightings.items()}
    margin = max(abs(arc - tried[0]) for tried in arcs.values() for arc in tried)
    return {f"{planet}_arc": f"{tried[0]:g}" for planet, tried in arcs.items()} | {
        "arc_margin": f"{margin:g}"
    }


def _noon_figures(events: SkyEvents, rows: list[NoonRow]) -> dict[str, object]:
    if not rows:
        return {}
    return {
        "gnomon": GNOMON,
        "noon_year": year_label(noon_year(events.noons)),
        "shadow_error": f"{fmean(abs(row.shadow_excess) for row in rows):.2f}",
        "worst_shadow_error": f"{max(abs(row.shadow_excess) for row in rows):.2f}",
        "polar_error": f"{fmean(abs(row.polar_excess) for row in rows):.1f}",
        "polar_too_small": sum(row.polar_excess < 0 for row in rows),
    }


def _noon_plots(rows: list[NoonRow]) -> list[Plot]:
    terms = Axis("Term", [(n, row.stated.term) for n, row in enumerate(rows) if n % 3 == 0])
    return [
        Plot(terms, Axis(name), [Series("", "curve", [Point(*each) for each in enumerate(found)])])
        for name, found in (
            ("Noon shadow, in chi", [row.shadow_excess for row in rows]),
            ("Polar distance, in degrees", [row.polar_excess for row in rows]),
        )
    ]
