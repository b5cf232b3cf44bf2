"""The rounds of a joint search, in which several specialists each make a check at the same time."""

import math
from collections.abc import Iterator
from itertools import islice

from reportgen.methods.isolation.chain_rounds import chain_rounds
from reportgen.methods.isolation.rounds import best_rounds
from reportgen.methods.isolation.search import Branch, IsolationSearch, unfold
from reportgen.methods.thresholds import at_least


def joint_searches(alone: IsolationSearch, most_people: int) -> Iterator[tuple[IsolationSearch, bool]]:
    """For two people and each larger crew: the search, and whether it is proven to have the least mean time.

    Past the budget of the exact methods, neighbouring steps of the search of one specialist are made at once.
    """
    posed = alone.posed
    search, within_budget, optimal = alone, True, True
    for people in range(2, most_people + 1):
        if people <= sum(posed.people):
            best = (chain_rounds(posed, people) or best_rounds(posed, people)) if within_budget else None
            optimal = within_budget = best is not None
            search = best or min(search, merged_steps(alone, people), key=lambda each: each.mean_time)
        yield search, optimal


def merged_steps(alone: IsolationSearch, people: int) -> IsolationSearch:
    """Each round is a step and the likeliest of those that follow it, as many as give the least mean time."""
    nodes = alone.nodes
    costs, rounds = [math.inf] * len(nodes), [frozenset[int]()] * len(nodes)
    for first in reversed(range(len(nodes))):
        for steps, following in islice(_widening(alone, first, people), people):
            own = alone.reached[first] * max(nodes[step].time for step in steps)
            cost = own + sum(costs[step] for step in following)
            if not at_least(cost, costs[first]):
                costs[first], rounds[first] = cost, frozenset(steps)

    def branches(step: int, within: frozenset[int], failed: tuple[int, ...]) -> Iterator[tuple[Branch, int]]:
        for branch in nodes[step].branches:
            if branch.node is not None and branch.node in within:
                yield from branches(branch.node, within, failed + branch.failed)
            else:
                yield Branch(failed + branch.failed, branch.suspects), branch.node or 0

    def expand(first: int) -> tuple[list[int], list[tuple[Branch, int]]]:
        checks = dict.fromkeys(nodes[step].checks[0] for step in sorted(rounds[first]))
        return list(checks), list(branches(first, rounds[first], ()))

    return unfold(alone.posed, 0, expand)


def _widening(alone: IsolationSearch, first: int, people: int) -> Iterator[tuple[list[int], list[int]]]:
    """Ever more steps from the first, with the steps that follow them. No check joins its own prerequisite."""
    nodes, needs = alone.nodes, alone.posed.needs
    steps, following = [], [first]
    step: int | None = first
    while step is not None:
        steps.append(step)
        following.remove(step)
        following += (branch.node for branch in nodes[step].branches if branch.node is not None)
        yield steps, following
        checks = {nodes[each].checks[0] for each in steps}
        ready = (each for each in following if checks.isdisjoint(needs[nodes[each].checks[0]]))
        ready = (each for each in ready if alone.posed.can_share({*checks, nodes[each].checks[0]}, people))
        step = max(ready, key=alone.reached.__getitem__, default=None)
