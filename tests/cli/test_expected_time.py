"""A long calculation says its expected time before it starts."""

import pickle
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from reportgen.builder.workers import choice
from reportgen.builder.workers.base import Workers
from reportgen.methods.fleet import section
from tests.builder.helpers import QUICK, describe, run


@pytest.fixture
def expecting(monkeypatch):
    """Makes the fleet's method expect this many seconds, and mark on standard error when it starts."""
    method = section.METHOD

    def calculate(inputs):
        print("started", file=sys.stderr)
        return method.calculate(inputs)

    def expect(seconds):
        slow = replace(method, calculate=calculate, expected_seconds=lambda inputs: seconds)
        monkeypatch.setattr(section, "METHOD", slow)

    describe(Path("a.yaml"))
    return expect


@pytest.mark.parametrize("command", [["calc"], ["calc", "--json"], ["validate"], ["build", *QUICK], ["diff", "a.yaml"]])
def test_every_command_that_calculates(expecting, command):
    expecting(170)
    ran = run(*command, "a.yaml")
    assert ran.err.splitlines()[:2] == ["a.yaml: the calculation is expected to take about 3 min.", "started"]
    assert (ran.status, "expected to take" in ran.out) == (0, False)


@pytest.mark.parametrize(("seconds", "first"), [(9, "started"), (21, "a.yaml: розрахунок триватиме близько 20 с.")])
def test_a_short_calculation_says_nothing(expecting, seconds, first):
    expecting(seconds)
    assert run("validate", "a.yaml", "--lang", "uk").err.splitlines()[0] == first


class _Distant(Workers):
    is_remote = True

    def submit(self, job):
        return super().submit(lambda: pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(job))())))


def test_a_calculation_that_a_worker_does(expecting, monkeypatch):
    expecting(40)
    monkeypatch.setattr(choice, "Processes", lambda *_: _Distant())
    told, started, built, _ = run("build", "a.yaml", *QUICK).err.splitlines()
    assert (told.endswith("about 40 s."), started, built.startswith("built")) == (True, "started", True)
