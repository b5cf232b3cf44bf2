"""Step numbers, in the order in which a procedure is printed."""

from collections.abc import Callable, Hashable, Sequence
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)


def number_nodes(roots: Sequence[Node], following: Callable[[Node], Sequence[Node]]) -> dict[Node, int]:
    """Numbers from 1, depth first, so that a step's first branch is the next step. A tree may be of any depth."""
    numbers: dict[Node, int] = {}
    waiting = list(reversed(roots))
    while waiting:
        node = waiting.pop()
        if node not in numbers:
            numbers[node] = len(numbers) + 1
            waiting += reversed(following(node))
    return numbers
