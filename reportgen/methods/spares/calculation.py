"""The demand for each part, from its failures and its services on condition."""

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Description, Spares
from reportgen.language import Msg, Num
from reportgen.methods.results import Inputs
from reportgen.methods.spares.results import PartStock, SparesResult
from reportgen.methods.spares.stock import backorders, fill_rate, least_stock, parts_for_renewal
from reportgen.methods.unit_failures import UnitFailures, ordered_for_parts, unit_failures, young_parts
from reportgen.problems import InputError, Problem

_LARGEST_DEMAND = 1e12


def sets_of(description: Description) -> tuple[int, tuple[str, str] | None]:
    """With the field that gives the number."""
    if description.spares and description.spares.sets:
        return description.spares.sets, ("spares", "sets")
    if description.fleet and description.fleet.size:
        return description.fleet.size, ("fleet", "size")
    return 1, None


def calculate(inputs: Inputs) -> SparesResult:
    asked, tree = inputs.description.spares, EquipmentTree(inputs.description)
    assert asked is not None
    sets, _ = sets_of(inputs.description)
    parts, unlisted = {}, 0.0
    for id, unit in unit_failures(inputs, tree).items():
        if tree.parts[id].kind == "other":
            unlisted += unit.failures_per_h * sets * HOURS_A_YEAR
        else:
            parts[id] = _stock(tree.parts[id], unit, sets, asked)
    renewals = {}
    if (ordered := ordered_for_parts(inputs)) and ordered.strategy in ("calendar", "age"):
        for part in (tree.parts[id] for id in ordered.serviced if tree.parts[id].replace_probability):
            renewals[part.id] = parts_for_renewal(part.count * sets, part.replace_probability, asked.confidence)
    return SparesResult(sets, parts, renewals, unlisted, young_parts(inputs))


def findings(inputs: Inputs, result: SparesResult) -> list[Problem]:
    asked = inputs.description.spares
    assert asked is not None
    if result.young and inputs.policy and asked.lead_time > inputs.policy.horizon_h:
        return [Problem("warning", Msg("spares.past_horizon"), ("spares", "lead_time"))]
    return []


def _stock(part: TreePart, unit: UnitFailures, sets: int, asked: Spares) -> PartStock:
    """Demand = (failures + services × replace probability) an hour × units × sets × lead time."""

    def per_hour(failures: float, services: float) -> float:
        return (failures + services * part.replace_probability) * part.count * sets

    rate = per_hour(unit.failures_per_h, unit.services_per_h)
    demand = rate * asked.lead_time
    demands = [per_hour(*draw) * asked.lead_time for draw in unit.draws] or [demand]
    if max(demands) > _LARGEST_DEMAND:
        message = Msg("spares.too_many", name=part.name, limit=Num(_LARGEST_DEMAND))
        raise InputError([Problem("error", message, ("spares", "lead_time"))])
    stock = least_stock(demands, asked.confidence)
    waiting = backorders(stock, demands)
    return PartStock(
        per_year=rate * HOURS_A_YEAR,
        demand=demand,
        stock=stock,
        fill_rate=fill_rate(stock, demands),
        basis=unit.basis,
        failures_per_h=unit.failures_per_h,
        services_per_h=unit.services_per_h,
        is_mixed=bool(unit.draws),
        backorders=waiting,
        # Little's law.
        wait_h=waiting / rate if rate else 0.0,
    )
