"""`hanli build --earlier`, and the zips that it refuses."""

import io
from pathlib import Path
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

import pytest

from builder.read.bundles import Release, seal
from builder.read.versions import Issue

FIRST = Path(__file__).parent.parent / "compare/small-1.0.0.zip"


def sealed(version="0.9", more=(), method=ZIP_DEFLATED, comment=None):
    out = io.BytesIO()
    with ZipFile(out, "w", method) as archive:
        archive.writestr("a/index.html", f'<meta name="edition-version" content="{version}">')
        for name, content in more:
            archive.writestr(name, content)
        archive.comment = seal(archive) if comment is None else comment
    return out.getvalue()


@pytest.fixture
def build(small_source, hanli, tmp_path):
    def run(*bundles):
        options = [word for bundle in bundles for word in ("--earlier", bundle)]
        return hanli("build", "--src", small_source, "--out", tmp_path / "site", *options)

    return run


def test_releases_are_published_unaltered_and_kept_out_of_the_bundle(build, tmp_path):
    site = tmp_path / "site"
    assert build()[0] == 0
    alone = (site / "hanli.zip").read_bytes()
    (odd := tmp_path / "odd.zip").write_bytes(sealed("../../&lt;b&gt;"))
    assert build(odd, FIRST)[0] == 0
    kept = site / "v/1.0.0"
    files = (path for path in kept.rglob("*") if path.is_file())
    assert {p.relative_to(kept).as_posix(): p.read_bytes() for p in files} == dict(Release(FIRST))
    assert (site / "v/b/index.html").exists()
    assert (site / "hanli.zip").read_bytes() == alone
    downloads = (site / "downloads.html").read_text(encoding="utf-8")
    assert 'href="v/1.0.0/index.html"' in downloads and "<b>" not in downloads
    # The site's own copy serves for the next build, which says what it has left out.
    status, _, warning = build(site / "v/hanli-1.0.0.zip")
    assert (status, (site / "v/hanli-1.0.0.zip").read_bytes()) == (0, FIRST.read_bytes())
    assert f"{site / 'v/b'}: Warning: This release is gone" in warning and "1.0.0" not in warning


CITABLE = '<main><b data-cite="x" id="x"></b></main>'
ESCAPES = ["a/../../x", "/x", "../x", "a/..\\..\\x", "a/C:/x", "a//x", "a/.. /x", "a/x\ny", "x"]
REFUSED = {
    "text": (b"words", "not a zip"),
    "empty": (b"", "not a zip"),
    "cut short": (sealed()[:-30], "not a zip"),
    "another's": (sealed(comment=b""), "not a bundle of hanli's"),
    "added to": (sealed(more=[("a/x", "")], comment=sealed()[-29:]), "changed or repacked"),
    "damaged": (sealed()[:50] + b"\0\0\0" + sealed()[53:], "'a/index.html' is damaged"),
    "bzip2": (sealed(method=ZIP_BZIP2), "not packed as hanli"),
    "no version": (sealed(""), "names a version"),
    "two folders": (sealed(more=[("b/x", "")]), "second folder"),
    "file and folder": (sealed(more=[("a/index.html/x", "")]), "twice"),
    "no data": (sealed(more=[("a/x.html", CITABLE)]), "'x.html' or its data"),
    "current": (sealed("1.10.0"), "the one being built"),
    "later": (sealed("1.11"), "later than 1.10"),
    **{name: (sealed(more=[(name, "")]), "not a file within its folder") for name in ESCAPES},
}


@pytest.mark.parametrize(("content", "cause"), REFUSED.values(), ids=REFUSED)
def test_a_bad_bundle_is_refused_and_nothing_is_written(build, tmp_path, content, cause):
    (bundle := tmp_path / "bad.zip").write_bytes(content)
    status, _, message = build(bundle)
    assert status == 2 and message.startswith(f"{bundle}: ") and cause in message
    assert {path.name for path in tmp_path.iterdir()} == {"source", "bad.zip"}


@pytest.mark.parametrize("limit", ["PACKED", "UNPACKED", "FILE", "COUNT"])
def test_a_bundle_past_a_limit_is_refused(build, monkeypatch, limit):
    monkeypatch.setattr(f"builder.read.bundles.{limit}_LIMIT", 3)
    status, _, message = build(FIRST)
    assert status == 2 and "over the limit" in message


def test_every_bundle_s_fault_is_named_at_once(build, tmp_path):
    twice, missing, folder = build(FIRST, FIRST, tmp_path / "none.zip", tmp_path)[2].splitlines()
    assert f"version 1.0.0, and so is {FIRST}" in twice
    assert "no such file" in missing and "not a file" in folder


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        (Issue("1.9", "2027"), Issue("1.10", "2026")),
        (Issue("2.0rc1", "2026"), Issue("2.0", "2026")),
        (Issue("初版", "2026-01-01"), Issue("再版", "2026-02-01")),
    ],
)
def test_versions_go_by_number_or_else_by_date(earlier, later):
    assert earlier.compared_with(later) < 0 < later.compared_with(earlier)
