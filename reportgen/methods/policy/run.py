"""Runs a study that is within the limits."""

from collections.abc import Mapping

from reportgen.methods.policy.curves import curves
from reportgen.methods.policy.effort import EffortCounter
from reportgen.methods.policy.estimator import Estimator
from reportgen.methods.policy.optimum import optimise
from reportgen.methods.policy.orders import ordered
from reportgen.methods.policy.result import PolicyResult
from reportgen.methods.policy.sampling import Sampler
from reportgen.methods.policy.study import PolicyStudy


def run(study: PolicyStudy, meter: EffortCounter, idle_losses: Mapping[str, float]) -> PolicyResult:
    policy = study.policy
    estimator = Estimator(policy, study.items, Sampler(policy.horizon, policy.seed, meter))
    idle = estimator.with_losses(idle_losses).outcome(study.idle)
    optimum = optimise(study, estimator) if policy.optimize else None
    chosen = optimum.plans[optimum.search.better_schedule or "condition"] if optimum else study.current
    recommended = optimum.plans["condition"] if optimum else study.idle
    is_recommended = recommended.strategy == "condition"
    plotted = recommended if is_recommended else study.current
    result = PolicyResult(
        horizon_h=policy.horizon,
        seed=policy.seed,
        elements={item.id: item.model() for item in study.items},
        ordered=ordered(study, chosen, estimator.outcome(chosen), idle, estimator.sampler),
        current=estimator.outcome(study.current),
        no_maintenance=idle,
        current_other_wear=estimator.under_other_wear(study.current),
        curves=curves(estimator, plotted, idle, "recommended" if is_recommended else "current"),
        recommended=optimum.strategies["condition"] if optimum else None,
        recommended_other_wear=estimator.under_other_wear(recommended),
        strategies=optimum.strategies if optimum else None,
        search=optimum.search if optimum else None,
    )
    meter.finish()
    return result
