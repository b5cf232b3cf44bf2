"""The cheapest set of items whose gains meet one or two needs: a covering knapsack, solved exactly.

The search starts from the set that the fractional relaxation takes, and reconsiders the items one at a time, the most
doubtful first. It keeps every partial set that no other dominates and that a lower bound cannot rule out (the expanding
core of Pisinger's algorithms). Should there be more of them than a pass allows, the least promising are dropped, and
their bound says whether the proof still stands. A general MILP solver would accept a set that is 1e-6 short of a need.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.methods.sequence.arrays import Flags, Floats, Ints
from reportgen.methods.sequence.relaxation import common_step, mix, relaxations
from reportgen.methods.thresholds import TOLERANCE

# For each pass, the partial sets that it keeps at a time and that it may look at in all.
Budget = Sequence[tuple[int, int]]
FULL_BUDGET: Budget = ((256, 50_000), (4096, 500_000), (65_536, 3_000_000))
# What a step costs by itself, counted in partial sets.
_STEP_WORK = 300


@dataclass(frozen=True)
class Cover:
    """No cover costs less than `bound`."""

    chosen: Flags
    optimal: bool
    bound: float


def cheapest_cover(
    costs: Floats, gains: Floats, needs: Floats, budget: Budget = FULL_BUDGET, complement: bool = False
) -> Cover:
    """`gains` has a row for each need, and all the items together meet the needs.

    Of equally cheap sets, the one with the most of the first gain wins. Costs are equal within `TOLERANCE` of the
    set's cost, or with `complement` of the cost of the other items.
    """
    open_needs = (needs > 0) & gains.any(axis=1)
    if not open_needs.any():
        return Cover(np.zeros(len(costs), dtype=bool), True, 0.0)
    search = _CoverSearch(costs, gains[open_needs], needs[open_needs], complement)
    for width, work in budget:
        if search.run(width, work):
            break
    optimal = search.bound > search.cheaper
    return Cover(search.best, optimal, (search.cost if optimal else search.bound) * search.cost_unit)


class _CoverSearch:
    """A partial set is a column: its cost, then its gains. Items not yet reconsidered count as in `start`."""

    def __init__(self, costs: Floats, gains: Floats, needs: Floats, complement: bool) -> None:
        # Values on a grid become whole numbers: sums are then exact, and a bound can be rounded up to the grid.
        rows = np.vstack([costs, gains])
        steps = [common_step(row) for row in rows]
        self.items = np.array([np.rint(row / step) if step else row for row, step in zip(rows, steps, strict=True)])
        needs = np.array(
            [math.ceil(need / step) if step else need for need, step in zip(needs, steps[1:], strict=True)]
        )
        self.needs = np.minimum(needs, self.items[1:].sum(axis=1))
        self.cost_unit = steps[0] or 1.0
        self.relaxations = relaxations(self.items[0], self.items[1:], self.needs)

        relaxed = self.relaxations[0]
        last = relaxed.order[relaxed.last_taken(self.needs)]
        self.prices = relaxed.weights * self.items[0, last] / relaxed.gains[last]
        reduced = self.items[0] - mix(self.prices, self.items[1:])
        self.start = np.zeros(len(costs), dtype=bool)
        self.start[relaxed.order[: relaxed.last_taken(self.needs)]] = True
        self.root_bound = self.bound = float(mix(self.prices, self.needs) + np.minimum(reduced, 0).sum())
        # Reversing the relaxation's choice of an item costs at least this much.
        self.penalties = np.abs(reduced)
        self.queue = self._queue(relaxed.order, relaxed.last_taken(self.needs))

        total = float(self.items[0].sum())
        self.noise = 1e-13 * total
        close = max(TOLERANCE * (total - self.bound if complement else self.bound), 4 * self.noise)
        self.cost_step = max(1.0 if steps[0] else 0.0, close)
        self.gain_step = max(1.0 if steps[1] else 0.0, 4 * TOLERANCE * float(self.items[1].sum()))
        sums = np.cumsum(self.items[1:, relaxed.order], axis=1)
        greedy = np.zeros(len(costs), dtype=bool)
        greedy[relaxed.order[: (sums < self.needs[:, None]).any(axis=0).sum() + 1]] = True
        self._adopt(greedy)

    def _queue(self, order: Ints, last: int) -> Ints:
        """By penalty. Among equals, items go outwards from the relaxation's last, taken and left by turns."""
        distance = np.full(len(self.start), len(self.start))
        distance[order] = np.abs(np.arange(len(order)) - last)
        grain = max(1e-12 * float(self.items[0].max()), 1e-300)
        return np.lexsort((distance, np.floor(self.penalties / grain)))

    def _adopt(self, chosen: Flags) -> None:
        self.best = chosen
        self.cost, self.gain = self.items[:2, chosen].sum(axis=1).tolist()
        # A better set costs at most `cheaper`, or at most `as_cheap` while it meets `greater_needs`.
        self.cheaper = self.cost - self.cost_step + self.noise
        self.as_cheap = self.cost + self.noise
        self.greater_needs = np.concatenate([[self.gain + self.gain_step], self.needs[1:]])

    def run(self, width: int, work: int) -> bool:
        """One pass. True when it dropped nothing that could have been better."""
        states = self.items[:, self.start].sum(axis=1, keepdims=True)
        changes = np.where(self.start, -self.items, self.items)
        undecided = np.ones(len(self.start), dtype=bool)
        trail: list[tuple[int, int, Ints]] = []
        lost, complete = math.inf, True
        for item in self.queue.tolist():
            free = undecided & (self.penalties <= self._largest_useful_penalty())
            if not states.size or not free.any():
                break
            undecided[item] = False
            if not free[item]:
                continue
            free[item] = False
            before = states.shape[1]
            states = np.hstack([states, states + changes[:, item, None]])
            kept = undominated(states)
            states = states[:, kept]
            trail.append((item, before, kept))
            self._look_for_better(states, changes, np.flatnonzero(free), trail)

            bounds = self._bounds(states, free, self.needs)
            alive = bounds <= self.cheaper
            ties = np.flatnonzero(~alive & (bounds <= self.as_cheap))
            if ties.size:
                alive[ties] = self._bounds(states[:, ties], free, self.greater_needs) <= self.as_cheap
            survivors = np.flatnonzero(alive)
            work -= len(survivors) + _STEP_WORK
            if len(survivors) > (room := width if work > 0 else 0):
                by_promise = survivors[self._by_promise(states[:, survivors], bounds[survivors])]
                survivors = np.sort(by_promise[:room])
                lost, complete = min(lost, float(bounds[by_promise[room:]].min())), False
            states = states[:, survivors]
            trail[-1] = (item, before, kept[survivors])
        self.bound = max(self.bound, min(lost, self.cost))
        return complete

    def _largest_useful_penalty(self) -> float:
        raised_bound = self.root_bound + self.prices[0] * (self.greater_needs[0] - self.needs[0])
        return float(max(self.cheaper - self.root_bound, self.as_cheap - raised_bound))

    def _bounds(self, states: Floats, free: Flags, needs: Floats) -> Floats:
        settled = states - self.items[:, free & self.start].sum(axis=1, keepdims=True)
        lacking = needs[:, None] - settled[1:]
        return np.asarray(settled[0] + np.max([each.least_cost(free, lacking) for each in self.relaxations], axis=0))

    def _by_promise(self, states: Floats, bounds: Floats) -> Ints:
        """By bound; where times follow rates all bounds are equal, and the sets nearest the needs come first."""
        distance = mix(self.relaxations[0].weights, np.abs(states[1:] - self.needs[:, None]))
        return np.lexsort((distance, np.floor((bounds - self.root_bound) / (4 * self.noise) + 0.5)))

    def _look_for_better(self, states: Floats, changes: Floats, free: Ints, trail: list[tuple[int, int, Ints]]) -> None:
        """Try each partial set as it is. With one need, also pair each free item with the set that suits it best."""
        columns, totals = np.arange(states.shape[1]), states
        if len(self.needs) == 1:
            partners = np.minimum(np.searchsorted(states[1], self.needs[0] - changes[1, free]), len(columns) - 1)
            columns = np.concatenate([columns, partners])
            totals = np.hstack([states, states[:, partners] + changes[:, free]])
        costs = np.where((totals[1:] >= self.needs[:, None]).all(axis=0), totals[0], np.inf)
        if costs.min() > self.as_cheap:
            return
        winner = int(np.argmax(np.where(costs <= costs.min() + self.noise, totals[1], -np.inf)))
        if costs[winner] >= self.cost - self.noise and totals[1, winner] < self.greater_needs[0]:
            return
        chosen = self.start.copy()
        if winner >= states.shape[1]:
            chosen[free[winner - states.shape[1]]] ^= True
        column = int(columns[winner])
        for item, before, kept in reversed(trail):
            reversed_here, column = divmod(int(kept[column]), before)
            chosen[item] ^= bool(reversed_here)
        self._adopt(chosen)


def undominated(states: Floats, groups: Ints | None = None) -> Ints:
    """The columns by rising cost, without those that another of their group beats.

    With two gains only equal costs are compared.
    """
    order = np.lexsort((*-states[:0:-1], states[0], *([] if groups is None else [groups])))
    last_gain = states[-1, order]
    apart = [] if groups is None else [groups[order]]
    if len(states) > 2:
        apart.append(states[0, order])
    if apart:
        # Each run of columns that may be compared is lifted above all the earlier ones.
        runs = np.cumsum((np.diff(apart, prepend=0) != 0).any(axis=0))
        last_gain = runs * len(order) + np.unique(last_gain, return_inverse=True)[1]
    is_record = last_gain[1:] > np.maximum.accumulate(last_gain)[:-1]
    return order[np.flatnonzero(np.concatenate([[True], is_record]))]
