"""The method as the list of sections runs it."""

from collections.abc import Mapping
from typing import Any

from reportgen.forecast.spares.calculation import calculate, findings
from reportgen.language import Msg, Text
from reportgen.methods.decisions import Decisions, SavedModel
from reportgen.methods.method import Method, ResultTable


class SavedStock(SavedModel):
    stock: int


class SavedSpares(SavedModel):
    parts: dict[str, SavedStock]
    renewals: dict[str, int]


def _decisions(saved: SavedSpares, currency: Text | None) -> Decisions:
    for id, part in saved.parts.items():
        yield Msg("spares.diff_stock", id=id), part.stock
    for id, quantity in saved.renewals.items():
        yield Msg("spares.diff_renewal", id=id), quantity


def _tables(saved: Mapping[str, Any]) -> dict[str, ResultTable]:
    rows = (part | {"id": id} for id, part in saved["parts"].items())
    return {"spares": ResultTable(rows, ["id"], ("per_year", "demand", "stock", "fill_rate"))}


METHOD = Method(calculate, findings, SavedSpares, _decisions, _tables)
