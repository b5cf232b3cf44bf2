"""A search that finds the subsystem first and then the part, for a tree of parts too large to solve exactly."""

import math
from collections.abc import Iterator, Sequence
from graphlib import TopologicalSorter
from itertools import accumulate

import numpy as np

from reportgen.methods.isolation.problem import Posed
from reportgen.methods.isolation.search import IsolationSearch, in_order
from reportgen.methods.sequence.precedence import Precedence, turns

# A part is checked ahead of its subsystem when its probability per minute is so many times the subsystem's.
LEADS = (math.inf, 3, 1, 0.5)


def by_subsystem(posed: Posed) -> IsolationSearch:
    """Subsystems by falling probability per minute, and likewise the parts of the one that fails."""
    orders = dict.fromkeys(tuple(_order(posed, lead)) for lead in LEADS)
    return min((in_order(posed, order) for order in orders), key=lambda search: search.mean_time)


def _order(posed: Posed, lead: float) -> Iterator[int]:
    weights = [math.fsum(posed.probabilities[group] for group in groups) for groups in posed.detected]
    sizes = [len(groups) for groups in posed.detected]
    times, awaited = posed.times, {first for firsts in posed.needs for first in firsts}
    # The checks that are made until one fails, each with those that then follow it, the best last.
    parts: dict[int, list[int]] = {check: [] for check, within in enumerate(posed.within) if within is None}
    for check in sorted(range(len(times)), key=lambda check: (weights[check] / times[check], -check)):
        if (within := posed.within[check]) is not None:
            parts[within].append(check)
    for subsystem, own in list(parts.items()):
        while own and weights[own[-1]] / times[own[-1]] / lead > weights[subsystem] / times[subsystem]:
            weights[subsystem] = max(0.0, weights[subsystem] - weights[own[-1]])
            sizes[subsystem] -= 1
            parts[own.pop()] = []
        parts_are_faster = len(own) == sizes[subsystem] and sum(times[part] for part in own) <= times[subsystem]
        if parts_are_faster and subsystem not in awaited:
            del parts[subsystem]
            parts |= {check: [] for check in own}

    def with_best_last(order: list[int], groups: int) -> list[int]:
        covers_all = sum(sizes[check] for check in order) == groups
        return _with_best_last(posed, weights, order, awaited) if covers_all else order

    for subsystem in with_best_last(_ranked(posed, weights, list(parts)), len(posed.groups)):
        yield subsystem
        yield from with_best_last(parts[subsystem][::-1], sizes[subsystem])


def _ranked(posed: Posed, weights: Sequence[float], checks: Sequence[int]) -> list[int]:
    """By the rule of the check sequence: next, the check and undone prerequisites with the best Σp/Σt."""
    times = np.array([posed.times[check] for check in checks])
    indexes = np.array([weights[check] for check in checks]) / times
    turn = np.zeros(len(checks), int)
    if any(posed.needs[check] for check in checks):
        places = {check: place for place, check in enumerate(checks)}
        direct = {places[check]: [places[first] for first in posed.needs[check]] for check in checks}
        before: dict[int, frozenset[int]] = {}
        for place in TopologicalSorter(direct).static_order():
            before[place] = frozenset(direct[place]).union(*(before[first] for first in direct[place]))
        precedence = Precedence(tuple(before[place] for place in direct))
        (turn,) = turns(precedence, indexes[None], times[None], turn[None])
    return [checks[place] for place in np.lexsort((-indexes, turn))]


def _with_best_last(posed: Posed, weights: Sequence[float], order: list[int], awaited: set[int]) -> list[int]:
    """When the checks cover all the faults the last is not made, so the one whose omission saves most goes there."""
    savings = {}
    later_time = later_weight = 0.0
    for check in reversed(order):
        later_weight += weights[check]
        if check not in awaited:
            savings[check] = posed.times[check] * later_weight - weights[check] * later_time
        later_time += posed.times[check]
    last = max(savings, key=savings.__getitem__, default=None)
    return sorted(order, key=lambda check: check == last)


def pro_rata_bound(posed: Posed) -> float:
    """A mean time that no search can beat.

    Each check's time is shared among the faults that it detects, by their probabilities, and a fault's price is its
    least share. Until a check fails, the time spent is at least the price of the faults cleared, and falling
    probability per price is the best order for that (Smith's rule). One fault, found by elimination, pays nothing.
    """
    minutes_per_share = [math.inf] * len(posed.groups)
    for time, groups in zip(posed.times, posed.detected, strict=True):
        if weight := math.fsum(posed.probabilities[group] for group in groups):
            for group in groups:
                minutes_per_share[group] = min(minutes_per_share[group], time / weight)
    priced = sorted(pair for pair in zip(minutes_per_share, posed.probabilities, strict=True) if pair[0] < math.inf)
    prices = [rate * share for rate, share in priced]
    shares = [share for _, share in priced]
    waiting = math.fsum(share * spent for share, spent in zip(shares, accumulate(prices), strict=True))
    return waiting - max((share * price for share, price in zip(shares, prices, strict=True)), default=0.0)
