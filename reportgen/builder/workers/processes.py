"""Workers on this machine's cores.

Each has a pair of pipes to itself. The pools of the standard library and of loky share one, and wait for ever when
a worker is killed halfway through sending a result.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Collection
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from queue import SimpleQueue
from typing import Any

from reportgen.builder.workers.base import Workers
from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem


class Processes(Workers):
    """A pool of worker processes.

    A lone worker is this process itself, unless the jobs must run `apart` from it so that they can be dropped.
    """

    def __init__(self, most: int, apart: bool = False) -> None:
        self._most = most
        self._apart = apart
        self._started: list[_Process] = []
        self._idle: SimpleQueue[_Process] = SimpleQueue()
        self._threads = ThreadPoolExecutor(most)

    def prepare(self, most_jobs: int) -> int:
        count = min(self._most, most_jobs)
        while (count > 1 or self._apart) and len(self._started) < count:
            self._started.append(_Process())
            self._idle.put(self._started[-1])
        return count

    def submit(self, job: Callable[[], Any]) -> Future[Any]:
        return self._threads.submit(self._run_in_idle_process, job) if self._started else super().submit(job)

    def completed(self, futures: Collection[Future[Any]]) -> list[Future[Any]]:
        return list(wait(futures, timeout=0.02, return_when=FIRST_COMPLETED).done)

    def stop(self) -> None:
        """A worker writes no file, so it can be killed at any moment."""
        for process in self._started:
            process.kill()
        self._threads.shutdown(cancel_futures=True)
        for process in self._started:
            process.release()
        self._started, self._idle, self._threads = [], SimpleQueue(), ThreadPoolExecutor(self._most)

    def _run_in_idle_process(self, job: Callable[[], Any]) -> Any:
        process = self._idle.get()
        try:
            return process.run(job)
        finally:
            self._idle.put(process)


class _Process(subprocess.Popen[bytes]):
    """One worker process.

    It is in a process group of its own, so Ctrl-C reaches only the build, which then stops it.
    """

    def __init__(self) -> None:
        try:
            super().__init__(
                [sys.executable, "-P", "-m", "reportgen.builder.workers.worker_main"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            raise EnvironmentProblem(Msg("build.worker_died")) from error

    def run(self, job: Callable[[], Any]) -> Any:
        assert self.stdin
        assert self.stdout
        try:
            # Pickled twice, so that the worker can take a job in without importing what it needs.
            pickle.dump(pickle.dumps(job), self.stdin)
            self.stdin.flush()
            return pickle.load(self.stdout)
        except (OSError, EOFError, pickle.UnpicklingError) as error:
            raise EnvironmentProblem(Msg("build.worker_died")) from error

    def release(self) -> None:
        with suppress(OSError):
            self.__exit__(None, None, None)
