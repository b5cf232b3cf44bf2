"""The best setting of one strategy: a few histories for every candidate, then more for the closest ones."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from reportgen.description.models import Policy
from reportgen.methods.cycles import Cycle
from reportgen.methods.distributions import Floats
from reportgen.methods.policy.histories import CONTENDERS, rounds
from reportgen.methods.policy.knapsack import KnapsackChoice, cheapest
from reportgen.methods.policy.plans import NO_SERVICE, PolicyItem, ReplacementRule
from reportgen.methods.policy.sampling import Sampler, Tally
from reportgen.methods.policy.steps import Indices
from reportgen.methods.policy.study import Candidates

# A candidate further than this many standard errors behind the leader gets no more histories.
_CLOSE = 3
# A service has to pay by this many standard errors, or noise would order services that gain nothing.
_CAUTION = 2
# When the required MTBF is out of reach, the last hundredth of the failures is not worth any price.
_NEARLY_FEWEST = 1.01


class Race:
    """Tables are indexed by setting, element and option; option 0 is no service, and it pads the shorter rows."""

    def __init__(self, policy: Policy, candidates: Candidates, sampler: Sampler) -> None:
        self._policy, self._sampler = policy, sampler
        self.candidates = candidates
        # In the order of their ids, so that the order in the file cannot settle a tie.
        self._items = sorted(candidates.rules, key=lambda item: item.id)
        self._rules = [[NO_SERVICE, *chain.from_iterable(candidates.rules[item])] for item in self._items]
        self._tallies = [Tally.empty(len(rules)) for rules in self._rules]
        # For each cell of a table, the place of its rule among the element's rules.
        widest = max(len(rules) for by_setting in candidates.rules.values() for rules in by_setting)
        self._places = np.zeros((len(candidates.settings), len(self._items), 1 + widest), np.intp)
        for row, item in enumerate(self._items):
            start = 1
            for setting, rules in enumerate(candidates.rules[item]):
                self._places[setting, row, 1 : 1 + len(rules)] = range(start, start + len(rules))
                start += len(rules)
        # Among plans of one cost, as when no costs are given, the one with the least to do wins.
        dearest = max(max(item.cost_per_failure, item.cost_per_service) for item in self._items)
        self._tie_break = 1e-9 * dearest or 1e-9 * policy.inspection_cost or 1.0

    def run(self, budget: float) -> None:
        """`budget` is the mean number of failures that these elements may have over the horizon."""
        histories = rounds(self._policy)
        self._sample([np.arange(len(rules)) for rules in self._rules], histories[0], "search 0")
        for number, (settings, options) in enumerate(CONTENDERS, 1):
            contenders = self._contenders(budget, settings, options)
            self._sample(contenders, histories[number] - histories[number - 1], f"search {number}")

    def best(self, budget: float) -> tuple[dict[PolicyItem, ReplacementRule], float]:
        """The winning rules and their failures."""
        setting, choice = self._ranked(self._costs(_CAUTION), budget)[0]
        places = self._places[setting, np.arange(len(self._items)), choice.picks]
        winners = zip(self._items, self._rules, places, strict=True)
        return {item: rules[place] for item, rules, place in winners}, choice.failures

    def means(self, item: PolicyItem) -> dict[ReplacementRule, tuple[float, float]]:
        """The failures and the cost over the horizon under each rule."""
        row = self._items.index(item)
        tally = self._tallies[row]
        failures, costs = tally.mean(1, 0), tally.mean(item.cost_per_failure, item.cost_per_service)
        pairs = zip(failures.tolist(), costs.tolist(), strict=True)
        return dict(zip(self._rules[row], pairs, strict=True))

    def _sample(self, places: Sequence[Indices], histories: int, purpose: str) -> None:
        for item, rules, tally, chosen in zip(self._items, self._rules, self._tallies, places, strict=True):
            # No service is the same kind of rule with a period that never ends, and so it shares the draws.
            never = replace(rules[1], period_h=2 * self._policy.horizon, level=1.0, visits=None)
            tried = [rules[place] if place else never for place in chosen]
            tally.sums[:, chosen] += self._sampler.compare(item, tried, histories, purpose).sums

    def _contenders(self, budget: float, settings: int, options: int) -> list[Indices]:
        """The rules that noise alone may be keeping from first place: at most so many, the likeliest first."""
        costs, failures, failure_errors = self._costs(0), self._failures(), self._errors(0, 1)
        if len(self.candidates.settings) < settings:
            options = options * settings // len(self.candidates.settings)
        rows = np.arange(len(self._items))
        ranked = self._ranked(costs, budget)
        leader = ranked[0][1]
        errors = self._errors(1, leader.price)
        groups = []
        for setting, choice in ranked:
            picked = setting, rows, choice.picks
            dearer = choice.cost - leader.cost > _CLOSE * np.linalg.norm(errors[picked])
            excess = choice.failures - max(budget, leader.failures)
            # A setting that misses the budget is the leader's rival only if the miss may be chance.
            if excess > _CLOSE * np.linalg.norm(failure_errors[picked]) or dearer:
                continue
            priced = costs[setting] + choice.price * failures[setting]
            group = _closest(self._places[setting], priced, errors[setting], choice.picks, options)
            if group.any():
                groups.append(group)
        no_service = np.zeros((len(rows), 1), np.intp)
        by_element = np.hstack([no_service, *groups[:settings]])
        return [np.unique(places) for places in by_element]

    def _ranked(self, costs: Floats, budget: float) -> list[tuple[int, KnapsackChoice]]:
        """The best choice under each setting, with the inspections in its cost, from the best setting down."""
        failures = self._failures()
        fewest = float(failures.min(2).sum(1).min())
        if fewest > budget:
            budget = fewest * _NEARLY_FEWEST
        choices = []
        for setting, interval in enumerate(self.candidates.settings):
            choice = cheapest(costs[setting], failures[setting], budget)
            if interval is not None and self.candidates.strategy == "condition":
                visits = self.candidates.visits(interval) or Cycle.regular(interval)
                inspections = visits.count(self._policy.horizon)
                fee = inspections * (self._policy.inspection_cost + self._tie_break)
                choice = replace(choice, cost=choice.cost + fee)
            choices.append((setting, choice))
        idle = KnapsackChoice(np.zeros(len(self._items), np.intp), costs[0, :, 0].sum(), failures[0, :, 0].sum())

        def rank(entry: tuple[int, KnapsackChoice]) -> tuple[float, float]:
            """Choices within the budget tie on failures, so their cost decides."""
            _, choice = entry
            return max(choice.failures, budget), choice.cost

        return sorted([(0, idle), *choices], key=rank)

    def _failures(self) -> Floats:
        return self._table([tally.mean(1, 0) for tally in self._tallies])

    def _costs(self, caution: float) -> Floats:
        """The mean costs, with so many standard errors added to every option that is a service."""
        pairs = zip(self._items, self._tallies, strict=True)
        means = [tally.mean(item.cost_per_failure, item.cost_per_service + self._tie_break) for item, tally in pairs]
        is_service = self._places > 0
        return self._table(means) + caution * self._errors(1, 0) * is_service

    def _errors(self, per_cost: float, per_failure: float) -> Floats:
        """The standard errors of a weighted sum of the cost and the failures."""
        errors = []
        for item, tally in zip(self._items, self._tallies, strict=True):
            failure = per_cost * item.cost_per_failure + per_failure
            service = per_cost * (item.cost_per_service + self._tie_break)
            # One failure more than was seen stands for those too rare to show in so many histories.
            unseen = failure / tally.sums[0]
            errors.append(np.sqrt(tally.squared_error(failure, service) + unseen**2))
        return self._table(errors)

    def _table(self, by_rule: Sequence[Floats]) -> Floats:
        return np.stack([values[self._places[:, row]] for row, values in enumerate(by_rule)], 1)


def _closest(places: Indices, costs: Floats, errors: Floats, picks: Indices, most: int) -> Indices:
    """For each element, the place of its picked rule and of at most so many services within the noise of it."""
    rows = np.arange(len(places))[:, None]
    picked_cost = costs[rows, picks[:, None]]
    is_rival = (costs - _CLOSE * errors <= picked_cost) & (places > 0)
    cheapest_first = np.where(is_rival, costs, np.inf).argsort(1, kind="stable")[:, :most]
    rivals = np.where(is_rival[rows, cheapest_first], cheapest_first, 0)
    return places[rows, np.column_stack((picks, rivals))]
