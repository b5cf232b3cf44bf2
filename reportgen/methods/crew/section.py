"""The method as the list of sections runs it."""

from collections.abc import Mapping
from typing import Any

from reportgen.methods.crew import calculate, findings
from reportgen.methods.crew.decisions import SavedCrew, decisions
from reportgen.methods.method import Method, ResultTable

_COLUMNS = (
    *("checks", "correct_diagnosis", "restore_time_min", "labour_h", "cost", "deviation", "deviation_max"),
    *("feasible", "recommended"),
)


def _tables(crew: Mapping[str, Any]) -> dict[str, ResultTable]:
    options = (option | {"recommended": option == crew["recommended"]} for option in crew["options"])
    return {"crew_options": ResultTable(options, ["kind", "size"], _COLUMNS)}


METHOD = Method(
    calculate=lambda inputs: calculate(inputs.description, inputs.isolation, inputs.tree, inputs.call_outs),
    findings=lambda inputs, result: findings(inputs.description, result),
    saved=SavedCrew,
    decisions=decisions,
    tables=_tables,
)
