"""The schedule times an inspection, but not the renewal that it calls for, which may stop the equipment too."""

import math

from reportgen.description.equipment import EquipmentTree
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.methods.combined.results import WithRenewals, WithStock
from reportgen.methods.results import Inputs
from reportgen.methods.unit_failures import ordered_for_parts


def with_renewals(inputs: Inputs, with_stock: WithStock | None) -> WithRenewals | None:
    """H = 8760·Σ n·ω_s·t_r/60 hours a year, over the parts that have no standby unit to take over meanwhile."""
    availability, ordered = inputs.availability, ordered_for_parts(inputs)
    if not (ordered and availability and availability.with_services):
        return None
    tree, rates = EquipmentTree(inputs.description), {}
    for id, part in tree.parts.items():
        unit = ordered.units.get(id) if part.life else None
        if unit and unit.services_per_h and part.repair_time and part.needed == part.count:
            rates[id] = unit.services_per_h
    if not rates:
        return None
    share = math.fsum(
        tree.parts[id].count * rate * (tree.parts[id].repair_time or 0) / 60 for id, rate in rates.items()
    )
    before = with_stock.with_services if with_stock else availability.with_services
    return WithRenewals(before * max(0, 1 - share), HOURS_A_YEAR * share, rates)
