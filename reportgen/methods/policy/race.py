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

# For each round after the first: how many settings go on, and how many rules of an element under each.
_CONTENDERS = ((10, 5), (6, 4), (4, 3))
# A service has to pay by this many standard errors, or noise would order services that gain nothing.
_CAUTION = 2
# When the required MTBF is out of reach, the last hundredth of the failures is not worth any price.
_NEARLY_FEWEST = 1.01


def rounds(policy: Policy) -> tuple[int, ...]:
    """The histories that a candidate has after each round."""
    last = min(max(policy.iterations, 2000), 20_000)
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
        costs, failures = self._costs(0), self._failures()
        if len(self.candidates.settings) < settings:
            options = options * settings // len(self.candidates.settings)
        rows = np.arange(len(self._items))[:, None]
        places = [np.zeros_like(rows)]
        for setting, choice in self._ranked(costs, budget)[:settings]:
            priced = costs[setting] + choice.price * failures[setting]
            priced[self._places[setting] == 0] = np.inf
            closest = np.column_stack((choice.picks, priced.argsort(1, kind="stable")[:, :options]))
            places.append(self._places[setting, rows, closest])
        return [np.unique(row) for row in np.hstack(places)]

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
        costs = []
        for item, tally in zip(self._items, self._tallies, strict=True):
            weights = item.cost_per_failure, item.cost_per_service + self._bother
            # One failure more than was seen stands for those too rare to show in so many histories.
            doubt = np.sqrt(tally.squared_error(*weights) + (item.cost_per_failure / tally.sums[0]) ** 2)
            doubt[0] = 0
            costs.append(tally.mean(*weights) + caution * doubt)
        return self._table(costs)

    def _table(self, by_rule: Sequence[Floats]) -> Floats:
        return np.stack([values[self._places[:, row]] for row, values in enumerate(by_rule)], 1)
