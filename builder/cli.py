"""The `hanli` command line. Exit 0 is success, 1 something to attend to, 2 unusable input."""

import atexit
import gc
import re
import sys
from argparse import Action, ArgumentParser
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module
from pathlib import Path

from builder.locations import default_source
from builder.problems import InputError
from builder.streams import guarded
from calc.system import system_keys

_YEAR = "174, 104BCE, -103 (astronomical) or 熹平三年"


def _parser() -> ArgumentParser:
    parser = ArgumentParser(prog="hanli", description="A computed edition of three Han treatises.")
    parser.add_argument("--version", action=_Version, nargs=0, help="print hanli's version")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    systems = ", ".join(system_keys())

    def command(
        name: str, summary: str, *, src: bool = False, json: bool = False
    ) -> ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        if src:
            added.add_argument(
                "--src",
                type=Path,
                default=default_source(),
                metavar="DIR",
                help="the edition's source (default: ./site_src, else the installed copy)",
            )
        if json:
            added.add_argument("--json", action="store_true", help="print JSON")
        return added

    build = command("build", "write the site", src=True)
    build.add_argument(
        "--out", type=Path, default=Path("_site"), metavar="DIR", help="default: _site"
    )
    build.add_argument(
        "--base-url", metavar="URL", help="the address at which it will be published"
    )
    build.add_argument(
        "--earlier",
        type=Path,
        action="append",
        default=[],
        metavar="BUNDLE.zip",
        help="an earlier release, to publish under v/VERSION/; may be repeated",
    )
    serve = command(
        "serve", "serve the site on this machine, and rebuild it on each edit", src=True
    )
    serve.add_argument("--port", type=int, default=8000, metavar="N", help="default: 8000")
    bundle = command("bundle", "write the site as one zip, for reading offline", src=True)
    bundle.add_argument(
        "--out", type=Path, default=Path("hanli.zip"), metavar="FILE.zip", help="default: hanli.zip"
    )
    command("permalinks", "record new addresses in the ledger", src=True)
    check = command("check", "list what an editor should attend to", src=True, json=True)
    check.add_argument("--only", metavar="TREATISE", help="check one treatise's text and claims")
    notes = command("commentary", "check a treatise's commentary alone", src=True)
    notes.add_argument("treatise", metavar="TREATISE", help="the name of a treatise's folder")
    notes.add_argument(
        "page", nargs="?", metavar="NAME", help="one file of notes; with --progress, one section"
    )
    notes.add_argument("--progress", action="store_true", help="count what is edited, and raw")
    collate = command("collate", "hold your own copy against the arithmetic", src=True, json=True)
    collate.add_argument("treatise", metavar="TREATISE", help="the name of a treatise's folder")
    collate.add_argument(
        "file", type=Path, metavar="FILE", help="text, HTML, XML, JSON, EPUB or DOCX"
    )
    collate.add_argument("--record", action="store_true", help="print a draft record of readings")
    calc = command("calc", "work a procedure, or list a system's procedures", json=True)
    calc.add_argument("system", metavar="SYSTEM", help=systems)
    calc.add_argument("procedure", nargs="?", metavar="PROCEDURE", help="its key or Chinese name")
    calc.add_argument("--year", metavar="YEAR", help=_YEAR)
    calc.add_argument("--planet", default="jupiter", help="default: jupiter")
    calc.add_argument(
        "--with",
        dest="substitutions",
        action="append",
        default=[],
        metavar="QUANTITY=VALUE",
        help="work with this number in place of ours, such as 中法=42; may be repeated",
    )
    calc.add_argument(
        "--follow", action="store_true", help="derive the other constants afresh from --with"
    )
    calendar = command("calendar", "print a year's months, terms and predictions", json=True)
    calendar.add_argument("system", metavar="SYSTEM", help=systems)
    calendar.add_argument("year", metavar="YEAR", help=_YEAR)
    date = command("date", "convert a Chinese date to a Julian one, or back", json=True)
    date.add_argument(
        "text", nargs="*", metavar="TEXT", help="such as 建安十一年正月朔 or 174-02-21"
    )
    date.add_argument(
        "--file", metavar="FILE", help="a list of up to 1 MB, a date to a line; - is standard input"
    )
    # A year before 1 BCE opens with a minus, and is no option.
    for each in (calc, calendar, date):
        each._negative_number_matcher = re.compile(r"-\d")
    return parser


class _Version(Action):
    """Looks the version up only when asked, since that is slow."""

    def __call__(self, parser: ArgumentParser, *_: object, **__: object) -> None:
        print(f"hanli {import_module('importlib.metadata').version('hanli')}", flush=True)
        parser.exit()


def main(argv: Sequence[str] | None = None) -> int:
    with (
        redirect_stdout(guarded(sys.stdout, essential=True)),
        redirect_stderr(guarded(sys.stderr, essential=False)),
    ):
        try:
            return _run(argv)
        except InputError as error:
            print(error, file=sys.stderr)
        except OSError as error:
            place = error.filename or "hanli"
            print(f"{place}: {error.strerror or error}.", file=sys.stderr)
        except MemoryError:
            print("hanli ran out of memory. Close something, and try again.", file=sys.stderr)
        except KeyboardInterrupt:
            return 130
    return 2


def _run(argv: Sequence[str] | None) -> int:
    try:
        arguments = _parser().parse_args(argv)
        # A build keeps nearly all that it makes, so looking often for garbage only slows it.
        gc.set_threshold(200_000)
        atexit.register(gc.freeze)
        status: int = import_module(f"builder.commands.{arguments.command}").run(arguments)
        return status
    finally:
        sys.stdout.flush()
