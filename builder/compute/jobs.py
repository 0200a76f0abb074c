"""Pieces of work that are recalled if they can be, and otherwise shared among the cores."""

import gc
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Generic, NamedTuple, TypeVar

from builder.cache.store import keep, prune, recall, remembered
from builder.compute.workers import in_workers

Result = TypeVar("Result")

# Each process holds a part of the site, and more would cost more memory than they save time.
_MOST_PROCESSES = 4


class Job(NamedTuple, Generic[Result]):
    #: All that the result depends on, apart from the program.
    inputs: object
    work: Callable[[], Result]


def results_of(jobs: Sequence[Job[Result]]) -> list[Result]:
    """Put the longest jobs first."""
    results: dict[int, Result] = {}
    for index, job in enumerate(jobs):
        with suppress(KeyError):
            results[index] = recall(job.inputs)
    missing = [index for index in range(len(jobs)) if index not in results]
    # A job is a closure, which only a forked process can share, and only Linux forks safely.
    processes = min(len(missing), os.cpu_count() or 1, _MOST_PROCESSES)
    if processes > 1 and sys.platform == "linux":
        results |= _shared(jobs, missing, processes - 1)
    results |= {index: remembered(*jobs[index]) for index in missing if index not in results}
    if missing:
        prune()
    return [results[index] for index in range(len(jobs))]


def _shared(jobs: Sequence[Job[Result]], wanted: list[int], workers: int) -> dict[int, Result]:
    # A pipe deals out the jobs, since a worker that is killed might keep a lock.
    queue, dealer = os.pipe()
    os.write(dealer, b"".join(index.to_bytes(2) for index in wanted))
    os.close(dealer)

    def taken() -> Iterator[int]:
        return map(int.from_bytes, iter(lambda: os.read(queue, 2), b""))

    def do_share(done: dict[int, Result]) -> None:
        # What the cache holds is recalled once the workers have gone, so as to be in memory once.
        for index in taken():
            if not keep(jobs[index].inputs, result := jobs[index].work()):
                done[index] = result
            del result
            gc.collect()

    def work(_name: str, _job: None) -> dict[int, Result]:
        done: dict[int, Result] = {}
        # The main process does a failed job again, and so reports its fault.
        with suppress(Exception):
            do_share(done)
        return done

    names = dict.fromkeys(f"share {number + 1} of the build" for number in range(workers))
    # Collecting what the processes share would make a copy of it all.
    gc.freeze()
    try:
        with in_workers(work, names) as result_of:
            done: dict[int, Result] = {}
            do_share(done)
            for name in names:
                done |= result_of(name)
            return done
    finally:
        gc.unfreeze()
        os.close(queue)
