"""A long calculation says its expected time before it starts."""

import pickle
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import reportgen
from reportgen.builder.workers import choice
from reportgen.builder.workers.base import Workers
from reportgen.methods.calculation import calculate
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


class _Announced(Exception):
    pass


def announced(description):
    """The seconds that a calculation says it will take, which is then not done."""

    def announce(seconds):
        raise _Announced(seconds)

    with pytest.raises(_Announced) as stop:
        calculate(description, announce=announce)
    return stop.value.args[0]


def test_a_long_chain_of_prerequisites():
    links = (f"- {{id: s{n}, mtbf: 9000 h, check_time: 5 min, after: [s{n - 1}]}}\n" for n in range(1, 316))
    body = "sequence:\nsubsystems:\n- {id: s0, mtbf: 9000 h, check_time: 5 min}\n" + "".join(links)
    # It takes about 45 s.
    assert 20 < announced(reportgen.load(describe(Path("a.yaml"), body))) < 100


def test_very_many_parts():
    body = "subsystems: [{id: s, parts: [{id: p, mtbf: 1e9 h}]}]\nspares: {lead_time: 9 d}"
    small = reportgen.load(describe(Path("a.yaml"), body))
    (subsystem,) = small.subsystems
    large = subsystem.model_copy(update={"parts": subsystem.parts * 20_000})
    assert 10 < announced(small.model_copy(update={"subsystems": (large,)})) < 100
