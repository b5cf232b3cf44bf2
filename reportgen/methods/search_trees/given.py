"""A tree that is given by its number of leaves at each depth: the incomplete form of Romanenko 2015."""

from collections.abc import Sequence
from itertools import accumulate

from reportgen.description.leaves import checks_by_level


def given_splits(leaves: Sequence[int], outcomes: Sequence[int]) -> dict[tuple[int, int], tuple[int, ...]]:
    """The sizes of each check's branches, by its level and the number of elements before it.

    The counts do not say where a leaf stands: the shallower ones are put first in signal order.
    """
    checks = checks_by_level(leaves, outcomes)
    if checks is None:
        raise ValueError("these leaves make no tree")
    splits = {}
    before = list(accumulate(leaves, initial=0))
    below: list[int] = []
    for level in reversed(range(len(checks))):
        branches = [1] * leaves[level] + below
        each, extra = divmod(len(branches), checks[level])
        start, taken, below = before[level], 0, []
        for check in range(checks[level]):
            sizes = tuple(branches[taken : taken + each + (check < extra)])
            splits[level, start] = sizes
            below.append(sum(sizes))
            start, taken = start + sum(sizes), taken + len(sizes)
    return splits
