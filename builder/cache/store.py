"""A file for each result. One that is missing, damaged or cannot be written is done without."""

import os
import pickle
import re
import tempfile
from collections.abc import Callable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any, TypeVar, cast

from platformdirs import user_cache_path

from builder.cache.fingerprints import digest, program

Result = TypeVar("Result")

#: Past so many bytes, what has gone longest unused is removed.
SIZE_LIMIT = 500_000_000
# The folder may be one that the user has other files in.
_OURS = re.compile(r"[0-9a-f]{64}\.\w+")
_SEAL_SIZE = sha256().digest_size


def _folder() -> Path | None:
    chosen = os.environ.get("HANLI_CACHE")
    return None if chosen == "off" else Path(chosen) if chosen else user_cache_path("hanli")


def _path(inputs: object) -> Path | None:
    folder = _folder()
    return folder and folder / f"{digest([program(), inputs])}.result"


def _seal(path: Path, content: bytes | memoryview) -> bytes:
    seal = sha256(path.name.encode())
    seal.update(content)
    return seal.digest()


def recall(inputs: object) -> Any:
    """Raises `KeyError` unless a sound result is kept for these inputs."""
    with suppress(OSError):
        if (path := _path(inputs)) and path.is_file():
            content = memoryview(path.read_bytes())
            if content[:_SEAL_SIZE] == _seal(path, content[_SEAL_SIZE:]):
                with suppress(OSError):
                    path.touch()
                return pickle.loads(content[_SEAL_SIZE:])
    raise KeyError


def keep(inputs: object, result: object) -> bool:
    """Tells whether it could."""
    if not (path := _path(inputs)):
        return False
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        content = pickle.dumps(result)
        # Another build may be reading or writing the same result.
        handle, name = tempfile.mkstemp(prefix=f"{path.stem}.", dir=path.parent)
        try:
            with os.fdopen(handle, "wb") as file:
                file.writelines([_seal(path, content), content])
            Path(name).replace(path)
        finally:
            Path(name).unlink(missing_ok=True)
        return True
    return False


def remembered(inputs: object, work: Callable[[], Result]) -> Result:
    """`inputs` must tell all that the work depends on, apart from the program."""
    with suppress(KeyError):
        return cast(Result, recall(inputs))
    keep(inputs, result := work())
    return result


def prune() -> None:
    with suppress(OSError):
        paths = folder.iterdir() if (folder := _folder()) else ()
        found = [(path.stat(), path) for path in paths if _OURS.fullmatch(path.name)]
        size = 0
        for status, path in sorted(found, key=lambda each: -each[0].st_mtime):
            if (size := size + status.st_size) > SIZE_LIMIT:
                path.unlink()
