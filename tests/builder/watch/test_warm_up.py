from dataclasses import replace
from pathlib import Path
from unittest import mock

import pytest

import reportgen
from reportgen.builder.options import BuildOptions
from reportgen.builder.watch.warm_up import warm_up
from reportgen.builder.workers.base import Workers
from reportgen.builder.workers.watching import Superseded, Watching
from reportgen.render import html
from tests.builder.helpers import describe, stamps

OPTIONS = BuildOptions(Path("out"), ("en",), ("html",))


@pytest.fixture
def outcomes():
    describe(Path("a.yaml"))
    return [reportgen.build("a.yaml", lang="en", format="html") for _ in range(2)][-1].outcomes


@pytest.mark.parametrize(("state", "pages"), [("current", 1), ("built", 0)])
def test_it_writes_nothing_and_goes_through_what_this_process_has_not_just_built(outcomes, state, pages):
    before = stamps(Path("out"))
    with mock.patch("reportgen.render.html.write", wraps=html.write) as write:
        warm_up([replace(outcomes[0], state=state)], OPTIONS, Workers(), Watching(lambda: False))
    assert (stamps(Path("out")), write.call_count) == (before, pages)


def test_it_gives_way_to_a_save(outcomes):
    with pytest.raises(Superseded):
        warm_up(outcomes, OPTIONS, Workers(), Watching(lambda: True))
