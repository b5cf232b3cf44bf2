"""The method as the list of sections runs it."""

from collections.abc import Mapping
from typing import Any

from reportgen.methods.isolation import calculate, findings
from reportgen.methods.isolation.decisions import SavedIsolation, decisions
from reportgen.methods.method import Method, ResultTable

_COLUMNS = ("check", "time_min", "probability", "passed.step", "passed.faults", "failed.step", "failed.faults")


def _tables(isolation: Mapping[str, Any]) -> dict[str, ResultTable]:
    if symptoms := isolation.get("symptoms"):
        steps = (step | {"symptom": id} for id, chart in symptoms.items() for step in chart["steps"])
        return {"isolation_steps": ResultTable(steps, ["symptom", "number"], _COLUMNS)}
    return {"isolation_steps": ResultTable(isolation["steps"], ["number"], _COLUMNS)}


METHOD = Method(
    calculate=lambda inputs: calculate(inputs.description, inputs.tree, inputs.call_outs),
    findings=lambda inputs, result: findings(inputs.description, result),
    saved=SavedIsolation,
    decisions=decisions,
    tables=_tables,
)
