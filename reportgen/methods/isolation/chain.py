"""The tree of least mean time for units in series, by dynamic programming over intervals."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from reportgen.methods.isolation.table import TIE, DependencyTable, Floats, Plan, Suspects


def chain_order(table: DependencyTable) -> tuple[NDArray[np.intp], NDArray[np.intp]] | None:
    """The groups and the checks in signal order.

    None unless the table is a chain: each check fails for all that the one before it does, and for one more.
    """
    groups, checks = table.fails.shape
    units = np.argsort(-table.fails.sum(axis=1), kind="stable")
    outputs = np.argsort(table.fails.sum(axis=0), kind="stable")
    staircase = ~np.tri(groups, checks, -1, bool)
    if checks != groups - 1 or not np.array_equal(table.fails[np.ix_(units, outputs)], staircase):
        return None
    return units, outputs


def chain_plan(table: DependencyTable) -> Plan | None:
    """C(I) = min over the outputs c within I of t_c·P(I) + C(up to c) + C(after c). None unless it is a chain."""
    if (order := chain_order(table)) is None:
        return None
    units, outputs = order
    cuts = _best_cuts(table.probabilities[units], table.times[outputs])
    positions = np.argsort(units)

    def choose(suspects: Suspects) -> int:
        interval = positions[table.members(suspects)]
        return int(outputs[cuts[len(interval)][interval.min()]])

    return table.plan(choose)


def _best_cuts(probabilities: Floats, times: Floats) -> dict[int, list[int]]:
    """The output to check in each interval, as `cuts[length][first unit]`.

    Every cut is tried: with unequal times the best one does not move steadily with the interval, as Knuth's shortcut
    needs. Ties go to the shorter worst time, which also gives faults of no weight a sound tree, then to the middle.
    """
    count = len(probabilities)
    # Mean and worst time of each interval, kept by its first unit and by its last so that both halves are slices.
    by_first, by_last = np.zeros((2, 2, count, count + 1))
    weights = probabilities
    cuts = {}
    for length in range(2, count + 1):
        firsts = np.arange(count - length + 1)
        weights = weights[:-1] + probabilities[length - 1 :]
        left = by_first[:, : len(firsts), 1:length]
        right = by_last[:, length - 1 :, length - 1 : 0 : -1]
        own = sliding_window_view(times, length - 1)
        means = weights[:, None] * own + left[0] + right[0]
        worsts = own + np.maximum(left[1], right[1])
        worsts[means > means.min(axis=1, keepdims=True) * (1 + TIE)] = np.inf
        tied = worsts <= worsts.min(axis=1, keepdims=True) * (1 + TIE)
        best = np.where(tied, np.abs(2 * np.arange(1, length) - length), length).argmin(axis=1)
        by_first[:, : len(firsts), length] = by_last[:, length - 1 :, length] = (
            means[firsts, best],
            worsts[firsts, best],
        )
        cuts[length] = (firsts + best).tolist()
    return cuts
