"""One verdict for each stated requirement, the same wherever it is shown."""

import json

import pytest

import reportgen
from reportgen.builder.diff import changes_as_markdown
from reportgen.document.compose import compose
from reportgen.language import Language
from reportgen.revision.saved import saved_from
from tests.described import results_of

STATED = """
equipment: {id: x}
subsystems:
  - {id: a, mtbf: 1000 h, check_time: 10 min, repair_time: 1 h}
  - {id: b, mtbf: 4000 h, check_time: 30 min, repair_time: 1 h}
sequence: {method: rate_per_time, stop: {coverage: 75 %, time_limit: 15 min}}
services: [{id: yearly, every: 1 year, max_time: 45 min}]
isolation: {}
crew: {check_confidence: 1, max_restore_time: 75 min}
availability: {required: 0.99}
fleet: {size: 100, sample: 10, accept: 1, found_faulty: 1}
"""


def verdicts(results):
    content = json.loads(reportgen.results_json(results))
    return {(each.pop("code"), each.pop("id")): tuple(each.values()) for each in content["requirements"]}


def test_each_stated_requirement_is_listed_with_its_figure():
    assert verdicts(results_of(STATED)) == {
        ("availability.required", None): (0.99, pytest.approx(1000 / 1001.1667 * 4000 / 4001.1667), True),
        ("sequence.stop.coverage", None): (0.75, pytest.approx(0.8), True),
        ("sequence.stop.time_limit", None): (15, 10, True),
        ("services.max_time", "yearly"): (45, 40, True),
        ("crew.max_restore_time", None): (75, pytest.approx(70), True),
        ("fleet.found_faulty", None): (1, 1, True),
    }


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("0.99}", "0.9999}", "availability.required"),
        ("75 %", "85 %", "sequence.stop.coverage"),
        ("45 min", "39 min", "services.max_time"),
        ("75 min", "69 min", "crew.max_restore_time"),
        ("found_faulty: 1", "found_faulty: 2", "fleet.found_faulty"),
        ("1 year,", "1 year, checks: planned,", "programme.unscheduled"),
    ],
)
def test_one_that_is_not_met_is_so_in_the_list_the_problems_the_summary_and_the_diff(old, new, code):
    results = results_of(STATED.replace(old, new))
    assert [each.code for each in results.requirements if not each.met] == [code]
    assert [each.severity for each in results.problems].count("unmet") == 1
    table = next(each for each in compose(results).chapters[0].blocks if getattr(each, "key", "").endswith("ments"))
    printed = [Language("en").plain(row.cells[3]) for row in table.rows]
    assert printed.count("not met") == (code != "programme.unscheduled")
    sides = (saved_from(reportgen.results_dict(each)) for each in (results_of(STATED), results))
    assert any(
        line.startswith(("| Requirement", "- requirement")) and "not met" in line
        for line in changes_as_markdown(*sides, Language("en")).replace("\\", "").split("\n")
    )


def test_the_list_is_there_when_nothing_is_required():
    assert (
        reportgen.results_dict(results_of("equipment: {id: x}\nfleet: {size: 9, monitored: 3}"))["requirements"] == []
    )
