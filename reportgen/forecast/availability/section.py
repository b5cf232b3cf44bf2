"""The method as the list of sections runs it."""

from collections.abc import Mapping
from typing import Any

from reportgen.forecast.availability.calculation import calculate
from reportgen.forecast.availability.findings import findings, shown
from reportgen.language import Msg, Text
from reportgen.methods.decisions import Decisions, Ids, SavedModel, yes_or_no
from reportgen.methods.method import Method, ResultTable

_COLUMNS = ("availability", "mtbf_h", "downtime_h", "check_interval_h", "downtime_share")


class SavedAvailability(SavedModel):
    """Where an earlier release lacks a key, the one that it judged or printed stands in."""

    value: float | None
    met: bool | None
    with_services: float | None
    worst: tuple[str, ...] = ()
    unplanned: float | None = None
    total: float | None = None
    on_demand: float | None = None


def _decisions(saved: SavedAvailability, currency: Text | None) -> Decisions:
    unplanned, total = (saved.value, saved.with_services) if saved.unplanned is None else (saved.unplanned, saved.total)
    yield Msg("availability.title"), None if unplanned is None else shown(unplanned)
    yield Msg("availability.diff_met"), None if saved.met is None else yes_or_no(saved.met)
    if total is not None and total != unplanned:
        yield Msg("availability.title_total"), shown(total)
    yield Msg("availability.title_on_demand"), None if saved.on_demand is None else shown(saved.on_demand)
    yield Msg("availability.diff_worst"), Ids(saved.worst)


def _tables(saved: Mapping[str, Any]) -> dict[str, ResultTable]:
    rows = (part | {"id": id} for id, part in saved["parts"].items())
    causes = ({"cause": cause, "hours": hours} for cause, hours in (saved["downtime"] or {}).items())
    return {
        "availability": ResultTable(rows, ["id"], (*_COLUMNS, "unplanned", "failures_per_year")),
        "downtime": ResultTable(causes, ["cause"], ("hours",)),
    }


METHOD = Method(calculate, findings, SavedAvailability, _decisions, _tables)
