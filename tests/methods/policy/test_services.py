"""With services, the policy's work is evaluated as it will really be done."""

import math

import numpy as np
import pytest

from reportgen.methods.distributions import DN
from reportgen.methods.policy import Timetable
from reportgen.methods.policy.ordered import Occasion
from reportgen.methods.policy.plans import ReplacementRule
from reportgen.methods.policy.renewals import simulate
from tests.methods.policy.cases import FAN, PRICED_FAN, SERVICES, from_yaml, warned


@pytest.mark.parametrize(
    ("period", "occasion"),
    [(100, None), (168, ("week", 168, 1)), (4000, ("week", 168, 23)), (13_139, ("half", 4380, 2))],
)
def test_work_goes_to_the_longest_service_that_is_due_often_enough(period, occasion):
    assert Timetable({"week": 168, "half": 4380}).occasion(period) == (occasion and Occasion(*occasion))


@pytest.mark.parametrize(
    ("policy", "interval", "occasion", "warnings"),
    [
        ({"service": "half"}, 4380, ("half", 4380, 1), set()),
        ({"interval": "6 month"}, 4380, ("half", 4380, 1), set()),
        ({"interval": "3 month"}, 2190, ("monthly", 730, 3), set()),
        ({"interval": "2000 h"}, 1460, ("monthly", 730, 2), {("interval_moved", "policy.interval")}),
        ({"interval": "500 h"}, 500, None, {("interval_alone", "policy.interval")}),
    ],
)
def test_inspections_fall_at_a_real_service(policy, interval, occasion, warnings):
    results = from_yaml(FAN, policy=policy, services=SERVICES)
    ordered = results.policy.ordered
    assert (ordered.interval_h, ordered.occasion) == (interval, occasion and Occasion(*occasion))
    assert ordered.inspections == 35_040 // interval
    assert warned(results) == warnings


def test_the_search_chooses_among_the_services_and_shows_a_free_interval():
    """Monthly inspections are too many at this price, and half-yearly ones too few."""
    results = from_yaml(PRICED_FAN, policy={"optimize": {}, "inspection_cost": 3}, services=SERVICES)
    search, strategies = results.policy.search, results.policy.strategies
    assert search.intervals_h == (730, 4380, 8760)
    assert strategies["condition"].interval_h == 730
    assert 730 < search.free_interval.interval_h < 4380
    assert search.free_interval.cost_per_h.high < strategies["condition"].cost_per_h.low
    assert strategies["calendar"].interval_h % 730 == strategies["age"].ages_h["fan"] % 730 == 0
    assert warned(results) == set()


def test_a_renewal_by_age_is_done_at_the_last_service_before_that_age():
    rng, failures, services = np.random.default_rng(2), 0, 0
    for _ in range(2000):
        now = 0.0
        while now <= 10_000:
            due, ends = math.floor((now + 1200) / 400) * 400, now + rng.wald(1000, 1000 / 0.5**2)
            now = min(due, ends)
            failures += ends <= min(due, 10_000)
            services += due < ends and due <= 10_000
    counts = simulate(DN(1000, 0.5), [ReplacementRule.at_age(1200, 400)], 10_000, 10_000, np.random.default_rng(3))
    assert [each.mean() for each in counts] == pytest.approx([failures / 2000, services / 2000], abs=0.2)


def test_a_scheduled_renewal_is_no_random_demand():
    steady = PRICED_FAN | {"life": {"distribution": "dn", "mean": "4800 h", "cv": 0.01}}
    ordered = from_yaml(steady, policy={"optimize": {}, "inspection_cost": 50}, services=SERVICES).policy.ordered
    assert (ordered.strategy, ordered.occasion) == ("calendar", Occasion("half", 4380, 1))
    assert (ordered.units["fan"].renewals_per_h, ordered.units["fan"].services_per_h) == (1 / 4380, 0)
