"""One option for each element, at the least cost within a budget of failures: a multiple-choice knapsack."""

from dataclasses import dataclass

import numpy as np

from reportgen.methods.distributions import Floats
from reportgen.methods.policy.steps import Indices

# The answer is exact while no more partial choices than this are in the running; past it the likeliest are kept.
_MOST_PARTIAL = 400
_ROUNDING = 1e-12


@dataclass(frozen=True)
class KnapsackChoice:
    """`price` is what one failure less costs at the margin: zero when the budget does not bind."""

    picks: Indices
    cost: float
    failures: float
    price: float = 0.0


def cheapest(costs: Floats, failures: Floats, budget: float) -> KnapsackChoice:
    """Rows are elements and columns their options. When nothing is within the budget, the fewest failures."""
    rows = np.arange(len(costs))

    def choice(picks: Indices, price: float = 0.0) -> KnapsackChoice:
        return KnapsackChoice(picks, float(costs[rows, picks].sum()), float(failures[rows, picks].sum()), price)

    over = choice(costs.argmin(1))
    if over.failures <= budget:
        return over
    within = choice(np.lexsort((costs, failures))[:, 0])
    if within.failures > budget and within.failures == over.failures:
        return over
    # Walk the convex hull to the two choices on either side of the budget; the slope between them is the price.
    while True:
        price = (within.cost - over.cost) / (over.failures - within.failures)
        between = choice((costs + price * failures).argmin(1))
        on_line = (over.cost + price * over.failures) * (1 - _ROUNDING)
        if between.cost + price * between.failures >= on_line:
            break
        if between.failures <= budget:
            within = between
        else:
            over = between
    if within.failures > budget:
        return choice(within.picks, price)
    better = _off_the_hull(costs, failures, budget, price, within.cost)
    return choice(within.picks if better is None else better, price)


def _off_the_hull(costs: Floats, failures: Floats, budget: float, price: float, to_beat: float) -> Indices | None:
    """Dynamic programming over the partial choices that no other beats on both counts and that the bound allows."""
    priced = costs + price * failures
    regrets = priced - priced.min(1, keepdims=True)
    gap = to_beat - (priced.min(1).sum() - price * budget)
    fewest = np.where(regrets <= max(gap, 0), failures, np.inf).min(1)
    still_to_come = fewest.sum() - fewest.cumsum()
    # The cost, failures and regret of each partial choice.
    partial = np.zeros((3, 1))
    trail = []
    for row, terms in enumerate(np.stack((costs, failures, regrets), 1)):
        grown = (partial[:, :, None] + terms[:, None, :]).reshape(3, -1)
        kept = np.flatnonzero((grown[2] <= gap) & (grown[1] + still_to_come[row] <= budget))
        if not kept.size:
            return None
        kept = kept[np.lexsort((grown[1, kept], grown[0, kept]))]
        kept = kept[grown[1, kept] < np.minimum.accumulate(np.append(np.inf, grown[1, kept[:-1]]))]
        kept = kept[np.argsort(grown[2, kept], kind="stable")[:_MOST_PARTIAL]]
        partial = grown[:, kept]
        trail.append(kept)
    best = int(partial[0].argmin())
    if partial[0, best] >= to_beat:
        return None
    picks = []
    for kept in reversed(trail):
        best, pick = divmod(int(kept[best]), costs.shape[1])
        picks.append(pick)
    return np.array(picks[::-1])
