"""The values that are tried: round ones that a planner can use, unless the description lists its own."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.description.models import Policy
from reportgen.methods.policy.plans import Item, Rule, whole_periods
from reportgen.methods.policy.result import Strategy

MOST_INSPECTIONS = 1_000_000
LEVELS = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95)
_INTERVAL_DIGITS = (10, 12, 15, 20, 25, 30, 40, 50, 60, 80)
# A fixed age has to sit just short of the usual life, so it needs finer steps than an inspection interval.
_AGE_DIGITS = (10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 25, 28, *range(30, 100, 5))
# The ranges, in mean lives; a mean life past the horizon counts as the horizon.
_SHORTEST_INTERVAL = 1 / 100
_SHORTEST_AGE = 1 / 30
_LONGEST = 3


@dataclass(frozen=True)
class Candidates:
    """One strategy's choices. The elements share one of the `settings`, and under it each has its own `rules`."""

    strategy: Strategy
    # The interval or calendar period, or a single None where nothing is shared.
    settings: tuple[float | None, ...]
    rules: dict[Item, list[list[Rule]]]


def intervals(policy: Policy, items: Sequence[Item]) -> tuple[float, ...]:
    """Only those that bring an inspection within the horizon."""
    tried = set(policy.optimize.intervals if policy.optimize else ())
    means = [min(item.law.mean, policy.horizon) for item in items if item.is_candidate]
    if means and not tried:
        shortest = max(min(means) * _SHORTEST_INTERVAL, policy.horizon / MOST_INSPECTIONS)
        tried = {*_round_values(shortest, max(means) * _LONGEST, _INTERVAL_DIGITS), policy.interval or math.inf}
    return tuple(sorted(interval for interval in tried if whole_periods(policy.horizon, interval)))


def levels(policy: Policy, item: Item | None = None) -> tuple[float, ...]:
    """Those common to all the elements, or those of one, among which is its present level."""
    if policy.optimize and policy.optimize.levels:
        return tuple(sorted(set(policy.optimize.levels)))
    return LEVELS if item is None or item.level is None else tuple(sorted({*LEVELS, item.level}))


def ages(item: Item, horizon_h: float) -> list[float]:
    mean = min(item.law.mean, horizon_h)
    return _round_values(mean * _SHORTEST_AGE, min(mean * _LONGEST, horizon_h), _AGE_DIGITS)


def candidates(policy: Policy, items: Sequence[Item]) -> list[Candidates]:
    """For each strategy that has anything to try."""
    own_ages = {item: ages(item, policy.horizon) for item in items if item.is_candidate}
    if not own_ages:
        return []
    periods = sorted(set().union(*own_ages.values()))
    by_calendar = {
        item: [[Rule("calendar", period)] if period >= own[0] else [] for period in periods]
        for item, own in own_ages.items()
    }
    by_age = {item: [[Rule("age", age) for age in own]] for item, own in own_ages.items()}
    tried = intervals(policy, items)
    by_condition = {
        item: [[item.inspected(time, level, policy.degradation) for level in levels(policy, item)] for time in tried]
        for item in own_ages
    }
    schedules = [Candidates("calendar", tuple(periods), by_calendar), Candidates("age", (None,), by_age)]
    return [*schedules, Candidates("condition", tried, by_condition)] if tried else schedules


def _round_values(low: float, high: float, digits: Sequence[int]) -> list[float]:
    powers = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)))
    return [value for power in powers for digit in digits if low <= (value := float(f"{digit}e{power}")) <= high]
