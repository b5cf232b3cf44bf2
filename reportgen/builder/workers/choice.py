"""The workers that `--jobs` and `--scheduler` ask for."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from reportgen.builder.workers.base import Workers
from reportgen.builder.workers.cluster import Cluster
from reportgen.builder.workers.processes import Processes
from reportgen.language import Msg
from reportgen.problems import InputError, Problem


@contextmanager
def open_workers(jobs: int | None, scheduler: str | None = None, apart: bool = False) -> Iterator[Workers]:
    """Nothing is started until there is a job, and nothing outlives the block. `apart` is that of `Processes`."""
    if jobs is not None and jobs < 1:
        raise InputError([Problem("error", Msg("build.bad_jobs"))])
    workers = Cluster(scheduler) if scheduler else Processes(jobs or _usable_cores(), apart)
    try:
        yield workers
    finally:
        workers.stop()


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
