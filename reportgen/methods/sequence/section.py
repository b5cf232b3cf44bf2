"""The method as the list of sections runs it."""

from collections.abc import Iterator, Mapping
from typing import Any

from reportgen.methods.method import Method, ResultTable
from reportgen.methods.sequence import calculate, findings
from reportgen.methods.sequence.decisions import SavedSequence, decisions

_COLUMNS = ("rank", "index", "preference", "failure_share", "time_min", "coverage", "checked")


def _tables(sequence: Mapping[str, Any]) -> dict[str, ResultTable]:
    return {"subsystems": ResultTable(_subsystems(sequence), ["id"], _COLUMNS)}


def _subsystems(sequence: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    for name, progress in zip(sequence["order"], sequence["progress"], strict=True):
        checked = progress["count"] <= sequence["stop"]["count"]
        yield progress | sequence["subsystems"][name] | {"id": name, "checked": checked}


METHOD = Method(
    calculate=lambda inputs: calculate(inputs.description, inputs.tree),
    findings=lambda inputs, result: findings(inputs.description, result),
    saved=SavedSequence,
    decisions=decisions,
    tables=_tables,
)
