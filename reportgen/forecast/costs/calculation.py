"""The scheduled work and the parts' costs, added up by item."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import astuple, dataclass

import numpy as np

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.equipment.replacing import stands_for
from reportgen.description.models import Costs
from reportgen.forecast.availability.calculation import drawn_availability
from reportgen.forecast.costs.items import PartCosts, part_costs, unpaid_share
from reportgen.forecast.parts import Forecast
from reportgen.language import Text
from reportgen.methods.distributions import Floats
from reportgen.methods.estimate import Estimate
from reportgen.methods.results import Inputs
from reportgen.methods.units.calculation import adopted_for_parts


@dataclass(frozen=True)
class CostItems:
    labour: float
    visits: float
    materials: float
    replacements: float
    repairs: float
    losses: float
    holding: float


@dataclass(frozen=True)
class TradeLabour:
    """A year's scheduled person-hours, of which a part's stated cost stands for `covered_h`."""

    trade: Text | None
    labour_h: float
    covered_h: float
    rate: float | None

    @property
    def cost(self) -> float:
        return max(0.0, self.labour_h - self.covered_h) * (self.rate or 0)


@dataclass(frozen=True)
class TaskParts:
    """The units of a part that a task replaces and does not list as a material."""

    task: str
    part: str
    per_year: float
    cost: float


@dataclass(frozen=True)
class CostsResult:
    """For one asset and one year. `unpriced` holds `labour`, and the ids of the parts and materials without a price."""

    per_year: float
    items: CostItems
    unpriced: tuple[str, ...]
    # The 95 % range that the fitted lives leave.
    range: Estimate | None
    parts: dict[str, PartCosts]
    trades: tuple[TradeLabour, ...]
    task_parts: tuple[TaskParts, ...]
    inspections_per_year: float
    # The price of the hours out of use, which is among the losses.
    downtime: float
    unpriced_parts: tuple[str, ...]
    unpriced_materials: tuple[str, ...]
    is_labour_priced: bool


def calculate(inputs: Inputs) -> CostsResult:
    description, programme, forecast = inputs.description, inputs.programme, inputs.forecast
    assert forecast is not None
    prices, tree = description.costs or Costs(), EquipmentTree(description)
    parts = {id: part_costs(plan, forecast.parts[id], prices) for id, plan in forecast.plans.items()}
    trades, task_parts = tuple(_trades(inputs, forecast, prices)), tuple(_task_parts(inputs, tree))
    inspection = inputs.plan.inspection if adopted_for_parts(inputs) else None
    inspections = inspection.per_year if inspection else 0.0
    visits = [inspections * description.policy.inspection_cost] if description.policy else []
    visits += (programme.services[each.id].per_year * each.cost for each in description.services if programme)
    downtime = inputs.availability and inputs.availability.downtime
    out_of_use = downtime.total_h * (prices.downtime or 0) if downtime else 0.0
    items = CostItems(
        labour=math.fsum(each.cost for each in trades),
        visits=math.fsum(visits),
        materials=(programme.materials_cost_per_year if programme else None) or 0.0,
        replacements=math.fsum([*(it.replacements for it in parts.values()), *(it.cost for it in task_parts)]),
        repairs=math.fsum(each.repairs for each in parts.values()),
        losses=math.fsum([out_of_use, *(each.losses for each in parts.values())]),
        holding=math.fsum(each.holding for each in parts.values()),
    )
    per_year = math.fsum(astuple(items))
    used = {*forecast.plans, *(each.part for each in task_parts)}
    no_parts = tuple(id for id, part in tree.parts.items() if _lacks_price(part, id in used))
    materials = programme.materials.items() if programme else ()
    no_materials = tuple(id for id, each in materials if each.per_year and each.cost_per_year is None)
    repairers = (plan.trade for plan in forecast.plans.values() if not plan.part.replacement_cost)
    working = {*(each.trade for each in trades if each.labour_h > each.covered_h), *repairers}
    is_labour_priced = all(prices.hourly_rate(trade) is not None for trade in working)
    return CostsResult(
        per_year=per_year,
        items=items,
        unpriced=tuple(dict.fromkeys((*["labour"] * (not is_labour_priced), *no_parts, *no_materials))),
        range=_range(forecast, prices, parts, per_year, downtime.unplanned_h if downtime else None),
        parts=parts,
        trades=trades,
        task_parts=task_parts,
        inspections_per_year=inspections,
        downtime=out_of_use,
        unpriced_parts=no_parts,
        unpriced_materials=no_materials,
        is_labour_priced=is_labour_priced,
    )


def _lacks_price(part: TreePart, is_used: bool) -> bool:
    """The repairs of a part that has no rate cannot be priced either."""
    return not part.has_rate or (is_used and "part_cost" not in part.stated)


def _trades(inputs: Inputs, forecast: Forecast, prices: Costs) -> Iterator[TradeLabour]:
    trade_of = {service.id: service.trade for service in inputs.description.services}
    hours: dict[Text | None, float] = defaultdict(float)
    covered: dict[Text | None, float] = defaultdict(float)
    for trade in inputs.programme.trades if inputs.programme else ():
        hours[trade.trade] = trade.labour_h
    for each in inputs.units.operations if inputs.units else ():
        who = each.trade or trade_of.get(each.service or "")
        if not inputs.programme:
            hours[who] += each.per_year * each.labour_h
        if each.kind in ("renewal", "renewal_by_age") and adopted_for_parts(inputs):
            covered[who] += each.per_year * each.labour_h * (1 - unpaid_share(forecast.plans[each.id]))
    return (TradeLabour(who, total, covered[who], prices.hourly_rate(who)) for who, total in hours.items() if total)


def _task_parts(inputs: Inputs, tree: EquipmentTree) -> Iterator[TaskParts]:
    materials = {each.id: each for each in inputs.description.materials}
    operations = inputs.programme.operations if inputs.programme else ()
    times = {each.id: each.per_year for each in operations if each.kind == "task"}
    for task in inputs.description.tasks:
        for part in (tree.parts[id] for id in task.replaces if times.get(task.id)):
            if not any(stands_for(materials[use.id], part) for use in task.materials):
                yield TaskParts(task.id, part.id, times[task.id], times[task.id] * part.count * part.part_cost)


def _range(
    forecast: Forecast, prices: Costs, parts: dict[str, PartCosts], per_year: float, unplanned_h: float | None
) -> Estimate | None:
    if not forecast.drawn:
        return None
    from reportgen.methods.lives import spread

    def change(id: str) -> Floats:
        return forecast.drawn[id].each(lambda it: part_costs(forecast.plans[id], it, prices).total) - parts[id].total

    drawn = per_year + np.sum(list(map(change, forecast.drawn)), axis=0)
    if unplanned_h is not None and (availability := drawn_availability(forecast)) is not None:
        drawn += (HOURS_A_YEAR * (1 - availability) - unplanned_h) * (prices.downtime or 0)
    return spread(per_year, drawn.tolist())
