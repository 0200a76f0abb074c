"""Work on the other cores, which neither outlives this process nor leaves it waiting.

The standard pools share one pipe among their workers, and wait for ever if one dies writing to it.
"""

import os
import signal
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from multiprocessing import Pipe, get_context, parent_process
from multiprocessing.connection import Connection
from threading import Thread
from typing import TypeVar

from builder.problems import InputError

Job = TypeVar("Job")
Result = TypeVar("Result")


@contextmanager
def in_workers(
    work: Callable[[str, Job], Result], jobs: Mapping[str, Job]
) -> Iterator[Callable[[str], Result]]:
    """Start `work(key, job)` for each job. Gives a function that waits for one key's result."""
    count = min(len(jobs), max(1, (os.cpu_count() or 1) - 1))
    shares = [list(jobs.items())[first::count] for first in range(count)]
    with ExitStack() as stack:
        started = []
        for share in shares:
            reader, writer = Pipe(duplex=False)
            receiver = stack.enter_context(ThreadPoolExecutor(1))
            worker = get_context("fork").Process(
                target=_serve, args=(work, share, writer), daemon=True
            )
            worker.start()
            # With the worker's end the only one open, its death ends the wait.
            writer.close()
            stack.callback(worker.join)
            stack.callback(worker.kill)
            started.append((share, receiver, reader))
        # Threads start only now, since it is unsafe to fork beside them.
        results = {
            key: receiver.submit(reader.recv)
            for share, receiver, reader in started
            for key, _ in share
        }

        def result_of(key: str) -> Result:
            try:
                result: Result = results[key].result()
            except (EOFError, OSError):
                raise InputError(
                    f"The process working on {key} was stopped, perhaps for lack of memory. "
                    "Nothing was written. Try again."
                ) from None
            return result

        yield result_of


def _serve(
    work: Callable[[str, Job], object], share: list[tuple[str, Job]], writer: Connection
) -> None:
    # An interruption is for the main process to report.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_exit_with_parent, daemon=True).start()
    try:
        for key, job in share:
            writer.send(work(key, job))
    except (MemoryError, BrokenPipeError):
        os._exit(1)


def _exit_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)
