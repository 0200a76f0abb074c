"""Read the editors' files, however their text editors saved them."""

import codecs
import os
import stat
from hashlib import sha256
from pathlib import Path

from builder.problems import InputError, Place, Problems

SIZE_LIMIT = 5_000_000
#: How deeply the marks of a paragraph, or the lists and mappings of YAML, may nest.
NESTING_LIMIT = 50
#: Left by a file manager that has only looked at a folder.
LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}


def listing(folder: Path, pattern: str) -> list[Path]:
    """Without the hidden files that editors and macOS leave behind."""
    # To `glob`, a folder that cannot be read is an empty one.
    if folder.is_dir() and not os.access(folder, os.R_OK | os.X_OK):
        raise InputError(f"{folder}: This folder cannot be read. Mend its permissions.")
    return sorted(path for path in folder.glob(pattern) if not path.name.startswith((".", "#")))


def read_bytes(path: Path, problems: Problems) -> bytes:
    problems.opened[path] = ""
    place = Place(str(path))
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            problems.lose_file(place, "This is not an ordinary file.", "Rename it.")
        elif status.st_size > SIZE_LIMIT:
            problems.lose_file(place, "This file is over the limit of 5 MB.", "Split it.")
        else:
            content = path.read_bytes()
            problems.opened[path] = sha256(content).hexdigest()
            return content
    except OSError as error:
        problems.lose_file(place, f"{error.strerror}.", "Restore the file, or mend its name.")
    return b""


def decode(content: bytes, path: Path, problems: Problems) -> str:
    marked_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if marked_utf16 else "utf-8-sig")
        bad_line = text.count("\n", 0, text.index("\0")) + 1 if "\0" in text else 0
    except UnicodeDecodeError as error:
        text, bad_line = "", content.count(b"\n", 0, error.start) + 1
    if bad_line:
        problems.lose_file(
            Place(str(path), bad_line), "This is not UTF-8 text.", "Save it as UTF-8."
        )
        return ""
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, problems: Problems) -> str:
    return decode(read_bytes(path, problems), path, problems)
