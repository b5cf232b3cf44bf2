"""Small descriptions with prices, and a search that calculates every plan in full. Illustrative data."""

import copy
import itertools
import tempfile
from pathlib import Path

import yaml

import reportgen
from tests.described import results_of

LINE = """\
equipment: {id: line}
subsystems:
  - {id: radio, check_time: 30 min, repair_time: 1 h, parts: [{id: radio, mtbf: 8000 h, part_cost: 3000}]}
  - {id: modem, check_time: 25 min, repair_time: 1 h, parts: [{id: modem, mtbf: 12000 h, part_cost: 2000}]}
  - {id: power, check_time: 20 min, repair_time: 1 h, parts: [{id: power, mtbf: 15000 h, part_cost: 1000}]}
  - id: cooling
    check_time: 15 min
    repair_time: 1 h
    parts: [{id: fan, count: 2, needed: 1, mtbf: 60000 h, part_cost: 300}]
  - id: protection
    check_time: 10 min
    repair_time: 1 h
    parts: [{id: relay, mtbf: 500000 h, hidden: true, part_cost: 500}]
sequence: {method: rate_per_time, stop: {coverage: 85 %}}
services:
  - id: quarterly
    every: 3 month
    checks: planned
    shutdown: true
    cost: 500
    preparation: [{action: Get ready, time: 30 min}]
  - {id: yearly, every: 1 year, shutdown: true, cost: 500}
availability: {required: 0.995, delay: 4 h}
costs: {labour: 300}
"""
PUMP = """\
equipment: {id: pump}
subsystems:
  - id: drive
    check_time: 20 min
    repair_time: 1 h
    parts:
      - {id: belt, life: {distribution: weibull, scale: 16000 h, shape: 3}, part_cost: 900, failure_loss: 15000}
      - {id: motor, mtbf: 60000 h, part_cost: 20000}
  - id: head
    check_time: 30 min
    repair_time: 2 h
    parts:
      - id: seal
        life: {distribution: dn, mean: 20000 h, cv: 0.4}
        parameter: {name: Leak, nominal: 0, limit: 50, unit: mL/h}
        part_cost: 1500
        failure_loss: 40000
        replace_probability: 1
services: [{id: quarterly, every: 3 month, cost: 200}, {id: yearly, every: 1 year, cost: 200}]
policy: {horizon: 12 year, degradation: wiener, iterations: 300, inspection_cost: 50}
availability: {required: 0.998, delay: 4 h}
spares: {lead_time: 30 d, sets: 10}
costs: {labour: 300, holding: 15 %}
"""


def data(text):
    return yaml.safe_load(text)


def item(description, id):
    """A subsystem, or else a part, a service or a task."""
    parts = [part for each in description["subsystems"] for part in each.get("parts", ())]
    listed = (*description["subsystems"], *parts, *description.get("services", ()), *description.get("tasks", ()))
    return next(each for each in listed if each["id"] == id)


def varied(text, **items):
    """With more keys for some items."""
    description = data(text)
    for id, keys in items.items():
        item(description, id).update(keys)
    return description


def calculated(description):
    return results_of(yaml.safe_dump(description, sort_keys=False))


def proposed(description, vary=None, **files):
    """The proposal, whose written file must give the very plan that was reported."""
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, f"{name}.csv").write_text(content, encoding="utf-8")
        first, written = Path(folder, "first.yaml"), Path(folder, "better", "second.yaml")
        first.write_text(yaml.safe_dump(description, sort_keys=False), encoding="utf-8")
        proposal = reportgen.optimize(first, vary, write=written)
        saved, reported = (reportgen.results_dict(each) for each in (reportgen.calculate(written), proposal.results))
    for key in ("plan", "costs", "availability", "spares", "requirements"):
        assert saved.get(key) == reported.get(key), key
    return proposal


def changes(proposal):
    return {(change.kind, change.id): (change.was, change.now) for change in proposal.changes}


def codes(proposal):
    return {problem.code.removeprefix("optimize.") for problem in proposal.problems}


def least_cost(description, *choices):
    """Over the plans that meet every requirement. Each choice lists functions, of which one edits the description."""
    costs = []
    for edits in itertools.product(*choices):
        plan = copy.deepcopy(description)
        for edit in edits:
            edit(plan)
        results = calculated(plan)
        if all(each.met for each in results.requirements):
            costs.append(results.costs.per_year)
    return min(costs, default=None)


def setting(id, key, *values):
    """A choice among the values of one key. None leaves it out."""

    def edit(plan, value):
        item(plan, id).pop(key, None)
        item(plan, id).update({} if value is None else {key: value})

    return [lambda plan, value=value: edit(plan, value) for value in values]
