"""How a check divides a stretch of equally likely elements."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from reportgen.methods.search_trees.given import given_splits


@dataclass(frozen=True)
class Shape:
    """`outcomes` has a value for each level from the root, which is level 0; the last one repeats.

    With `leaves`, the tree is the one that has so many at each depth, whatever the `form`.
    """

    outcomes: tuple[int, ...]
    form: Literal["minimal", "maximal"]
    leaves: tuple[int, ...] = ()

    @cached_property
    def _given(self) -> dict[tuple[int, int], tuple[int, ...]]:
        return given_splits(self.leaves, self.outcomes)

    def outcomes_at(self, level: int) -> int:
        return self.outcomes[min(level, len(self.outcomes) - 1)]

    def split(self, size: int, level: int, start: int = 0) -> tuple[int, ...]:
        """The sizes of the branches, in signal order, of a check among two or more elements that follow `start`."""
        if self.leaves:
            return self._given[level, start]
        branches = self.outcomes_at(level)
        if size <= branches:
            return (1,) * size
        if self.form == "maximal":
            return (1,) * (branches - 1) + (size - branches + 1,)
        return self._even_split(size, level)

    def _even_split(self, size: int, level: int) -> tuple[int, ...]:
        """Fills every level but the last, and shares the fewest possible last checks evenly among the branches."""
        branches = self.outcomes_at(level)
        places = 1
        while places * self.outcomes_at(level) < size:
            places *= self.outcomes_at(level)
            level += 1
        gain = self.outcomes_at(level) - 1
        last_checks = -((places - size) // gain)
        each, extra = divmod(last_checks, branches)
        sizes = [places // branches + gain * (each + (branch < extra)) for branch in range(branches)]
        # One of the last checks may have outcomes to spare.
        sizes[min(last_checks, branches) - 1] -= sum(sizes) - size
        return tuple(sizes)
