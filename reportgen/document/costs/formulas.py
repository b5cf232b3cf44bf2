"""The formulas of one part's yearly costs."""

from dataclasses import dataclass
from functools import cached_property

from reportgen.description.equipment import TreePart
from reportgen.description.equipment.clocks import HOURS_A_YEAR
from reportgen.description.models import Costs
from reportgen.document.blocks import key_of
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, Var
from reportgen.document.units.formulas import SOLVED, Source, UnitRow
from reportgen.forecast.costs.items import PartCosts, search_labour_h
from reportgen.forecast.part import PartForecast, PartPlan
from reportgen.forecast.parts import sets_of
from reportgen.language import Msg, Text

# The items that a part has, each with its symbol.
OF_PARTS = {"replacements": "C_p", "repairs": "C_r", "losses": "C_l", "holding": "C_h"}


def var(symbol: str, value: float, name: str, source: Source = None) -> Var:
    return Var(symbol, value, Msg(f"costs.symbol_{name}"), source)


def hourly_rate(prices: Costs, trade: Text | None) -> Var | None:
    places = (("trades", index, "cost") for index, each in enumerate(prices.trades) if trade and each.is_of(trade))
    rate = prices.hourly_rate(trade)
    return var("c_h", rate, "rate", Input(("costs", *next(places, ("labour",))))) if rate else None


@dataclass
class CostRow:
    units: UnitRow
    plan: PartPlan
    forecast: PartForecast
    costs: PartCosts
    prices: Costs

    @property
    def part(self) -> TreePart:
        return self.plan.part

    def key(self, item: str) -> str:
        return key_of("costs", item, self.part.id)

    def cell(self, item: str) -> Var:
        return var(
            OF_PARTS[item].replace("_", "_{") + "i}", getattr(self.costs, item), "of_part", StepRef(self.key(item))
        )

    @cached_property
    def _new_unit(self) -> Expr:
        price = self.units.typed("c_0", "part_cost")
        return price + self.units.typed("c_r", "replacement_cost") if self.part.replacement_cost else price

    @cached_property
    def _rate(self) -> Var | None:
        return hourly_rate(self.prices, self.plan.trade)

    @cached_property
    def _repair_labour(self) -> Expr:
        """Person-hours."""
        hours, people = self.units.repair_time / 60, self.part.repair_people
        return hours * var("n_r", people, "people", Const(people)) if people > 1 else hours

    @property
    def replacements(self) -> Expr:
        units, part = self.units, self.part
        share = units.typed("p", "replace_probability")
        each = share * self._new_unit
        if part.service_cost:
            each = units.typed("c_m", "service_cost") + each
        elif self._rate and units.services.value:
            labour = self._rate * self._repair_labour
            each += (1 - share) * labour if part.replacement_cost else labour
        return (units.services if units.services.value else units.renewals) * each

    @property
    def repairs(self) -> Expr:
        if self.part.replacement_cost or not self._rate:
            return self.units.repairs * self._new_unit
        cost = self.units.repairs * (self._new_unit + self._rate * self._repair_labour)
        if self.units.call_outs.value and (hours := search_labour_h(self.plan)):
            cost += self.units.call_outs * self._rate * var("W_s", hours, "search_labour", NumericalValue("search"))
        return cost

    @property
    def losses(self) -> Expr:
        is_printed = self.units.results.availability and not self.forecast.unit.is_unchecked
        source = StepRef(key_of("availability", "outages", self.part.id)) if is_printed else SOLVED
        outages = var("N_o", HOURS_A_YEAR * self.forecast.outages_per_h, "outages", source)
        return outages * self.units.typed("c_l", "failure_loss")

    @property
    def holding(self) -> Expr:
        stock, (count, path) = self.forecast.stock, sets_of(self.units.results.description)
        assert stock is not None
        source = Input((*self.part.path, "stock")) if stock.is_stated else NumericalValue("search")
        held = var("s", stock.stock, "stock", source) * self.units.typed("c_0", "part_cost")
        share = var("h", self.prices.holding or 0, "holding_share", Input(("costs", "holding")))
        return share * held / var("N", count, "sets", Input(path) if path else Const(1))
