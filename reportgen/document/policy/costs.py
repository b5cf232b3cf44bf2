"""What one failure and one service of each element cost."""

from collections.abc import Iterator

from reportgen.description.models import Element
from reportgen.document.blocks import Block, Column, Paragraph, Row, Table
from reportgen.document.expressions import Expr, Var, computed
from reportgen.document.policy.tables import ELEMENT
from reportgen.document.policy.variables import step, var
from reportgen.document.policy.view import View
from reportgen.language import Msg, Phrase, Ref, given


def event_costs(view: View) -> Iterator[Block]:
    if not view.has_costs:
        return
    elements = view.policy.elements
    element = next((each for each in elements if each.level is not None), elements[0])
    model = view.result.elements[element.id]
    result = given(model.cost_per_failure, view.money)
    yield step("failure_cost", "C_f", failure_cost(view, element), result, name=element.name)
    if element.level is not None:
        yield step("service_cost", "C_s", service_cost(view, element), given(model.cost_per_service, view.money))
    if len(elements) > 1:
        columns = [ELEMENT, *(Column(Msg(f"policy_steps.column_per_{name}")) for name in ("failure", "service"))]
        rows = [_row(view, number, each) for number, each in enumerate(elements, 1)]
        yield Paragraph(Msg("policy_steps.events_lead", table=Ref("policy-a-event-costs")))
        yield Table("policy-a-event-costs", Msg("policy_steps.events_caption", money=view.money), columns, rows)


def failure_cost(view: View, element: Element) -> Expr:
    return _renewal(view, element) + var("C_l", element.failure_loss, "loss", view.field(element, "failure_loss"))


def service_cost(view: View, element: Element) -> Expr:
    work = var("C_m", element.service_cost, "service", view.field(element, "service_cost"))
    return work + replace_probability(view, element) * _renewal(view, element)


def replace_probability(view: View, element: Element) -> Var:
    return var("p", element.replace_probability, "replace_probability", view.field(element, "replace_probability"))


def _renewal(view: View, element: Element) -> Expr:
    part = var("C_0", element.part_cost, "part", view.field(element, "part_cost"))
    return part + var("C_r", element.replacement_cost, "replacement", view.field(element, "replacement_cost"))


def _row(view: View, number: int, element: Element) -> Row:
    model = view.result.elements[element.id]
    failure = computed(f"policy-failure-cost-{number}", given(model.cost_per_failure), failure_cost(view, element))
    service: Phrase = "–"
    if element.level:
        service = computed(f"policy-service-cost-{number}", given(model.cost_per_service), service_cost(view, element))
    return Row([element.name, failure, service])
