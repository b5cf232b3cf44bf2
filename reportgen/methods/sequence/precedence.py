"""Checks that can be done only after others (`after`), and the order that respects them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from graphlib import TopologicalSorter
from itertools import count

import numpy as np

from reportgen.description.models import Subsystem
from reportgen.language import Msg
from reportgen.methods.sequence.arrays import Flags, Floats, Ints
from reportgen.methods.thresholds import TOLERANCE
from reportgen.problems import InputError, Problem

# Pairs of a check and a direct or indirect prerequisite: a single chain of 316 checks has about as many.
MOST_PAIRS = 50_000


@dataclass(frozen=True)
class Precedence:
    """`before[i]` holds the positions of the direct and indirect prerequisites of check i."""

    before: tuple[frozenset[int], ...]

    @cached_property
    def pairs(self) -> Ints:
        """Two rows: the checks, in rising order, and under each a prerequisite."""
        pairs = [(check, first) for check, firsts in enumerate(self.before) for first in sorted(firsts)]
        return np.array(pairs, dtype=np.intp).reshape(-1, 2).T

    @cached_property
    def linked(self) -> Ints:
        """The checks that have a prerequisite or are one."""
        return np.unique(self.pairs)

    @property
    def work(self) -> int:
        """About how many numbers are handled to order the checks once."""
        return len(np.unique(self.pairs[1])) * (len(self.before) + len(self.pairs.T))

    def with_prerequisites(self, chosen: Flags) -> Flags:
        checks, firsts = self.pairs
        closed = chosen.copy()
        closed[firsts[chosen[checks]]] = True
        return closed

    def reversed(self) -> "Precedence":
        """For leaving checks out: one can go only with all that need it."""
        later: list[set[int]] = [set() for _ in self.before]
        for check, first in self.pairs.T.tolist():
            later[first].add(check)
        return Precedence(tuple(map(frozenset, later)))

    def among(self, kept: Flags) -> "Precedence":
        """Between the `kept` checks alone, numbered afresh."""
        numbers = {old: new for new, old in enumerate(np.flatnonzero(kept).tolist())}
        return Precedence(tuple(frozenset(numbers[old] for old in self.before[i] if old in numbers) for i in numbers))


def read_precedence(subsystems: Sequence[Subsystem]) -> Precedence | None:
    """None when no check has a prerequisite. The description has been checked for circles."""
    if not any(each.after for each in subsystems):
        return None
    positions = {each.id: position for position, each in enumerate(subsystems)}
    direct = {positions[each.id]: [positions[name] for name in each.after] for each in subsystems}
    before: dict[int, frozenset[int]] = {}
    pairs = 0
    for check in TopologicalSorter(direct).static_order():
        before[check] = frozenset(direct[check]).union(*(before[first] for first in direct[check]))
        pairs += len(before[check])
        if pairs > MOST_PAIRS:
            message = Msg("sequence_problems.too_many_prerequisites", limit=MOST_PAIRS)
            raise InputError([Problem("error", message, ("subsystems", check, "after"))])
    return Precedence(tuple(before[check] for check in direct))


def turns(precedence: Precedence, indexes: Floats, times: Floats, urgency: Ints) -> Ints:
    """The turn in which each check is done, with a row for each trial; those of one turn go by falling index.

    Next comes the set of one check and its undone prerequisites that has the best time-weighted mean index,
    Σ(u·t)/Σt; ties go to the earlier check. Within the set the same rule orders the prerequisites. For u = p/τ this
    is the rule that gives the least mean time to the fault on chains. Checks of greater `urgency` come first.
    """
    rows, positions = np.arange(len(times)), np.arange(times.shape[1])
    checks, firsts = precedence.pairs
    is_prerequisite = np.isin(positions, firsts)
    urgency, turn = urgency.copy(), np.full(times.shape, -1)
    for number in count(0, 2):
        undone = turn < 0
        if not undone.any():
            break
        top = np.where(undone, urgency, -1).max(axis=1, keepdims=True)
        open_now = undone & (urgency == top)
        earlier_time = _over_prerequisites(precedence, times * undone)
        means = (indexes * times + _over_prerequisites(precedence, indexes * times * undone)) / (times + earlier_time)
        bound = open_now & (is_prerequisite | (earlier_time > 0))
        best = np.where(bound, means, -1).max(axis=1, keepdims=True)
        as_good = means >= best - TOLERANCE * np.abs(best)
        leader = np.argmax(bound & as_good, axis=1)
        # A check that neither waits nor is waited for changes no other mean, so all that beat the leader go at once.
        ahead = (means > best + TOLERANCE * np.abs(best)) | (as_good & (positions < leader[:, None]))
        turn[open_now & ~bound & ahead] = number
        led, waits = bound.any(axis=1), earlier_time[rows, leader] > 0
        turn[rows[led & ~waits], leader[led & ~waits]] = number + 1
        # A leader that must wait comes straight after its prerequisites, which now go before everything else.
        waiting = rows[led & waits]
        urgency[waiting, leader[waiting]] += 1
        trial, pair = np.nonzero(checks == leader[waiting, None])
        urgency[waiting[trial], firsts[pair]] = top[waiting[trial], 0] + 2
    return turn


def _over_prerequisites(precedence: Precedence, values: Floats) -> Floats:
    """For each check, the sum of the values of its prerequisites."""
    checks, firsts = precedence.pairs
    starts = np.flatnonzero(np.diff(checks, prepend=-1))
    sums = np.zeros(values.shape)
    sums[:, checks[starts]] = np.add.reduceat(values[:, firsts], starts, axis=1)
    return sums
