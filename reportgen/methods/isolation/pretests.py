"""The test that a part gets before it is replaced, when the search has only inferred that it is faulty."""

import math
from typing import NamedTuple

from reportgen.methods.isolation.catalogue import Scope
from reportgen.methods.isolation.search import IsolationSearch


class Pretest(NamedTuple):
    """`time_min` takes in the symptom's own steps too."""

    is_made: bool
    time_min: float


def pretests(scope: Scope, search: IsolationSearch) -> dict[str, Pretest]:
    """A part is not tested again if the last check that failed on the way has read it."""
    posed, read = scope.posed, set()
    last_failed: dict[int, int | None] = {0: None}
    for index, node in enumerate(search.nodes):
        for branch in node.branches:
            check = branch.failed[-1] if branch.failed else last_failed[index]
            if branch.node is not None:
                last_failed[branch.node] = check
            elif branch.suspects and check is not None:
                faults = posed.groups[branch.suspects.bit_length() - 1]
                if len(faults) == 1 and scope.measurements[posed.checks[check]].reads(faults[0]):
                    read.add(faults[0])
    made = {fault: fault in scope.tests and fault not in read for fault in posed.weights}
    return {id: Pretest(it, math.fsum(time for time, _ in scope.test_times(id, it))) for id, it in made.items()}
