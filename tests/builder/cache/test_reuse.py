"""What a build takes from the last results.json must be what a fresh calculation gives."""

import pickle
import re
import shutil
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from unittest import mock

import pytest

import reportgen
from reportgen.builder.workers.jobs import CachedResults, calculate_type
from reportgen.methods.policy import section as policy
from reportgen.methods.sequence import section as sequence
from tests.builder.helpers import POLICY, describe, edit
from tests.support import INPUTS

CHECKS = """\
instruments: [{id: meter, cost: 50}]
subsystems:
  - {id: psu, name: Supply, mtbf: 9000 h, check_time: 3 min, instruments: [meter]}
  - {id: modem, failures: 2, operating_time: 8000 h, check_time: 9 min, instrument_cost: 7, after: [psu]}
  - {id: mast, mtbf: 70000 h, check_time: 20 min, instrument_cost: 5, mandatory: false}
sequence: {method: rate_per_time, stop: {coverage: 80 %}}
sensitivity: {uncertainty: 20 %}
"""


def calculated(path, earlier=None):
    cached = earlier and CachedResults(earlier.simulation, earlier.results_json)
    return calculate_type(pickle.dumps(reportgen.load(path)), cached, {})


def calculated_again(path, earlier):
    """The slow sections that were not taken from `earlier`."""
    spies = {}
    with ExitStack() as stack:
        for name, module in (("policy", policy), ("sequence", sequence)):
            spies[name] = mock.Mock(wraps=module.METHOD.calculate)
            stack.enter_context(mock.patch.object(module, "METHOD", replace(module.METHOD, calculate=spies[name])))
        warm = calculated(path, earlier)
    fresh = calculated(path)
    assert (warm.results_json, warm.simulation, warm.summary) == (fresh.results_json, fresh.simulation, fresh.summary)
    return {name for name, spy in spies.items() if spy.called}


@pytest.mark.slow
def test_rewording_the_full_example_gives_the_results_of_a_fresh_calculation():
    shutil.copytree(INPUTS, "inputs")
    path = Path("inputs/relay-station.yaml")
    before = calculated(path)
    text, count = re.subn(r"\b(en: \"?)(?=[A-Z])", r"\1Reworded ", path.read_text(encoding="utf-8"))
    assert count > 20
    path.write_text(f"# A line that moves all the others.\n{text}", encoding="utf-8")
    assert calculated_again(path, before) == set()


@pytest.mark.parametrize(
    ("old", "new", "again"),
    [
        ("Supply", "Rectifier", set()),
        ("name: Fan", "name: Blower", set()),
        ("3000 h", "3001 h", {"policy"}),
        ("id: fan", "id: pump", {"policy"}),
        ("id: mast", "id: tower", {"sequence"}),
        ("3 min", "3.000000001 min", {"sequence"}),
        ("cost: 50", "cost: 51", {"sequence"}),
        ("2, operating_time: 8000", "4, operating_time: 16000", {"sequence"}),
        ("after: [psu]", "after: [mast]", {"sequence"}),
        ("mandatory: false", "mandatory: true", {"sequence"}),
        ("80 %", "99 %", {"sequence"}),
        ("20 %", "30 %", {"sequence"}),
    ],
)
def test_a_section_is_calculated_again_when_its_numbers_change(old, new, again):
    path = describe(Path("a.yaml"), CHECKS + POLICY)
    before = calculated(path)
    edit(path, old, new)
    assert calculated_again(path, before) == again
