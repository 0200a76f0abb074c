"""Digests of what a result depends on, beside its own inputs."""

import sys
from functools import cache
from hashlib import sha256
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

import builder
import calc
from builder.locations import TEMPLATES

_LIBRARIES = (
    *("jinja2", "markupsafe", "markdown-it-py", "mdurl"),
    *("opencc-python-reimplemented", "pyyaml", "rapidfuzz"),
)


def digest(inputs: object) -> str:
    """`inputs` are plain values in a fixed order, whose `repr` tells them whole."""
    return sha256(repr(inputs).encode(errors="backslashreplace")).hexdigest()


def _of_files(folder: Path, pattern: str) -> str:
    files = sorted(path for path in folder.rglob(pattern) if path.is_file())
    return digest([(it.relative_to(folder), sha256(it.read_bytes()).digest()) for it in files])


def _version(library: str) -> str:
    try:
        return version(library)
    except PackageNotFoundError:
        return ""


@cache
def program() -> str:
    """Python, the libraries and our own code."""
    folders = (Path(package.__file__ or "").parent for package in (builder, calc))
    code = [_of_files(folder, "*.py") for folder in folders]
    return digest([sys.version, *map(_version, _LIBRARIES), code])


@cache
def templates() -> str:
    return _of_files(TEMPLATES, "[!.#]*")
