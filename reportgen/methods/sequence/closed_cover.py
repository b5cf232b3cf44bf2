"""The cheapest cover in which every item brings its prerequisites: a knapsack with precedence, solved exactly.

The items are decided one at a time, prerequisites first. Leaving one out bars those that need it, so partial sets are
compared only with those that bar the same items; a lower bound rules out others. Should more remain than the budget
allows, the least promising are dropped, and their bound says whether the proof still stands.
"""

import math

import numpy as np

from reportgen.methods.sequence.arrays import Flags, Floats, Ints
from reportgen.methods.sequence.cover import Budget, Cover, cheapest_cover, undominated
from reportgen.methods.sequence.precedence import Precedence, turns
from reportgen.methods.sequence.relaxation import relaxations
from reportgen.methods.thresholds import TOLERANCE

_LEAST_WIDTH = 16


def cheapest_closed_cover(
    costs: Floats, gains: Floats, needs: Floats, precedence: Precedence | None, budget: Budget, complement: bool = False
) -> Cover:
    """As `cheapest_cover`, whose answer stands when it happens to hold its own prerequisites."""
    free = cheapest_cover(costs, gains, needs, budget, complement)
    if precedence is None or (precedence.with_prerequisites(free.chosen) == free.chosen).all():
        return free
    open_needs = (needs > 0) & gains.any(axis=1)
    search = _ClosedCoverSearch(costs, gains[open_needs], needs[open_needs], precedence, complement)
    search.offer(precedence.with_prerequisites(free.chosen))
    bound = free.bound
    for width, work in budget:
        lost = search.run(max(_LEAST_WIDTH, min(width, work // len(costs))))
        bound = max(bound, min(lost, search.cost))
        if lost == math.inf:
            break
    optimal = bound >= search.cost - search.margin
    return Cover(search.best, optimal, search.cost if optimal else bound)


class _ClosedCoverSearch:
    """A partial set is a column: its cost, then its gains."""

    def __init__(self, costs: Floats, gains: Floats, needs: Floats, precedence: Precedence, complement: bool) -> None:
        self.items, self.complement = np.vstack([costs, gains]), complement
        self.needs = np.minimum(needs, gains.sum(axis=1) * (1 - 1e-13))
        self.relaxed = relaxations(costs, gains, self.needs)[0]
        later = precedence.reversed()
        # The walk closes its branches soonest from the side on which they start.
        self.queue = _depth_first(later)[::-1] if complement else _depth_first(precedence)
        # As bits: for each item, those that need it.
        self.bars = [sum(1 << item for item in items) for items in later.before]
        self.best = np.ones(len(costs), dtype=bool)
        self.cost, self.gain = self.items[:2].sum(axis=1).tolist()
        self.offer(self._greedy(precedence))

    @property
    def margin(self) -> float:
        """Costs that differ by less are equal."""
        total = float(self.items[0].sum())
        return max(TOLERANCE * (total - self.cost if self.complement else self.cost), 1e-13 * total)

    def _greedy(self, precedence: Precedence) -> Flags:
        """The first items by gain for cost that meet the needs."""
        costs = self.items[0] + 1e-12 * (self.items[0].max() or 1)
        value = self.relaxed.gains / costs
        turn = turns(precedence, value[None], costs[None], np.zeros((1, len(costs)), dtype=np.intp))[0]
        order = np.lexsort((-value, turn))
        short = (np.cumsum(self.items[1:, order], axis=1) < self.needs[:, None]).any(axis=0)
        return np.isin(np.arange(len(costs)), order[: short.sum() + 1])

    def offer(self, chosen: Flags) -> None:
        """Keeps a cover that is cheaper, or as cheap with more of the first gain."""
        cost, gain = self.items[:2, chosen].sum(axis=1).tolist()
        if cost < self.cost - self.margin or (cost <= self.cost + self.margin and gain > self.gain * (1 + TOLERANCE)):
            self.best, self.cost, self.gain = chosen, cost, gain

    def run(self, width: int) -> float:
        """One pass that keeps `width` partial sets. Gives the least bound of those that it dropped."""
        states = np.zeros((len(self.items), 1))
        # A partial set's group is the place in `barred` of the items that it can no longer take.
        groups, barred = np.zeros(1, dtype=np.intp), [0]
        undecided = np.ones(len(self.best), dtype=bool)
        trail: list[tuple[int, Ints, Flags]] = []
        lost = math.inf
        for item in self.queue:
            undecided[item] = False
            parents, taken, groups, barred = self._branch(item, groups, barred)
            states = states[:, parents] + self.items[:, item, None] * taken
            kept = undominated(states, groups)
            bounds = states[0, kept] + self.relaxed.least_cost(undecided, self.needs[:, None] - states[1:, kept])
            alive = np.flatnonzero(bounds <= self.cost + self.margin)
            if len(alive) > width:
                alive = alive[np.argsort(bounds[alive], kind="stable")]
                lost, alive = min(lost, float(bounds[alive[width]])), alive[:width]
            if not alive.size:
                return lost
            kept = kept[alive]
            states, groups = states[:, kept], groups[kept]
            trail.append((item, parents[kept], taken[kept]))
        self._offer_best(states, trail)
        return lost

    def _branch(self, item: int, groups: Ints, barred: list[int]) -> tuple[Ints, Flags, Ints, list[int]]:
        """Each partial set without the item, then those that may take it: their parents, choices and groups."""
        used, groups = np.unique(groups, return_inverse=True)
        masks, bit = [barred[group] for group in used.tolist()], 1 << item
        places: dict[int, int] = {}
        left = np.array([places.setdefault((mask | self.bars[item]) & ~bit, len(places)) for mask in masks])
        took = np.array([-1 if mask & bit else places.setdefault(mask, len(places)) for mask in masks])
        takers = np.flatnonzero(took[groups] >= 0)
        parents = np.concatenate([np.arange(len(groups)), takers])
        taken = np.arange(len(parents)) >= len(groups)
        return parents, taken, np.concatenate([left[groups], took[groups[takers]]]), list(places)

    def _offer_best(self, states: Floats, trail: list[tuple[int, Ints, Flags]]) -> None:
        costs = np.where((states[1:] >= self.needs[:, None]).all(axis=0), states[0], np.inf)
        if costs.min() == np.inf:
            return
        column = int(np.argmax(np.where(costs <= costs.min() + self.margin, states[1], -np.inf)))
        chosen = np.zeros(len(self.best), dtype=bool)
        for item, parents, taken in reversed(trail):
            chosen[item], column = taken[column], int(parents[column])
        self.offer(chosen)


def _depth_first(precedence: Precedence) -> list[int]:
    """Prerequisites first, each followed as closely as possible by those that need it. Unlinked items come last."""
    later = precedence.reversed().before
    waiting = [len(firsts) for firsts in precedence.before]
    stack = sorted((item for item, count in enumerate(waiting) if not count), key=lambda item: sorted(later[item]))
    order = []
    while stack:
        order.append(stack.pop())
        for item in sorted(later[order[-1]]):
            waiting[item] -= 1
            if not waiting[item]:
                stack.append(item)
    return order
