"""The method as the list of sections runs it."""

from collections.abc import Mapping
from typing import Any

from reportgen.methods.method import Method, ResultTable
from reportgen.methods.programme import Programme, calculate
from reportgen.methods.programme.decisions import SavedProgramme, decisions
from reportgen.methods.programme.findings import findings
from reportgen.methods.results import Inputs
from reportgen.methods.services.plan import order_of_checks

_SERVICE = ("interval_h", "per_year", "time_min", "labour_h", "people")
_OPERATION = ("service", "every", "interval_h", "per_year", "time_min", "people")


def _calculate(inputs: Inputs) -> Programme:
    order = order_of_checks(inputs.description, inputs.sequence)
    return calculate(inputs.description, inputs.services, order, inputs.policy.ordered if inputs.policy else None)


def _tables(programme: Mapping[str, Any]) -> dict[str, ResultTable]:
    def rows(name: str) -> list[dict[str, Any]]:
        return [row | {"id": id} for id, row in programme[name].items()]

    return {
        "services": ResultTable(rows("services"), ["id"], _SERVICE),
        "operations": ResultTable(programme["operations"], ["kind", "id"], _OPERATION),
        "materials": ResultTable(rows("materials"), ["id"], ("per_year", "cost_per_year")),
    }


METHOD = Method(
    calculate=_calculate,
    findings=lambda inputs, result: findings(inputs.description, result),
    saved=SavedProgramme,
    decisions=decisions,
    tables=_tables,
    is_asked=lambda description: bool(description.services or description.tasks),
)
