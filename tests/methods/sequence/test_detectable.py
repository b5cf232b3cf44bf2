"""Ranking by the failures that a check can find or forestall. Illustrative data."""

import pytest

import reportgen
from reportgen.document.compose import compose
from reportgen.document.sequence.section import part
from tests.described import results_of
from tests.sources import source_faults
from tests.support import check_part

LINE = """\
equipment: {id: line}
subsystems:
  - {id: radio, check_time: 30 min, parts: [{id: radio, mtbf: 8000 h}]}
  - {id: modem, check_time: 25 min, parts: [{id: modem, mtbf: 2 year}]}
  - id: cooling
    check_time: 60 min
    parts: [{id: fan, count: 2, needed: 1, mtbf: 60000 h}, {id: duct, failures: 1, operating_time: 1e6 h}]
  - {id: protection, check_time: 10 min, parts: [{id: relay, failures: 4, operating_time: 2e6 h, hidden: true}]}
sequence: {method: rate_per_time, stop: {coverage: 80 %}}
"""
DETECTABLE = LINE.replace("sequence: {", "sequence: {rates: detectable, ")


def rates(text):
    return {id: each.failure_rate_per_h for id, each in results_of(text).sequence.subsystems.items()}


def test_only_hidden_failures_rank_the_checks_and_count_in_the_coverage():
    results = results_of(DETECTABLE)
    assert rates(DETECTABLE) == pytest.approx({"radio": 0, "modem": 0, "cooling": 2 / 60000, "protection": 2e-6})
    assert results.sequence.order[: results.sequence.stop.count] == ("cooling",)
    assert results.requirements[0].value == pytest.approx((2 / 60000) / (2 / 60000 + 2e-6))
    assert "Only failures that a check can find" in check_part(part(results))["en"]
    document = compose(results)
    assert source_faults(results.description, [*document.chapters, *document.appendices]) == []


def test_a_dormant_part_an_inspected_one_and_a_subsystem_without_parts_count_too():
    standby = DETECTABLE.replace("{id: line}", "{id: line, standby: true, usage: [10 %, 12 starts/year]}")
    assert rates(standby)["modem"] == pytest.approx(1 / (0.1 * 17520))
    worn = DETECTABLE.replace("mtbf: 8000 h", "life: {distribution: dn, mean: 8000 h, cv: 0.3}, level: 0.7")
    assert rates(worn)["radio"] == 0
    assert rates(worn + "policy: {horizon: 1 year, interval: 900 h, iterations: 100}")["radio"] == 1 / 8000
    assert rates(DETECTABLE.replace("parts: [{id: radio, mtbf: 8000 h}]", "mtbf: 8000 h"))["radio"] == 1 / 8000


def test_without_the_key_a_note_names_the_checks_that_cannot_help():
    results = results_of(LINE)
    assert [each.code for each in results.notes] == ["sequence_problems.ask_detectable"]
    assert "(cooling, protection)" in check_part(part(results))["en"].replace(
        "protection, cooling", "cooling, protection"
    )
    assert results_of(LINE.replace("sequence: {", "sequence: {rates: all, ")).notes == ()


def test_nothing_to_detect_is_refused():
    with pytest.raises(reportgen.InputError, match="no failure that a check could find"):
        results_of(DETECTABLE.replace(", hidden: true", "").replace(", needed: 1", ""))
