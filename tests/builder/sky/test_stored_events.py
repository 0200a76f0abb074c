"""The stored events are what `make sky` gives, and agree with a library that did not make them."""

import json
import random
from math import radians

import astronomy
import ephem
import pytest

from builder.compute.sky.happened import between, local
from builder.locations import default_source
from calc.julian import JulianDate
from calc.procedure import PLANETS
from tools import sky_eclipses, sky_planets
from tools.observe_sky import J2000

STORED = json.loads((default_source() / "sky.json").read_text(encoding="utf-8"))["events"]
#: Astronomy Engine's moon is up to half an hour from PyEphem's in these centuries.
MOON_DAYS = 45 / 1440


def time(moment):
    return astronomy.Time(moment - J2000)


@pytest.mark.parametrize("kind", ["solar_eclipses", "lunar_eclipses"])
def test_three_years_of_eclipses_are_what_the_tool_gives(kind):
    made = list(getattr(sky_eclipses, kind)(range(221, 224)))
    assert len(made) >= 5
    assert made == [each for each in STORED[kind] if made[0]["at"] <= each["at"] <= made[-1]["at"]]


def test_the_planets_and_noons_are_what_the_tool_gives():
    made = list(sky_planets.conjunctions("mercury", range(174, 175)))
    stored = [each for each in STORED["conjunctions"]["mercury"] if each > made[0] - 1]
    assert made == pytest.approx(stored[: len(made)], abs=0.011)
    assert sky_planets.sightings("venus") == STORED["sightings"]["venus"]
    assert sky_planets.noons() == STORED["noons"]


def test_the_two_libraries_have_nearly_the_same_delta_t(sky):
    for year in range(-199, 281, 20):
        theirs = ephem.delta_t(JulianDate(year, 1, 1).jdn - sky_eclipses.EPHEM_ZERO)
        assert theirs == pytest.approx(sky.delta_t_seconds[year - sky.first_year], abs=60)


def test_astronomy_engine_has_the_same_lunar_eclipses(sky):
    for stored in random.Random(0).sample(sky.events.lunar_eclipses, 25):
        found = astronomy.SearchLunarEclipse(time(stored.at - 10))
        assert J2000 + found.peak.ut == pytest.approx(stored.at, abs=MOON_DAYS)
        if stored.magnitude > 0.05 and abs(stored.magnitude - 1) > 0.05:
            assert found.kind.name == ("Total" if stored.magnitude > 1 else "Partial")


def test_no_lunar_eclipse_of_ten_years_is_missing(sky):
    found = astronomy.SearchLunarEclipse(time(JulianDate(170, 1, 1).jdn))
    for _ in range(24):
        peak = J2000 + found.peak.ut
        if found.obscuration > 0.02:
            assert between(sky.events.lunar_eclipses, peak - 1, peak + 1)
        found = astronomy.NextLunarEclipse(found.peak)


def test_astronomy_engine_agrees_on_whether_the_moon_was_up(sky):
    place, verdicts = astronomy.Observer(34.7, 112.6), set()
    years = (JulianDate(year, 1, 1).jdn for year in (100, 150))
    for eclipse in between(sky.events.lunar_eclipses, *years):
        moon = astronomy.Equator(astronomy.Body.Moon, time(eclipse.at), place, True, True)
        altitude = astronomy.Horizon(
            time(eclipse.at), place, moon.ra, moon.dec, astronomy.Refraction.Airless
        ).altitude
        view = eclipse.views.get("Luoyang")
        # No eclipse lasts long enough for the moon to rise from thirty degrees down.
        if not -30 < altitude < 1:
            assert bool(view and view.magnitude) == (altitude > 0)
            verdicts.add(altitude > 0)
    assert verdicts == {True, False}


def test_astronomy_engine_has_each_recorded_eclipse_that_was_plain_to_see(rows):
    plain = [e for row in rows.values() if (e := row.fitting.eclipse) and e.magnitude > 0.5]
    for stored in random.Random(0).sample(plain, 20):
        place = astronomy.Observer(stored.capital.latitude, stored.capital.longitude)
        found = astronomy.SearchLocalSolarEclipse(time(stored.jdn - 5), place)
        peak = local(J2000 + found.peak.time.ut, stored.capital.longitude)
        assert peak == pytest.approx(stored.time, abs=MOON_DAYS)


def test_astronomy_engine_has_no_eclipse_on_a_day_that_fits_nothing(rows):
    days = [r.fitting.dated.jdn for r in rows.values() if r.fitting.dated and not r.fitting.eclipse]
    assert len(list(filter(None, days))) > 5
    for jdn in filter(None, days):
        peak = J2000 + astronomy.SearchGlobalSolarEclipse(time(jdn - 5)).peak.ut
        assert int(local(peak, 112.6)) != jdn


@pytest.mark.parametrize("planet", PLANETS)
def test_astronomy_engine_has_the_planet_at_the_suns_longitude(sky, planet):
    for moment in random.Random(0).sample(sky.events.conjunctions[planet], 10):
        body = astronomy.Body[planet.title()]
        lead = astronomy.PairLongitude(body, astronomy.Body.Sun, time(moment))
        assert min(lead, 360 - lead) < 0.1


def test_astronomy_engine_has_the_same_sun_at_noon(sky):
    noons, place = sky.events.noons, astronomy.Observer(34.7, 112.6)
    for day in range(0, len(noons.altitudes), 30):
        start = time(noons.first_day + day - 0.5 - 112.6 / 360)
        noon = astronomy.SearchHourAngle(astronomy.Body.Sun, place, 0, start).hor
        assert noon.altitude == pytest.approx(noons.altitudes[day], abs=0.05)


def test_a_greater_delta_t_puts_the_observer_farther_west():
    assert sky_eclipses.observer(sky_eclipses.LUOYANG, 4).lon == pytest.approx(radians(111.6))


def test_only_pyephem_gives_the_total_eclipse_of_181_bce(rows):
    eclipse = rows["gaohou-7-1"].followed.eclipse
    assert eclipse.jdn == JulianDate(-180, 3, 4).jdn
    assert eclipse.magnitude >= 1
    place = astronomy.Observer(eclipse.capital.latitude, eclipse.capital.longitude)
    assert astronomy.SearchLocalSolarEclipse(time(eclipse.jdn - 5), place).kind.name == "Partial"
