"""The Pages workflow's first step, against a stand-in for `gh` and a site on this machine."""

import os
import sys
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from threading import Thread

import pytest

from tools.keep_releases import main

GH = """
import json, pathlib, sys
if sys.argv[2] == "list":
    print(json.dumps([{"tagName": tag} for tag in TAGS]))
elif sys.argv[3] == "v0.0":
    sys.exit("no assets to download")
else:
    pathlib.Path(sys.argv[-1]).mkdir(parents=True)
"""


@pytest.fixture
def keep(small_source, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("tools.keep_releases.default_source", lambda: small_source)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server = HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path))
    Thread(target=server.serve_forever, args=[0.01]).start()

    def run(tags, published=""):
        (tmp_path / "gh").write_text(f"#!{sys.executable}\nTAGS = {tags!r}{GH}")
        (tmp_path / "gh").chmod(0o755)
        if published:
            (tmp_path / "downloads.html").write_text(published)
        main(f"http://127.0.0.1:{server.server_port}", str(tmp_path / "earlier"))
        return capsys.readouterr().out, {path.name for path in tmp_path.glob("earlier/*")}

    yield run
    server.shutdown()
    server.server_close()


LIVE = '<meta name="edition-version" content="1.9"><li data-version="1.0.0">'


def test_a_first_publication_has_nothing_to_keep(keep):
    assert keep([]) == ("tag=v1.10\nreleased=false\n", set())


def test_every_release_but_the_current_is_fetched(keep):
    found = keep(["v1.10", "v1.9", "v1.0.0", "fonts"], LIVE)
    assert found == ("tag=v1.10\nreleased=true\n", {"v1.9", "v1.0.0"})


@pytest.mark.parametrize(("kept", "lost"), [("v1.9", "v1.0.0"), ("v1.0.0", "v1.9")])
def test_a_published_version_with_no_release_stops_it(keep, kept, lost):
    with pytest.raises(SystemExit, match=f"publishes {lost}, which no release keeps"):
        keep([kept], LIVE)


def test_so_does_a_release_with_no_bundle(keep):
    with pytest.raises(SystemExit, match=r"download v0\.0"):
        keep(["v0.0"])
