"""Measure the figures in docs/performance.md. Run it as `make benchmark`."""

import compileall
import gzip
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from statistics import median
from urllib.request import ProxyHandler, build_opener

import psutil

from builder.locations import default_source
from tools.benchmark_sources import write_enlarged, write_markdown

RUNS = 3
HANLI = [sys.executable, "-m", "builder"]


def seconds(command: list[object], out: Path | None = None, runs: int = RUNS) -> float:
    """The median wall time of a command. `out` is removed before each run."""
    times = []
    for _ in range(runs):
        if out:
            shutil.rmtree(out, ignore_errors=True)
        start = time.perf_counter()
        subprocess.run(list(map(str, command)), check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return median(times)


def peak_megabytes(command: list[object]) -> float:
    """Summed over the command's processes, counting once the pages that they share."""
    process, peak = psutil.Popen(list(map(str, command)), stdout=subprocess.DEVNULL), 0
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(each.memory_full_info().pss for each in family))
        time.sleep(0.1)
    return peak / 1e6


def seconds_to_reload(source: Path, section: Path, address: str) -> float:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [*HANLI, "serve", "--src", str(source), "--port", str(port)]
    opener, times = build_opener(ProxyHandler({})), []
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            server.stderr.readline()
            for run in range(RUNS):
                section.write_text(f"{section.read_text('utf-8')}\nEdit {run}.\n", "utf-8")
                start = time.perf_counter()
                server.stderr.readline()
                page = opener.open(f"http://127.0.0.1:{port}/{address}").read().decode()
                times.append(time.perf_counter() - start)
                assert f"Edit {run}." in page
        finally:
            server.kill()
    return median(times)


def report(name: str, figure: float, unit: str) -> None:
    print(f"| {name} | {figure:.3g} {unit} |", flush=True)


def compare_builds(scratch: Path) -> None:
    site, project, out = scratch / "site", scratch / "project", scratch / "out"
    source = shutil.copytree(default_source(), scratch / "edited")
    build, cache = [*HANLI, "build", "--src", source, "--out", site], scratch / "cache"
    report("hanli build, peak memory", peak_megabytes(build), "MB")
    pages = write_markdown(site, project)
    mkdocs = [sys.executable, "-m", "mkdocs", "build", "-q", "-d", out, "-f"]
    section = source / "sifen/40-months.md"

    def after_edit(command: list[object], old: str, new: str) -> float:
        section.write_text(section.read_text("utf-8").replace(old, new, 1), "utf-8")
        return seconds(command, runs=1)

    measures = {
        "hanli build, cold": lambda: seconds(build, cache, 1),
        "hanli build, after an edit to a section": lambda: after_edit(build, "These ", "These  "),
        "hanli check, warm": lambda: seconds([*HANLI, "check", "--src", source], runs=1),
        "MkDocs": lambda: seconds([*mkdocs, project / "mkdocs.yml"], out, 1),
        "MkDocs without its list of pages": lambda: seconds(
            [*mkdocs, project / "bare.yml"], out, 1
        ),
    }
    # In turn, so that a busy spell on the machine slows them all.
    rounds = [[measure() for measure in measures.values()] for _ in range(RUNS)]
    for name, times in zip(measures, zip(*rounds, strict=True), strict=True):
        report(f"{name}, {pages} pages ({min(times):.1f} to {max(times):.1f})", median(times), "s")
    write_enlarged(default_source(), scratch / "large", 10)
    large = [*HANLI, "build", "--src", scratch / "large", "--out", scratch / "large-site"]
    report("hanli build, cold, ten times the passages and claims", seconds(large, cache, 1), "s")


def weigh(site: Path) -> None:
    def zipped(path: Path) -> int:
        return len(gzip.compress(path.read_bytes()))

    script, style = site / "assets/hanli.js", site / "assets/hanli.css"
    heaviest = max(
        (p for p in site.glob("*/*.html") if p.with_suffix(".cards.js").exists()), key=zipped
    )
    name = f"{heaviest.relative_to(site)} with CSS and JavaScript, gzipped"
    report(name, sum(map(zipped, (heaviest, script, style))) / 1e3, "KB")
    report("JavaScript", script.stat().st_size / 1e3, "KB")
    report("bundle", (site / "hanli.zip").stat().st_size / 1e6, "MB")


def time_commands(scratch: Path) -> None:
    source = shutil.copytree(default_source(), scratch / "source")
    for section in ("sifen/85-terms", "santong/26-derivations"):
        address = section.replace(section.partition("/")[2][:3], "") + ".html"
        report(
            f"serve, {address}", seconds_to_reload(source, source / f"{section}.md", address), "s"
        )
    for system in ("santong", "sifen", "qianxiang"):
        report(f"calendar {system}", seconds([*HANLI, "calendar", system, 230]), "s")
        report(f"calc {system}", seconds([*HANLI, "calc", system, "first_new_moon"]), "s")
    report("date", seconds([*HANLI, "date", "熹平三年正月乙亥"]), "s")
    chapter = (source / "sifen/witnesses/sifen-siku.txt").read_bytes()
    for times in (1, 10):
        (scratch / "copy.txt").write_bytes(chapter * times)
        collate = [*HANLI, "collate", "sifen", scratch / "copy.txt"]
        report(f"collate, a chapter × {times}", seconds(collate), "s")


def main() -> None:
    # As pip does on installing, even where Python has been told to keep no bytecode.
    for package in ("builder", "calc"):
        compileall.compile_dir(package, quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["HANLI_CACHE"] = str(Path(folder, "cache"))
        compare_builds(Path(folder))
        weigh(Path(folder, "site"))
        time_commands(Path(folder))


if __name__ == "__main__":
    main()
