"""Folders for work in hand, which a later run clears away if this one is killed."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

_LOCK = "lock"
_CONTENTS = {_LOCK, "new", "old"}


def is_scratch(name: str, owner: str) -> bool:
    return name.startswith(f".{owner}.hanli-")


@contextmanager
def scratch_folder(parent: Path, owner: str) -> Iterator[Path]:
    """For a "new" and an "old". It is locked while in use, and a process's locks die with it."""
    clear_abandoned(parent, owner)
    folder = Path(tempfile.mkdtemp(prefix=f".{owner}.hanli-", dir=parent))
    lock = FileLock(folder / _LOCK)
    try:
        # Some network disks have no locks. There nothing can be shown to be abandoned.
        with suppress(OSError, NotImplementedError):
            lock.acquire(timeout=0)
        yield folder
    finally:
        lock.release()
        shutil.rmtree(folder, ignore_errors=True)


def clear_abandoned(parent: Path, owner: str) -> None:
    with suppress(OSError):
        for folder in [path for path in parent.iterdir() if is_scratch(path.name, owner)]:
            # A lock that is held raises Timeout, which is an OSError.
            with suppress(OSError, NotImplementedError):
                if not folder.is_symlink() and {p.name for p in folder.iterdir()} <= _CONTENTS:
                    with FileLock(folder / _LOCK, timeout=0):
                        pass
                    shutil.rmtree(folder)
