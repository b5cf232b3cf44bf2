"""A mean time that no tree can beat."""

import numpy as np

from reportgen.methods.isolation.table import Table

BISECTIONS = 60


def lower_bound(table: Table) -> float:
    return max(_depth_bound(table), _sweep_bound(table)) if len(table.probabilities) > 1 else 0.0


def _depth_bound(table: Table) -> float:
    """Strong when checks divide evenly.

    A leaf at depth d costs at least the d fastest checks, and the depths obey Kraft's inequality Σ2⁻ᵈ ≤ 1. Any price
    put on that inequality gives a bound (Lagrangian relaxation); bisection finds the best price.
    """
    costs = table.probabilities[:, None] * np.cumsum(np.sort(table.times))
    room = 0.5 ** np.arange(1, len(table.times) + 1)
    low, high, bound = 0.0, 4 * float(table.times.sum()), 0.0
    for _ in range(BISECTIONS):
        price = (low + high) / 2
        priced = costs + price * room
        bound = max(bound, float(priced.min(axis=1).sum()) - price)
        if room[priced.argmin(axis=1)].sum() > 1:
            low = price
        else:
            high = price
    return bound


def _sweep_bound(table: Table) -> float:
    """Strong when each check catches few faults.

    Follow the likelier result of every check. Each one rules out at most the probability of its other result, so
    probability leaves that path no faster than with the checks in falling order of that probability per minute. The
    path cannot end while more is left on it than the likeliest group has.
    """
    failing = (table.probabilities[:, None] * table.fails).sum(axis=0)
    removed = np.minimum(failing, 1 - failing).tolist()
    paces = sorted(
        (time / share, share) for time, share in zip(table.times.tolist(), removed, strict=True) if share > 0
    )
    left, last, bound = 1.0, float(table.probabilities.max()), 0.0
    for minutes_per_share, share in paces:
        taken = min(share, left - last)
        if taken <= 0:
            break
        bound += minutes_per_share * taken * (left - taken / 2)
        left -= taken
    return bound
