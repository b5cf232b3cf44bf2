"""What one failure and one service of each element cost."""

from collections.abc import Iterator

from reportgen.description.models import Element
from reportgen.document.blocks import Column, Table
from reportgen.document.expressions import Expr, NumericalValue, Var, computed
from reportgen.document.policy.tables import ELEMENT
from reportgen.document.policy.variables import typed, var
from reportgen.document.policy.view import PolicyView
from reportgen.document.tables import Cells, table_of
from reportgen.language import Join, Msg, Num, given


def costs_table(view: PolicyView) -> Iterator[Table]:
    """The prices of each element that has any, and what they make one event cost."""
    models = view.result.elements
    priced = [
        (number, each)
        for number, each in enumerate(view.policy.elements, 1)
        if models[each.id].cost_per_failure or models[each.id].cost_per_service
    ]
    if not priced:
        return
    cells: Cells = {ELEMENT: [each.name for _, each in priced]}
    for name in ("part_cost", "replacement_cost", "failure_loss", "service_cost", "replace_probability"):
        owners = (view.setup.parts[each.id] if name == "failure_loss" else each for _, each in priced)
        values = (getattr(owner, name) for owner in owners)
        cells[Column(Msg(f"policy_inputs.column_{name}"))] = [given(value) if value else None for value in values]
    cells[Column(Msg("policy_steps.column_per_failure"))] = [
        computed(f"policy-failure-cost-{number}", _shown(view, each), failure_cost(view, each))
        for number, each in priced
    ]
    cells[Column(Msg("policy_steps.column_per_service"))] = [
        computed(f"policy-service-cost-{number}", given(models[each.id].cost_per_service), service_cost(view, each))
        if each.level
        else None
        for number, each in priced
    ]
    notes = [Msg("policy_inputs.costs_note")]
    shares = view.setup.outage_shares
    if redundant := [Join([each.name, Num(shares[each.id])], " – ") for _, each in priced if each.id in shares]:
        notes.append(Msg("policy_steps.outage_shares", shares=Join(redundant, "; ")))
    yield table_of("policy-inputs-costs", Msg("policy_inputs.costs_caption", money=view.money), cells, Join(notes, " "))


def failure_cost(view: PolicyView, element: Element) -> Expr:
    part, share = view.setup.parts[element.id], view.setup.outage_shares.get(element.id)
    loss: Expr = var("C_l", part.failure_loss, "loss", typed(view, element, "failure_loss"))
    if share is not None:
        loss = var("q", share, "outage_share", NumericalValue("numerically")) * loss
    return _renewal(view, element) + loss


def service_cost(view: PolicyView, element: Element) -> Expr:
    work = var("C_m", element.service_cost, "service", typed(view, element, "service_cost"))
    return work + replace_probability(view, element) * _renewal(view, element)


def replace_probability(view: PolicyView, element: Element) -> Var:
    return var("p", element.replace_probability, "replace_probability", typed(view, element, "replace_probability"))


def _renewal(view: PolicyView, element: Element) -> Expr:
    part = var("C_0", element.part_cost, "part", typed(view, element, "part_cost"))
    return part + var("C_r", element.replacement_cost, "replacement", typed(view, element, "replacement_cost"))


def _shown(view: PolicyView, element: Element) -> Num:
    """The cost of a failure: exact when it is a sum of typed prices."""
    cost = view.result.elements[element.id].cost_per_failure
    return Num(cost, digits=5) if element.id in view.setup.outage_shares else given(cost)
