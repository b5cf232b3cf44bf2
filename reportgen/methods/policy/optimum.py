"""Each strategy at its best, estimated afresh, since the winner of a search is flattered by its own luck."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.description.models import Policy
from reportgen.methods.policy import ranges
from reportgen.methods.policy.estimator import Estimator
from reportgen.methods.policy.histories import rounds
from reportgen.methods.policy.outcome import PolicyOutcome, Strategy
from reportgen.methods.policy.plans import NO_SERVICE, PolicyCandidate, ReplacementRule, idle_plan
from reportgen.methods.policy.race import Race
from reportgen.methods.policy.result import CostMap, Edge, PolicySearch
from reportgen.methods.policy.study import PolicyStudy
from reportgen.methods.thresholds import at_least, at_most

_STRATEGIES: tuple[Strategy, ...] = ("none", "calendar", "age", "condition")
_SCHEDULES: tuple[Strategy, ...] = ("calendar", "age")
_MOST_ATTEMPTS = 5


@dataclass(frozen=True)
class Optimum:
    plans: dict[Strategy, PolicyCandidate]
    strategies: dict[Strategy, PolicyOutcome]
    search: PolicySearch


def optimise(study: PolicyStudy, estimator: Estimator) -> Optimum:
    """The least cost per hour of each strategy, subject to failures ≤ horizon / `min_mtbf`."""
    policy, items = estimator.policy, estimator.items
    idle = estimator.outcome(idle_plan(policy))
    unavoidable = math.fsum(idle.elements[item.id].failures for item in items if not item.is_candidate)
    budget = _allowed_failures(policy) - unavoidable
    plans = dict.fromkeys(_STRATEGIES, idle_plan(policy))
    cost_map = None
    for choices in study.searches:
        race = Race(policy, choices, estimator.sampler)
        race.run(budget)
        plans[choices.strategy] = _confirmed(estimator, race, budget, idle)
        if choices.strategy == "condition":
            cost_map = _cost_map(estimator, race, plans["condition"], idle)
    outcomes = {strategy: estimator.outcome(plan) for strategy, plan in plans.items()}
    best = outcomes["condition"]
    tried = study.intervals
    level_edges = {item.id: _edge(best.levels[item.id], ranges.levels(policy, item)) for item in items}
    search = PolicySearch(
        intervals_h=tried,
        levels=ranges.levels(policy),
        histories=rounds(policy) if study.searches else (),
        interval_edge=_edge(best.interval_h, tried),
        level_edges={id: edge for id, edge in level_edges.items() if edge},
        schedules_on_edge=tuple(name for name in _SCHEDULES if _at_shortest(plans[name], study)),
        better_schedule=_better_schedule(outcomes),
        cost_map=cost_map,
        free_interval=_free_interval(study, estimator, budget, idle),
    )
    return Optimum(plans, outcomes, search)


def _free_interval(
    study: PolicyStudy, estimator: Estimator, budget: float, idle: PolicyOutcome
) -> PolicyOutcome | None:
    if study.free_search is None:
        return None
    race = Race(study.policy, study.free_search, estimator.sampler)
    race.run(budget)
    return estimator.outcome(_confirmed(estimator, race, budget, idle))


def _allowed_failures(policy: Policy) -> float:
    return policy.horizon / policy.optimize.min_mtbf if policy.optimize and policy.optimize.min_mtbf else math.inf


def _confirmed(estimator: Estimator, race: Race, budget: float, idle: PolicyOutcome) -> PolicyCandidate:
    """The race's winner. While its fresh interval reaches below the required MTBF, a stricter one is taken."""
    policy = estimator.policy
    allowed = _allowed_failures(policy)
    tried: dict[PolicyCandidate, PolicyOutcome] = {}
    for _ in range(_MOST_ATTEMPTS):
        rules, failures = race.best(budget)
        plan = PolicyCandidate(tuple(rules.get(item, NO_SERVICE) for item in estimator.items), policy.degradation)
        if plan in tried:
            break
        outcome = tried[plan] = estimator.outcome(plan)
        seen = outcome.failures.value or 0.0
        most = outcome.failures.high or seen
        if at_most(most, allowed) or (plan.strategy == "none" and outcome.meets_min_mtbf):
            break
        budget = min(budget, failures - (most - allowed) - (most - seen) / 2)
    # The last one that meets the requirement has the most to spare; if none does, the last comes closest.
    plan = next((plan for plan in reversed(tried) if tried[plan].meets_min_mtbf), list(tried)[-1])
    idle_will_do = idle.meets_min_mtbf is not False and _cost(idle) <= _cost(tried[plan])
    return idle_plan(policy) if idle_will_do else plan


def _cost(outcome: PolicyOutcome) -> float:
    return outcome.cost_per_h.value or 0.0


def _better_schedule(outcomes: dict[Strategy, PolicyOutcome]) -> Strategy | None:
    best = outcomes["condition"]

    def beats(rival: PolicyOutcome) -> bool:
        if rival.strategy == "none" or rival.meets_min_mtbf is False:
            return False
        return best.meets_min_mtbf is False or (rival.cost_per_h.high or math.inf) < (best.cost_per_h.low or 0)

    rivals = [strategy for strategy in _SCHEDULES if beats(outcomes[strategy])]
    return min(rivals, key=lambda strategy: _cost(outcomes[strategy]), default=None)


def _edge(value: float | None, tried: Sequence[float]) -> Edge | None:
    """A range of one value is a value fixed on purpose."""
    if len(tried) < 2:
        return None
    return "lowest" if value == tried[0] else "highest" if value == tried[-1] else None


def _at_shortest(plan: PolicyCandidate, study: PolicyStudy) -> bool:
    serviced = ((item, rule) for item, rule in zip(study.items, plan.rules, strict=True) if rule != NO_SERVICE)
    return any(rule.period_h <= study.ages[item][0] for item, rule in serviced)


def _cost_map(estimator: Estimator, race: Race, best: PolicyCandidate, idle: PolicyOutcome) -> CostMap:
    """From the race's own histories, for the elements that the best plan services, or else for all that it could."""
    policy, items = estimator.policy, estimator.items
    serviced = [item for item, rule in zip(items, best.rules, strict=True) if rule != NO_SERVICE]
    means = {item: race.means(item) for item in serviced or race.candidates.rules}
    others = {item: idle.elements[item.id].failures for item in items if item not in means}
    other_failures = math.fsum(others.values())
    other_cost = math.fsum(item.cost_per_failure * failures for item, failures in others.items())

    def cell(interval: float, level: float) -> tuple[float, bool]:
        rule = ReplacementRule(policy.degradation, interval, level, visits=race.candidates.visits(interval))
        own = [by_rule[rule] for by_rule in means.values()]
        failures, cost = map(math.fsum, zip(*own, strict=True))
        cost += other_cost + rule.visits_within(policy.horizon) * policy.inspection_cost
        return cost / policy.horizon, at_least(_allowed_failures(policy), failures + other_failures)

    intervals = [interval for interval in race.candidates.settings if interval]
    cells = [[cell(interval, level) for interval in intervals] for level in ranges.levels(policy)]
    return CostMap(
        tuple(item.id for item in means),
        tuple(tuple(cost for cost, _ in row) for row in cells),
        tuple(tuple(meets for _, meets in row) for row in cells),
    )
