"""The method as the list of sections runs it."""

from collections.abc import Mapping
from typing import Any

from reportgen.language import Msg, Num, Text, units
from reportgen.methods.decisions import Decisions, SavedModel
from reportgen.methods.method import Method, ResultTable
from reportgen.methods.rates import calculate
from reportgen.methods.rates.evidence import findings


class SavedTree(SavedModel):
    usage: float
    lists_parts: bool
    mtbf_h: float | None


def _decisions(tree: SavedTree, currency: Text | None) -> Decisions:
    # A file of the first release has no tree, and its description must not seem to have changed.
    if tree.mtbf_h and (tree.lists_parts or tree.usage < 1):
        yield Msg("tree.diff_mtbf"), Num(tree.mtbf_h, units.HOURS)


def _tables(tree: Mapping[str, Any]) -> dict[str, ResultTable]:
    rows = (part | {"id": id} for id, part in tree["parts"].items())
    columns = ("subsystem", "unit_rate_per_h", "rate_per_h")
    return {"parts": ResultTable(rows, ["id"], columns)} if tree["lists_parts"] else {}


METHOD = Method(
    calculate=lambda inputs: calculate(inputs.description, inputs.lives),
    findings=lambda inputs, result: findings(inputs.description, result),
    saved=SavedTree,
    decisions=_decisions,
    tables=_tables,
    is_asked=lambda description: bool(description.subsystems),
)
