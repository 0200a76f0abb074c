"""The page that holds the systems against the sky."""

from collections.abc import Mapping, Sequence
from statistics import fmean, pstdev
from typing import NamedTuple

from builder.compute.sky.errors import Errors, delta_t_error_minutes, root_mean_square
from builder.render.plots import canvas
from builder.render.site import Outputs, Site
from builder.render.sky_outcomes import outcomes
from builder.render.sky_prose import SkyPage, clock
from calc.calendar import TERMS
from calc.diagrams import Axis, Plot, Point, Series
from calc.julian import year_label
from calc.procedure import PLANETS, planet_name

_PERIODS = {
    "year": "Year, from winter solstice to winter solstice",
    "month": "Month, from new moon to new moon",
    "anomalistic_month": "The moon's cycle of speed",
    "eclipse": "From one eclipse season to the next, in months",
    **{key: f"{planet_name(key).english}, through its phases" for key in PLANETS},
}
_AVERAGED_YEARS, _YEARS_OF_TRUE_MOONS = 20, 5
_HOURS = Axis("Hours late (+) or early (−)")


class Scatter(NamedTuple):
    """Errors in hours."""

    new_moons: int
    mean: float
    spread: float
    typical: float


def sky_page(site: Site) -> Outputs:
    if not (sky := site.edition.sky):
        return
    errors = [Errors(collated.system, sky) for collated in site.treatises]
    years = range(sky.first_year, sky.first_year + len(sky.solstices))
    centuries = Axis(
        "Year", [(y + (y <= 0), year_label(y + (y <= 0))) for y in range(-1000, 1001, 100)]
    )

    def across_the_centuries(found: Sequence[Mapping[float, float]]) -> Plot:
        series = [
            Series(each.system.name.english, "curve", [Point(*pair) for pair in by_year.items()])
            for each, by_year in zip(errors, found, strict=True)
        ]
        return Plot(centuries, _HOURS, series)

    found = outcomes(site, sky)
    yield SkyPage(site, "sky.html", "The systems and the sky", found.figures).render(
        "sky.html",
        outcomes=found,
        clock=clock,
        planet_name=planet_name,
        terms=TERMS,
        sky=sky,
        years=years,
        periods={key: name for key, name in _PERIODS.items() if key in sky.periods},
        errors=errors,
        canvas=canvas,
        delta_t_error=delta_t_error_minutes,
        scatter=_scatter,
        averaged=_AVERAGED_YEARS,
        solstices=across_the_centuries([each.solstices() for each in errors]),
        new_moons=across_the_centuries([each.new_moons(_AVERAGED_YEARS) for each in errors]),
        corrected=[
            (each, _true_and_mean(each))
            for each in errors
            if each.system.true_new_moon and each.system.years[0] in years
        ],
    )


def _scatter(errors: list[float]) -> Scatter:
    return Scatter(len(errors), fmean(errors), pstdev(errors), root_mean_square(errors))


def _true_and_mean(errors: Errors) -> Plot:
    years = errors.system.years[:_YEARS_OF_TRUE_MOONS]
    series = [
        Series(name, "curve", [Point(*each) for each in enumerate(found)])
        for name, found in (
            ("True conjunctions", errors.true_new_moons(years)),
            ("Mean conjunctions", errors.mean_new_moons(years)),
        )
    ]
    return Plot(Axis(f"Months from the solstice before {year_label(years[0])}"), _HOURS, series)
