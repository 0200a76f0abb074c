"""Standard output and error, when their reader leaves or their disk is full."""

import io
import os
from collections.abc import Callable
from typing import Any, TextIO, cast

from builder.problems import InputError


class _Guarded:
    def __init__(self, stream: TextIO, *, essential: bool) -> None:
        self._stream, self._essential = stream, essential

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        self._attempt(lambda: self._stream.write(text))
        return len(text)

    def flush(self) -> None:
        self._attempt(self._stream.flush)

    def _attempt(self, action: Callable[[], object]) -> None:
        try:
            action()
        except OSError as error:
            # Keep later writes, and the flush at exit, from failing too.
            os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())
            # A reader such as `head` has had enough. The command goes on to its true exit status.
            if self._essential and not isinstance(error, BrokenPipeError):
                raise InputError(
                    f"Cannot write the output: {error.strerror}. Send it somewhere else."
                ) from None


def guarded(stream: TextIO | None, *, essential: bool) -> TextIO:
    """The stream in UTF-8. Failing to write to one that is `essential` is an `InputError`."""
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    return cast(TextIO, _Guarded(stream or io.StringIO(), essential=essential))
