"""Workers of a Dask cluster. Dask itself gives the jobs of a lost worker to the others."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Collection
from concurrent.futures import FIRST_COMPLETED, Future, wait
from typing import Any

from reportgen.builder.cache.fingerprints import product_fingerprint
from reportgen.builder.workers.base import Workers
from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem, InputError, Problem

CONNECT_SECONDS = 10
WORKER_WAIT_SECONDS = 60
# matplotlib and WeasyPrint keep global state, and a Dask worker may have several threads.
_ONE_AT_A_TIME = threading.Lock()


class Cluster(Workers):
    """Hands the jobs to the workers of the scheduler at an address."""

    is_remote = True

    def __init__(self, address: str) -> None:
        self._address = address
        self._client: Any = None

    def prepare(self, most_jobs: int) -> int:
        if self._client is None:
            self._client = self._connect()
        return self._await_workers()

    def submit(self, job: Callable[[], Any]) -> Future[Any]:
        try:
            future: Future[Any] = self._client.get_executor(pure=False).submit(_work, job, product_fingerprint())
        except Exception as error:  # Dask raises a bare Exception once its scheduler has gone
            raise self._lost(error) from error
        return future

    def completed(self, futures: Collection[Future[Any]]) -> list[Future[Any]]:
        done = wait(futures, timeout=0.5, return_when=FIRST_COMPLETED).done
        if not done:
            self._await_workers(futures)
        for future in done:
            if future.cancelled():
                raise self._lost(ConnectionAbortedError())
            if error := future.exception():
                raise error if isinstance(error, EnvironmentProblem) else self._lost(error)
        return list(done)

    def stop(self) -> None:
        if self._client is not None:
            client, self._client = self._client, None
            client.close()

    def _connect(self) -> Any:
        try:
            from distributed import Client
            from distributed.comm.addressing import get_address_host_port
        except ImportError as error:
            raise EnvironmentProblem(Msg("build.no_dask")) from error
        try:
            # A client that is given a malformed address hangs when it is closed.
            get_address_host_port(self._address)
        except ValueError:
            raise InputError([Problem("error", Msg("build.bad_address", address=self._address))]) from None
        try:
            return Client(self._address, timeout=CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
        except (OSError, ValueError, TypeError) as error:
            raise self._lost(error) from error

    def _await_workers(self, futures: Collection[Future[Any]] = ()) -> int:
        """The threads that can take a job. It waits for one, unless a job ends first."""
        deadline = time.monotonic() + WORKER_WAIT_SECONDS
        while not any(future.done() for future in futures):
            try:
                # `Client.nthreads` also counts the workers that are paused for want of memory.
                if threads := sum(self._client.sync(self._client.scheduler.ncores_running).values()):
                    return int(threads)
                paused = len(self._client.nthreads())
                # A paused worker takes no new job, but it finishes the one in hand.
                if paused and futures and self._client.call_stack():
                    deadline = time.monotonic() + WORKER_WAIT_SECONDS
            except Exception as error:
                raise self._lost(error) from error
            if time.monotonic() > deadline:
                key = "build.workers_paused" if paused else "build.no_workers"
                raise EnvironmentProblem(Msg(key, address=self._address, seconds=WORKER_WAIT_SECONDS))
            time.sleep(0.2)
        return 0

    def _lost(self, error: BaseException) -> EnvironmentProblem:
        reason = str(error) or type(error).__name__
        return EnvironmentProblem(Msg("build.scheduler_failed", address=self._address, reason=reason))


def _work(job: Callable[[], Any], product: str) -> Any:
    if product != product_fingerprint():
        raise EnvironmentProblem(Msg("build.other_versions"))
    with _ONE_AT_A_TIME:
        return job()
