import socket
import subprocess
import sys
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from builder.preview import Preview


def serve(source, port):
    """In a process of its own, since Playwright may hold this one's event loop."""
    return [sys.executable, "-m", "builder", "serve", "--src", source, "--port", str(port)]


def test_a_broken_edit_shows_its_error_and_the_server_lives_on(small_source, edit):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = serve(small_source, port)
    section = small_source / "sifen/months.md"

    def page():
        address = f"http://127.0.0.1:{port}/sifen/months.html"
        return build_opener(ProxyHandler({})).open(address, timeout=30).read().decode()

    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as server:

        def wait_for(words):
            assert any(words in line for line in server.stderr)

        try:
            wait_for("Serving on")
            assert "livereload.js" in page()
            head = Request(f"http://127.0.0.1:{port}/index.html", method="HEAD")
            assert build_opener(ProxyHandler({})).open(head, timeout=30).status == 200
            edit(section, "is=zhang_yue", "is=nothing")
            wait_for("Unknown quantity")
            with pytest.raises(HTTPError) as refusal:
                page()
            assert "months.md:8" in refusal.value.read().decode()
            edit(section, "is=nothing", "is=zhang_fa")
            wait_for("Rebuilt")
            assert 'class="claim strong" id="cycle.zhang-fa"' in page()
        finally:
            server.kill()


def test_a_port_that_is_taken_is_named(small_source):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = subprocess.run(
            serve(small_source, port), capture_output=True, encoding="utf-8", timeout=120
        )
    assert done.returncode == 2
    assert f"port {port}" in done.stderr and "Serving" not in done.stderr


def test_other_pages_follow_an_edited_section(small_source, edit):
    preview = Preview(small_source)
    preview.refresh()
    edit(small_source / "sifen/months.md", "[十二]", "[十有三]")
    assert preview.refresh()
    assert "十有三" in preview.get("sifen/months.html")
    assert "十有三" in preview.get("findings.html")
    assert b'"new-year"' in preview.get("sifen/months.years.js")


def test_a_link_to_a_missing_page_is_reported_at_once(small_source, edit):
    preview = Preview(small_source)
    preview.refresh()
    edit(small_source / "sifen/months.md", "(#cycle)", "(finding.html)")
    preview.refresh()
    assert "months.md:5: Dead link “finding.html”" in preview.error


def test_an_edited_sections_cards_follow_it(small_source, edit):
    preview = Preview(small_source)
    preview.refresh()
    assert "二百三十六" not in preview.get("sifen/months.cards.js")
    edit(small_source / "sifen/months.md", "百三十五]", "百三十六]")
    preview.refresh()
    for _ in range(2):
        assert "二百三十六" in preview.get("sifen/months.cards.js")
