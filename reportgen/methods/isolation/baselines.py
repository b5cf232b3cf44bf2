"""The plain searches that a technician would make without a chart."""

import numpy as np

from reportgen.methods.isolation.table import Plan, Suspects, Table


def listed_plan(table: Table) -> Plan:
    """The checks in the order of the description, skipping any whose result is already known."""
    return table.plan(lambda suspects: next(n for n, mask in enumerate(table.masks) if 0 < suspects & mask < suspects))


def halving_plan(table: Table) -> Plan:
    """The check that divides the suspects most evenly by number; the first listed on a tie."""

    def most_even(suspects: Suspects) -> int:
        members = table.members(suspects)
        return int(np.argmin(np.abs(2 * table.fails[members].sum(axis=0) - len(members))))

    return table.plan(most_even)
