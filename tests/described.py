"""Results of a description that a test types out."""

import tempfile
from pathlib import Path

import reportgen

# Illustrative data.
REDUNDANCY = """\
equipment: {id: redundancy}
subsystems:
  - {id: radio, mtbf: 20000 h, check_time: 15 min, repair_time: 1 h}
  - id: power
    check_time: 10 min
    parts: [{id: rectifier, count: 3, needed: 2, hidden: false, mtbf: 10000 h, repair_time: 2 h}]
  - id: cooling
    check_time: 5 min
    parts: [{id: fan, count: 2, needed: 1, mtbf: 8000 h, repair_time: 4 h}]
services: [{id: quarterly, every: 3 month}]
availability: {delay: 4 h}
spares: {lead_time: 90 d, sets: 10}
"""
FEW_RECORDS = "hours,failed\n3100,1\n5200,1\n6900,1\n8800,1\n" + "9000,0\n" * 8


def results_of(text, **files):
    """Each keyword is a CSV file beside the description."""
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, f"{name}.csv").write_text(content, encoding="utf-8")
        path = Path(folder, "description.yaml")
        path.write_text(text, encoding="utf-8")
        return reportgen.calculate(path)
