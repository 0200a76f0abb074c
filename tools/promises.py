"""What a release promises to keep, as lists that `tests/releases` holds every later one to.

Put a small `site_src` in a new folder there, and run `python -m tools.promises FOLDER`.
"""

import ast
import importlib
import inspect
import json
import pkgutil
import re
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import redirect_stdout, suppress
from pathlib import Path

import calc
from builder.cli import main
from calc.procedure import Case
from calc.system import load_system, system_keys

#: Between them, these print every JSON key. `{source}` is the release's small `site_src`.
JSON_COMMANDS = {
    "check": "check --only sifen --src {source}",
    "collate": "collate sifen {source}/sifen/witnesses/print.txt --src {source}",
    "procedures": "calc sifen",
    "working": "calc sifen celestial_new_year --year 174 --planet mars",
    "calendar": "calendar sifen 174",
    "day": "date 熹平三年正月乙亥",
    "month": "date 熹平三年正月",
}


def _printed(*arguments: str) -> str:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as out:
        with redirect_stdout(out), suppress(SystemExit):
            main(arguments)
        out.seek(0)
        return out.read()


def flags() -> Iterator[str]:
    for command in re.findall(r"^ {4}([a-z]+)", _printed("--help"), re.MULTILINE):
        usage = _printed(command, "--help").partition("\n\n")[0]
        yield from (f"{command}.{flag}" for flag in re.findall(r"-[-a-z]+", usage))


def json_keys(source: Path) -> Iterator[str]:
    for name, command in JSON_COMMANDS.items():
        arguments = (word.format(source=source) for word in command.split())
        yield from _keys_within(name, json.loads(_printed(*arguments, "--json")))


def _keys_within(path: str, value: object) -> Iterator[str]:
    """Each key, with the type of its value unless that is null."""
    if isinstance(value, list):
        for each in value:
            yield from _keys_within(path, each)
    elif isinstance(value, dict):
        for key, each in value.items():
            yield f"{path}.{key}" if each is None else f"{path}.{key}:{type(each).__name__}"
            yield from _keys_within(f"{path}.{key}", each)


def system_names() -> Iterator[str]:
    """The keys by which a `site_src` calls on `calc`."""
    for key in system_keys():
        system = load_system(key)
        yield from (f"{key}.quantity.{name}" for name in system.quantities)
        yield from (f"{key}.diagram.{name}" for name in system.diagrams)
        for name, procedure in system.procedures.items():
            steps = procedure.working(Case(system.example_year)).steps
            yield from (f"{key}.procedure.{name}.{step.id}" for step in steps)


def calc_names() -> Iterator[str]:
    """Each public name, with its parameters if it has any. `=` marks a default, `@` a keyword."""
    for module in pkgutil.walk_packages(calc.__path__, "calc."):
        loaded = importlib.import_module(module.name)
        names = _defined(ast.parse(inspect.getsource(loaded)).body)
        for name in (*names, *getattr(loaded, "__all__", ())):
            yield described(f"{module.name}.{name}")


def _defined(body: list[ast.stmt], in_class: bool = False) -> Iterator[str]:
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and node.name[0] != "_":
            yield node.name
            if isinstance(node, ast.ClassDef):
                yield from (f"{node.name}.{name}" for name in _defined(node.body, in_class=True))
        elif isinstance(node, ast.Assign | ast.AnnAssign) and not in_class:
            for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
                names = (each.id for each in ast.walk(target) if isinstance(each, ast.Name))
                yield from (name for name in names if name[0] != "_")


def described(name: str) -> str:
    found = pkgutil.resolve_name(name)
    # A procedure is called with its rule's inputs.
    function = getattr(found, "_rule", found)
    if inspect.isroutine(inspect.unwrap(function)) or inspect.isclass(function):
        with suppress(ValueError):
            return f"{name}({','.join(_parameters(inspect.signature(function)))})"
    return name


def _parameters(signature: inspect.Signature) -> Iterator[str]:
    for each in signature.parameters.values():
        mark = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**", "KEYWORD_ONLY": "@"}.get(
            each.kind.name, ""
        )
        yield mark + each.name + ("" if each.default is each.empty else "=")


def addresses(ledger: Path) -> Iterator[str]:
    """Each as its kind, a colon and the address."""
    lines = ledger.read_text(encoding="utf-8").splitlines()
    return (":".join(line.split()[:2]) for line in lines if line and line[0] != "#")


def write_list(path: Path, names: Iterable[str]) -> None:
    """A line has the opening that some names share, and then the end of each."""
    ends = defaultdict(list)
    for name in sorted(set(names)):
        cut = max(map(name.rfind, ".#")) + 1
        ends[name[:cut]].append(name[cut:])
    lines = (" ".join([opening, *each]) + "\n" for opening, each in ends.items())
    path.write_text("".join(lines), encoding="utf-8")


def read_list(path: Path) -> set[str]:
    lines = map(str.split, path.read_text(encoding="utf-8").splitlines())
    return {opening + end for opening, *ends in lines for end in ends}


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    write_list(folder / "flags.txt", flags())
    write_list(folder / "json.txt", json_keys(folder / "site_src"))
    write_list(folder / "keys.txt", system_names())
    write_list(folder / "calc.txt", calc_names())
    write_list(folder / "addresses.txt", addresses(Path("site_src/permalinks.txt")))
