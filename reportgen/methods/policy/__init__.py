"""Condition-based maintenance by simulation, after Protsenko: what a policy leads to, and which policy is best."""

from collections.abc import Callable, Mapping

from reportgen.description.models import Policy
from reportgen.methods.policy import limits
from reportgen.methods.policy.effort import EffortCounter
from reportgen.methods.policy.findings import findings
from reportgen.methods.policy.ordered import AdoptedPolicy
from reportgen.methods.policy.orders import unit_counts
from reportgen.methods.policy.outcome import PolicyOutcome
from reportgen.methods.policy.result import PolicyResult
from reportgen.methods.policy.run import run
from reportgen.methods.policy.study import PolicyStudy
from reportgen.methods.policy.timetable import Timetable

__all__ = [
    "AdoptedPolicy",
    "PolicyOutcome",
    "PolicyResult",
    "Timetable",
    "calculate",
    "check_limits",
    "findings",
    "unit_counts",
]


def calculate(
    policy: Policy,
    progress: Callable[[float], None] | None = None,
    timetable: Timetable | None = None,
    idle_losses: Mapping[str, float] | None = None,
) -> PolicyResult:
    """Every life has its parameters. `progress` is called with the share of the work that is done.

    `idle_losses` are the elements' `failure_loss` without maintenance, where that differs.
    """
    study = PolicyStudy(policy, timetable or Timetable())
    work = limits.check(study)
    return run(study, EffortCounter(work, progress), idle_losses or {})


def check_limits(policy: Policy, timetable: Timetable | None = None) -> None:
    """Raises what `calculate` would, without simulating."""
    limits.check(PolicyStudy(policy, timetable or Timetable()))
