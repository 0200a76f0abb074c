import shutil

import pytest

from builder.compute.sky.solar_eclipses import try_chapter
from builder.locations import default_source
from builder.problems import Problems
from builder.read.sky.eclipse_records import read_eclipse_records
from builder.read.sky.file import read_sky


@pytest.fixture(scope="package")
def sky():
    return read_sky(default_source() / "sky.json", Problems())


@pytest.fixture(scope="package")
def chapters():
    problems = Problems()
    found = read_eclipse_records(default_source() / "sky", problems)
    problems.raise_if_any()
    return found


@pytest.fixture(scope="package")
def rows(sky, chapters):
    return {row.record.id: row for each in chapters for row in try_chapter(each, sky.events)}


@pytest.fixture
def sky_source(small_source):
    """The small edition, with the real stored sky and records."""
    shutil.copy(default_source() / "sky.json", small_source)
    shutil.copytree(default_source() / "sky", small_source / "sky")
    return small_source
