import csv
import io
import json
import re

import pytest

from builder.pipeline import render_edition
from builder.problems import Problems, SourceError
from builder.read.sky.file import read_sky


@pytest.fixture(autouse=True)
def few_years(monkeypatch):
    monkeypatch.setattr("builder.compute.sky.happened.YEARS", range(173, 176))


def files(source):
    return render_edition(source, pages_only=True)[1].files


def words(html):
    return " ".join(re.sub("<[^>]*>", " ", html).split())


def change_sky(source, change):
    path = source / "sky.json"
    data = json.loads(path.read_text(encoding="utf-8"))
    change(data)
    path.write_text(json.dumps(data), encoding="utf-8")
    return path


def test_the_pages_give_every_record_and_prediction_its_verdict(sky_source, rows):
    site = files(sky_source)
    page = site["solar-eclipses.html"]
    assert re.findall(r'data-cite="solar-eclipses\.([^"]*)"', page) == list(rows)
    assert page.count("Outside the calendar") == sum(not r.followed.dated for r in rows.values())
    assert page.count("Fits nothing") == sum(not r.fitting.eclipse for r in rows.values())
    assert page.count('<circle class="eclipse') == sum(
        bool(r.fitting.eclipse) for r in rows.values()
    )
    assert 'href="solar-eclipses.html"' in site["sky.html"]
    assert "solar-eclipses.jianwu-2-1" in site["assets/search.js"].decode()

    table = list(csv.DictReader(io.StringIO(site["data/solar-eclipses.csv"].lstrip("\ufeff"))))
    assert len(table) == sum(len(row.record.entries) for row in rows.values())
    assert all(None not in line and None not in line.values() for line in table)
    line = next(line for line in table if line["id"] == "jianwu-2-1")
    assert (line["JDN"], line["day of the month"]) == ("1730591", "1")
    assert (line["capital"], line["modern theory"]) == ("Luoyang", "visible")

    for row in re.findall("<tr>.*?</tr>", site["almanac/174.html"], re.S):
        if "Lunar eclipse" in row:
            assert re.search(r"Yes, .*isible from Luoyang|CE No", words(row))
        assert bool(re.search("days? (late|early)|On the day", row)) == ("in conjunction" in row)


def test_an_edited_record_is_tried_afresh_and_its_text_stays_text(sky_source, edit):
    table = sky_source / "sky/solar-eclipses.tsv"
    edit(table, "元始元年五月丁巳朔\t東井", "元始元年五月戊午朔\t東井\t=1+1<b>")
    site = files(sky_source)
    [row] = re.findall(
        r'id="solar-eclipses.yuanshi-1-5".*?</tr>', site["solar-eclipses.html"], re.S
    )
    assert "Disagrees with the record: Month 5, day 2" in words(row)
    assert "Fits nothing" in row and "=1+1&lt;b&gt;" in row
    assert ",'=1+1<b>," in site["data/solar-eclipses.csv"]


def test_the_sky_of_the_first_release_still_builds(sky_source):
    change_sky(sky_source, lambda data: data.pop("events"))
    site = files(sky_source)
    assert 'id="solstices"' in site["sky.html"] and 'id="lunar-eclipses"' not in site["sky.html"]
    assert "Did it happen?" not in site["almanac/174.html"]
    assert "Not in the stored sky" in site["solar-eclipses.html"]
    assert "Fits nothing" not in site["solar-eclipses.html"]


def test_the_records_need_no_sky_and_the_sky_no_records(sky_source):
    (sky_source / "sky.json").rename(sky_source / "aside")
    assert "Month 1, day 1" in words(files(sky_source)["solar-eclipses.html"])
    (sky_source / "aside").rename(sky_source / "sky.json")
    for path in (sky_source / "sky").iterdir():
        path.unlink()
    site = files(sky_source)
    assert "solar-eclipses.html" not in site and "solar-eclipses" not in site["sky.html"]


def test_an_unknown_figure_in_the_prose_is_named(sky_source, edit):
    edit(sky_source / "sky/prose.yaml", "{{seen}}", "{{seem}}")
    with pytest.raises(SourceError, match=r"prose.yaml:\d+: Unknown figure “seem”"):
        files(sky_source)


@pytest.mark.parametrize(
    ("path", "value", "said"),
    [
        ("events", [], "“events” should be an object"),
        ("events.seats", [{}], "“events.seats[0]” should have “state”"),
        ("events.solar_eclipses", [], "be a list of at least 1"),
        ("events.lunar_eclipses.3.at", float("nan"), "lunar_eclipses[3].at” should be a number"),
        ("events.lunar_eclipses.3.views", {"Xu": [1]}, "be a list of at least 4"),
        ("events.conjunctions.mars.2", 0, "mars[2]” should follow the last by"),
        ("events.noons.altitudes.0", 0, "be a number from 1 to 90"),
        ("solstices", [1648365.669], "be a list of at least 40"),
        ("first_year", 1, "the year after the first solstice"),
        ("periods", {}, "should have “year”"),
        ("place", None, "“place” should be text"),
    ],
)
def test_a_damaged_sky_is_refused_with_the_place_of_the_damage(sky_source, path, value, said):
    def damage(data):
        *way, last = (int(key) if key.isdecimal() else key for key in path.split("."))
        for key in way:
            data = data[key]
        data[last] = value

    assert read_sky(change_sky(sky_source, damage), problems := Problems()) is None
    assert said in problems[0].message and "make sky" in problems[0].suggestion
