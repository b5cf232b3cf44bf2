"""The best setting of one strategy: a few histories for every candidate, then more for the closest ones."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from reportgen.description.models import Policy
from reportgen.methods.laws import Floats
from reportgen.methods.policy import effort
from reportgen.methods.policy.knapsack import Choice, cheapest
from reportgen.methods.policy.plans import NO_SERVICE, Item, Rule, whole_periods
from reportgen.methods.policy.ranges import Candidates
from reportgen.methods.policy.renewals import Indices
from reportgen.methods.policy.sampling import Sampler, Tally

# For each round after the first: at most how many settings go on, and how many rules of an element under each.
_CONTENDERS = ((10, 5), (6, 4), (4, 3))
# A candidate further than this many standard errors behind the leader gets no more histories.
_CLOSE = 3
# A service has to pay by this many standard errors, or noise would order services that gain nothing.
_CAUTION = 2
# When the required MTBF is out of reach, the last hundredth of the failures is not worth any price.
_NEARLY_FEWEST = 1.01


def rounds(policy: Policy) -> tuple[int, ...]:
    """The histories that a candidate has after each round."""
    wanted = policy.iterations if policy.precision is None else min(policy.iterations, 2 / policy.precision**2)
    last = round(min(max(wanted, 2000), 20_000))
    return last // 40, last // 10, last // 3, last


def race_work(policy: Policy, candidates: Candidates) -> float:
    histories = rounds(policy)
    work = 0.0
    for item, by_setting in candidates.rules.items():
        rules = [rule for options in by_setting for rule in options]
        units = effort.units_to_compare(item, policy.horizon)
        work += effort.work(item.law, rules, policy.horizon, histories[0] * units)
        work += effort.work(item.law, [NO_SERVICE], policy.horizon, histories[-1] * units)
        for before, after, (settings, options) in zip(histories, histories[1:], _CONTENDERS, strict=False):
            typical = rules[:: max(1, len(rules) // (settings * options))]
            work += effort.work(item.law, typical, policy.horizon, (after - before) * units)
    return work


class Race:
    """Tables are indexed by setting, element and option; option 0 is no service, and it pads the shorter rows."""

    def __init__(self, policy: Policy, candidates: Candidates, sampler: Sampler) -> None:
        self._policy, self._sampler = policy, sampler
        self.candidates = candidates
        # In the order of their ids, so that the order in the file cannot settle a tie.
        self._items = sorted(candidates.rules, key=lambda item: item.id)
        self._rules = [[NO_SERVICE, *(r for rules in candidates.rules[item] for r in rules)] for item in self._items]
        self._tallies = [Tally.empty(len(rules)) for rules in self._rules]
        widest = max(len(rules) for by_setting in candidates.rules.values() for rules in by_setting)
        self._places = np.zeros((len(candidates.settings), len(self._items), 1 + widest), np.intp)
        for row, item in enumerate(self._items):
            start = 1
            for setting, rules in enumerate(candidates.rules[item]):
                self._places[setting, row, 1 : 1 + len(rules)] = range(start, start + len(rules))
                start += len(rules)
        # Among plans of one cost, as when no costs are given, the one with the least to do wins.
        dearest = max(max(item.cost_per_failure, item.cost_per_service) for item in self._items)
        self._bother = 1e-9 * dearest or 1e-9 * policy.inspection_cost or 1.0

    def run(self, budget: float) -> None:
        """`budget` is the mean number of failures that these elements may have over the horizon."""
        histories = rounds(self._policy)
        self._sample([np.arange(len(rules)) for rules in self._rules], histories[0], "search 0")
        for number, (settings, options) in enumerate(_CONTENDERS, 1):
            contenders = self._contenders(budget, settings, options)
            self._sample(contenders, histories[number] - histories[number - 1], f"search {number}")

    def best(self, budget: float) -> tuple[dict[Item, Rule], float]:
        """The winning rules and their failures."""
        setting, choice = self._ranked(self._costs(_CAUTION), budget)[0]
        places = self._places[setting, np.arange(len(self._items)), choice.picks]
        winners = zip(self._items, self._rules, places, strict=True)
        return {item: rules[place] for item, rules, place in winners}, choice.failures

    def means(self, item: Item) -> dict[Rule, tuple[float, float]]:
        """The failures and the cost over the horizon under each rule."""
        row = self._items.index(item)
        tally = self._tallies[row]
        failures, costs = tally.mean(1, 0), tally.mean(item.cost_per_failure, item.cost_per_service)
        return dict(zip(self._rules[row], zip(failures.tolist(), costs.tolist(), strict=True), strict=True))

    def _sample(self, places: Sequence[Indices], histories: int, purpose: str) -> None:
        for item, rules, tally, chosen in zip(self._items, self._rules, self._tallies, places, strict=True):
            # No service is the same kind of rule with a period that never ends, and so it shares the draws.
            never = replace(rules[1], period_h=2 * self._policy.horizon, level=1.0)
            tried = [rules[place] if place else never for place in chosen]
            tally.sums[:, chosen] += self._sampler.compare(item, tried, histories, purpose).sums

    def _contenders(self, budget: float, settings: int, options: int) -> list[Indices]:
        """The rules that noise alone may be keeping from first place: at most so many, the likeliest first."""
        costs, failures, failures_doubt = self._costs(0), self._failures(), self._doubts(0, 1)
        if len(self.candidates.settings) < settings:
            options = options * settings // len(self.candidates.settings)
        rows = np.arange(len(self._items))
        ranked = self._ranked(costs, budget)
        leader = ranked[0][1]
        doubts = self._doubts(1, leader.price)
        groups = []
        for setting, choice in ranked:
            picked = setting, rows, choice.picks
            dearer = choice.cost - leader.cost > _CLOSE * np.linalg.norm(doubts[picked])
            excess = choice.failures - max(budget, leader.failures)
            # A setting that misses the budget is the leader's rival only if the miss may be chance.
            if excess > _CLOSE * np.linalg.norm(failures_doubt[picked]) or dearer:
                continue
            priced = costs[setting] + choice.price * failures[setting]
            close = priced - _CLOSE * doubts[setting] <= priced[rows, choice.picks, None]
            priced[~close | (self._places[setting] == 0)] = np.inf
            closest = priced.argsort(1, kind="stable")[:, :options]
            closest[np.isinf(priced[rows[:, None], closest])] = 0
            group = self._places[setting, rows[:, None], np.column_stack((choice.picks, closest))]
            if group.any():
                groups.append(group)
        no_service = np.zeros((len(rows), 1), np.intp)
        return [np.unique(row) for row in np.hstack([no_service, *groups[:settings]])]

    def _ranked(self, costs: Floats, budget: float) -> list[tuple[int, Choice]]:
        """The best choice under each setting, with the inspections in its cost, from the best setting down."""
        failures = self._failures()
        fewest = float(failures.min(2).sum(1).min())
        if fewest > budget:
            budget = fewest * _NEARLY_FEWEST
        choices = []
        for setting, interval in enumerate(self.candidates.settings):
            choice = cheapest(costs[setting], failures[setting], budget)
            if interval is not None and self.candidates.strategy == "condition":
                inspections = whole_periods(self._policy.horizon, interval)
                fee = inspections * (self._policy.inspection_cost + self._bother)
                choice = replace(choice, cost=choice.cost + fee)
            choices.append((setting, choice))
        idle = Choice(np.zeros(len(self._items), np.intp), costs[0, :, 0].sum(), failures[0, :, 0].sum())
        return sorted([(0, idle), *choices], key=lambda pair: (max(pair[1].failures, budget), pair[1].cost))

    def _failures(self) -> Floats:
        return self._table([tally.mean(1, 0) for tally in self._tallies])

    def _costs(self, caution: float) -> Floats:
        pairs = zip(self._items, self._tallies, strict=True)
        means = [tally.mean(item.cost_per_failure, item.cost_per_service + self._bother) for item, tally in pairs]
        return self._table(means) + caution * self._doubts(1, 0) * (self._places > 0)

    def _doubts(self, per_cost: float, per_failure: float) -> Floats:
        """The standard errors of a weighted sum of the cost and the failures."""
        doubts = []
        for item, tally in zip(self._items, self._tallies, strict=True):
            failure = per_cost * item.cost_per_failure + per_failure
            service = per_cost * (item.cost_per_service + self._bother)
            # One failure more than was seen stands for those too rare to show in so many histories.
            doubts.append(np.sqrt(tally.squared_error(failure, service) + (failure / tally.sums[0]) ** 2))
        return self._table(doubts)

    def _table(self, by_rule: Sequence[Floats]) -> Floats:
        return np.stack([values[self._places[:, row]] for row, values in enumerate(by_rule)], 1)
