"""A build gives the same bytes whatever its cache holds."""

import pytest

from builder.cache import store
from builder.compute.jobs import Job, results_of
from builder.pipeline import render_edition
from builder.problems import InputError

SECOND = {
    "treatise.yaml": "title: Qianxiang\nchinese: 乾象曆\nsource: 晉書\nsummary: New.\n",
    "cycle.md": "---\ntitle: Cycle\n---\n\nAs [before](sifen#cycle).\n\n"
    "::: passage cycle\n章月，[二百三十五]{is=zhang_yue}。\n\nCycle Months: 235.\n:::\n",
}
WITNESS = "witnesses:\n  a: {name: A, about: B, credit: C, file: a.txt}\n"
EDITS = {
    "English": ("sifen/months.md", "To find the new year", "For the new year"),
    "a number": ("sifen/months.md", "百三十五]", "百三十六]"),
    "a title": ("sifen/months.md", "title: Months", "title: Moons"),
    "an example's id": ("sifen/months.md", "passage new-year", "passage first-month"),
    "a witness": ("sifen/witnesses/a.txt", "十二以上", "十三以上"),
    "a treatise's title": ("qianxiang/treatise.yaml", "title: Qianxiang", "title: Qian"),
    "the version": ("edition.yaml", "1.10", "1.11"),
}


@pytest.fixture
def source(small_source):
    (small_source / "qianxiang").mkdir()
    for name, text in SECOND.items():
        (small_source / "qianxiang" / name).write_text(text, encoding="utf-8")
    (small_source / "sifen/witnesses").mkdir()
    text = "章月二百三十五推天正術以章月乘之十二以上其歲有閏"
    (small_source / "sifen/witnesses/a.txt").write_text(text, encoding="utf-8")
    with (small_source / "sifen/treatise.yaml").open("a", encoding="utf-8") as file:
        file.write(WITNESS)
    return small_source


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("HANLI_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.mark.parametrize("what", EDITS)
def test_warm_and_cold_give_the_same_bytes_after_an_edit(source, edit, monkeypatch, what):
    before = render_edition(source)[1].files
    name, old, new = EDITS[what]
    edit(source / name, old, new)
    warm = render_edition(source)[1].files
    monkeypatch.setenv("HANLI_CACHE", "off")
    assert before != warm == render_edition(source)[1].files


def test_a_fault_is_reported_again_from_the_cache(source, edit):
    edit(source / "sifen/months.md", "(#cycle)", "(#nowhere)")
    for _ in range(2):
        with pytest.raises(InputError, match="Dead link"):
            render_edition(source, pages_only=True)


def test_a_result_is_worked_out_once(cache):
    assert [store.remembered("key", lambda n=n: n) for n in (1, 2)] == [1, 1]
    assert store.remembered("other", lambda: 3) == 3


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-2], lambda b: b[:-3] + b"xyz"])
def test_a_damaged_result_is_worked_out_again(cache, damage):
    store.remembered("key", lambda: "first")
    (path,) = cache.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert [store.remembered("key", lambda n=n: n) for n in (2, 3)] == [2, 2]


def test_a_cache_that_cannot_be_written_is_done_without(cache):
    cache.write_text("A file is in the way.")
    assert results_of([Job(n, lambda n=n: n * n) for n in range(4)]) == [0, 1, 4, 9]


def test_only_our_own_files_are_pruned(cache, monkeypatch):
    store.remembered("key", lambda: "first")
    (cache / "letter.txt").write_text("Not ours.")
    monkeypatch.setattr(store, "SIZE_LIMIT", 0)
    store.prune()
    assert [path.name for path in cache.iterdir()] == ["letter.txt"]


def test_a_fault_in_any_process_is_raised_in_the_main_one(cache):
    with pytest.raises(ZeroDivisionError):
        results_of([Job(n, lambda n=n: 1 / (n - 3)) for n in range(6)])
