"""Whether numbers of leaves at each depth make a search tree."""

from collections.abc import Sequence


def checks_by_level(leaves: Sequence[int], outcomes: Sequence[int]) -> list[int] | None:
    """The fewest checks at each level from the root that hold these leaves; None when no tree has them.

    `leaves` begin at depth 1. A check has from two branches to its level's `outcomes`, whose last value repeats.
    """
    depth = max((level for level, count in enumerate(leaves, 1) if count), default=0)
    fewest, most = [0] * (depth + 1), [0] * (depth + 1)
    for level in reversed(range(depth)):
        width = outcomes[min(level, len(outcomes) - 1)]
        fewest[level] = -(-(leaves[level] + fewest[level + 1]) // width)
        most[level] = (leaves[level] + most[level + 1]) // 2
        if fewest[level] > most[level]:
            return None
    if fewest[0] != 1:
        return None
    checks, below = [], 1
    for level in range(depth):
        checks.append(below)
        below = max(fewest[level + 1], 2 * below - leaves[level])
    return checks
