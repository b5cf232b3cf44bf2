"""A mean time that no tree can beat. Each bound puts a price on a constraint that every tree obeys (Lagrange)."""

import math
from collections.abc import Callable

import numpy as np

from reportgen.methods.isolation.table import DependencyTable, Floats

BISECTIONS = 40
# A high price would magnify the rounding error of the entropy, so a little less is asked for.
ENTROPY_MARGIN = 1e-12


def lower_bound(table: DependencyTable) -> float:
    """The larger of the bounds from the paths and from the information needed."""
    return max(_path_bound(table), _information_bound(table)) if len(table.probabilities) > 1 else 0.0


def _path_bound(table: DependencyTable) -> float:
    """Strong when checks catch very few faults, or half of them. The depths of a tree obey Kraft's Σ2⁻ᵈ ≤ 1."""
    costs = table.probabilities[:, None] * _least_path_times(table)
    room = 0.5 ** np.arange(1, len(table.times) + 1)

    def relaxed(price: float) -> tuple[float, float]:
        depths = (costs + price * room).argmin(axis=1)
        return float(costs[np.arange(len(depths)), depths].sum()), float(room[depths].sum()) - 1

    return _best_price(table, relaxed)


def _least_path_times(table: DependencyTable) -> Floats:
    """For each group and each number of checks from 1, a time that such a path to the group cannot beat.

    The path holds a check that parts the group from each other group. Each of those is charged what is left of the
    fastest check that would do, and the charge is taken off all such checks (dual ascent for a set cover).
    """
    fails = table.fails
    one_way = fails.astype(float) @ ~fails.T
    nearest_first = np.argsort(one_way + one_way.T, axis=1, kind="stable")[:, 1:]
    charged, left = np.zeros(len(fails)), np.tile(table.times, (len(fails), 1))
    for others in nearest_first.T:
        parting = fails ^ fails[others]
        unpaid = np.flatnonzero(~(parting & (left == 0)).any(axis=1))
        charges = np.where(parting[unpaid], left[unpaid], np.inf).min(axis=1)
        charged[unpaid] += charges
        left[unpaid] -= charges[:, None] * parting[unpaid]
    return np.maximum(np.cumsum(np.sort(table.times)), charged[:, None] + np.cumsum(np.sort(left), axis=1))


def _information_bound(table: DependencyTable) -> float:
    """Strong between those cases. The checks must yield the entropy of the faults.

    A check that is made with probability W, and whose rarer result has probability q among all the faults, yields at
    most W·h(min(½, q/W)) bits, h being the binary entropy.
    """
    probabilities = table.probabilities[:, None]
    needed = float(_bits(probabilities).sum()) - ENTROPY_MARGIN
    rarer = np.minimum((probabilities * table.fails).sum(axis=0), (probabilities * ~table.fails).sum(axis=0))

    def relaxed(price: float) -> tuple[float, float]:
        # The q/W at which one more use of the check just pays for its time.
        paying = -np.expm1(-math.log(2) * table.times / price)
        made = np.where(paying < 0.5, np.minimum(1, rarer / paying), 0)
        share = np.maximum(rarer, paying)
        return float((made * table.times).sum()), needed - float((made * (_bits(share) + _bits(1 - share))).sum())

    return _best_price(table, relaxed)


def _bits(shares: Floats) -> Floats:
    return -shares * np.log2(np.where(shares > 0, shares, 1))


def _best_price(table: DependencyTable, relaxed: Callable[[float], tuple[float, float]]) -> float:
    """`relaxed` gives the least time at a price, and by how much it breaks the constraint. Any price gives a bound."""
    low, high, bound = 1e-6 * float(table.times.min()), 1e3 * float(table.times.sum()), 0.0
    for _ in range(BISECTIONS):
        price = math.sqrt(low * high)
        time, breach = relaxed(price)
        bound = max(bound, time + price * breach)
        low, high = (price, high) if breach > 0 else (low, price)
    return bound
