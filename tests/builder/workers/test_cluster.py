"""Against a real scheduler and two real workers on loopback, each in a folder of its own."""

import json
import signal
import socket
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from unittest import mock

import pytest
from PIL import Image

import reportgen
from reportgen.builder.workers import cluster
from reportgen.builder.workers.choice import open_workers
from tests.builder.helpers import FLEET, QUICK, contents, describe, run, started, wait_until

distributed = pytest.importorskip("distributed")
_LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


def dask(stack, folder, *arguments):
    Path(folder).mkdir()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    return stack.enter_context(started(*arguments, *_LOOPBACK, python=("-m", "dask"), cwd=folder, **quiet))


def address_in(path):
    return path.exists() and path.read_text().endswith("}") and json.loads(path.read_text())["address"]


@pytest.mark.slow
def test_a_cluster_through_its_life(monkeypatch):
    """One test, because starting the three processes is most of the cost."""
    for number in range(2):
        describe(Path(f"in/type{number}.yaml"), FLEET + "document: {logo: logo.png}\nextends: shared.yaml\n")
    Path("in/shared.yaml").write_text("safety: [Switch it off.]")
    Image.new("RGB", (8, 8)).save("in/logo.png")
    options = {"lang": "en", "format": "html,pdf,docx,xlsx"}
    reportgen.build("in", "local", **options)
    with ExitStack() as stack:
        scheduler = dask(stack, "scheduler", "scheduler", "--port", 0, "--scheduler-file", "address.json")
        address = wait_until(lambda: address_in(Path("scheduler/address.json")))
        with monkeypatch.context() as patch:
            patch.setattr(cluster, "WORKER_WAIT_SECONDS", 1)
            ran = run("build", "in", *QUICK, "--scheduler", address)
        assert (ran.status, "has had no workers" in ran.err) == (3, True)

        workers = {
            name: dask(stack, name, "worker", address, "--no-nanny", "--nthreads", 1, "--name", name)
            for name in ("doomed", "spared")
        }
        observer = stack.enter_context(distributed.Client(address, set_as_default=False))
        observer.wait_for_workers(2, timeout=120)
        addresses = {worker["name"]: key for key, worker in observer.scheduler_info()["workers"].items()}
        # Frozen, it keeps the job that it is given, and so is sure to be killed with work in hand.
        workers["doomed"].send_signal(signal.SIGSTOP)
        with ThreadPoolExecutor(1) as background:
            building = background.submit(reportgen.build, "in", scheduler=address, **options)
            try:
                wait_until(lambda: building.done() or any(Path("out").glob("*/results.json")))
                assert observer.processing()[addresses["doomed"]]
            finally:
                workers["doomed"].kill()
            assert {outcome.state for outcome in building.result().outcomes} == {"built"}
        assert contents(Path("out")) == contents(Path("local"))

        with monkeypatch.context() as patch:
            patch.setattr(cluster, "product_fingerprint", lambda: "another")
            ran = run("build", "in", *QUICK, "--scheduler", address)
        assert (ran.status, "another version" in ran.err) == (3, True)

        monkeypatch.setattr(cluster, "CONNECT_SECONDS", 2)
        with ThreadPoolExecutor(1) as background:
            building = background.submit(reportgen.build, "in", "again", scheduler=address, **options)
            wait_until(lambda: any(observer.processing().values()))
            observer.close()
            scheduler.kill()
            with pytest.raises(reportgen.EnvironmentProblem, match="cannot do the work"):
                building.result()


@pytest.mark.slow
def test_workers_that_are_paused_for_memory(monkeypatch):
    """The worker lives in this process. Dask pauses it by its own rule, on a figure of memory that the test sets."""
    monkeypatch.setattr(cluster, "WORKER_WAIT_SECONDS", 1)
    describe(Path("in/a.yaml"))
    local = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": "127.0.0.1:0", "silence_logs": 50}
    with distributed.LocalCluster(n_workers=1, threads_per_worker=1, processes=False, **local) as small:
        (worker,) = small.workers.values()
        memory = mock.Mock(return_value=0)
        monkeypatch.setattr(worker.monitor, "get_process_memory", memory)

        def fill_memory():
            memory.return_value = int(0.85 * worker.memory_manager.memory_limit)
            wait_until(lambda: not small.scheduler.running)

        with open_workers(None, small.scheduler_address) as workers:
            assert workers.prepare(1) == 1
            in_hand = workers.submit(partial(time.sleep, 3))
            wait_until(lambda: worker.state.executing_count)
            fill_memory()
            assert wait_until(lambda: workers.completed([in_hand])) == [in_hand]
            waiting = workers.submit(int)
            with pytest.raises(reportgen.EnvironmentProblem, match="memory limit"):
                wait_until(lambda: workers.completed([waiting]))
        ran = run("build", "in", *QUICK, "--scheduler", small.scheduler_address)
    assert (ran.status, "--memory-limit" in ran.err) == (3, True)


def test_a_scheduler_that_does_not_answer(monkeypatch):
    describe(Path("in/a.yaml"))
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        ran = run("build", "in", *QUICK, "--scheduler", address)
    assert ran.status == 3
    assert address in ran.err


@pytest.mark.parametrize("address", ["nonsense://127.0.0.1:1", "127.0.0.1", "tcp://127.0.0.1:port"])
def test_a_malformed_address(address):
    ran = run("build", describe(Path("a.yaml")), *QUICK, "--scheduler", address)
    assert (ran.status, "tcp://HOST:8786" in ran.err) == (2, True)
