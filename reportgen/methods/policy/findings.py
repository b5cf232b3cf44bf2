"""What the reader of a simulated policy has to be told."""

from collections.abc import Iterator

from reportgen.description.models import Description, Policy
from reportgen.language import Msg, Num, given, percent
from reportgen.language.units import HOURS
from reportgen.methods.policy.result import PolicyResult, Search
from reportgen.methods.thresholds import at_least
from reportgen.problems import Problem

_FEW_HISTORIES = 100


def findings(description: Description, result: PolicyResult) -> list[Problem]:
    policy = description.policy
    assert policy is not None
    found = [*_inputs(policy, result), *_precision(policy, result)]
    if result.search:
        found += [*requirement(policy, result), *_search(policy, result.search)]
    return found


def _warning(message: Msg, *field: str | int) -> Problem:
    return Problem("warning", message, ("policy", *field))


def _inputs(policy: Policy, result: PolicyResult) -> Iterator[Problem]:
    levelled = [(position, element) for position, element in enumerate(policy.elements) if element.level is not None]
    for position, element in levelled:
        if not result.elements[element.id].wears_out:
            yield _warning(Msg("policy_problems.no_wear", id=element.id), "elements", position, "level")
    if not levelled and (policy.optimize or policy.interval is not None):
        yield _warning(Msg("policy_problems.no_levels"), "optimize" if policy.optimize else "interval")
    if levelled and policy.optimize and not any(model.cost_per_failure for model in result.elements.values()):
        yield _warning(Msg("policy_problems.free_failures"), "optimize")


def _precision(policy: Policy, result: PolicyResult) -> Iterator[Problem]:
    outcome = result.ordered
    if policy.precision is not None and outcome.stopped_by != "precision":
        wanted, histories = percent(policy.precision), outcome.histories
        if outcome.precision is None:
            yield _warning(Msg("policy_problems.too_few_events", wanted=wanted, histories=histories), "precision")
        else:
            reached = percent(outcome.precision)
            message = Msg("policy_problems.imprecise", wanted=wanted, reached=reached, histories=histories)
            yield _warning(message, "precision")
    elif outcome.histories < _FEW_HISTORIES:
        yield _warning(Msg("policy_problems.few_histories", least=_FEW_HISTORIES), "iterations")


def requirement(policy: Policy, result: PolicyResult) -> Iterator[Problem]:
    """What is to be said about `min_mtbf`."""
    if policy.optimize is None or policy.optimize.min_mtbf is None:
        return
    outcome, field = result.ordered, ("policy", "optimize", "min_mtbf")
    mtbf, required = outcome.mtbf_h, given(policy.optimize.min_mtbf, HOURS)
    if outcome.meets_min_mtbf:
        if not at_least(mtbf.low or 0, policy.optimize.min_mtbf):
            yield Problem("warning", Msg("policy_problems.barely_met", required=required), field)
    elif mtbf.value is None:
        message = Msg("policy_problems.mtbf_unproven", required=required, low=Num(mtbf.low or 0, HOURS))
        yield Problem("unmet", message, field)
    else:
        message = Msg("policy_problems.mtbf_unmet", required=required, reached=Num(mtbf.value, HOURS))
        yield Problem("unmet", message, field)


def _search(policy: Policy, search: Search) -> Iterator[Problem]:
    assert policy.optimize is not None
    if policy.optimize.intervals and not search.intervals_h:
        yield _warning(Msg("policy_problems.past_horizon"), "optimize", "intervals")
    if search.interval_edge == "lowest":
        key = "policy_problems.shortest_interval" if policy.inspection_cost else "policy_problems.free_inspections"
        yield _warning(Msg(key, interval=given(search.intervals_h[0], HOURS)), "optimize", "intervals")
    if search.interval_edge == "highest":
        message = Msg("policy_problems.longest_interval", interval=given(search.intervals_h[-1], HOURS))
        yield _warning(message, "optimize", "intervals")
    # The calculation's own levels already span all that a technician can read.
    if search.level_edges and policy.optimize.levels:
        yield _warning(Msg("policy_problems.level_edge", count=len(search.level_edges)), "optimize", "levels")
