"""The real edition, built once for the whole run, however many workers share it."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from filelock import FileLock

from builder.cli import main
from builder.pipeline import collate_edition
from builder.problems import Problems

ROOT = Path(__file__).parent.parent
SOURCE = ROOT / "site_src"


def shared_folder(tmp_path_factory):
    base = tmp_path_factory.getbasetemp()
    return base.parent if "PYTEST_XDIST_WORKER" in os.environ else base


@pytest.fixture(scope="session", autouse=True)
def cache_folder(tmp_path_factory):
    """A run starts cold, and leaves the user's own cache alone."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HANLI_CACHE", str(shared_folder(tmp_path_factory) / "cache"))
        yield


@pytest.fixture(scope="session")
def collated():
    """Each treatise, read, computed and collated, by its key."""
    problems = Problems()
    _, treatises = collate_edition(SOURCE, problems)
    problems.raise_if_any()
    return {each.treatise.key: each for each in treatises}


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """The folder that `hanli build` writes."""
    out = shared_folder(tmp_path_factory) / "site"
    with FileLock(f"{out}.lock"):
        if not out.exists():
            command = [sys.executable, "-m", "builder", "build", "--src", SOURCE, "--out", out]
            subprocess.run(command, check=True, cwd=ROOT)
    return out


@pytest.fixture
def hanli(capsys):
    """Run a command, for its exit status, standard output and standard error."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run


SMALL_SECTION = """\
---
title: Months
---

How many months there are in a [cycle](#cycle).

::: passage cycle
章月，[（三）〔二〕百三十五]{is=zhang_yue}。

Cycle Months: 235.
:::

::: passage new-year procedure=celestial_new_year
推天正術，[以章月乘之]{step=scaled}，[十二]{is=leap.threshold}以上，其歲有閏。

To find the new year, [multiply by the Cycle Months]{step=scaled}.
:::
"""


@pytest.fixture
def small_source(tmp_path, monkeypatch):
    """An edition of two passages, for tests that edit a source. Its section is `months.md`."""
    # The whole almanac would take most of each such test's time. Subprocesses still build it.
    monkeypatch.setattr("builder.render.almanac.YEARS", range(173, 176))
    source = tmp_path / "source"
    (source / "sifen").mkdir(parents=True)
    files = {
        "edition.yaml": "format: 1\ntitle: A small edition\nversion: 1.10\ndate: 2026-01-01\n",
        "sifen/treatise.yaml": "title: Sifen\nchinese: 四分曆\nsource: 後漢書\nsummary: Old.\n",
        "sifen/months.md": SMALL_SECTION,
    }
    for name, text in files.items():
        (source / name).write_text(text, encoding="utf-8")
    return source


@pytest.fixture
def edit():
    """Replace the first occurrence of some text in a file."""

    def replace(path, old, new):
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new, 1), encoding="utf-8")

    return replace
