from dataclasses import replace
from pathlib import Path
from unittest import mock

import pytest

import reportgen
from reportgen.builder.cache.memory import ResultMemory
from reportgen.builder.options import BuildOptions
from reportgen.builder.run import run_build
from reportgen.builder.watch.warm_up import warm_up
from reportgen.builder.workers.base import Workers
from reportgen.builder.workers.watching import Superseded, Watching
from reportgen.methods.fleet import section
from tests.builder.helpers import describe, edit, stamps

OPTIONS = BuildOptions(Path("out"), ("en",), ("html",))


@pytest.fixture
def outcomes():
    return reportgen.build(describe(Path("a.yaml")), lang="en", format="html").outcomes


def test_it_writes_nothing_and_spares_the_first_edit_of_wording_its_calculation(outcomes, monkeypatch):
    path, watching, before = Path("a.yaml"), Watching(lambda: False, ResultMemory()), stamps(Path("out"))
    warm_up(outcomes, OPTIONS, Workers(), watching)
    assert stamps(Path("out")) == before
    calculate = mock.Mock(wraps=section.METHOD.calculate)
    monkeypatch.setattr(section, "METHOD", replace(section.METHOD, calculate=calculate))
    for old, new, calculations in (("Station", "Mast", 0), ("102", "108", 1)):
        edit(path, old, new)
        (outcome,) = run_build([path], OPTIONS, Workers(), watching=watching).outcomes
        assert (outcome.state, calculate.call_count) == ("built", calculations)


def test_it_gives_way_to_a_save(outcomes):
    with pytest.raises(Superseded):
        warm_up(outcomes, OPTIONS, Workers(), Watching(lambda: True, ResultMemory()))
