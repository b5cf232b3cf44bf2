"""The limits on a simulation, tested before any of it runs."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence

from reportgen.description.models import Policy
from reportgen.language import Msg, Num, given
from reportgen.methods.laws import DM, DM_CV_LIMIT, DN, Weibull
from reportgen.methods.policy import effort, ranges
from reportgen.methods.policy.curves import curve_histories, curve_rules
from reportgen.methods.policy.estimator import checkpoints, cross_check_histories
from reportgen.methods.policy.plans import NO_SERVICE, Item, Plan, Rule, current_plan, idle_plan
from reportgen.methods.policy.race import race_work
from reportgen.problems import InputError, Problem

MOST_WORK = 10**10
MOST_RENEWALS = 100_000
MOST_PAIRS = 2500
MOST_CANDIDATES = 250_000
# A description cannot pass these two, but a law fitted to records can.
LARGEST_CV = 100
SMALLEST_SHAPE = 0.1


def check_inputs(policy: Policy, items: Sequence[Item]) -> None:
    problems = list(_sizes(policy, items)) or list(_renewals(policy, items)) or list(_candidates(policy, items))
    if problems:
        raise InputError(problems)


def planned_work(policy: Policy, items: Sequence[Item], candidates: Sequence[ranges.Candidates]) -> float:
    """The work of the whole calculation, if it is within the limit. A search's winners are taken as typical rules."""
    current = current_plan(policy, items)
    typical = [_typical_plan(policy, items, choices) for choices in candidates]
    inspected = [plan for plan in (current, *typical) if plan.strategy == "condition"]
    others = [other for plan in inspected if (other := plan.under_other_wear(items))]
    histories = dict.fromkeys(others, cross_check_histories(policy))
    histories |= dict.fromkeys((idle_plan(policy), current, *typical), policy.iterations)
    runs = {pair: most for plan, most in histories.items() for pair in zip(items, plan.rules, strict=True)}
    points = checkpoints(policy)
    work = sum(race_work(policy, choices) for choices in candidates)
    for (item, rule), most in runs.items():
        work += effort.work(item.law, [rule], policy.horizon, most * item.count, bisect_right(points, most))
        if rule.kind in ("linear", "wiener"):
            units = curve_histories(policy) * effort.units_to_compare(item, policy.horizon)
            work += effort.work(item.law, curve_rules(rule, policy.horizon), policy.horizon, units)
    if work > MOST_WORK:
        message = Msg("policy_problems.work", work=Num(float(f"{work:.2g}")), limit=Num(MOST_WORK))
        raise InputError([Problem("error", message, ("policy", "iterations"))])
    return work


def _typical_plan(policy: Policy, items: Sequence[Item], choices: ranges.Candidates) -> Plan:
    def middle(item: Item) -> Rule:
        options = [rules for rules in choices.rules.get(item, ()) if rules] or [[NO_SERVICE]]
        rules = options[len(options) // 2]
        return rules[len(rules) // 2]

    return Plan(tuple(map(middle, items)), policy.degradation)


def _error(message: Msg, *field: str | int) -> Problem:
    return Problem("error", message, ("policy", *field))


def _sizes(policy: Policy, items: Sequence[Item]) -> Iterator[Problem]:
    for position, item in enumerate(items):
        law, field = item.law, ("elements", position)
        if isinstance(law, DN) and law.cv > LARGEST_CV:
            yield _error(Msg("policy_problems.cv", cv=Num(law.cv), limit=LARGEST_CV), *field, "life", "cv")
        if isinstance(law, DM) and law.cv >= DM_CV_LIMIT:
            yield _error(Msg("policy_problems.cv", cv=Num(law.cv), limit=Num(DM_CV_LIMIT)), *field, "life", "cv")
        if isinstance(law, Weibull) and law.shape < SMALLEST_SHAPE:
            message = Msg("policy_problems.shape", shape=Num(law.shape), limit=given(SMALLEST_SHAPE))
            yield _error(message, *field, "life", "shape")
    listed = enumerate(policy.optimize.intervals if policy.optimize else ())
    intervals = [(("interval",), policy.interval), *((("optimize", "intervals", n), time) for n, time in listed)]
    for path, interval in intervals:
        if interval is not None and policy.horizon > interval * ranges.MOST_INSPECTIONS:
            yield _error(Msg("policy_problems.inspections", limit=ranges.MOST_INSPECTIONS), *path)


def _renewals(policy: Policy, items: Sequence[Item]) -> Iterator[Problem]:
    for position, (item, rule) in enumerate(zip(items, current_plan(policy, items).rules, strict=True)):
        for field, tested in (("life", NO_SERVICE), ("level", rule)):
            renewals = effort.renewals(item.law, tested, policy.horizon)
            if renewals > MOST_RENEWALS:
                shown = Num(float(f"{renewals:.2g}"))
                message = Msg("policy_problems.renewals", renewals=shown, limit=MOST_RENEWALS)
                yield _error(message, "elements", position, field)
                break


def _candidates(policy: Policy, items: Sequence[Item]) -> Iterator[Problem]:
    if policy.optimize is None:
        return
    pairs = len(ranges.intervals(policy, items)) * len(ranges.levels(policy))
    if pairs > MOST_PAIRS:
        yield _error(Msg("policy_problems.pairs", pairs=pairs, limit=MOST_PAIRS), "optimize")
        return
    ages = [ranges.ages(item, policy.horizon) for item in items if item.is_candidate]
    calendar_periods = len(set().union(*ages))
    count = sum(pairs + len(own) + calendar_periods for own in ages)
    if count > MOST_CANDIDATES:
        yield _error(Msg("policy_problems.candidates", count=count, limit=MOST_CANDIDATES), "optimize")
