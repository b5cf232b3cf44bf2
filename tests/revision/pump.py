"""A small description with each kind of work, and its changes as a reader sees them."""

import json
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import reportgen
from reportgen.language import Join, Language
from reportgen.revision.saved import saved_from

PUMP = """\
equipment: {id: pump, name: Pump}
document: {revision: 1}
safety: [Lock out the isolator., Vent to zero pressure., Hot oil scalds.]
materials: [{id: oil, name: Oil, unit: l, cost: 5}]
services:
  - {id: short, name: Short service, every: 1 month, preparation: [{action: Open the cover, time: 1 min}]}
  - {id: long, name: Long service, every: 6 month}
subsystems:
  - id: drive
    name: Drive
    check_time: 10 min
    repair_time: 30 min
    steps: [{action: Measure the vibration, part: bearing}]
    parts:
      - id: bearing
        name: Bearing
        part_number: B-1
        life: {distribution: dn, mean: 8000 h, cv: 0.5}
        parameter: {nominal: 2, limit: 7.1, unit: mm/s}
  - {id: seal, name: Seal, mtbf: 9000 h, check_time: 10 min, repair_time: 30 min}
sequence: {method: rate_per_time}
tasks:
  - id: round
    name: Daily round
    service: short
    time: 5 min
    materials: {oil: 2}
    steps:
      - {action: Look for leaks}
      - {action: Read the oil temperature, max: 80, unit: °C}
"""


def edited(text, *edits):
    for old, new in edits:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


@cache
def results_json(text):
    with TemporaryDirectory() as folder:
        Path(folder, "d.yaml").write_text(text, encoding="utf-8")
        return reportgen.results_json(reportgen.calculate(Path(folder, "d.yaml")))


def saved(text):
    return saved_from(json.loads(results_json(text)))


def rows_of(changes):
    """In English; each must be printable in Ukrainian too."""
    rows = [
        Join(
            [each.group, Join(each.operations), Join(filter(None, (each.item, each.what)), ". "), each.old, each.new],
            " | ",
        )
        for each in changes
    ]
    assert all(map(Language("uk").plain, rows))
    return [" ".join(Language("en").plain(row).split()) for row in rows]
