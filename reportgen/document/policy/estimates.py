"""From the simulation's sums to the ordered policy's MTBF and cost, with their intervals."""

from collections.abc import Iterator

from reportgen.description.models import Element
from reportgen.document.blocks import Block, Column, Paragraph, Row, Step, Table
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
from reportgen.language.units import HOURS
from reportgen.methods.policy import PolicyOutcome
from reportgen.methods.policy.intervals import CONFIDENCE

SUM_DIGITS = 7


def means(view: PolicyView) -> Iterator[Block]:
    outcome, totals = view.ordered, view.ordered.totals
    seed = str(view.result.seed)
    ran = Msg("policy_steps.ran", histories=outcome.histories, seed=seed, table=Ref("policy-a-sums"))
    yield Paragraph(ran)
    priced = enumerate(view.policy.elements if view.has_costs else (), 1)
    costs = {element.id: _costs(view, number, element) for number, element in priced}
    yield _sums(view, costs)
    time = var("T_Σ", totals.time_h, "total_time", worked("time"))
    yield step("time", "T_Σ", histories(view) * horizon(view), Num(totals.time_h, HOURS, SUM_DIGITS))
    if outcome.mtbf_h.value is None:
        bound = time / -apply("ln", 1 - var("P", CONFIDENCE, "confidence", Const(CONFIDENCE)))
        lead = Msg("policy_steps.mtbf_bound")
        yield Step("policy-mtbf", lead, "T_{0L}", bound, figure(outcome.mtbf_h.low or 0, HOURS))
    else:
        yield step("mtbf", "T_0", time / _failures(outcome), figure(outcome.mtbf_h.value, HOURS))
    if view.has_costs:
        yield from _cost(view, time, costs)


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
    if view.has_costs:
        last += [Num(cost, digits=SUM_DIGITS) for cost in (totals.failures_cost, totals.services_cost)]
    columns = [ELEMENT, Column(Msg("policy_steps.column_failures")), Column(Msg("policy_steps.column_services"))]
    if view.has_costs:
        columns += [
            Column(Msg(f"policy_steps.column_{name}_cost", money=view.money)) for name in ("failure", "service")
        ]
    if view.gives_stock:
        columns += [Column(Msg("policy_steps.column_stock")), Column(Msg("policy_steps.column_covered"))]
        last += [view.ordered.spares, "–"]
    return Table("policy-a-sums", Msg("policy_steps.sums_caption"), columns, [*rows, Row(last, "chosen")])


def _cost(view: PolicyView, time: Var, costs: dict[str, list[Computed]]) -> Iterator[Block]:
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
    if outcome.strategy == "condition":
        count = apply("floor", horizon(view) / interval(view))
        if view.ordered.occasion and view.ordered.occasion.visits:
            count = var("n_k", view.ordered.inspections, "real_inspections", NumericalValue("numerically"))
        price = var("C_k", view.policy.inspection_cost, "inspection_cost", Input(("policy", "inspection_cost")))
        formula = histories(view) * count * price
        yield step("inspections_cost", "C_{kΣ}", formula, Num(totals.inspections_cost, view.money, SUM_DIGITS))
        spent += var("C_{kΣ}", totals.inspections_cost, "inspections_cost", worked("inspections_cost"))
    yield step("cost", "c_e", spent / time, figure(outcome.cost_per_h.value or 0, view.per_hour))


def services_cost(view: PolicyView) -> Var:
    """Of all the histories, from the cells of the table of sums."""
    numbered = enumerate(view.policy.elements, 1)
    cells = (_costs(view, number, element)[1] for number, element in numbered if element.id in view.ordered.serviced)
    of_cells = total(Const(0), (Var("", cell.value, source=StepRef(cell.key)) for cell in cells))
    return var("C_{sΣ}", view.ordered.totals.services_cost, "services_cost", of_cells)


