"""The site as one zip, the same byte for byte wherever and whenever it is made."""

import io
import re
from collections.abc import Mapping
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from builder.problems import InputError
from builder.read.bundles import seal
from builder.write.folder import as_bytes
from builder.write.scratch import scratch_folder

# The next level takes half as long again to save 4%.
_LEVEL = 5
_UNIX, _READABLE_FILE = 3, 0o100644


def zipped(files: Mapping[str, str | bytes], version: str) -> bytes:
    """It unzips to one folder, named for the version so that two can stand side by side."""
    folder = "hanli-" + re.sub(r"[^0-9A-Za-z.]+", "-", version).strip(".-")
    out = io.BytesIO()
    with ZipFile(out, "w") as archive:
        for path in sorted(files):
            # Its date is left at 1980, and what would depend on this machine is set.
            member = ZipInfo(f"{folder}/{path}")
            member.create_system, member.external_attr = _UNIX, _READABLE_FILE << 16
            archive.writestr(member, as_bytes(files[path]), ZIP_DEFLATED, _LEVEL)
        archive.comment = seal(archive)
    return out.getvalue()


def _is_replaceable(path: Path) -> bool:
    if not path.is_file():
        return False
    try:
        with ZipFile(path) as archive:
            return archive.comment == seal(archive)
    except (BadZipFile, NotImplementedError, ValueError):
        return path.stat().st_size == 0


def check_output_file(out: Path) -> None:
    try:
        if out.is_dir():
            raise InputError(f"{out} is a folder. Give --out a file, such as {out / 'hanli.zip'}.")
        if out.exists() and not _is_replaceable(out):
            raise InputError(
                f"{out} is not a bundle as hanli wrote it, so nothing was changed. "
                "Move it away, or give --out another name."
            )
    except OSError as error:
        raise _unwritable(out, error) from None


def write_bundle(content: bytes, out: Path) -> None:
    """The zip is written beside its place and then moved in, so a failure keeps the old one."""
    check_output_file(out)
    try:
        target = out.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        with scratch_folder(target.parent, "bundle") as scratch:
            new = scratch / "new"
            new.write_bytes(content)
            new.replace(target)
    except OSError as error:
        raise _unwritable(out, error) from None


def _unwritable(out: Path, error: OSError) -> InputError:
    return InputError(f"Cannot write {out}: {error.strerror}. Give --out another place.")
