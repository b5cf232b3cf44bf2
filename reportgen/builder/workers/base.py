"""What a build asks of its workers."""

from collections.abc import Callable, Collection
from concurrent.futures import Future
from typing import Any


class Workers:
    """Does each job in this process, at once. The subclasses hand it to others."""

    is_remote = False

    def prepare(self, most_jobs: int) -> int:
        """Get ready for a build that has at most this many jobs at a time. Returns the number of workers."""
        return 1

    def submit(self, job: Callable[[], Any]) -> Future[Any]:
        """Start a job. Other processes get it pickled."""
        future: Future[Any] = Future()
        future.set_result(job())
        return future

    def completed(self, futures: Collection[Future[Any]]) -> list[Future[Any]]:
        """Those that end within a short wait. This, or a `result`, raises `EnvironmentProblem` for a lost worker."""
        return list(futures)

    def stop(self) -> None:
        """Stop at once, dropping any unfinished job."""