def intervals(view: PolicyView) -> Iterator[Block]:
    outcome, totals = view.ordered, view.ordered.totals
    yield Paragraph(Msg("policy_steps.intervals_lead"))
    t = var("t", totals.student_quantile, "quantile", NumericalValue("numerically"))
    shift = var("d", totals.rare_event_shift, "shift", worked("shift"))
    yield step("shift", "d", t**2 / (2 * histories(view)), Num(shift.value))
    if outcome.mtbf_h.value is not None:
        middle = _failures(outcome) / histories(view) + shift
        reach = apply("sqrt", (t * var("s_f", totals.failures_error, "failures_error", SIMULATED)) ** 2 + shift**2)
        yield step("mtbf_low", "T_{0L}", horizon(view) / (middle + reach), figure(outcome.mtbf_h.low or 0, HOURS))
        if outcome.mtbf_h.high is not None:
            yield step("mtbf_high", "T_{0U}", horizon(view) / (middle - reach), figure(outcome.mtbf_h.high, HOURS))
    if view.has_costs:
        estimate = outcome.cost_per_h
        cost = var("c_e", estimate.value, "cost", worked("cost"))
        scatter = t * var("s_C", totals.cost_error, "cost_error", SIMULATED)
        low = cost - scatter / horizon(view)
        low = low if estimate.low else apply("max", 0, low)
        yield step("cost_low", "c_L", low, figure(estimate.low or 0, view.per_hour))
        unseen = var("C_{max}", totals.dearest_event, "dearest", _dearest_event(view)) * shift
        high = cost + (unseen + apply("sqrt", scatter**2 + unseen**2)) / horizon(view)
        yield step("cost_high", "c_U", high, figure(estimate.high or 0, view.per_hour))
    yield Paragraph(_stop(view))


def _dearest_event(view: PolicyView) -> Expr:
    """Its cost, by the formula of that failure or service."""
    models = view.result.elements
    events = [(models[each.id].cost_per_failure, failure_cost, each) for each in view.policy.elements]
    events += [(models[each.id].cost_per_service, service_cost, each) for each in view.serviced(view.ordered)]
    _, formula, element = max(events, key=lambda event: event[0])
    return formula(view, element)


def _stop(view: PolicyView) -> Phrase:
    outcome, wanted = view.ordered, view.policy.precision
    sentences = [] if outcome.precision is None else [Msg("policy_steps.precision", reached=percent(outcome.precision))]
    if wanted is None:
        sentences.append(Msg("policy_steps.stopped_fixed"))
    else:
        sentences.append(Msg(f"policy_steps.stopped_by_{outcome.stopped_by}", wanted=given(100 * wanted, "%")))
    return Join(sentences, " ")


def all_runs(view: PolicyView) -> Iterator[Block]:
    names = ["case", "histories", "all_failures", "failures_error", "mtbf"]
    names += ["all_costs", "cost_error", "cost"] if view.has_costs else []
    columns = [Column(Msg(f"policy_steps.column_{name}"), "left" if name == "case" else "right") for name in names]
    rows = []
    for case in view.all_cases:
        outcome, totals = case.outcome, case.outcome.totals
        mtbf = outcome.mtbf_h
        cells: list[Phrase] = [case.label, outcome.histories, totals.failures, figure(totals.failures_error)]
        cells.append(figure(mtbf.value) if mtbf.value else Msg("policy.at_least", bound=figure(mtbf.low or 0)))
        if view.has_costs:
            cost = outcome.cost_per_h.value or 0
            cells += [Num(totals.cost, digits=SUM_DIGITS), figure(totals.cost_error), figure(cost)]
        rows.append(Row(cells, "chosen" if outcome == view.ordered else "", view.key_of(outcome)))
    sentences = [Msg("policy_steps.runs_lead", table=Ref("policy-a-runs"))]
    if view.result.current_other_wear or view.result.recommended_other_wear:
        sentences.append(Msg("policy_steps.runs_other_wear"))
    if curves := view.result.curves:
        sentences.append(Msg("policy_steps.runs_curves", histories=curves[0].histories))
    yield Paragraph(Join(sentences, " "))
    note = Msg("policy_steps.runs_note", money=view.money, per_hour=view.per_hour) if view.has_costs else None
    yield Table("policy-a-runs", Msg("policy_steps.runs_caption"), columns, rows, note)
