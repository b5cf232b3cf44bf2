"""What a tree's figures depend on: its leaves by depth, and how far one wrong reading leads from each."""

from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.search_trees.shapes import Shape

Counts = NDArray[np.int64]


@dataclass(frozen=True)
class Profile:
    """One entry for each depth that has leaves.

    An element's distance is the sum, over the checks on its path and over the branches next to its own, of the
    distance to the nearest element of that branch.
    """

    depths: Counts
    leaves: Counts
    distance_sums: Counts
    distance_maxima: Counts


@lru_cache(maxsize=512)
def profile(shape: Shape, size: int) -> Profile:
    depths, distances = _walk(shape, size) if shape.form == "maximal" else _divide(shape, size)
    leaves = np.bincount(depths)
    sums, maxima = np.zeros((2, len(leaves)), np.int64)
    np.add.at(sums, depths, distances)
    np.maximum.at(maxima, depths, distances)
    present = np.flatnonzero(leaves)
    return Profile(present, leaves[present], sums[present], maxima[present])


def _divide(shape: Shape, size: int) -> tuple[Counts, Counts]:
    """Each element's depth and distance in a given tree, or in the minimal form with its few distinct subtrees."""

    @cache
    def subtree(size: int, level: int, start: int) -> tuple[Counts, Counts]:
        if size == 1:
            return np.zeros(1, np.int64), np.zeros(1, np.int64)
        sizes = shape.split(size, level, start)
        # Only a given tree differs from place to place.
        firsts = accumulate(sizes[:-1], initial=start) if shape.leaves else [0] * len(sizes)
        below = [subtree(each, level + 1, first) for each, first in zip(sizes, firsts, strict=True)]
        depths, distances = (np.concatenate(column) for column in zip(*below, strict=True))
        ends = np.repeat(np.cumsum(sizes), sizes)
        starts, places = ends - np.repeat(sizes, sizes), np.arange(size)
        return depths + 1, distances + (starts > 0) * (places - starts + 1) + (ends < size) * (ends - places)

    elements = subtree(size, 0, 0)
    subtree.cache_clear()
    return elements


def _walk(shape: Shape, size: int) -> tuple[Counts, Counts]:
    """The same in the maximal form, where each check parts single elements from the rest of the chain."""
    depths, distances = [], []
    level = start = sum_of_starts = 0
    while size - start > 1:
        sizes = shape.split(size - start, level)
        singles = sizes.count(1)
        for branch in range(singles):
            # At every earlier check this element lay in the last branch, which began at that check's next start.
            earlier = level * (start + branch + 1) - sum_of_starts
            depths.append(level + 1)
            distances.append(earlier + (branch > 0) + (branch < len(sizes) - 1))
        start += singles
        sum_of_starts += start
        level += 1
    return np.array(depths or [0], np.int64), np.array(distances or [0], np.int64)
