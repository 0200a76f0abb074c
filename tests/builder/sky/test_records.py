"""The records of solar eclipses, and what the page says of them."""

from collections import Counter
from statistics import median

import pytest

from builder.compute.sky.eclipse_drift import average_new_moon, dots, periods
from builder.problems import Problems
from builder.read.sky.eclipse_records import read_eclipse_records
from calc.julian import JulianDate
from calc.procedure import Case
from calc.sexagenary import day_name
from calc.system import load_system


def test_our_counts_differ_from_the_chapters_own_as_the_page_says(chapters):
    assert [(each.total, len(each.records)) for each in chapters] == [(53, 54), (72, 72)]
    for chapter in chapters:
        assert sum(chapter.counts.values()) == chapter.total
        assert Counter(each.entries[0].position for each in chapter.records) != chapter.counts
        assert {len(each.entries) for each in chapter.records} == {len(chapter.copies)}


def test_a_record_is_dated_by_the_system_then_in_force(rows):
    first, later = rows["jianwu-2-1"].followed, rows["yongchu-1-3"].followed
    assert (first.dated.system.key, first.dated.day) == ("santong", 1)
    assert first.dated.jdn == JulianDate(26, 2, 6).jdn
    assert (later.dated.system.key, later.dated.day, later.sun) == ("sifen", 2, ("胃", 2.25))
    assert rows["yangjia-4-leap"].followed.dated.month.leap
    assert not first.disagrees and not later.disagrees


def test_only_records_before_104_bce_are_outside_the_calendar(rows):
    for row in rows.values():
        assert (row.followed.dated is None) == (row.followed.entry.year < -103)


def test_no_record_is_moved_to_meet_an_eclipse(rows):
    for tried in (each for row in rows.values() for each in (row.followed, *row.others)):
        if tried.eclipse:
            assert day_name(tried.eclipse.jdn) == tried.entry.day_name
    # The eclipse came on the next day.
    missed = rows["xiping-2-12"].followed
    assert (missed.verdict, missed.disagrees) == ("none", True)
    assert missed.beside.jdn == missed.dated.jdn + 1


def test_each_copy_has_its_own_verdict(rows):
    assert [id for id, row in rows.items() if row.others] == [
        *("yuanhe-1-8", "yuanchu-4-2", "yanguang-3-9", "yanxi-8-1", "jianan-6-10")
    ]
    row = rows["yanguang-3-9"]
    assert (row.followed.dated.jdn, row.followed.verdict) == (None, "none")
    assert row.others[0].verdict == "seen"


@pytest.mark.parametrize(
    ("id", "capital", "verdict"),
    [
        ("yuanshi-1-5", "Chang'an", "seen"),
        ("yuanchu-3-3", "Luoyang", "elsewhere"),
        ("chuping-4-1", "Chang'an", "seen"),
        ("jianan-5-9", "Xu", "seen"),
        ("gaodi-3-11", "Chang'an", "none"),
    ],
)
def test_the_sky_is_that_of_the_capital_of_the_time(rows, id, capital, verdict):
    assert (rows[id].followed.capital.name, rows[id].followed.verdict) == (capital, verdict)


@pytest.mark.parametrize("key", ["santong", "sifen"])
def test_the_suns_place_is_that_of_the_treatises_own_rule(key):
    system = load_system(key)
    for year in system.years[::17]:
        rule = system.procedures["sun_at_midnight"]
        place, jdn = rule.of(Case(year)), rule.working(Case(year)).result.jdn
        lodge, degrees = system.sun.lodges.locate(system.sun.at_midnight(jdn))
        whole = getattr(place, "lodge_degrees", place.degrees).whole
        assert (lodge, degrees // 1) == (place.lodge.value, whole)


def test_the_recorded_places_follow_sifen_as_the_page_says(rows):
    placed = [row.fitting for row in rows.values() if row.fitting.degrees_on is not None]
    later = [each.degrees_on for each in placed if each.entry.year >= 85]
    assert sum(-1 < ahead <= 0 for ahead in later) > 0.9 * len(later)
    earlier = [each.degrees_on for each in placed if 26 <= each.entry.year <= 81]
    assert -6 < median(earlier) < -5


def test_the_eclipses_slip_under_each_system_and_the_reform_sets_them_back(rows, sky):
    _, *early = (period.early for period in periods(dots(list(rows.values()))))
    assert early[2] < early[3] < early[0] < early[1]
    before, after = (average_new_moon(load_system(key), sky, 85) for key in ("santong", "sifen"))
    assert after - before == pytest.approx(0.75, abs=0.05)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("x\thanshu-wikisource\t1", "not a line of a record"),
        ("x\thanshu-wikisorce\t1\t元始元年五月丁巳朔", "Did you mean “hanshu-wikisource”"),
        ("x\thanshu-wikisource\t1\t元始元年五月朔", "is not a record's date"),
        ("x\thanshu-wikisource\t1\t建武元年五月丁巳朔", "Unknown reign or era “建武”"),
        ("x\thanshu-wikisource\t1\t元始九年五月丁巳朔", "元始 had no year 9"),
        ("x\thanshu-wikisource\t1\t元始元年十三月丁巳朔", "no month 13"),
        ("x\thanshu-wikisource\t1\t元始二二年五月丁巳朔", "“二二” is not a number"),
        ("x\thanshu-wikisource\t1\t元始元年五月丁巳朔\t天八度", "not a place among the lodges"),
        ("gaodi-3-10\thanshu-wikisource\t1\t元始元年五月丁巳朔", "Duplicate id"),
        ("X y\thanshu-wikisource\t1\t元始元年五月丁巳朔", "cannot be an id"),
    ],
)
def test_a_faulty_line_is_named(sky_source, line, words):
    table = sky_source / "sky/solar-eclipses.tsv"
    text = table.read_text(encoding="utf-8") + line
    table.write_text(text, encoding="utf-8")
    read_eclipse_records(table.parent, problems := Problems())
    [problem] = problems
    assert problem.place == (str(table), text.count("\n") + 1)
    assert words in str(problem)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_the_table_reads_as_a_spreadsheet_saves_it(sky_source, chapters, encoding):
    table = sky_source / "sky/solar-eclipses.tsv"
    lines = table.read_text(encoding="utf-8").splitlines()
    quoted = ("\t".join(f'"{c}"' if "," in c else c for c in line.split("\t")) for line in lines)
    padded = (line + "\t" * (5 - line.count("\t")) for line in quoted)
    table.write_bytes("\r\n".join(padded).encode(encoding))
    assert read_eclipse_records(table.parent, Problems()) == chapters
