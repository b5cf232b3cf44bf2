"""MTBF and cost against the interval and against the level, from no more histories than a plot can show."""

import math
from typing import Literal

import numpy as np

from reportgen.methods.policy import intervals
from reportgen.methods.policy.estimator import Estimator, dearest_event
from reportgen.methods.policy.histories import curve_histories
from reportgen.methods.policy.plans import NO_SERVICE, Plan, whole_periods
from reportgen.methods.policy.ranges import CURVE_LEVELS, curve_rules, curve_settings
from reportgen.methods.policy.result import CurvePoint, Curves, Outcome


def curves(estimator: Estimator, plan: Plan, idle: Outcome, name: Literal["current", "recommended"]) -> Curves:
    """Of a plan with inspections. The elements that it does not service are as in the outcome `idle`."""
    policy, histories = estimator.policy, curve_histories(estimator.policy)
    assert plan.interval_h is not None
    settings = curve_settings(plan.interval_h, policy.horizon)
    # The mean failures and cost at each setting, and the variances of both.
    sums = np.zeros((4, len(settings)))
    for item, rule in sorted(zip(estimator.items, plan.rules, strict=True), key=lambda pair: pair[0].id):
        if rule == NO_SERVICE:
            tally = estimator.tally(item, rule, idle.histories)
        else:
            tally = estimator.sampler.compare(item, curve_rules(rule, policy.horizon), histories, "curves")
        costs = item.cost_per_failure, item.cost_per_service
        sums += tally.mean(1, 0), tally.mean(*costs), tally.squared_error(1, 0), tally.squared_error(*costs)
    dearest = dearest_event(estimator.items, plan)
    points = []
    for (interval, level), column in zip(settings, sums.T.tolist(), strict=True):
        failures, cost, failures_variance, cost_variance = column
        cost += whole_periods(policy.horizon, interval) * policy.inspection_cost
        count = intervals.count_estimate(failures, math.sqrt(failures_variance), histories)
        per_hour = intervals.cost_estimate(cost, math.sqrt(cost_variance), dearest, histories, policy.horizon)
        points.append(CurvePoint(interval, level, intervals.mtbf_estimate(count, policy.horizon), per_hour))
    return Curves(
        name, plan.degradation, histories, tuple(points[: -len(CURVE_LEVELS)]), tuple(points[-len(CURVE_LEVELS) :])
    )
