"""What one part costs in a year."""

from dataclasses import dataclass

from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Costs
from reportgen.forecast.part import PartForecast, PartPlan


@dataclass(frozen=True)
class PartCosts:
    """For one asset. `replacements` are the policy's; `losses` leave out the price of the hours out of use."""

    replacements: float
    repairs: float
    losses: float
    holding: float

    @property
    def total(self) -> float:
        return self.replacements + self.repairs + self.losses + self.holding


def part_costs(plan: PartPlan, forecast: PartForecast, prices: Costs | None) -> PartCosts:
    """A stated `replacement_cost` or `service_cost` stands for that job's labour."""
    part, unit, prices = plan.part, forecast.unit, prices or Costs()
    rate, unit_hours = prices.hourly_rate(plan.trade) or 0, HOURS_A_YEAR * part.count
    new_unit = part.part_cost + part.replacement_cost
    services = (unit.services_per_h + unit.renewals_per_h) * (part.service_cost + part.replace_probability * new_unit)
    # The labour of renewals by the calendar or by age is in the programme's.
    services += unit.services_per_h * rate * repair_labour_h(plan) * unpaid_share(plan)
    repairs = unit.repairs_per_h * new_unit
    if not part.replacement_cost:
        repairs += rate * (unit.repairs_per_h * repair_labour_h(plan) + unit.call_outs_per_h * search_labour_h(plan))
    stock = forecast.stock.stock / plan.store.sets if forecast.stock and plan.store else 0
    return PartCosts(
        unit_hours * services,
        unit_hours * repairs,
        HOURS_A_YEAR * forecast.outages_per_h * part.failure_loss,
        (prices.holding or 0) * stock * part.part_cost,
    )


def repair_labour_h(plan: PartPlan) -> float:
    return (plan.part.repair_time or 0) / 60 * plan.part.repair_people


def search_labour_h(plan: PartPlan) -> float:
    """What a call-out takes besides the right repair: the searches, and the repairs that a wrong diagnosis wastes."""
    search = plan.search
    return (search.time_min / 60 * search.people + repair_labour_h(plan)) / search.correct_diagnosis - repair_labour_h(
        plan
    )


def unpaid_share(plan: PartPlan) -> float:
    """The share of the part's services whose labour no stated cost stands for."""
    part = plan.part
    return 0.0 if part.service_cost else 1 - part.replace_probability * bool(part.replacement_cost)
