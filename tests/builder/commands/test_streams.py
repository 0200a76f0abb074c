"""What every command does with its output."""

import os
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from builder.cli import main
from builder.commands.output import announce
from builder.pipeline import render_edition


def run(*arguments, **streams):
    return subprocess.run([sys.executable, "-m", "builder", *arguments], timeout=120, **streams)


def test_the_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"hanli {version('hanli')}\n"


def test_a_check_fails_though_its_reader_has_left(small_source, edit):
    edit(small_source / "sifen/months.md", "[十二]", "[十三]")
    reader, writer = os.pipe()
    os.close(reader)
    arguments = "check", "--json", "--only", "sifen", "--src", small_source
    assert run(*arguments, stdout=writer, stderr=writer).returncode == 1
    os.close(writer)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_named():
    with Path("/dev/full").open("w") as full:
        done = run("calc", "sifen", stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "No space left" in done.stderr


@pytest.mark.parametrize("arguments", [("check", "--src"), ("build", "--out"), ("bundle", "--out")])
def test_a_path_that_the_system_refuses_is_named(hanli, tmp_path, arguments):
    status, _, errors = hanli(*arguments, tmp_path / ("a" * 300) / "b")
    assert status == 2
    assert "a" * 300 in errors


@pytest.mark.parametrize("port", [0, 70000, -1])
def test_a_port_out_of_range_is_refused(hanli, port):
    status, _, errors = hanli("serve", "--port", port)
    assert status == 2
    assert f"no port {port}" in errors


def test_stages_are_shown_on_a_terminal_alone(small_source, capsys, monkeypatch):
    announce("Unseen")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    render_edition(small_source, pages_only=True, announce=announce)
    stages = [line.split()[0] for line in capsys.readouterr().err.splitlines()]
    assert stages == ["Reading", "Computing", "Collating", "Rendering"]


def test_an_empty_name_is_no_treatise(hanli, small_source):
    status, _, errors = hanli("commentary", "", "--src", small_source)
    assert status == 2
    assert "Type one of: sifen" in errors
