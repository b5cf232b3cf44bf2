"""The work of a whole study, in the units of `effort`."""

from bisect import bisect_right

from reportgen.description.models import Policy
from reportgen.methods.policy import effort
from reportgen.methods.policy.histories import CONTENDERS, checkpoints, cross_check_histories, curve_histories, rounds
from reportgen.methods.policy.plans import NO_SERVICE, PolicyCandidate, PolicyItem, ReplacementRule
from reportgen.methods.policy.ranges import curve_rules
from reportgen.methods.policy.study import Candidates, PolicyStudy

_SECONDS_A_STEP = 2e-8
# Most candidates drop out of a race long before the work that is planned for it.
_USUAL_SHARE_OF_A_RACE = 0.2


def expected_seconds(study: PolicyStudy) -> float:
    """On one ordinary core, when `precision` does not end the simulation early."""
    return planned_work(study, _USUAL_SHARE_OF_A_RACE) * _SECONDS_A_STEP


def planned_work(study: PolicyStudy, share_of_races: float = 1) -> float:
    """An upper estimate. The winners of a search are not known yet, so typical rules stand for them."""
    policy, points = study.policy, checkpoints(study.policy)
    work = share_of_races * sum(_race_work(policy, candidates) for candidates in _searches(study))
    for (item, rule), histories in _runs(study).items():
        work += effort.work(item.law, [rule], policy.horizon, histories * item.count, bisect_right(points, histories))
        work += item.replaced.count(policy.horizon) * histories * item.count if item.replaced else 0
        if rule.kind in ("linear", "wiener"):
            units = curve_histories(policy) * effort.units_to_compare(item, policy.horizon)
            work += effort.work(item.law, curve_rules(rule, policy.horizon), policy.horizon, units)
    return work


def _searches(study: PolicyStudy) -> list[Candidates]:
    return [*study.searches, study.free_search] if study.free_search else study.searches


def _runs(study: PolicyStudy) -> dict[tuple[PolicyItem, ReplacementRule], int]:
    """The most histories of each item under each rule that is estimated."""
    plans = [study.idle, study.current, *(_typical_plan(study, candidates) for candidates in _searches(study))]
    others = [other for plan in plans if (other := plan.under_other_wear())]
    histories = dict.fromkeys(others, cross_check_histories(study.policy))
    histories |= dict.fromkeys(plans, study.policy.iterations)
    return {pair: most for plan, most in histories.items() for pair in zip(study.items, plan.rules, strict=True)}


def _typical_plan(study: PolicyStudy, candidates: Candidates) -> PolicyCandidate:
    def middle(item: PolicyItem) -> ReplacementRule:
        options = [rules for rules in candidates.rules.get(item, ()) if rules] or [[NO_SERVICE]]
        rules = options[len(options) // 2]
        return rules[len(rules) // 2]

    return PolicyCandidate(tuple(map(middle, study.items)), study.policy.degradation)


def _race_work(policy: Policy, candidates: Candidates) -> float:
    histories = rounds(policy)
    work = 0.0
    for item, by_setting in candidates.rules.items():
        rules = [rule for options in by_setting for rule in options]
        units = effort.units_to_compare(item, policy.horizon)
        work += effort.work(item.law, rules, policy.horizon, histories[0] * units)
        work += effort.work(item.law, [NO_SERVICE], policy.horizon, histories[-1] * units)
        for before, after, (settings, options) in zip(histories, histories[1:], CONTENDERS, strict=False):
            typical = rules[:: max(1, len(rules) // (settings * options))]
            work += effort.work(item.law, typical, policy.horizon, (after - before) * units)
    return work
