"""Every part's forecast, from which the stock, the availability and the cost are all read."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace

import numpy as np

from reportgen.description.equipment import EquipmentTree, TreePart
from reportgen.description.models import Description
from reportgen.forecast.demand import Store
from reportgen.forecast.part import PartForecast, PartPlan, forecast_part
from reportgen.forecast.searches import searches
from reportgen.language import Text
from reportgen.methods.distributions import Floats
from reportgen.methods.results import Inputs
from reportgen.methods.units.unit import EventRates, UnitPlan

# The draws of a fitted life that are worked out in full. The others lie between them.
_QUANTILES = (0, 0.01, 0.025, 0.06, 0.15, 0.3, 0.5, 0.7, 0.85, 0.94, 0.975, 0.99, 1)


@dataclass(frozen=True)
class DrawnPart:
    """A part with a fitted life: the failure rate in each draw, and the forecasts at some of these, rising."""

    rates: tuple[float, ...]
    forecasts: dict[float, PartForecast]

    def each(self, figure: Callable[[PartForecast], float]) -> Floats:
        """The figure in every draw."""
        return np.asarray(np.interp(self.rates, list(self.forecasts), list(map(figure, self.forecasts.values()))))


@dataclass(frozen=True)
class Forecast:
    """By id, the parts that can fail."""

    plans: dict[str, PartPlan]
    parts: dict[str, PartForecast]
    drawn: dict[str, DrawnPart]


def sets_of(description: Description) -> tuple[int, tuple[str, str] | None]:
    """The assets that one store serves, with the field that gives the number."""
    if description.spares and description.spares.sets:
        return description.spares.sets, ("spares", "sets")
    if description.fleet and description.fleet.size:
        return description.fleet.size, ("fleet", "size")
    return 1, None


def calculate(inputs: Inputs) -> Forecast:
    description, units = inputs.description, inputs.units
    if units is None:
        return Forecast({}, {}, {})
    tree, delay_h = EquipmentTree(description), description.availability.delay if description.availability else 0
    found, trades = searches(inputs, tree, units.plans), _trades(inputs)
    plans = {
        id: PartPlan(
            **{each.name: getattr(plan, each.name) for each in fields(UnitPlan)},
            delay_h=delay_h,
            search=found[id],
            store=_store(description, plan.part),
            trade=trades[plan.part.subsystem],
        )
        for id, plan in units.plans.items()
    }
    parts = {id: forecast_part(plan, units.parts[id], units.draws.get(id, ())) for id, plan in plans.items()}
    return Forecast(plans, parts, {id: _drawn(plans[id], parts[id], draws) for id, draws in units.draws.items()})


def _store(description: Description, part: TreePart) -> Store | None:
    """Nothing can be stocked for the parts that a subsystem does not list, and no wait is counted for them."""
    if (asked := description.spares) is None or part.kind == "other":
        return None
    return Store(asked.lead_time, sets_of(description)[0], part.stock, asked.confidence, asked.ages == "same")


def _trades(inputs: Inputs) -> dict[str, Text | None]:
    """By subsystem, who repairs it: whoever checks it."""
    of_services = {service.id: service.trade for service in inputs.description.services}
    checked_at = {id: at[0] for id, at in inputs.services.to_check().items()} if inputs.services else {}
    return {
        each.id: each.trade or of_services.get(checked_at.get(each.id, "")) for each in inputs.description.subsystems
    }


def _drawn(plan: PartPlan, forecast: PartForecast, draws: tuple[EventRates, ...]) -> DrawnPart:
    """With the stock that is ordered, whichever life turns out to be true."""
    if plan.store and forecast.stock:
        plan = replace(plan, store=replace(plan.store, stock=forecast.stock.stock, is_one_age=False))
    rising, usual = sorted(draws), EventRates(1 / forecast.unit.mtbf_h, forecast.unit.services_per_h)
    chosen = (rising[round(share * (len(rising) - 1))] for share in _QUANTILES)
    forecasts = {each.failures: forecast_part(plan, forecast.unit.scaled(each, usual)) for each in chosen}
    return DrawnPart(tuple(each.failures for each in draws), forecasts)
