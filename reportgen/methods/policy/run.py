"""Runs a study that is within the limits."""

from typing import Literal

from reportgen.methods.policy.curves import curves
from reportgen.methods.policy.effort import Meter
from reportgen.methods.policy.estimator import Estimator
from reportgen.methods.policy.optimum import optimise
from reportgen.methods.policy.plans import Plan
from reportgen.methods.policy.result import Curves, Outcome, PolicyResult
from reportgen.methods.policy.sampling import Sampler
from reportgen.methods.policy.study import Study


def run(study: Study, meter: Meter) -> PolicyResult:
    policy, items, current = study.policy, study.items, study.current
    estimator = Estimator(policy, items, Sampler(policy.horizon, policy.seed, meter))
    idle = estimator.outcome(study.idle)
    optimum = optimise(study, estimator) if policy.optimize else None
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


def _curves(
    estimator: Estimator, plan: Plan, idle: Outcome, name: Literal["current", "recommended"]
) -> tuple[Curves, ...]:
    """Under the chosen wear model, then under the other one."""
    plans = (plan, plan.under_other_wear(estimator.items)) if plan.strategy == "condition" else ()
    return tuple(curves(estimator, each, idle, name) for each in plans if each)
