"""The problem in numbers: which check fails for which group of faults."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.search_trees import number_nodes

Floats = NDArray[np.float64]
# A set of groups, as the bits of an integer.
Suspects = int
# The check to make on each set of two or more suspects that the search meets.
Plan = dict[Suspects, int]
# Sums that differ by less than this share are a tie.
TIE = 1e-12


@dataclass(frozen=True)
class DependencyTable:
    """`fails[group, check]`. No two groups have the same row, and the groups' probabilities add up to 1."""

    fails: NDArray[np.bool_]
    probabilities: Floats
    times: Floats

    @property
    def everything(self) -> Suspects:
        return (1 << len(self.probabilities)) - 1

    @cached_property
    def masks(self) -> list[Suspects]:
        """For each check, the groups that fail it."""
        return [int.from_bytes(np.packbits(column, bitorder="little").tobytes(), "little") for column in self.fails.T]

    def members(self, suspects: Suspects) -> NDArray[np.intp]:
        octets = np.frombuffer(suspects.to_bytes(len(self.probabilities) // 8 + 1, "little"), np.uint8)
        return np.unpackbits(octets, bitorder="little").nonzero()[0]

    def split(self, suspects: Suspects, check: int) -> tuple[Suspects, Suspects]:
        """Those left when the check passes, and when it fails."""
        return suspects & ~self.masks[check], suspects & self.masks[check]

    def plan(self, choose: Callable[[Suspects], int]) -> Plan:
        """The tree that a rule grows, in the order of its steps."""
        plan: Plan = {}

        def following(suspects: Suspects) -> Sequence[Suspects]:
            plan[suspects] = choose(suspects)
            return list(unresolved(*self.split(suspects, plan[suspects])))

        number_nodes(list(unresolved(self.everything)), following)
        return plan

    def times_to_find(self, plan: Plan) -> Floats:
        times = np.zeros(len(self.probabilities))
        for suspects, check in plan.items():
            times[self.members(suspects)] += self.times[check]
        return times

    def mean_time(self, plan: Plan) -> float:
        return float((self.probabilities * self.times_to_find(plan)).sum())


def unresolved(*sets: Suspects) -> Iterator[Suspects]:
    return (suspects for suspects in sets if suspects.bit_count() > 1)
