"""From the simulation's sums to the adopted plan's MTBF and cost."""

from collections.abc import Iterator

from reportgen.description.models import Element
from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Step, Table
from reportgen.document.expressions import (
    MOST_TERMS_SHOWN,
    Computed,
    Const,
    Expr,
    Input,
    NumericalValue,
    StepRef,
    Var,
    apply,
    total,
)
from reportgen.document.policy.costs import failure_cost, service_cost
from reportgen.document.policy.phrases import figure
from reportgen.document.policy.tables import ELEMENT
from reportgen.document.policy.variables import (
    SIMULATED,
    histories,
    horizon,
    interval,
    step,
    symbol_only,
    var,
    worked,
)
from reportgen.document.policy.view import PolicyView
from reportgen.language import Join, Msg, Num, Phrase, Ref, given, percent
from reportgen.methods.policy import PolicyOutcome
from reportgen.methods.policy.intervals import CONFIDENCE

SUM_DIGITS = 7


def means(view: PolicyView) -> Iterator[Block]:
    outcome = view.ordered
    ran = Msg("policy_steps.runs", runs=outcome.histories, seed=str(view.result.seed))
    yield Paragraph(Join([ran, *_precision(view)], " "))
    priced = enumerate(view.policy.elements if view.gives_cost else (), 1)
    costs = {element.id: _costs(view, number, element) for number, element in priced}
    if view.gives_cost or view.gives_stock:
        yield _sums(view, costs)
    time = histories(view) * horizon(view)
    if outcome.mtbf_h.value is None:
        bound = time / -apply("ln", 1 - var("P", CONFIDENCE, "confidence", Const(CONFIDENCE)))
        lead = Msg("policy_steps.mtbf_bound")
        yield Step("policy-mtbf", lead, "T_{0L}", bound, figure(outcome.mtbf_h.low or 0, view.hours_unit))
    else:
        yield step("mtbf", "T_0", time / _failures(outcome), figure(outcome.mtbf_h.value, view.hours_unit))
    if view.gives_cost:
        yield from _cost(view, time, costs)
    yield _check(view)


def _failures(outcome: PolicyOutcome) -> Var:
    return var("F", outcome.totals.failures, "failures", SIMULATED)


def _costs(view: PolicyView, number: int, element: Element) -> list[Computed]:
    """Of all the element's failures, and of all its services."""
    own, model = view.ordered.elements[element.id], view.result.elements[element.id]
    failures = Var("", model.cost_per_failure, source=failure_cost(view, element))
    services = Var("", model.cost_per_service, source=service_cost(view, element))
    return [
        Computed(
            total, digits=SUM_DIGITS, key=f"policy-{name}-{number}", formula=cost * Var("", count, None, SIMULATED)
        )
        for name, total, cost, count in (
            ("failures-cost", own.total_failures_cost, failures, own.total_failures),
            ("services-cost", own.total_services_cost, services, own.total_services),
        )
    ]


def _sums(view: PolicyView, costs: dict[str, list[Computed]]) -> Table:
    totals, rows = view.ordered.totals, []
    for element in view.policy.elements:
        own = view.ordered.elements[element.id]
        counts = own.total_failures, own.total_services
        stock = (own.spares, own.histories_covered or "–") if view.gives_stock else ()
        rows.append(Row([element.name, *counts, *costs.get(element.id, ()), *stock]))
    last: list[Phrase] = [Msg("policy_steps.total"), totals.failures, totals.services]
    if costs:
        last += [Num(cost, digits=SUM_DIGITS) for cost in (totals.failures_cost, totals.services_cost)]
    columns = [ELEMENT, Column(Msg("policy_steps.column_failures")), Column(Msg("policy_steps.column_services"))]
    if costs:
        columns += [
            Column(Msg(f"policy_steps.column_{name}_cost", money=view.money)) for name in ("failure", "service")
        ]
    if view.gives_stock:
        columns += [Column(Msg("policy_steps.column_stock")), Column(Msg("policy_steps.column_covered"))]
        last += [view.ordered.spares, "–"]
    return Table("policy-a-sums", Msg("policy_steps.sums_caption"), columns, [*rows, Row(last, "chosen")])


def _cost(view: PolicyView, time: Expr, costs: dict[str, list[Computed]]) -> Iterator[Block]:
    outcome, totals = view.ordered, view.ordered.totals

    def summed(name: str, symbol: str, general: Expr, cells: list[Computed], value: float) -> tuple[Step, Var]:
        """A long sum is in the table instead."""
        formula = total(general, (cell.formula for cell in cells), "i")
        is_short = len(cells) <= MOST_TERMS_SHOWN
        result = Num(value, view.money, SUM_DIGITS) if is_short else None
        of_cells = total(general, (Var("", cell.value, source=StepRef(cell.key)) for cell in cells))
        line = step(name, symbol, formula, result, table=Ref("policy-a-sums"))
        return line, var(symbol, value, name, worked(name) if is_short else of_cells)

    general = symbol_only("C_{fi}", "failure_cost") * symbol_only("F_i", "own_failures")
    cells = [of_failures for of_failures, _ in costs.values()]
    line, on_failures = summed("failures_cost", "C_{fΣ}", general, cells, totals.failures_cost)
    yield line
    spent: Expr = on_failures
    if outcome.serviced:
        general = symbol_only("C_{si}", "service_cost") * symbol_only("S_i", "own_services")
        cells = [costs[id][1] for id in outcome.serviced]
        line, on_services = summed("services_cost", "C_{sΣ}", general, cells, totals.services_cost)
        yield line
        spent += on_services
    if totals.inspections_cost:
        count = apply("floor", horizon(view) / interval(view))
        if view.ordered.occasion and view.ordered.occasion.visits:
            count = var("n_k", view.ordered.inspections, "real_inspections", NumericalValue("numerically"))
        price = var("C_k", view.policy.inspection_cost, "inspection_cost", Input(("policy", "inspection_cost")))
        formula = histories(view) * count * price
        yield step("inspections_cost", "C_{kΣ}", formula, Num(totals.inspections_cost, view.money, SUM_DIGITS))
        spent += var("C_{kΣ}", totals.inspections_cost, "inspections_cost", worked("inspections_cost"))
    yield step("cost", "c_e", spent / time, figure(outcome.cost_per_h.value or 0, view.per_hour))


def _precision(view: PolicyView) -> Iterator[Phrase]:
    outcome, wanted = view.ordered, view.policy.precision
    if outcome.precision is not None:
        yield Msg("policy_steps.precision", reached=percent(outcome.precision, 2))
    if wanted is not None and outcome.stopped_by == "iterations":
        yield Msg("policy_steps.stopped_by_iterations", wanted=given(100 * wanted, "%"))


def _check(view: PolicyView) -> Block:
    """The same plan, solved without random numbers."""
    if (check := view.ordered.check) is None:
        return Paragraph(Msg("policy_check.too_large"))
    solved = Msg(
        "policy_check.solved", solved=figure(check.failures), simulated=figure(view.ordered.failures.value or 0)
    )
    if check.agrees:
        return Paragraph(Join([solved, Msg("policy_check.agree")], " "))
    return Notice("caution", Join([solved, Msg("policy_check.disagree")], " "))
