"""The tree of least mean time for any table, by dynamic programming over the sets that checks can leave."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.isolation.table import TIE, DependencyTable, Floats, Plan

# Sets times checks. Twenty faults have at most 2²⁰ sets, so twenty checks on them always fit.
BUDGET = 24 * 2**20
# Sets of more than 64 groups are Python integers, which are this much slower than machine words.
WIDE_SET_COST = 64
MOST_GROUPS_INDEXED = 22

Sets = NDArray[Any]


def exact_plan(table: DependencyTable, budget: int = BUDGET) -> Plan | None:
    """C(S) = min over the checks c of t_c·P(S) + C(those of S that pass c) + C(those that fail it).

    None when it would take more work than the budget.
    """
    groups, checks = table.fails.shape
    narrow = groups <= 64
    masks = np.array(table.masks, np.uint64 if narrow else object)
    sets = _reachable(table, masks, budget // max(checks, 1) // (1 if narrow else WIDE_SET_COST))
    if sets is None:
        return None
    position = _finder(sets, groups)
    weights, sizes = _sums(sets, table.probabilities), _sums(sets, np.ones(groups))
    mean, worst = np.zeros((2, len(sets)))
    best = np.zeros(len(sets), np.intp)
    for size in np.unique(sizes[sizes > 1]):
        layer = np.flatnonzero(sizes == size)
        # Pieces that fit the processor's cache.
        for rows in np.array_split(layer, 1 + len(layer) * checks // 2**16):
            failing = masks[:, None] & sets[rows]
            failed, passed = position(failing), position(failing ^ sets[rows])
            means = table.times[:, None] * weights[rows] + mean[failed] + mean[passed]
            means[(failed == rows) | (passed == rows)] = np.inf
            # A tie goes to the shorter worst time, which also gives faults of no weight a sound tree.
            worsts = table.times[:, None] + np.maximum(worst[failed], worst[passed])
            worsts[means > means.min(axis=0) * (1 + TIE)] = np.inf
            best[rows] = worsts.argmin(axis=0)
            chosen = best[rows], np.arange(len(rows))
            mean[rows], worst[rows] = means[chosen], worsts[chosen]
    return table.plan(lambda suspects: int(best[position(np.array([suspects], masks.dtype))[0]]))


def _reachable(table: DependencyTable, masks: Sets, most: int) -> Sets | None:
    """Every set that some results leave, sorted. The order of checks does not matter, so one pass finds them all."""
    sets = np.array([0, table.everything], masks.dtype)
    for mask in masks:
        failing = sets & np.array(mask, masks.dtype)
        sets = np.sort(np.concatenate((sets, failing, sets ^ failing)))
        sets = sets[np.concatenate(([True], sets[1:] != sets[:-1]))]
        if len(sets) > most:
            return None
    return sets


def _finder(sets: Sets, groups: int) -> Callable[[Sets], NDArray[Any]]:
    if groups > MOST_GROUPS_INDEXED:
        return sets.searchsorted
    index = np.zeros(1 << groups, np.int32)
    index[sets] = np.arange(len(sets))
    return lambda wanted: index[wanted.view(np.int64)]


def _sums(sets: Sets, values: Floats) -> Floats:
    """The sum of the members' values for each set, eight members at a time."""
    sums = np.zeros(len(sets))
    for start in range(0, len(values), 8):
        of_octet = np.zeros(1)
        for value in values[start : start + 8]:
            of_octet = np.concatenate((of_octet, of_octet + value))
        sums += of_octet[((sets >> start) & 255).astype(np.intp)]
    return sums
