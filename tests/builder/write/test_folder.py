import os
from pathlib import Path

import pytest

from builder.problems import InputError
from builder.write.folder import write_folder
from builder.write.scratch import scratch_folder


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_text() for p in folder.rglob("[!.]*.*")}


@pytest.fixture
def out(tmp_path):
    write_folder({"index.html": "old", "a/gone.html": "old"}, tmp_path / "site")
    return tmp_path / "site"


def test_a_build_replaces_the_last(out):
    write_folder({"index.html": "new"}, out)
    assert contents(out) == {"index.html": "new"}


def test_a_folder_that_holds_anything_else_is_kept(out):
    (out / "a/thesis.txt").write_text("mine")
    with pytest.raises(InputError, match=r"a/thesis\.txt"):
        write_folder({"index.html": "new"}, out)
    assert contents(out) == {"index.html": "old", "a/gone.html": "old", "a/thesis.txt": "mine"}


@pytest.mark.parametrize("step", ["write_bytes", "rename"])
def test_an_interruption_keeps_the_last_good_site(out, monkeypatch, step):
    real = getattr(Path, step)

    def interrupted(path, argument):
        if "new" in path.parts:
            raise KeyboardInterrupt
        return real(path, argument)

    monkeypatch.setattr(Path, step, interrupted)
    with pytest.raises(KeyboardInterrupt):
        write_folder({"index.html": "new"}, out)
    assert contents(out) == {"index.html": "old", "a/gone.html": "old"}
    assert [path.name for path in out.parent.iterdir()] == ["site"]


def test_a_faulty_source_keeps_the_last_good_site(out, small_source, edit, hanli):
    edit(small_source / "sifen/months.md", "is=zhang_yue", "is=nothing")
    assert hanli("build", "--src", small_source, "--out", out)[0] == 2
    assert contents(out)["index.html"] == "old"


@pytest.fixture
def read_only_parent(out, monkeypatch):
    """Permissions would not stop an administrator's run of the tests."""
    monkeypatch.setattr(os, "access", lambda path, _: path != out.parent)


def test_a_folder_in_a_read_only_one_is_filled_in_place(out, read_only_parent):
    before = out.stat().st_ino, out.parent.stat().st_mtime_ns
    (out / ".site.hanli-killed/new").mkdir(parents=True)
    (out / ".site.hanli-killed/new/half.html").write_text("half")
    write_folder({"index.html": "new", "b/new.html": "new"}, out)
    assert contents(out) == {"index.html": "new", "b/new.html": "new"}
    assert sorted(path.name for path in out.iterdir()) == [".hanli-files", "b", "index.html"]
    assert (out.stat().st_ino, out.parent.stat().st_mtime_ns) == before


def test_an_interruption_in_place_keeps_the_last_good_site(out, read_only_parent, monkeypatch):
    real = Path.rename

    def interrupted(path, target):
        if path.match("new/z.html"):
            raise KeyboardInterrupt
        return real(path, target)

    monkeypatch.setattr(Path, "rename", interrupted)
    with pytest.raises(KeyboardInterrupt):
        write_folder({"index.html": "new", "z.html": "new"}, out)
    assert contents(out) == {"index.html": "old", "a/gone.html": "old"}


def test_only_what_a_killed_build_left_is_cleared(out):
    (out.parent / ".site.hanli-killed/new").mkdir(parents=True)
    (out.parent / ".site.hanli-mine/thesis").mkdir(parents=True)
    with scratch_folder(out.parent, "site") as running:
        write_folder({"index.html": "new"}, out)
        left = {path.name for path in out.parent.iterdir()}
    assert left == {"site", ".site.hanli-mine", running.name}
