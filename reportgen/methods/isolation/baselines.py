"""The plain searches that a technician would make without a chart."""

import numpy as np

from reportgen.methods.isolation.problem import Posed
from reportgen.methods.isolation.search import IsolationSearch, in_order, one_by_one
from reportgen.methods.isolation.table import Suspects


def listed_search(posed: Posed) -> IsolationSearch:
    """The checks in the order of the description, skipping any whose result is already known."""
    return in_order(posed, range(len(posed.checks)))


def halving_search(posed: Posed) -> IsolationSearch:
    """The check that divides the suspects most evenly by number; the first listed on a tie."""
    if posed.kind == "tree":
        # Subsystems do not overlap, so the largest that is left divides most evenly.
        def size(check: int) -> int:
            subsystem = posed.within[check]
            return len(posed.detected[check if subsystem is None else subsystem])

        return in_order(posed, sorted(range(len(posed.checks)), key=size, reverse=True))
    table = posed.table

    def most_even(suspects: Suspects) -> int:
        members = table.members(suspects)
        return int(np.argmin(np.abs(2 * table.fails[members].sum(axis=0) - len(members))))

    return one_by_one(posed, most_even)
