"""Replace a built site with another, all at once, and never anything else."""

import os
from collections.abc import Mapping
from pathlib import Path

from builder.problems import InputError
from builder.read.files import LITTER
from builder.write.scratch import clear_abandoned, is_scratch, scratch_folder

#: Lists the files that a build wrote, which are the only ones that the next may remove.
MANIFEST = ".hanli-files"


def as_bytes(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content


def check_output_folder(out: Path) -> None:
    try:
        _check_contents(out)
    except OSError as error:
        raise _unwritable(error.filename or out, error) from None


def _unwritable(folder: object, error: OSError) -> InputError:
    return InputError(f"Cannot write {folder}: {error.strerror}. Give --out another folder.")


def _raise(error: OSError) -> None:
    raise error


def written_in(out: Path) -> set[str]:
    """The paths of the files that the last build wrote there."""
    manifest = out / MANIFEST
    return set(manifest.read_text("utf-8", "replace").split("\n")) if manifest.is_file() else set()


def _check_contents(out: Path) -> None:
    if not out.exists():
        return
    if not out.is_dir():
        raise InputError(f"{out} is a file. Give --out a new or empty folder.")
    ours = written_in(out)
    for folder, folders, files in os.walk(out, onerror=_raise):
        if Path(folder) == out:
            folders[:] = [name for name in folders if not is_scratch(name, out.resolve().name)]
        links = [name for name in folders if Path(folder, name).is_symlink()]
        for name in {*files, *links} - LITTER:
            if (path := Path(folder, name).relative_to(out).as_posix()) not in ours:
                raise InputError(
                    f"{out} holds {path}, which hanli did not write, so nothing was changed. "
                    "Move that away, or give --out a new or empty folder."
                )


def write_folder(files: Mapping[str, str | bytes], out: Path) -> None:
    """The site is written beside its place and then swapped in, so a failure keeps the old one."""
    check_output_folder(out)
    out = out.resolve()
    if Path.cwd().is_relative_to(out):
        raise InputError(
            f"A build replaces {out}, and you are in it. Give --out a folder inside it."
        )
    # A web root is often in a folder that cannot be written, or is a mount point.
    in_place = out.exists() and (not os.access(out.parent, os.W_OK) or os.path.ismount(out))
    home = out if in_place else out.parent
    try:
        home.mkdir(parents=True, exist_ok=True)
        clear_abandoned(out, out.name)
        with scratch_folder(home, out.name) as scratch:
            new, old = scratch / "new", scratch / "old"
            _write_files(files, new)
            _write_files({MANIFEST: "\n".join([MANIFEST, *sorted(files)])}, new)
            if in_place:
                _swap_contents(out, new, old)
            else:
                _move_all([*([(out, old)] if out.exists() else []), (new, out)])
    except OSError as error:
        raise _unwritable(f"in {home}", error) from None


def _swap_contents(out: Path, new: Path, old: Path) -> None:
    """Meanwhile the manifest lists both sites, so that a kill leaves nothing unaccounted for."""
    old.mkdir()
    (old / MANIFEST).write_text("\n".join(written_in(out) | written_in(new)), "utf-8", newline="\n")
    (old / MANIFEST).replace(out / MANIFEST)
    names = {path.name for folder in (out, new) for path in folder.iterdir()} - {MANIFEST}
    _move_all(
        [
            (source / name, target / name)
            for name in sorted(names)
            for source, target in ((out, old), (new, out))
            if (source / name).exists() and not is_scratch(name, out.name)
        ]
    )
    (new / MANIFEST).replace(out / MANIFEST)


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    """Make every move, or none."""
    try:
        for source, target in moves:
            source.rename(target)
    except BaseException:
        for source, target in reversed(moves):
            if target.exists() and not source.exists():
                target.rename(source)
        raise


def _write_files(files: Mapping[str, str | bytes], root: Path) -> None:
    for folder in {Path(path).parent for path in files}:
        (root / folder).mkdir(parents=True, exist_ok=True)
    for path, content in files.items():
        (root / path).write_bytes(as_bytes(content))
