"""Whichever process is killed, and whenever, the build ends and no worker is left."""

import os
import signal
from pathlib import Path

import psutil
import pytest

from reportgen.builder.workers.processes import Processes
from reportgen.problems import EnvironmentProblem
from tests.builder.helpers import QUICK, contents, describe, read_until, run, started, wait_until

OUT = Path("out")


def build(*more):
    return run("build", "in", *QUICK, *more)


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize("victim", ["build", "worker", "all by Ctrl-C"])
def test_a_parallel_build_that_is_stopped_leaves_no_worker_and_is_mended(victim):
    for number in range(8):
        describe(Path(f"in/type{number}.yaml"))
    with started("build", "in", *QUICK, "--jobs", 2) as process:
        read_until(process, "built")
        children = psutil.Process(process.pid).children()
        if victim == "build":
            process.kill()
        elif victim == "worker":
            children[0].kill()
        else:
            os.killpg(process.pid, signal.SIGINT)
        assert "Traceback" not in process.communicate(timeout=120)[1]
    assert process.returncode == {"build": -signal.SIGKILL, "worker": 3, "all by Ctrl-C": 130}[victim]
    wait_until(lambda: all(map(is_gone, children)))
    left = {name: data for name, data in contents(OUT).items() if not name.startswith(".")}
    assert build().status == 0
    assert left.items() < contents(OUT).items()
    assert build("--check").status == 0
    assert not (OUT / ".reportgen/staging").exists()


class _Fatal:
    def __reduce__(self):
        os.kill(os.getpid(), signal.SIGKILL)


def _half_a_result():
    """The megabyte is in the pipe by the time that pickling reaches the second item."""
    return bytes(2**20), _Fatal()


def test_a_worker_killed_halfway_through_sending_its_result():
    workers = Processes(2)
    workers.prepare(2)
    try:
        with pytest.raises(EnvironmentProblem, match="worker process stopped"):
            workers.submit(_half_a_result).result(timeout=120)
        assert workers.submit(os.getpid).result(timeout=120) != os.getpid()
    finally:
        workers.stop()
