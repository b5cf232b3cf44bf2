"""Condition-based maintenance by simulation, after Protsenko: what a policy leads to, and which policy is best."""

from collections.abc import Callable
from typing import Literal

from reportgen.description.models import Policy
from reportgen.methods.policy import limits, ranges
from reportgen.methods.policy.curves import curves
from reportgen.methods.policy.effort import Meter
from reportgen.methods.policy.estimator import Estimator
from reportgen.methods.policy.findings import findings
from reportgen.methods.policy.optimum import optimise
from reportgen.methods.policy.plans import Item, Plan, current_plan, idle_plan
from reportgen.methods.policy.result import Curves, Outcome, PolicyResult
from reportgen.methods.policy.sampling import Sampler

__all__ = ["Outcome", "PolicyResult", "calculate", "check_limits", "findings"]


def calculate(policy: Policy, progress: Callable[[float], None] | None = None) -> PolicyResult:
    """Every life has its parameters. `progress` is called with the share of the work that is done."""
    items, candidates, work = _prepared(policy)
    meter = Meter(work, progress)
    estimator = Estimator(policy, items, Sampler(policy.horizon, policy.seed, meter))
    current = current_plan(policy, items)
    idle = estimator.outcome(idle_plan(policy))
    optimum = optimise(estimator, candidates) if policy.optimize else None
    result = PolicyResult(
        horizon_h=policy.horizon,
        seed=policy.seed,
        elements={item.id: item.model() for item in items},
        current=estimator.outcome(current),
        no_maintenance=idle,
        current_other_wear=estimator.under_other_wear(current),
        curves=_curves(estimator, optimum.plan, idle, "recommended")
        if optimum and optimum.plan.strategy == "condition"
        else _curves(estimator, current, idle, "current"),
        recommended=optimum.strategies["condition"] if optimum else None,
        recommended_other_wear=estimator.under_other_wear(optimum.plan) if optimum else None,
        strategies=optimum.strategies if optimum else None,
        search=optimum.search if optimum else None,
    )
    meter.finish()
    return result


def check_limits(policy: Policy) -> None:
    """Raises what `calculate` would, without simulating."""
    _prepared(policy)


def _prepared(policy: Policy) -> tuple[list[Item], list[ranges.Candidates], float]:
    items = [Item.of(element) for element in policy.elements]
    limits.check_inputs(policy, items)
    candidates = ranges.candidates(policy, items) if policy.optimize else []
    return items, candidates, limits.planned_work(policy, items, candidates)


def _curves(
    estimator: Estimator, plan: Plan, idle: Outcome, name: Literal["current", "recommended"]
) -> tuple[Curves, ...]:
    """Under the chosen wear model, then under the other one."""
    plans = (plan, plan.under_other_wear(estimator.items)) if plan.strategy == "condition" else ()
    return tuple(curves(estimator, each, idle, name) for each in plans if each)
