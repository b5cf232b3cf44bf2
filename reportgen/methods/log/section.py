"""The method as the list of sections runs it. Every calculation imports this module, so pandas is not."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from reportgen.description.equipment import EquipmentTree
from reportgen.language import Msg, Num
from reportgen.methods.method import Method, ResultTable
from reportgen.methods.results import Inputs
from reportgen.problems import Problem

if TYPE_CHECKING:
    from reportgen.methods.log.results import LogResult


def _calculate(inputs: Inputs) -> LogResult:
    from reportgen.methods.log.calculation import calculate

    return calculate(inputs.description, inputs.lives)


def _findings(inputs: Inputs, result: LogResult) -> Iterator[Problem]:
    parts = EquipmentTree(inputs.description).parts
    for id, found in result.parts.items():
        part, expected = parts[id], found.expected
        if found.use == "compared" and expected and not expected.agrees:
            counts = {"seen": expected.seen, "low": expected.low, "high": expected.high}
            message = Msg("log.disagrees", name=part.name, expected=Num(expected.failures, digits=3), **counts)
            yield Problem("warning", message, (*part.path, "life"))
        if found.use == "failures" and part.level and found.readings and found.replacements:
            yield Problem("warning", Msg("log.taken_by_wear", name=part.name), (*part.path, "life", "log"))


_COLUMNS = ("failures", "replacements", "operating_h")
METHOD: Method[LogResult, object] = Method(
    calculate=_calculate,
    findings=_findings,
    tables=lambda log: {
        "log_parts": ResultTable([row | {"id": id} for id, row in log["parts"].items()], ["id"], _COLUMNS)
    },
    is_asked=lambda description: description.log is not None,
)
