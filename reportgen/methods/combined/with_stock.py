"""The availability takes every spare to be at hand, while the stock meets only a share of the demands."""

import math

from reportgen.description.equipment import EquipmentTree
from reportgen.methods.combined.results import WithStock
from reportgen.methods.redundancy import RedundantGroup
from reportgen.methods.results import Inputs


def with_stock(inputs: Inputs) -> WithStock | None:
    """The availability's own formulas, with the mean wait for the part added to each downtime."""
    availability, spares = inputs.availability, inputs.spares
    if not (availability and availability.value and spares and any(each.wait_h for each in spares.parts.values())):
        return None
    tree, groups = EquipmentTree(inputs.description), {}
    for id, figures in availability.parts.items():
        if figures.mtbf_h:
            part, wait = tree.parts[id], spares.parts[id].wait_h if id in spares.parts else 0
            group = RedundantGroup(
                part.count, part.needed, figures.mtbf_h, figures.downtime_h + wait, figures.check_interval_h
            )
            groups[id] = 1 - group.unavailability
    value = math.prod(groups.values())
    return WithStock(value, value * (1 - availability.shutdown_share), groups)
