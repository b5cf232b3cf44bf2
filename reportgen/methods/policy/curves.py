"""MTBF and cost against the interval and against the level, from no more histories than a plot can show."""

import math
from collections.abc import Mapping
from typing import Literal

import numpy as np

from reportgen.methods.distributions import Floats
from reportgen.methods.policy import intervals
from reportgen.methods.policy.estimator import Estimator, dearest_event
from reportgen.methods.policy.histories import curve_histories
from reportgen.methods.policy.outcome import PolicyOutcome
from reportgen.methods.policy.plans import NO_SERVICE, PolicyCandidate, PolicyItem, whole_periods
from reportgen.methods.policy.ranges import CURVE_LEVELS, curve_rules, curve_settings
from reportgen.methods.policy.result import CurvePoint, PartialCurves, PolicyCurves
from reportgen.methods.policy.sampling import Tally

_MOST_IN_PART = 3
_Points = tuple[CurvePoint, ...]


def curves(
    estimator: Estimator, plan: PolicyCandidate, idle: PolicyOutcome, name: Literal["current", "recommended"]
) -> tuple[PolicyCurves, ...]:
    """Under the chosen wear model, then under the other one; none for a plan without inspections."""
    other = plan.under_other_wear()
    if other is None:
        return ()
    histories = curve_histories(estimator.policy)
    own, others = _Sweep(estimator, plan, idle), _Sweep(estimator, other, idle)
    return (
        PolicyCurves(name, plan.degradation, histories, *own.of_all(), own.by_count()),
        PolicyCurves(name, other.degradation, histories, *others.of_all()),
    )


class _Sweep:
    """Each element at each setting. Elements do not interact, so any choice of them is a sum of these figures."""

    def __init__(self, estimator: Estimator, plan: PolicyCandidate, idle: PolicyOutcome) -> None:
        assert plan.interval_h is not None
        policy = self._policy = estimator.policy
        self._settings = curve_settings(plan.interval_h, policy.horizon)
        self._as_planned = self._settings.index((plan.interval_h, None))
        self._dearest = dearest_event(estimator.items, plan)
        self._idle: dict[PolicyItem, Floats] = {}
        self._serviced: dict[PolicyItem, Floats] = {}
        for item, rule in sorted(zip(estimator.items, plan.rules, strict=True), key=lambda pair: pair[0].id):
            self._idle[item] = _moments(item, estimator.tally(item, NO_SERVICE, idle.histories))
            if rule != NO_SERVICE:
                rules = curve_rules(rule, policy.horizon)
                tally = estimator.sampler.compare(item, rules, curve_histories(policy), "curves")
                self._serviced[item] = _moments(item, tally)

    def of_all(self) -> tuple[_Points, _Points]:
        return self._points(self._serviced)

    def by_count(self) -> tuple[PartialCurves, ...]:
        """Protsenko's figures 3 to 6. Elements join in the order of the failures that their service prevents."""
        items = sorted(
            self._serviced, key=lambda item: self._serviced[item][0, self._as_planned] - self._idle[item][0, 0]
        )
        if len(items) > 1:
            groups = [(item, item.count) for item in items[:_MOST_IN_PART]]
        else:
            groups = [(items[0], 1)] * min(items[0].count, _MOST_IN_PART)
        found: list[PartialCurves] = []
        units: dict[PolicyItem, int] = {}
        of_serviced: dict[PolicyItem, Floats] = {}
        for item, count in groups:
            serviced = self._serviced[item].copy()
            if found:
                # Only the first has its level varied.
                serviced[:, -len(CURVE_LEVELS) :] = serviced[:, [self._as_planned]]
            units[item] = units.get(item, 0) + count
            of_serviced[item] = of_serviced.get(item, 0) + serviced * count / item.count
            moments = {each: of_serviced[each] + self._idle[each] * (1 - n / each.count) for each, n in units.items()}
            found.append(PartialCurves({each.id: n for each, n in units.items()}, *self._points(moments)))
        return tuple(found) if len(found) > 1 else ()

    def _points(self, serviced: Mapping[PolicyItem, Floats]) -> tuple[_Points, _Points]:
        """By interval and by level. The elements that are not given run until they fail."""
        horizon, histories = self._policy.horizon, curve_histories(self._policy)
        sums = np.zeros((4, len(self._settings)))
        for item, idle in self._idle.items():
            sums += serviced.get(item, idle)
        points = []
        for (interval, level), column in zip(self._settings, sums.T.tolist(), strict=True):
            failures, cost, failures_variance, cost_variance = column
            cost += whole_periods(horizon, interval) * self._policy.inspection_cost
            count = intervals.count_estimate(failures, math.sqrt(failures_variance), histories)
            per_hour = intervals.cost_estimate(cost, math.sqrt(cost_variance), self._dearest, histories, horizon)
            points.append(CurvePoint(interval, level, intervals.mtbf_estimate(count, horizon), per_hour))
        return tuple(points[: -len(CURVE_LEVELS)]), tuple(points[-len(CURVE_LEVELS) :])


def _moments(item: PolicyItem, tally: Tally) -> Floats:
    """Rows of the mean failures and cost, and of the variances of both."""
    costs = item.cost_per_failure, item.cost_per_service
    return np.array([tally.mean(1, 0), tally.mean(*costs), tally.squared_error(1, 0), tally.squared_error(*costs)])
