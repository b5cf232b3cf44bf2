"""A good tree for a table too large to solve exactly: try the likeliest checks, finish each greedily, keep the best."""

from collections.abc import Callable

import numpy as np

from reportgen.methods.isolation.table import DependencyTable, Floats, Suspects, unresolved

CANDIDATES = 12
# In cells of the table read. Once it is spent, the rest of the tree is the greedy one.
BUDGET = 600_000_000
# What ranking the checks for one set costs besides its cells.
CELLS_PER_RANKING = 15_000
# Weights are whole numbers, so their sums are exact in any order and every machine picks the same checks.
WEIGHT_SCALE = 2.0**40


def look_ahead_rule(table: DependencyTable, budget: int = BUDGET) -> Callable[[Suspects], int]:
    """Picks the check for any set of suspects, from one budget for all the calls."""
    return _LookAhead(table, budget).choose


class _LookAhead:
    def __init__(self, table: DependencyTable, budget: int) -> None:
        self._table = table
        self._budget = budget
        self._fails = table.fails.astype(np.float64)
        # One is added so that faults of no weight are still told apart in few checks.
        self._weights = np.round(table.probabilities * WEIGHT_SCALE) + 1
        self._times = table.times
        self._greedy_costs: dict[Suspects, float] = {}

    def choose(self, suspects: Suspects) -> int:
        weight, merits = self._rank(suspects)
        costs: dict[int, float] = {}
        tried: set[Suspects] = set()
        for check in np.argsort(-merits, kind="stable").tolist():
            if costs and (merits[check] == 0 or len(costs) == CANDIDATES or self._budget < 0):
                break
            halves = self._table.split(suspects, check)
            # Of the checks that divide the suspects alike, the fastest is ranked first.
            if halves[0] not in tried:
                tried.update(halves)
                costs[check] = weight * self._times[check] + sum(map(self._greedy_cost, unresolved(*halves)))
        return min(costs, key=costs.__getitem__)

    def _rank(self, suspects: Suspects) -> tuple[float, Floats]:
        """The suspects' weight, and each check's merit: the weight of the pairs that it parts, per minute."""
        members = self._table.members(suspects)
        weights = self._weights[members]
        weight = float(weights.sum())
        failing = weights @ self._fails[members]
        self._budget -= len(members) * len(self._times) + CELLS_PER_RANKING
        return weight, failing * (weight - failing) / self._times

    def _greedy_cost(self, root: Suspects) -> float:
        """The weighted time of the tree that always takes the check of most merit."""
        known = self._greedy_costs
        opened = []
        waiting = [root]
        while waiting:
            suspects = waiting.pop()
            if suspects not in known:
                weight, merits = self._rank(suspects)
                check = int(merits.argmax())
                halves = list(unresolved(*self._table.split(suspects, check)))
                opened.append((suspects, weight * self._times[check], halves))
                waiting += halves
        for suspects, own, halves in reversed(opened):
            known[suspects] = own + sum(known[half] for half in halves)
        return known[root]
