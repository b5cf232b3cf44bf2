"""The values that are tried: round ones that a planner can use, unless the description lists its own."""

import math
from collections.abc import Sequence

from reportgen.description.models import Policy
from reportgen.methods.policy.plans import PolicyItem, ReplacementRule, whole_periods

MOST_INSPECTIONS = 1_000_000
LEVELS = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95)
CURVE_LEVELS = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9)
_CURVE_FACTORS = (0.25, 0.35, 0.5, 0.7, 1, 1.4, 2, 2.8, 4)
_INTERVAL_DIGITS = (10, 12, 15, 20, 25, 30, 40, 50, 60, 80)
# A fixed age has to sit just short of the usual life, so it needs finer steps than an inspection interval.
_AGE_DIGITS = (10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 25, 28, *range(30, 100, 5))
# The ranges, in mean lives; a mean life past the horizon counts as the horizon.
_SHORTEST_INTERVAL = 1 / 100
_SHORTEST_AGE = 1 / 30
_LONGEST = 3


def intervals(policy: Policy, items: Sequence[PolicyItem]) -> tuple[float, ...]:
    """Only those that bring an inspection within the horizon."""
    tried = set(policy.optimize.intervals if policy.optimize else ())
    means = [min(item.law.mean, policy.horizon) for item in items if item.is_candidate]
    if means and not tried:
        shortest = max(min(means) * _SHORTEST_INTERVAL, policy.horizon / MOST_INSPECTIONS)
        tried = {*_round_values(shortest, max(means) * _LONGEST, _INTERVAL_DIGITS), policy.interval or math.inf}
    return tuple(sorted(interval for interval in tried if whole_periods(policy.horizon, interval)))


def levels(policy: Policy, item: PolicyItem | None = None) -> tuple[float, ...]:
    """Those common to all the elements, or those of one, among which is its present level."""
    if policy.optimize and policy.optimize.levels:
        return tuple(sorted(set(policy.optimize.levels)))
    return LEVELS if item is None or item.level is None else tuple(sorted({*LEVELS, item.level}))


def ages(item: PolicyItem, horizon_h: float) -> list[float]:
    """The ages, and the calendar periods, at which the item may be renewed."""
    mean = min(item.law.mean, horizon_h)
    return _round_values(mean * _SHORTEST_AGE, min(mean * _LONGEST, horizon_h), _AGE_DIGITS)


def curve_settings(interval_h: float, horizon_h: float) -> list[tuple[float, float | None]]:
    """The points of the curves: intervals around this one, with None for each element's own level, then levels."""
    around = [interval_h * factor for factor in _CURVE_FACTORS if whole_periods(horizon_h, interval_h * factor)]
    return [*((interval, None) for interval in around), *((interval_h, level) for level in CURVE_LEVELS)]


def curve_rules(rule: ReplacementRule, horizon_h: float) -> list[ReplacementRule]:
    """One element's rule at each point of the curves."""
    settings = curve_settings(rule.period_h, horizon_h)
    return [
        ReplacementRule(rule.kind, interval, rule.level if level is None else level) for interval, level in settings
    ]


def _round_values(low: float, high: float, digits: Sequence[int]) -> list[float]:
    powers = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)))
    values = (float(f"{digit}e{power}") for power in powers for digit in digits)
    return [value for value in values if low <= value <= high]
