"""The Huangchu trials as the record has them, for modern theory to judge."""

from fractions import Fraction

from calc.observables import Contest
from calc.qianxiang.system import QIANXIANG
from calc.qianxiang.trials_eclipses import ECLIPSE_REPORTS, EclipseReport
from calc.qianxiang.trials_planets import PLANET_REPORTS, PlanetReport
from calc.quantity import Quantity


def _of(trial: str, part: str) -> Quantity:
    return QIANXIANG.quantities[f"trials.{trial}.{part}"]


def _eclipse(report: EclipseReport) -> Contest:
    key = report.key
    source = _of(key, "observed.sun" if report.lunar else "observed.hour")
    # An eclipse of the moon before dawn is dated to the day on which its night began.
    after_midnight = report.lunar and source.number < 6
    observed = _of(key, "computed.jdn").whole + after_midnight + Fraction(source.number, 12)
    predictions = {
        side.title(): observed + Fraction(_of(key, f"{side}.lag").number, 12)
        for side in ("qianxiang", "huangchu")
    }
    return Contest(key, "moon" if report.lunar else "sun", None, observed, {**predictions}, source)


def _planet(report: PlanetReport) -> Contest:
    key = f"{report.planet}_{report.year}_{'leap' if report.leap else report.month}"
    observed = _of(key, "observed.jdn").whole
    return Contest(
        key,
        "appears" if report.appears else "hidden",
        report.planet,
        observed,
        {
            "Qianxiang": observed + _of(key, "recorded_late").whole,
            "Huangchu": _of(key, "huangchu.jdn").whole,
        },
        _of(key, "observed.name"),
    )


QIANXIANG.contests = [*map(_eclipse, ECLIPSE_REPORTS), *map(_planet, PLANET_REPORTS)]
