"""Who does the jobs. Nothing is started until there is a job, and `--watch` keeps the same workers throughout."""

from __future__ import annotations

import gc
import os
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from typing import Any

from reportgen.language import Msg
from reportgen.problems import InputError, Problem


class Workers:
    """Does each job in this process, at once. The subclasses hand it to others."""

    is_remote = False

    def prepare(self, most_jobs: int) -> int:
        """Get ready for a build that has at most this many jobs at a time. Returns the number of workers."""
        return 1

    def submit(self, job: Callable[[], Any]) -> Future[Any]:
        future: Future[Any] = Future()
        future.set_result(job())
        return future

    def completed(self, futures: Collection[Future[Any]]) -> list[Future[Any]]:
        """Wait for at least one to end. This, or its `result`, raises `EnvironmentProblem` when workers are lost."""
        return list(futures)

    def dismiss(self) -> None:
        """Stop at once, dropping any unfinished job."""


@contextmanager
def hire(jobs: int | None, scheduler: str | None = None) -> Iterator[Workers]:
    if jobs is not None and jobs < 1:
        raise InputError([Problem("error", Msg("build.bad_jobs"))])
    workers: Workers
    if scheduler:
        from reportgen.builder.cluster import Cluster

        workers = Cluster(scheduler)
    else:
        from reportgen.builder.processes import Processes

        workers = Processes(jobs or usable_cores())
    try:
        yield workers
    finally:
        workers.dismiss()


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def tune_process() -> None:
    """For a process of our own, before NumPy is imported."""
    # The cores are shared out by process; threads of the linear algebra would only fight over them.
    for library in ("OMP", "OPENBLAS", "MKL"):
        os.environ[f"{library}_NUM_THREADS"] = "1"
    os.environ["VECLIB_MAXIMUM_THREADS"] = "1"
    # Page layout makes millions of long-lived objects, which the default collector scans again and again.
    gc.set_threshold(100_000, 10, 10)
