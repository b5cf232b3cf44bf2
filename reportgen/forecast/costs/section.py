"""The method as the list of sections runs it."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from reportgen.language import Msg, Num, Text, units
from reportgen.methods.decisions import Decisions, SavedModel
from reportgen.methods.method import Method, ResultTable
from reportgen.methods.results import Inputs

if TYPE_CHECKING:
    from reportgen.forecast.costs.calculation import CostsResult


class SavedCosts(SavedModel):
    per_year: float


def _calculate(inputs: Inputs) -> "CostsResult":
    from reportgen.forecast.costs.calculation import calculate

    return calculate(inputs)


def _decisions(saved: SavedCosts, currency: Text | None) -> Decisions:
    yield Msg("costs.title"), Num(saved.per_year, units.money(currency), 3)


def _tables(saved: Mapping[str, Any]) -> dict[str, ResultTable]:
    items = ({"item": item, "per_year": cost} for item, cost in saved["items"].items())
    parts = (part | {"id": id} for id, part in saved["parts"].items())
    return {
        "costs": ResultTable(items, ["item"], ("per_year",)),
        "part_costs": ResultTable(parts, ["id"], ("replacements", "repairs", "losses", "holding")),
    }


METHOD = Method(
    calculate=_calculate,
    saved=SavedCosts,
    decisions=_decisions,
    tables=_tables,
    is_asked=lambda description: description.has_costs,
)
