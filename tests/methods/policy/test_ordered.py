"""The one plan that the document orders: its rates, its check, its history and its warnings."""

import math
from dataclasses import replace

import pytest

from reportgen.description.models import Life, Optimize
from reportgen.methods.distributions import DN
from reportgen.methods.estimate import Estimate
from reportgen.methods.policy import calculate, steps, unit_counts
from reportgen.methods.policy.ordered import FitUncertainty
from tests.methods.policy.cases import codes, dn, element, exponential, near, policy_of, weibull
from tests.methods.policy.test_reference import dn_renewals


def inspected(*elements, **fields):
    policy = policy_of(*elements, **{"interval": 3000, **fields})
    return policy, calculate(policy)


def test_the_ordered_plan_is_checked_against_the_reference_values():
    policy, result = inspected(element(level=0.5, count=3, part_cost=2, service_cost=1), element("b", count=7))
    check = result.ordered.check
    assert result.ordered == result.current != result.no_maintenance
    assert (check.failures, check.services) == pytest.approx((3 * 4.7889 + 7 * 17.52, 3 * 22.680), abs=0.005)
    assert check.cost_per_h == pytest.approx(3 * (2 * 4.7889 + 22.680) / 175_200, rel=1e-4)
    assert check.agrees
    assert codes(policy, result) == set()
    assert unit_counts(DN(10_000, 0.5), result.ordered, "a", 175_200) == pytest.approx((0.22994, 26.433), rel=0.02)
    assert unit_counts(DN(10_000, 0.5), result.ordered, "b", 175_200) == pytest.approx((17.145, 0), rel=0.01)


def test_a_faulty_simulation_is_caught(monkeypatch):
    monkeypatch.setitem(steps.STEPS, "linear", steps.STEPS["calendar"])
    assert codes(*inspected(element(level=0.5))) == {"disagrees"}


def test_a_plan_too_fine_for_a_grid_is_left_unchecked():
    _, result = inspected(element(life=dn(cv=0.001), level=0.5), degradation="wiener", iterations=100)
    assert result.ordered.check is None
    # Wear is 0.3 at one inspection and 0.6 at the next.
    assert unit_counts(DN(10_000, 0.001), result.ordered, "a", 175_200) == (0, 29)


def test_random_wear_holds_for_a_life_that_is_not_dn():
    unit = element(life=Life(distribution="dm", mean=10_000, cv=0.5), level=0.5)
    _, result = inspected(unit, degradation="wiener", iterations=2000)
    assert near(result.ordered.failures, 3.65, 0.03)
    assert result.current_other_wear.failures.high < 0.4


@pytest.mark.parametrize(("shape", "warnings"), [(1, {"no_wear"}), (1.01, {"little_wear"}), (1.2, set())])
def test_a_gain_that_rests_on_the_wear_model_is_warned_of(shape, warnings):
    assert codes(*inspected(element(life=weibull(10_000, shape), level=0.5))) == warnings


def test_the_rates_of_one_unit():
    _, result = inspected(
        element("worn", level=0.5, count=3),
        element("random", exponential(1e9), level=0.5),
        element("early", weibull(10_000, 0.8), level=0.5),
        element("lasting", dn(1e6, 0.05), count=2),
        iterations=2000,
    )
    units = result.ordered.units
    assert (units["worn"].failures_per_h, units["worn"].services_per_h) == pytest.approx(
        (4.7889 / 175_200, 22.680 / 175_200), rel=0.03
    )
    assert units["random"].mtbf_h == pytest.approx(1e9)
    assert units["early"].failures_per_h == result.no_maintenance.elements["early"].failures / 175_200
    assert units["lasting"].is_lower_bound
    assert units["lasting"].mtbf_h == pytest.approx(2 * 2000 * 175_200 / math.log(20))


def test_the_sample_history_can_be_followed_by_hand():
    _, result = inspected(element(level=0.5), element("b"))
    history, renewed = result.ordered.history, 0.0
    assert {event.kind for event in history.events} == {"failure", "service"}
    for event in history.events:
        due = math.ceil((renewed + 0.5 * event.life_h) / 3000) * 3000
        assert event.kind == ("failure" if renewed + event.life_h <= due else "service")
        assert event.time_h == pytest.approx(min(due, renewed + event.life_h))
        renewed = event.time_h


def test_curves_for_one_two_and_three_serviced_units():
    """The paper's ten elements. Each serviced one has 4.7889 failures in place of 17.52."""
    _, result = inspected(element(level=0.5, count=3), element("b", count=7), iterations=10_000)
    parts = result.curves[0].by_count
    assert [part.units for part in parts] == [{"a": 1}, {"a": 2}, {"a": 3}]
    for count, part in enumerate(parts, 1):
        (point,) = (point for point in part.by_interval if point.interval_h == 3000)
        assert near(point.mtbf_h, 175_200 / (count * 4.7889 + (10 - count) * dn_renewals(10_000, 1, 175_200)))


def test_one_elements_level_varies_alone():
    first, second = element("first", dn(4000, 0.5), level=0.5), element("second", level=0.5)
    _, result = inspected(second, first, interval=1000)
    assert result.curves[0].alone == "first"
    point = result.curves[0].by_count[1].by_level[-1]
    _, moved = inspected(second, first.model_copy(update={"level": point.level}), interval=1000)
    assert near(point.mtbf_h, moved.ordered.check.mtbf_h)


def test_free_services_are_warned_of():
    search = Optimize(intervals=(1000,), levels=(0.5,))
    assert codes(*inspected(element(level=0.5, failure_loss=9), horizon=20_000, optimize=search)) == {"free_services"}


def test_a_requirement_within_the_range_of_the_fit_is_warned_of():
    search = Optimize(intervals=(1000,), levels=(0.5,), min_mtbf=5000)
    policy, result = inspected(element(level=0.5, failure_loss=9, service_cost=1), horizon=20_000, optimize=search)
    for low, warnings in ((4000, {"met_on_thin_records"}), (6000, set())):
        doubt = FitUncertainty(Estimate(9000, low, 20_000), Estimate(1, 0, 2), 200, 200, {})
        assert codes(policy, replace(result, ordered=replace(result.ordered, with_fit_uncertainty=doubt))) == warnings
