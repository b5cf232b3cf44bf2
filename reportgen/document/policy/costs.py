"""What one failure and one service of each element cost."""

from collections.abc import Iterator

from reportgen.description.models import Element
from reportgen.document.blocks import Block, Column, Paragraph, Row, Table
from reportgen.document.expressions import Expr, NumericalValue, Var, computed
from reportgen.document.policy.tables import ELEMENT
from reportgen.document.policy.variables import step, typed, var
from reportgen.document.policy.view import PolicyView
from reportgen.language import Join, Msg, Num, Phrase, Ref, given


def event_costs(view: PolicyView) -> Iterator[Block]:
    if not view.has_costs:
        return
    elements = view.policy.elements
    element = next((each for each in elements if each.level is not None), elements[0])
    model = view.result.elements[element.id]
    result = _shown(view, element, view.money)
    yield step("failure_cost", "C_f", failure_cost(view, element), result, name=element.name)
    if element.level is not None:
        yield step("service_cost", "C_s", service_cost(view, element), given(model.cost_per_service, view.money))
    redundant = [each for each in elements if each.id in view.setup.outage_shares]
    if redundant:
        shares = (Join([each.name, Num(view.setup.outage_shares[each.id])], " – ") for each in redundant)
        yield Paragraph(Msg("policy_steps.outage_shares", shares=Join(shares, "; ")))
    if len(elements) > 1:
        columns = [ELEMENT, *(Column(Msg(f"policy_steps.column_per_{name}")) for name in ("failure", "service"))]
        rows = [_row(view, number, each) for number, each in enumerate(elements, 1)]
        yield Paragraph(Msg("policy_steps.events_lead", table=Ref("policy-a-event-costs")))
        yield Table("policy-a-event-costs", Msg("policy_steps.events_caption", money=view.money), columns, rows)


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


def _shown(view: PolicyView, element: Element, unit: Phrase | None = None) -> Num:
    """The cost of a failure: exact when it is a sum of typed prices."""
    cost = view.result.elements[element.id].cost_per_failure
    return Num(cost, unit, 5) if element.id in view.setup.outage_shares else given(cost, unit)


def _row(view: PolicyView, number: int, element: Element) -> Row:
    model = view.result.elements[element.id]
    failure = computed(f"policy-failure-cost-{number}", _shown(view, element), failure_cost(view, element))
    service: Phrase = "–"
    if element.level:
        service = computed(f"policy-service-cost-{number}", given(model.cost_per_service), service_cost(view, element))
    return Row([element.name, failure, service])
