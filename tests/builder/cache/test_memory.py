"""What a watch reuses must be what a fresh calculation gives."""

import pickle
import re
import shutil
from pathlib import Path

import pytest

import reportgen
from reportgen.builder.cache.memory import MOST_DESCRIPTIONS, ResultMemory, Wording
from reportgen.builder.workers.jobs import calculate_type
from reportgen.language import Text
from reportgen.methods.results import Results
from reportgen.problems import Place
from tests.builder.helpers import POLICY, UNMET_CREW, describe, edit

INPUTS = Path(__file__).parents[3] / "inputs"


def calculated(path, memory):
    return calculate_type(pickle.dumps(reportgen.load(path)), None, {}, memory=memory)


def reusable(path, memory):
    valid = memory.still_valid(str(path), Wording.of(reportgen.load(path)))
    return {section for section, result in valid.items() if result}


@pytest.mark.slow
def test_rewording_the_full_example_gives_the_results_of_a_fresh_calculation():
    shutil.copytree(INPUTS, "inputs")
    path, memory = Path("inputs/relay-station.yaml"), ResultMemory()
    calculated(path, memory)
    text, count = re.subn(r"\b(en: \"?)(?=[A-Z])", r"\1Reworded ", path.read_text(encoding="utf-8"))
    assert count > 20
    path.write_text(f"# A line that moves all the others.\n{text}", encoding="utf-8")
    assert reusable(path, memory) >= {"policy", "sequence"}
    warm, fresh = calculated(path, memory), calculated(path, None)
    assert (warm.results_json, warm.simulation, warm.summary) == (fresh.results_json, fresh.simulation, fresh.summary)


@pytest.mark.parametrize(("old", "new"), [("3000 h", "3001 h"), ("id: fan", "id: pump"), ("3 min", "4 min")])
def test_anything_but_wording_is_calculated_again(old, new):
    path, memory = describe(Path("a.yaml"), UNMET_CREW + POLICY), ResultMemory()
    before = calculated(path, memory)
    edit(path, "Station", "Mast")
    assert reusable(path, memory) >= {"crew", "policy"}
    edit(path, old, new)
    assert reusable(path, memory) == set()
    assert calculated(path, memory).results_json == calculated(path, None).results_json != before.results_json


def test_a_result_that_repeats_a_changed_text_or_names_a_line_is_not_reused():
    path, memory = describe(Path("a.yaml")), ResultMemory()
    description = reportgen.load(path)
    results = {"text": [Text.same("Station")], "words": {"a": "the Station"}, "line": Place("a", 1), "number": (1, "x")}
    memory.keep(Wording.of(description), Results(description, results))
    edit(path, "Station", "Mast")
    assert reusable(path, memory) == {"number"}


def test_it_holds_only_the_last_few():
    memory = ResultMemory()
    paths = [describe(Path(f"a{number}.yaml")) for number in range(MOST_DESCRIPTIONS + 1)]
    for path in paths:
        calculated(path, memory)
    assert [memory.holds(str(path)) for path in paths] == [False] + [True] * MOST_DESCRIPTIONS
