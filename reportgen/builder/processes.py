"""Workers on this machine's cores."""

from __future__ import annotations

import os
import signal
import threading
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import ExitStack, contextmanager, suppress
from importlib import import_module
from typing import TYPE_CHECKING, Any

from reportgen.builder.workers import Workers, tune_process
from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

_MOST_ON_WINDOWS = 61


class Processes(Workers):
    def __init__(self, most: int) -> None:
        self._most = min(most, _MOST_ON_WINDOWS) if os.name == "nt" else most
        self._pool: Executor | None = None
        self._cleanup = ExitStack()

    def prepare(self, most_jobs: int) -> int:
        count = min(self._most, most_jobs)
        if self._pool is None and count > 1:
            self._pool = self._start()
            for _ in range(count):
                self.submit(_warm_up)
        return count

    def submit(self, job: Callable[[], Any]) -> Future[Any]:
        if self._pool is None:
            return super().submit(job)
        try:
            with _interrupt_held():
                return self._pool.submit(job)
        except (BrokenExecutor, OSError) as error:
            raise EnvironmentProblem(Msg("build.worker_died")) from error

    def completed(self, futures: Collection[Future[Any]]) -> list[Future[Any]]:
        # Windows delivers Ctrl-C only between waits.
        while not (done := wait(futures, timeout=0.5, return_when=FIRST_COMPLETED).done):
            pass
        if any(isinstance(future.exception(), BrokenExecutor) for future in done):
            raise EnvironmentProblem(Msg("build.worker_died"))
        return list(done)

    def dismiss(self) -> None:
        self._pool = None
        self._cleanup.close()

    def _start(self) -> Executor:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        # A forked worker would inherit the lock on the output folder, and the progress bar's thread.
        context = get_context("spawn")
        lifeline, our_end = context.Pipe(duplex=False)
        pool = ProcessPoolExecutor(self._most, context, _begin_work, (lifeline,))
        self._cleanup.callback(lifeline.close)
        self._cleanup.callback(pool.shutdown)
        self._cleanup.callback(our_end.close)
        return pool


@contextmanager
def _interrupt_held() -> Iterator[None]:
    """A worker started here inherits the held signal, so Ctrl-C cannot catch it halfway through starting."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _begin_work(lifeline: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tune_process()
    threading.Thread(target=_exit_when_cut, args=(lifeline,), daemon=True).start()


def _exit_when_cut(lifeline: Connection) -> None:
    """The parent's end closes when it is done, interrupted or killed. A worker writes nothing, so it can just go."""
    with suppress(EOFError, OSError):
        lifeline.recv()
    os._exit(0)


def _warm_up() -> None:
    import_module("reportgen.document.compose")
