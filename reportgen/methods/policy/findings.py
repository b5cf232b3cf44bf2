"""What the reader of a simulated policy has to be told."""

from collections.abc import Iterator

from reportgen.description.models import Policy
from reportgen.language import Msg, Num, given, percent
from reportgen.language.units import HOURS
from reportgen.methods.policy.result import PolicyResult, PolicySearch
from reportgen.methods.policy.timetable import Timetable
from reportgen.methods.thresholds import at_least
from reportgen.problems import Problem

_FEW_HISTORIES = 100
_REQUIRED_DIGITS = 6


def findings(
    policy: Policy, result: PolicyResult, timetable: Timetable | None = None, hours: Msg = HOURS
) -> list[Problem]:
    """`policy` is the one that was simulated, and `hours` the unit of its times."""
    timetable = timetable or Timetable()
    found = [*_inputs(policy, result), *_timing(policy, result, timetable, hours), *_precision(policy, result)]
    if result.search:
        found += [*requirement(policy, result, hours), *_search(policy, result.search, timetable)]
    return found


def _warning(message: Msg, *field: str | int) -> Problem:
    return Problem("warning", message, ("policy", *field))


def _inputs(policy: Policy, result: PolicyResult) -> Iterator[Problem]:
    levelled = [(position, element) for position, element in enumerate(policy.elements) if element.level is not None]
    serviced = set(result.ordered.serviced)
    for position, element in levelled:
        model = result.elements[element.id]
        if not model.wears_out:
            yield _warning(Msg("policy_problems.no_wear", id=element.id), "elements", position, "level")
        elif element.id in serviced and model.hardly_wears:
            message = Msg("policy_problems.little_wear", id=element.id, shape=Num(model.shape or 0, digits=3))
            yield _warning(message, "elements", position, "level")
        if policy.optimize and element.id in serviced and model.cost_per_failure and not model.cost_per_service:
            yield _warning(Msg("policy_problems.free_services", id=element.id), "elements", position, "service_cost")
    if not levelled and (policy.optimize or policy.interval is not None):
        yield _warning(Msg("policy_problems.no_levels"), "optimize" if policy.optimize else _when(policy))
    if levelled and policy.optimize and not any(model.cost_per_failure for model in result.elements.values()):
        yield _warning(Msg("policy_problems.free_failures"), "optimize")


def _when(policy: Policy) -> str:
    return "service" if policy.service else "interval"


def _timing(policy: Policy, result: PolicyResult, timetable: Timetable, hours: Msg) -> Iterator[Problem]:
    ordered = result.ordered
    if policy.optimize or policy.interval is None or not timetable.services:
        return
    if policy.service and policy.interval > policy.horizon:
        yield _warning(Msg("policy_problems.past_horizon"), "service")
    if ordered.interval_h and not (ordered.occasion and at_least(ordered.interval_h, policy.interval)):
        asked, real = Num(policy.interval, hours), Num(ordered.interval_h, hours)
        message = Msg("policy_problems.interval_alone", asked=asked)
        if ordered.occasion:
            message = Msg("policy_problems.interval_moved", asked=asked, real=real, service=ordered.occasion.service)
        yield _warning(message, "interval")


def _precision(policy: Policy, result: PolicyResult) -> Iterator[Problem]:
    outcome = result.ordered
    if outcome.check and not outcome.check.agrees:
        message = Msg(
            "policy_problems.disagrees",
            failures=Num(outcome.failures.value or 0),
            services=Num(outcome.services.value or 0),
            solved_failures=Num(outcome.check.failures),
            solved_services=Num(outcome.check.services),
        )
        yield _warning(message)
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


def requirement(policy: Policy, result: PolicyResult, hours: Msg) -> Iterator[Problem]:
    """What is to be said about `min_mtbf`."""
    if policy.optimize is None or policy.optimize.min_mtbf is None:
        return
    outcome, field = result.ordered, ("policy", "optimize", "min_mtbf")
    mtbf, required = outcome.mtbf_h, Num(policy.optimize.min_mtbf, hours, _REQUIRED_DIGITS)
    fitted = outcome.with_fit_uncertainty
    if outcome.meets_min_mtbf:
        if fitted and not at_least(fitted.mtbf_h.low or 0, policy.optimize.min_mtbf):
            low = Num(fitted.mtbf_h.low or 0, hours)
            yield Problem("warning", Msg("policy_problems.met_on_thin_records", required=required, low=low), field)
        elif not at_least(mtbf.low or 0, policy.optimize.min_mtbf):
            yield Problem("warning", Msg("policy_problems.barely_met", required=required), field)
    elif mtbf.value is None:
        message = Msg("policy_problems.mtbf_unproven", required=required, low=Num(mtbf.low or 0, hours))
        yield Problem("unmet", message, field)
    else:
        message = Msg("policy_problems.mtbf_unmet", required=required, reached=Num(mtbf.value, hours))
        yield Problem("unmet", message, field)


def _search(policy: Policy, search: PolicySearch, timetable: Timetable) -> Iterator[Problem]:
    assert policy.optimize is not None
    if (policy.optimize.intervals or timetable.services) and not search.intervals_h:
        yield _warning(Msg("policy_problems.past_horizon"), "optimize", "intervals")
    # The services are no range to be widened: the appendix shows what another interval would save.
    edge = None if timetable.services else search.interval_edge
    if search.interval_edge == "lowest" and not policy.inspection_cost:
        message = Msg("policy_problems.free_inspections", interval=given(search.intervals_h[0], HOURS))
        yield _warning(message, "optimize", "intervals")
    elif edge == "lowest":
        message = Msg("policy_problems.shortest_interval", interval=given(search.intervals_h[0], HOURS))
        yield _warning(message, "optimize", "intervals")
    elif edge == "highest":
        message = Msg("policy_problems.longest_interval", interval=given(search.intervals_h[-1], HOURS))
        yield _warning(message, "optimize", "intervals")
    # The calculation's own levels already span all that a technician can read.
    if search.level_edges and policy.optimize.levels:
        yield _warning(Msg("policy_problems.level_edge", count=len(search.level_edges)), "optimize", "levels")
