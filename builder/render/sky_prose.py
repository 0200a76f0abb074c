"""A page on the sky, whose prose is in `site_src/sky/prose.yaml` and quotes computed figures."""

from collections.abc import Mapping

from markupsafe import Markup

from builder.problems import Place
from builder.render.site import Page, Site


class SkyPage(Page):
    def __init__(self, site: Site, path: str, title: str, figures: Mapping[str, object]) -> None:
        super().__init__(site, path, title, None)
        self._figures = figures

    def value(self, written: str, place: Place) -> str:
        """`{{name}}` prints one of the page's figures, and `{{treatise:key}}` a quantity."""
        if ":" in written:
            return super().value(written, place)
        if written not in self._figures:
            self.site.problems.unknown(place, "figure", written, self._figures)
        return str(self._figures.get(written, written))

    def said(self, key: str) -> Markup:
        prose = self.site.edition.sky_prose.get(key)
        return self.prose(prose) if prose else Markup()


def clock(time: float) -> str:
    """To the ten minutes, which is as near as ΔT allows.

    >>> clock(1730591.5), clock(0.999)
    ('12:00', '23:50')
    """
    tens = min(round(time % 1 * 144), 143)
    return f"{tens // 6:02}:{tens % 6}0"
