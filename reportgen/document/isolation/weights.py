"""A fault's weight as a variable that knows its source."""

from collections.abc import Iterable

from reportgen.description.equipment import Clocks
from reportgen.document.expressions import Const, Expr, Input, Var, total
from reportgen.document.isolation.view import ChartView, IsolationView


def weight(view: IsolationView, id: str) -> Var:
    value, path = view.catalogue.weights[id], view.catalogue.paths[id]
    if view.catalogue.of_parts and id in view.results.call_outs:
        return Var("w_i", value, source=view.units[id].weight_formula)
    if view.catalogue.of_parts:
        return view.rates.part(id)
    fault, clocks = view.isolation.faults[view.numbers[id] - 1], Clocks.of(view.results.description)
    if fault.failure_rate is None:
        return Var("", value, source=Const(1) if fault.weight is None else Input((*path, "weight")))
    rate = Var("", fault.failure_rate, source=Input((*path, "failure_rate")))
    if clocks.usage < 1 and clocks.is_calendar((*path, "failure_rate")):
        return Var("", value, source=rate / Var("", clocks.usage, source=Input(("equipment", "usage"))))
    return rate


def weight_in(view: IsolationView, chart: ChartView, id: str) -> Var:
    """The faults of a chart that all weigh nothing are taken as equally likely."""
    is_own = chart.scope.posed.weights[id] == view.catalogue.weights[id]
    return weight(view, id) if is_own else Var("", 1, source=Const(1))


def sum_of_weights(view: IsolationView, ids: Iterable[str]) -> Expr:
    return total(Var("w_i", 0), (weight(view, id) for id in ids))
