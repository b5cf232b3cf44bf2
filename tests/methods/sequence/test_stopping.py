"""Expected values are plain arithmetic, or come from the rule written out plainly in `cases`."""

import random

import pytest

from reportgen.methods.sequence import findings
from reportgen.methods.thresholds import at_most
from tests.methods.sequence.cases import calculated, describe, meets, random_rows, rows

THREE = rows([5, 3, 2], [10, 10, 10])


def outcome(description):
    result = calculated(description)
    return result, [
        (each.severity, each.message.key.split(".")[1], each.field) for each in findings(description, result)
    ]


def test_with_no_criterion_everything_is_checked():
    result, found = outcome(describe(THREE))
    assert (result.stop.count, result.stop.met, result.stop.reason, found) == (3, True, "all", [])
    assert (result.shortest.goal, result.shortest.time_min) == ("all", 30)


@pytest.mark.parametrize("method", ["listed", "shortest"])
@pytest.mark.parametrize(("target", "count"), [(0.8, 2), (0.8 + 4e-10, 2), (0.8 + 2e-9, 3), (1, 4)])
def test_shares_that_add_up_on_paper_meet_the_target(method, target, count):
    # In floats 0.7 + 0.1 is less than 0.8.
    assert calculated(describe(rows([0.7, 0.1, 0.1, 0.1], [1] * 4), method, coverage=target)).stop.count == count


def test_every_criterion_must_hold():
    result = calculated(describe(THREE, coverage=0.5, mtbf=125_000, reliability={"value": 0.991, "over": 1000}))
    assert [(each.name, each.first_count) for each in result.criteria] == [
        ("coverage", 1),
        ("mtbf", 2),
        ("reliability", 3),
    ]
    assert (result.stop.count, result.stop.reason) == (3, "criteria")


@pytest.mark.parametrize("method", ["rate_per_time", "shortest"])
@pytest.mark.parametrize("stop", [{"mtbf": 99_000}, {"reliability": {"value": 0.5, "over": 720}}])
def test_a_criterion_that_can_never_be_met(method, stop):
    result, found = outcome(describe(THREE, method, **stop))
    assert (result.stop.count, result.stop.met, result.shortest.met) == (3, False, False)
    assert found == [("unmet", "never_met", ("sequence", "stop", *stop))]


def test_the_limit_stops_before_the_check_that_would_pass_it():
    result, found = outcome(describe(rows([9, 8, 1], [10, 20, 5]), coverage=0.9, time_limit=29))
    assert (result.stop.count, result.stop.met, result.stop.reason) == (1, False, "time_limit")
    assert found == [("unmet", "not_in_time", ("sequence", "stop", "coverage"))]
    shortest = result.shortest
    assert (shortest.subsystems, shortest.goal, shortest.time_for_criteria_min) == (("1", "3"), "most_coverage", 30)


def test_times_that_add_up_to_the_limit_on_paper_fit():
    result = calculated(describe(rows([3, 2, 1], [0.1, 0.2, 0.3]), time_limit=0.3))
    assert (result.stop.count, result.stop.met, result.shortest.subsystems) == (2, True, ("1", "2"))


def test_a_limit_shorter_than_the_first_check():
    result, found = outcome(describe(THREE, time_limit=5))
    assert (result.stop.count, result.stop.time_min, result.stop.coverage, result.stop.mtbf_h) == (0, 0, 0, None)
    assert (result.shortest.subsystems, result.gains.listed.time_share) == ((), None)
    assert found == [("unmet", "nothing_fits", ("sequence", "stop", "time_limit"))]


@pytest.mark.parametrize("method", ["listed", "rate_per_time", "shortest"])
def test_mandatory_checks_come_first_and_outlast_the_criteria_and_the_limit(method):
    subsystems = rows([5, 3, 2], [10, 10, 10], mandatory=[False, True, True])
    result, found = outcome(describe(subsystems, method, coverage=0.1, time_limit=15))
    assert (result.order, result.stop.count, result.shortest.subsystems) == (("2", "3", "1"), 2, ("2", "3"))
    assert (result.stop.met, result.stop.within_time_limit) == (True, False)
    assert found == [("unmet", "mandatory_too_long", ("sequence", "stop", "time_limit"))]


def test_criteria_that_hold_from_the_start():
    result, found = outcome(describe(THREE, reliability={"value": 1 - 1e-12, "over": 1}))
    assert (result.stop.count, result.shortest.subsystems) == (0, ())
    assert found == [("warning", "nothing_to_check", ("sequence", "stop"))]


def test_a_subsystem_that_never_fails():
    result = calculated(describe(rows([0, 4], [1, 9]), "listed", coverage=1))
    assert [state.mtbf_h for state in result.progress] == [None, pytest.approx(250_000)]
    assert result.alternatives["rate_per_time"].order == ("2", "1")
    assert result.shortest.subsystems == ("2",)


@pytest.mark.parametrize("method", ["importance", "cost", "rate_per_time", "listed", "shortest"])
def test_one_subsystem(method):
    [row] = random_rows(random.Random(1), 1)
    result = calculated(describe([row], method, coverage=0.5))
    assert (result.stop.count, result.stop.coverage) == (1, 1)
    assert result.mean_time_to_fault_min == pytest.approx(row["check_time"])


@pytest.mark.parametrize("seed", range(25))
def test_the_stop_is_that_of_the_rule_applied_check_by_check(seed):
    generator = random.Random(seed)
    subsystems = [row | {"mandatory": generator.random() < 0.15} for row in random_rows(generator, 8)]
    possible = {
        "coverage": generator.random(),
        "mtbf": generator.uniform(6000, 30_000),
        "reliability": {"value": generator.uniform(0.9, 0.99), "over": 720},
        "time_limit": generator.randint(1, 50) * 5,
        "basis": "elements",
    }
    stated = {name: value for name, value in possible.items() if generator.random() < 0.5}
    description = describe(subsystems, generator.choice(["cost", "importance", "listed"]), **stated)
    result, stop, everything = calculated(description), description.sequence.stop, description.subsystems
    checked = []
    for subsystem in (everything[int(name) - 1] for name in result.order):
        done = stated.keys() - {"time_limit", "basis"} and meets(everything, checked, stop)
        late = not at_most(sum(each.check_time for each in [*checked, subsystem]), stop.time_limit or 1e9)
        if (done or late) and not subsystem.mandatory:
            break
        checked.append(subsystem)
    assert (result.stop.count, result.stop.met) == (len(checked), meets(everything, checked, stop))
