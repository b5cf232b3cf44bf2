"""Which of the forecast's pages a document has, and what they hold for."""

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.language import Num
from reportgen.language.units import DAYS, YEARS
from reportgen.methods.results import Results


def prints_costs(results: Results) -> bool:
    """The price of the materials alone stands with the schedule."""
    costs = results.costs
    return costs is not None and (results.description.costs is not None or costs.per_year > costs.items.materials)


def prints_units(results: Results) -> bool:
    units = results.units
    if not (units and units.parts):
        return False
    is_priced = results.costs and any(each.total for each in results.costs.parts.values())
    is_replaced = any(plan.schedule.replacements for plan in units.plans.values())
    return bool(results.availability or results.spares or units.weights or is_priced or is_replaced)


def horizon(results: Results) -> Num:
    """The policy's, in calendar time."""
    assert results.policy is not None
    hours = results.policy.horizon_h
    return Num(hours / HOURS_A_YEAR, YEARS, 3) if hours >= HOURS_A_YEAR else Num(hours / 24, DAYS, 3)
