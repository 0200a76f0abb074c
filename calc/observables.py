"""What a system says that can be held against records and the sky, in one form for all systems."""

from typing import NamedTuple

from calc.lodges import Ring
from calc.quantity import Quantity
from calc.values import Rational


class Sun(NamedTuple):
    """The mean sun, which goes a degree a day and is at `solstice` on the midnight `epoch_jdn`."""

    lodges: Ring
    solstice: Rational
    epoch_jdn: int

    def at_midnight(self, jdn: int) -> Rational:
        return (self.solstice + jdn - self.epoch_jdn) % self.lodges.circle


class Noon(NamedTuple):
    """The sun at one of the 24 terms, as a treatise tabulates it."""

    term: str
    polar_distance: Quantity
    shadow: Quantity


class Contest(NamedTuple):
    """A recorded trial of rival predictions. Times are day numbers, with any fraction of the day.

    `kind` is `sun` or `moon` for an eclipse, and `appears` or `hidden` for a planet.
    """

    key: str
    kind: str
    planet: str | None
    observed: Rational
    #: By the name of each rival.
    predictions: dict[str, Rational]
    #: Leads to the record.
    source: Quantity
