"""A search as it is followed: rounds of one check or more, each with its branches."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, TypeVar

from reportgen.methods.isolation.problem import Made, Posed
from reportgen.methods.isolation.table import Suspects

State = TypeVar("State")
# The checks to make at once on these suspects, after those checks.
Choose = Callable[[Suspects, Made], Sequence[int]]


class Branch(NamedTuple):
    """The first branch whose checks have all `failed` is taken. It leaves `suspects`, and may lead to a `node`.

    A branch without suspects is that of a prerequisite which no fault of this chart fails.
    """

    failed: tuple[int, ...]
    suspects: Suspects
    node: int | None = None


@dataclass
class Node:
    """`elapsed` and `readings` run from the start of the search to the end of this round."""

    checks: tuple[int, ...]
    time: float
    elapsed: float
    readings: int
    branches: list[Branch] = field(default_factory=list)


@dataclass(frozen=True)
class IsolationSearch:
    """The nodes are in the order of printing: depth first, the branch on which all checks pass leading."""

    posed: Posed
    nodes: Sequence[Node]

    @cached_property
    def last_nodes(self) -> dict[int, int]:
        """For each group, the node that ends its search. Empty when there is nothing to search."""
        return {
            branch.suspects.bit_length() - 1: index
            for index, node in enumerate(self.nodes)
            for branch in node.branches
            if branch.node is None and branch.suspects
        }

    @cached_property
    def reached(self) -> list[float]:
        """The probability of coming to each node."""
        reached = [0.0] * len(self.nodes)
        for index in reversed(range(len(self.nodes))):
            reached[index] = math.fsum(
                self.posed.probabilities[each.suspects.bit_length() - 1] if each.node is None else reached[each.node]
                for each in self.nodes[index].branches
                if each.suspects
            )
        return reached

    @property
    def mean_time(self) -> float:
        return math.fsum(share * node.time for share, node in zip(self.reached, self.nodes, strict=True))

    def ends(self) -> Iterator[tuple[str, int | None, Node]]:
        """Each fault in the description's order, with the number of its last step and that step."""
        groups = {fault: position for position, group in enumerate(self.posed.groups) for fault in group}
        for fault in self.posed.weights:
            last = self.last_nodes.get(groups[fault])
            yield (fault, None, Node((), 0.0, 0.0, 0)) if last is None else (fault, last + 1, self.nodes[last])


def divide(posed: Posed, suspects: Suspects, checks: Sequence[int]) -> list[Branch]:
    """The branches of a round, each failure ahead of the pass of the same check."""
    branches = [Branch((), suspects)]
    for check in checks:
        finer = []
        for failed, left, _ in branches:
            if posed.divides(check, left):
                failing = left & posed.masks[check]
                finer += [Branch((*failed, check), failing), Branch(failed, left ^ failing)]
            else:
                finer.append(Branch(failed, left))
        branches = finer
    return [Branch((check,), 0) for check in checks if not suspects & posed.masks[check]] + branches


def grow(posed: Posed, choose: Choose) -> IsolationSearch:
    """The search that a rule gives."""
    awaited = {first for firsts in posed.needs for first in firsts}

    def expand(state: tuple[Suspects, Made]) -> tuple[Sequence[int], list[tuple[Branch, tuple[Suspects, Made]]]]:
        suspects, made = state
        checks = sorted(choose(suspects, made))
        made |= sum(1 << check for check in checks if check in awaited)
        return checks, [(branch, (branch.suspects, made)) for branch in divide(posed, suspects, checks)]

    return unfold(posed, (posed.everything, 0), expand)


def unfold(
    posed: Posed, root: State, expand: Callable[[State], tuple[Sequence[int], Sequence[tuple[Branch, State]]]]
) -> IsolationSearch:
    """`expand` gives a state's round and each branch's own state. A search may be of any depth."""
    nodes: list[Node] = []
    start = Node((), 0.0, 0.0, 0, [Branch((), posed.everything)])
    waiting = [(root, start, 0)] if len(posed.groups) > 1 else []
    while waiting:
        state, before, place = waiting.pop()
        before.branches[place] = before.branches[place]._replace(node=len(nodes))
        checks, branches = expand(state)
        time = max(posed.times[check] for check in checks)
        node = Node(tuple(checks), time, before.elapsed + time, before.readings + len(checks))
        nodes.append(node)
        for place, (branch, following) in enumerate(branches):
            node.branches.append(branch._replace(node=None))
            if branch.suspects & (branch.suspects - 1):
                waiting.append((following, node, place))
    return IsolationSearch(posed, nodes)


def one_by_one(posed: Posed, rule: Callable[[Suspects], int]) -> IsolationSearch:
    """The check that the rule picks, but first any of its prerequisites that the path has not made."""
    return grow(posed, lambda suspects, made: [posed.first_due(rule(suspects), made)])


def in_order(posed: Posed, order: Sequence[int]) -> IsolationSearch:
    """The checks in this order, each after its prerequisites, skipping any whose result is already known."""
    # A check that was skipped tells nothing further on either, so each branch goes on from where its step stood.
    places = {posed.everything: 0}

    def choose(suspects: Suspects, made: Made) -> list[int]:
        place = places.pop(suspects)
        while not posed.divides(order[place], suspects):
            place += 1
        check = posed.first_due(order[place], made)
        failing = suspects & posed.masks[check]
        places[failing] = places[suspects ^ failing] = place
        return [check]

    return grow(posed, choose)
