"""The sequence on parts, on two clocks and without rates. Expected values are plain arithmetic."""

import math

import pytest

import reportgen
from reportgen.description.models import Stop
from reportgen.methods.sequence.problems import own_stop_findings
from reportgen.methods.sequence.services import checks_for, listed_order
from tests.methods.rates.cases import calculated

RATED = """\
subsystems:
  - {id: a, failure_rate: 10e-6 /h, check_time: 10 min}
  - {id: b, check_time: 10 min, after: [a], parts: [{id: fan, count: 3, life: {distribution: dn, mean: 5e4 h, cv: 1}}]}
  - {id: c, failure_rate: 30e-6 /h, check_time: 10 min}
"""
BARE = """\
subsystems:
  - {id: a, check_time: 10 min, after: [c]}
  - {id: b, check_time: 20 min}
  - {id: c, check_time: 5 min}
"""


def test_a_subsystem_has_the_rate_of_its_parts():
    sequence = calculated(RATED + "sequence: {stop: {coverage: 70 %}}").sequence
    assert (sequence.order, sequence.stop.count) == (("a", "b", "c"), 2)
    assert sequence.subsystems["b"].failure_share == pytest.approx(0.6)


@pytest.mark.parametrize(("target", "hours", "count"), [("15000 h", 15000, 2), ("5 year", 10950, 3)])
def test_a_target_in_years_is_calendar_time(target, hours, count):
    text = RATED + f"sequence: {{stop: {{mtbf: {target}, reliability: {{value: 0.9999, over: 10 d}}}}}}"
    sequence = calculated(text, "{id: x, usage: 25 %}").sequence
    assert (sequence.criteria[0].target, sequence.stop.count) == (hours, count)
    assert sequence.progress[-1].reliability == pytest.approx(math.exp(-60 * 100e-6))


def test_a_listed_order_needs_no_rates_and_claims_none():
    results = calculated(BARE + "sequence: {method: listed, stop: {time_limit: 20 min}}")
    sequence = results.sequence
    assert (sequence.order, sequence.stop.time_min, results.problems) == (("c", "a", "b"), 15, ())
    assert sequence.basis == "subsystems"
    assert sequence.mean_time_to_fault_min is sequence.subsystems["a"].failure_share is None


def test_a_listed_order_with_some_rates_says_why_it_has_no_coverage():
    results = calculated(BARE.replace("id: b,", "id: b, mtbf: 9000 h,") + "sequence: {method: listed}")
    assert [(each.code, each.field) for each in results.problems] == [
        ("sequence_problems.some_rates", ("subsystems", 0))
    ]


@pytest.mark.parametrize(
    ("sections", "key"),
    [
        ("sequence: {}", "failure_rate"),
        ("sequence: {method: listed, stop: {coverage: 0.5}}", "failure_rate"),
        ("sequence: {method: listed, stop: {mtbf: 900 h}}", "failure_rate"),
        ("sequence: {method: listed}\nservices: [{id: s, every: 1 year, checks: {coverage: 0.5}}]", "failure_rate"),
        ("sequence: {method: listed}\nservices: [{id: s, every: 1 year, checks: {basis: elements}}]", "elements"),
    ],
)
def test_a_ranking_or_a_criterion_asks_for_its_data(sections, key):
    with pytest.raises(reportgen.InputError) as raised:
        calculated(BARE + sections)
    assert [problem.field for problem in raised.value.problems] == [("subsystems", 0, key)]


def test_a_part_without_a_rate_is_named():
    with pytest.raises(reportgen.InputError) as raised:
        calculated(RATED.replace("}}]}", "}}, {id: duct}]}") + "sequence: {}")
    assert [problem.field for problem in raised.value.problems] == [("subsystems", 1, "parts", 1, "failure_rate")]


@pytest.mark.parametrize(
    ("method", "stop", "checks", "unmet"),
    [
        ("rate_per_time", {"coverage": 0.3}, ("a", "b"), []),
        ("shortest", {"coverage": 0.3}, ("c",), []),
        ("rate_per_time", {"coverage": 0.9, "time_limit": 25}, ("a", "b"), ["coverage"]),
        ("listed", {"time_limit": 5}, (), ["time_limit"]),
    ],
)
def test_a_service_has_its_own_stop(method, stop, checks, unmet):
    results = calculated(RATED + f"sequence: {{method: {method}}}\nservices: [{{id: s, every: 1 year}}]")
    path = ("services", 0, "checks")
    own = checks_for(results.description, results.tree, Stop(**stop), path)
    problems = list(own_stop_findings(results.description, own, Stop(**stop), path))
    assert (own.checks, [problem.field[-1] for problem in problems]) == (checks, unmet)
    assert all(problem.text.en.startswith("Service “s”") for problem in problems)


def test_without_a_sequence_the_order_of_the_file_respects_prerequisites():
    description = calculated(BARE + "services: [{id: s, every: 1 year}]").description
    assert listed_order(description) == ("c", "a", "b")
