"""The method as the list of sections runs it."""

from collections.abc import Mapping
from typing import Any

from reportgen.language import Msg, Num, Text, units
from reportgen.methods.availability import calculate, findings
from reportgen.methods.availability.findings import shown
from reportgen.methods.decisions import Decisions, Ids, SavedModel, yes_or_no
from reportgen.methods.method import Method, ResultTable


class SavedAvailability(SavedModel):
    value: float | None
    met: bool | None
    outage_mtbf_h: float | None
    with_services: float | None
    worst: tuple[str, ...] = ()


def _decisions(saved: SavedAvailability, currency: Text | None) -> Decisions:
    yield Msg("availability.title"), None if saved.value is None else shown(saved.value)
    yield Msg("availability.diff_met"), None if saved.met is None else yes_or_no(saved.met)
    yield Msg("availability.diff_outages"), Num(saved.outage_mtbf_h, units.HOURS) if saved.outage_mtbf_h else None
    if saved.with_services is not None and saved.with_services != saved.value:
        yield Msg("availability.diff_with_services"), shown(saved.with_services)
    yield Msg("availability.diff_worst"), Ids(saved.worst)


def _tables(saved: Mapping[str, Any]) -> dict[str, ResultTable]:
    rows = (part | {"id": id} for id, part in saved["parts"].items())
    columns = ("availability", "mtbf_h", "downtime_h", "check_interval_h", "downtime_share")
    return {"availability": ResultTable(rows, ["id"], columns)}


METHOD = Method(calculate, findings, SavedAvailability, _decisions, _tables)
