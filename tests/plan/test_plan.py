"""The plan is data: results.json holds what the sheets print."""

import reportgen
from tests.described import results_of

# Illustrative data.
PUMP = """\
equipment: {id: pump}
subsystems:
  - id: seal
    check_time: 5 min
    service: monthly
    parts: [{id: ring, mtbf: 9000 h, test: {action: Count the drops, min: 2, max: 10, unit: 1/min}}]
  - {id: motor, mtbf: 50000 h, check_time: 10 min}
services: [{id: monthly, every: 1 month}, {id: yearly, every: 1 year}]
tasks: [{id: grease, service: yearly, time: 5 min}, {id: wipe, service: monthly, time: 5 min}]
"""


def test_an_operation_has_one_number_at_every_service():
    services = reportgen.results_dict(results_of(PUMP))["plan"]["services"]
    found = {id: [(it["kind"], it["id"], it["number"]) for it in each["operations"]] for id, each in services.items()}
    assert found == {
        "monthly": [("check", "seal", 1), ("task", "wipe", 4)],
        "yearly": [("check", "seal", 1), ("check", "motor", 2), ("task", "grease", 3), ("task", "wipe", 4)],
    }


def test_a_step_has_its_limits_as_numbers_and_its_part():
    (step,) = reportgen.results_dict(results_of(PUMP))["plan"]["jobs"][0]["steps"]
    assert (step["min"], step["max"], step["part"]["id"]) == (2, 10, "ring")
