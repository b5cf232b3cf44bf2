"""The ordered plan solved without random numbers, beside its simulation."""

import math

from reportgen.methods.policy.ordered import EventCounts, NumericalCheck
from reportgen.methods.policy.outcome import PolicyOutcome, PolicyTotals
from reportgen.methods.policy.plans import PolicyCandidate
from reportgen.methods.policy.solver import solve
from reportgen.methods.policy.study import PolicyStudy

# In half-widths of a 95 % interval: about 4.5 standard errors, which chance passes once in 100 000 times.
_BEYOND_CHANCE = 2.3
# In allowances for rare events: about 19 events in all the histories.
_RARE_EVENTS = 10


def check(study: PolicyStudy, plan: PolicyCandidate, outcome: PolicyOutcome) -> NumericalCheck | None:
    """None when any element needs too large a grid."""
    policy, elements = study.policy, {}
    costs, errors = [outcome.inspections * policy.inspection_cost], []
    for item, rule in zip(study.items, plan.rules, strict=True):
        if (unit := solve(item.law, rule, policy.horizon, replaced=item.replaced)) is None:
            return None
        own = elements[item.id] = EventCounts(item.count * unit.failures, item.count * unit.services)
        costs.append(own.failures * item.cost_per_failure + own.services * item.cost_per_service)
        errors.append(item.count * unit.error)
    failures = math.fsum(own.failures for own in elements.values())
    services = math.fsum(own.services for own in elements.values())
    totals, of_grids = outcome.totals, math.fsum(errors)
    allowed = EventCounts(
        _noise(totals, totals.failures_error) + of_grids, _noise(totals, totals.services_error) + of_grids
    )
    failures_agree = abs(failures - (outcome.failures.value or 0)) <= allowed.failures
    services_agree = abs(services - (outcome.services.value or 0)) <= allowed.services
    return NumericalCheck(
        failures=failures,
        services=services,
        mtbf_h=policy.horizon / failures if failures else None,
        cost_per_h=math.fsum(costs) / policy.horizon,
        allowed=allowed,
        agrees=failures_agree and services_agree,
        elements=elements,
    )


def _noise(totals: PolicyTotals, error: float) -> float:
    return _BEYOND_CHANCE * totals.student_quantile * error + _RARE_EVENTS * totals.rare_event_shift
