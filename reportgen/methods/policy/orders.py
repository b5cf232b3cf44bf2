"""Completes the chosen outcome into what the document orders."""

import math
from collections.abc import Iterator
from itertools import islice

import numpy as np

from reportgen.methods.cycles import SAME, Cycle
from reportgen.methods.distributions import Distribution, Exponential
from reportgen.methods.policy.check import check
from reportgen.methods.policy.intervals import CONFIDENCE
from reportgen.methods.policy.ordered import AdoptedPolicy, Event, History, Occasion, UnitRates
from reportgen.methods.policy.outcome import PolicyOutcome
from reportgen.methods.policy.plans import NO_SERVICE, PolicyCandidate, PolicyItem, ReplacementRule
from reportgen.methods.policy.renewals import simulate
from reportgen.methods.policy.sampling import Sampler
from reportgen.methods.policy.solver import solve
from reportgen.methods.policy.steps import SimulatedUnits, step_of
from reportgen.methods.policy.study import PolicyStudy

_EVENTS_SHOWN = 12
_UNITS_IN_PLACE_OF_A_GRID = 1000


def ordered(
    study: PolicyStudy, plan: PolicyCandidate, outcome: PolicyOutcome, idle: PolicyOutcome, sampler: Sampler
) -> AdoptedPolicy:
    return AdoptedPolicy(
        **vars(outcome),
        occasion=_occasion(study, plan),
        units={item.id: _rates(item, outcome, idle, study.policy.horizon) for item in study.items},
        check=check(study, plan, outcome),
        history=_history(study, plan, outcome, sampler),
    )


def unit_counts(
    law: Distribution, ordered: AdoptedPolicy, element: str, horizon_h: float, replaced: Cycle | None = None
) -> tuple[float, float]:
    """The failures and services over the horizon that one unit of the element would have if its life had this law.

    Good to about two digits, and the same at every call: where the solver would be slow, a seeded simulation stands in.
    """
    rule = _rule(ordered, element)
    if solution := solve(law, rule, horizon_h, True, replaced):
        return solution.failures, solution.services
    failures, services = simulate(law, [rule], horizon_h, _UNITS_IN_PLACE_OF_A_GRID, np.random.default_rng(0), replaced)
    return float(failures.mean()), float(services.mean())


def _rule(ordered: AdoptedPolicy, element: str) -> ReplacementRule:
    visits = ordered.occasion.visits if ordered.occasion else None
    if age := ordered.ages_h[element]:
        return ReplacementRule.at_age(age, ordered.occasion.service_h if ordered.occasion else 0, visits)
    if ordered.interval_h is None or element not in ordered.serviced:
        return NO_SERVICE
    level = ordered.levels[element]
    return (
        ReplacementRule(ordered.degradation, ordered.interval_h, level, visits=visits)
        if level
        else ReplacementRule("calendar", ordered.interval_h, visits=visits)
    )


def _occasion(study: PolicyStudy, plan: PolicyCandidate) -> Occasion | None:
    period = study.timetable.shortest_h if plan.strategy == "age" else plan.interval_h
    return study.timetable.occasion(period) if period else None


def _rates(item: PolicyItem, outcome: PolicyOutcome, idle: PolicyOutcome, horizon_h: float) -> UnitRates:
    """Events / (units × horizon). With no failure in a total time T, the MTBF is at least T / −ln(1 − confidence)."""
    unit_hours = item.count * horizon_h
    credited = outcome if item.wears_out else idle
    # A constant rate is known exactly, however rarely it showed in the histories.
    is_constant = isinstance(item.law, Exponential)
    failures = 1 / item.law.mean if is_constant else credited.elements[item.id].failures / unit_hours
    services = outcome.elements[item.id].services / unit_hours
    is_inspected = outcome.strategy == "condition"
    return UnitRates(
        failures_per_h=failures,
        services_per_h=services if is_inspected else 0.0,
        renewals_per_h=0.0 if is_inspected else services,
        mtbf_h=1 / failures if failures else credited.histories * unit_hours / -math.log(1 - CONFIDENCE),
        is_lower_bound=not failures,
        wears_out=item.wears_out,
    )


def _history(study: PolicyStudy, plan: PolicyCandidate, outcome: PolicyOutcome, sampler: Sampler) -> History:
    """Of the element that has the most to show: a serviced one if there is any, and then the one that fails most."""

    def interest(pair: tuple[PolicyItem, ReplacementRule]) -> tuple[bool, float, str]:
        item, rule = pair
        return rule != NO_SERVICE, outcome.elements[item.id].failures / item.count, item.id

    item, rule = max(zip(study.items, plan.rules, strict=True), key=interest)
    events = list(islice(_events(item, rule, study.policy.horizon, sampler.stream(item, "history")), _EVENTS_SHOWN + 1))
    return History(item.id, tuple(events[:_EVENTS_SHOWN]), len(events) <= _EVENTS_SHOWN)


def _events(item: PolicyItem, rule: ReplacementRule, horizon_h: float, rng: np.random.Generator) -> Iterator[Event]:
    """One unit, taken through the very steps of the simulation."""
    unit, renewed, step = SimulatedUnits.new([rule], horizon_h, 1), 0.0, step_of(rule, item.replaced)
    while True:
        failed, serviced = step(unit, item.law, rng)
        if unit.time.item() > unit.end.item():
            return
        if not (failed or serviced):
            continue
        assert unit.drawn is not None
        time, drawn = unit.time.item() / unit.per_hour.item(), unit.drawn.item()
        replaced_at = item.replaced.times(time * (1 - 2 * SAME))[-1:] if item.replaced else []
        age, renewed = time - max([renewed, *replaced_at]), time
        found = {"wiener": drawn, "linear": age / drawn}.get(rule.kind)
        life = None if rule.kind == "wiener" else drawn
        yield Event("failure", time, age, life, None) if failed else Event("service", time, age, life, found)
