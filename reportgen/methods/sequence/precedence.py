"""Checks that can be done only after others (`after`), and the order that respects them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from graphlib import TopologicalSorter
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reportgen.description.models import Subsystem
from reportgen.language import Msg
from reportgen.methods.sequence.arrays import Flags, Floats, Ints, levels
from reportgen.methods.thresholds import TOLERANCE
from reportgen.problems import InputError, Problem

# Pairs of a check and a direct or indirect prerequisite: a single chain of 316 checks has about as many.
MOST_PAIRS = 50_000
_NO_LEADER = 2**30


@dataclass(frozen=True)
class _Families:
    """Checks that are linked, directly or not, make a family. A column stands for each of the `members`, by family.

    `checks` and `firsts` are the pairs of `Precedence`, as columns.
    """

    members: Ints
    family: Ints
    starts: Ints
    checks: Ints
    firsts: Ints

    def largest(self, values: NDArray[Any]) -> NDArray[Any]:
        """For each column, the largest value in its family."""
        return np.asarray(np.maximum.reduceat(values, self.starts, axis=1)[:, self.family])

    def over_prerequisites(self, values: Floats) -> Floats:
        """For each column, the sum of the values of its prerequisites."""
        starts = np.flatnonzero(np.diff(self.checks, prepend=-1))
        sums = np.zeros(values.shape)
        sums[:, self.checks[starts]] = np.add.reduceat(values[:, self.firsts], starts, axis=1)
        return sums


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

    @cached_property
    def families(self) -> _Families:
        from scipy.sparse import coo_array, csgraph

        size = len(self.before)
        _, labels = csgraph.connected_components(coo_array((np.ones(len(self.pairs.T)), self.pairs), (size, size)))
        members = self.linked[np.argsort(labels[self.linked], kind="stable")]
        columns = np.zeros(size, dtype=np.intp)
        columns[members] = np.arange(len(members))
        checks, firsts = columns[self.pairs][:, np.argsort(columns[self.pairs[0]], kind="stable")]
        is_start = np.diff(labels[members], prepend=-1) != 0
        return _Families(members, np.cumsum(is_start) - 1, np.flatnonzero(is_start), checks, firsts)

    @property
    def work(self) -> int:
        """About how many numbers are handled to order the checks once."""
        families = self.families
        rounds = np.bincount(families.family[np.unique(families.firsts)]).max()
        return int(rounds) * (len(families.members) + len(families.checks))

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
    size = times.shape[1]
    means, leaders = indexes.copy(), np.tile(np.arange(size), (len(times), 1))
    rounds = np.zeros(times.shape, dtype=np.intp)
    if precedence.pairs.size:
        own = precedence.families.members
        found = _within_families(precedence.families, indexes[:, own], times[:, own], urgency[:, own])
        means[:, own], leaders[:, own], rounds[:, own] = found
    # Families do not affect each other, so their orders merge by the worst set that each check had to wait for.
    turn = (urgency.max() - urgency) * size + levels(-np.log(np.maximum(means, np.finfo(float).tiny)))
    return np.asarray((turn * size + leaders) * (rounds.max() + 1) + rounds)


def _within_families(families: _Families, indexes: Floats, times: Floats, urgency: Ints) -> tuple[Floats, Ints, Ints]:
    """Orders all the families at once.

    Gives for each check the mean and the leading check of the worst set taken up to its own, and its round.
    """
    positions = np.broadcast_to(families.members, times.shape)
    is_prerequisite = np.isin(np.arange(times.shape[1]), families.firsts)
    # Within a set that is being taken, the prerequisites go to a greater depth, which comes first.
    deepest, depth = 2 * times.shape[1] + 1, np.zeros(times.shape, dtype=np.intp)
    worst_means, worst_leaders = np.full(times.shape, np.inf), np.full(times.shape, -1)
    rounds, weighted = np.full(times.shape, -1), indexes * times
    for number in count(0, 2):
        undone = rounds < 0
        if not undone.any():
            break
        priority = np.where(undone, urgency * deepest + depth, -1)
        open_now = undone & (priority == families.largest(priority))
        earlier_time = families.over_prerequisites(times * undone)
        means = (weighted + families.over_prerequisites(weighted * undone)) / (times + earlier_time)
        waits = earlier_time > 0
        bound = open_now & (is_prerequisite | waits)
        best = families.largest(np.where(bound, means, -1))
        leaders = -families.largest(np.where(bound & (means >= best * (1 - TOLERANCE)), -positions, -_NO_LEADER))
        # A check that neither waits nor is waited for changes no other mean, so all that beat the leader go at once.
        ahead = open_now & ~bound & _beats(means, positions, best, leaders)
        set_means, set_leaders = np.where(ahead, means, best), np.where(ahead, positions, leaders)
        worse = open_now & (depth == 0) & _beats(worst_means, worst_leaders, set_means, set_leaders)
        worst_means[worse], worst_leaders[worse] = set_means[worse], set_leaders[worse]

        leads = positions == leaders
        rounds[ahead], rounds[leads & ~waits] = number, number + 1
        trial, pair = np.nonzero((leads & waits)[:, families.checks])
        depth[trial, families.firsts[pair]] = depth[trial, families.checks[pair]] + 2
        depth[leads & waits] += 1
    return worst_means, worst_leaders, rounds


def _beats(means: Floats, positions: Ints, other_means: Floats, other_positions: Ints) -> Flags:
    margin = TOLERANCE * np.abs(other_means)
    return (means > other_means + margin) | ((means >= other_means - margin) & (positions < other_positions))
