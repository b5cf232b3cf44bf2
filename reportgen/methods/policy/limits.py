"""The limits on a simulation, tested before any of it runs."""

from collections.abc import Iterator, Sequence

from reportgen.description.models import Policy
from reportgen.language import Msg, Num, given
from reportgen.methods.laws import DM, DM_CV_LIMIT, DN, Weibull
from reportgen.methods.policy import effort, ranges
from reportgen.methods.policy.curves import curve_histories, curve_rules
from reportgen.methods.policy.estimator import checkpoints
from reportgen.methods.policy.plans import NO_SERVICE, Item, Plan, Rule, current_plan, idle_plan
from reportgen.methods.policy.race import race_work
from reportgen.problems import FieldPath, InputError, Problem

MOST_WORK = 10**10
MOST_RENEWALS = 100_000
MOST_UNITS = 1_000_000
MOST_CANDIDATES = 2500
MOST_RULES = 1_000_000
LARGEST_CV = 100
SMALLEST_SHAPE = 0.1
# Within this range no square or ratio in the simulation can overflow.
SMALLEST_TIME_H, LARGEST_NUMBER = 1e-30, 1e30


def check_inputs(policy: Policy, items: Sequence[Item]) -> None:
    problems = list(_sizes(policy, items)) or list(_renewals(policy, items))
    if problems:
        raise InputError(problems)


def planned_work(policy: Policy, items: Sequence[Item], candidates: Sequence[ranges.Candidates]) -> float:
    """The work of the whole calculation, if it is within the limit. A search's winners are taken as typical rules."""
    current = current_plan(policy, items)
    typical = [_typical_plan(policy, items, choices) for choices in candidates]
    inspected = [plan for plan in (current, *typical) if plan.strategy == "condition"]
    others = [other for plan in inspected if (other := plan.under_other_wear(items))]
    plans = (idle_plan(policy), current, *typical, *others)
    runs = dict.fromkeys(pair for plan in plans for pair in zip(items, plan.rules, strict=True))
    points = checkpoints(policy)
    batches = [after - before for before, after in zip([0, *points], points, strict=False)]
    work = sum(race_work(policy, choices) for choices in candidates)
    for item, rule in runs:
        work += sum(effort.work(item.law, [rule], policy.horizon, batch * item.count) for batch in batches)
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
    times: list[tuple[FieldPath, float]] = [(("horizon",), policy.horizon)]
    costs: list[tuple[FieldPath, float]] = [(("inspection_cost",), policy.inspection_cost)]
    for position, item in enumerate(items):
        law, field = item.law, ("elements", position)
        if item.count > MOST_UNITS:
            yield _error(Msg("policy_problems.count", limit=MOST_UNITS), *field, "count")
        if isinstance(law, DN) and law.cv > LARGEST_CV:
            yield _error(Msg("policy_problems.cv", cv=Num(law.cv), limit=LARGEST_CV), *field, "life", "cv")
        if isinstance(law, DM) and law.cv >= DM_CV_LIMIT:
            yield _error(Msg("policy_problems.cv", cv=Num(law.cv), limit=Num(DM_CV_LIMIT)), *field, "life", "cv")
        if isinstance(law, Weibull) and law.shape < SMALLEST_SHAPE:
            message = Msg("policy_problems.shape", shape=Num(law.shape), limit=given(SMALLEST_SHAPE))
            yield _error(message, *field, "life", "shape")
        times.append(((*field, "life"), law.scale if isinstance(law, Weibull) else law.mean))
        costs.append((field, max(item.cost_per_failure, item.cost_per_service)))
    outside = [path for path, time in times if not SMALLEST_TIME_H <= time <= LARGEST_NUMBER]
    for path in outside + [path for path, cost in costs if cost > LARGEST_NUMBER]:
        yield _error(Msg("policy_problems.magnitude", low=Num(SMALLEST_TIME_H), high=Num(LARGEST_NUMBER)), *path)
    if policy.iterations > MOST_WORK:
        yield _error(Msg("policy_problems.iterations", limit=Num(MOST_WORK)), "iterations")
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
    if policy.optimize:
        pairs = len(ranges.intervals(policy, items)) * len(ranges.levels(policy))
        if pairs > MOST_CANDIDATES or pairs * sum(item.is_candidate for item in items) > MOST_RULES:
            message = Msg("policy_problems.candidates", pairs=pairs, limit=MOST_CANDIDATES, all_limit=MOST_RULES)
            yield _error(message, "optimize")
