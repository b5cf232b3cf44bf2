"""From the simulation's sums to the ordered policy's MTBF and cost, with their intervals."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Column, Paragraph, Row, Step, Table
from reportgen.document.expressions import MOST_TERMS_SHOWN, Expr, Var, apply, total
from reportgen.document.policy.tables import ELEMENT
from reportgen.document.policy.view import View, figure
from reportgen.language import Join, Msg, Num, Phrase, Ref, given, percent
from reportgen.language.units import HOURS
from reportgen.methods.policy import Outcome
from reportgen.methods.policy.intervals import CONFIDENCE

SUM_DIGITS = 7


def var(symbol: str, value: float | None, meaning: str) -> Var:
    return Var(symbol, value or 0, Msg(f"policy_legend.{meaning}"))


def step(name: str, symbol: str, formula: Expr, result: Num | None, /, **args: Phrase) -> Step:
    return Step(f"policy-{name.replace('_', '-')}", Msg(f"policy_steps.lead_{name}", **args), symbol, formula, result)


def histories_of(outcome: Outcome) -> Var:
    return var("N", outcome.histories, "histories")


def means(view: View) -> Iterator[Block]:
    outcome, totals = view.ordered, view.ordered.totals
    seed = str(view.result.seed)
    ran = Msg("policy_steps.ran", histories=outcome.histories, seed=seed, table=Ref("policy-a-sums"))
    yield Paragraph(ran)
    yield _sums(view)
    time = var("T_Σ", totals.time_h, "total_time")
    yield step("time", "T_Σ", histories_of(outcome) * _horizon(view), Num(totals.time_h, HOURS, SUM_DIGITS))
    if outcome.mtbf_h.value is None:
        bound = time / -apply("ln", 1 - var("P", CONFIDENCE, "confidence"))
        lead = Msg("policy_steps.mtbf_bound")
        yield Step("policy-mtbf", lead, "T_{0L}", bound, figure(outcome.mtbf_h.low or 0, HOURS))
    else:
        yield step("mtbf", "T_0", time / _failures(outcome), figure(outcome.mtbf_h.value, HOURS))
    if view.has_costs:
        yield from _cost(view, time)


def _horizon(view: View) -> Var:
    return var("T_e", view.policy.horizon, "horizon")


def _failures(outcome: Outcome) -> Var:
    return var("F", outcome.totals.failures, "failures")


def _sums(view: View) -> Table:
    def row(name: Phrase, failures: int, services: int, *costs: float) -> list[Phrase]:
        return [name, failures, services, *(Num(cost, digits=SUM_DIGITS) for cost in costs if view.has_costs)]

    totals, rows = view.ordered.totals, []
    for element in view.policy.elements:
        own = view.ordered.elements[element.id]
        costs = own.total_failures_cost, own.total_services_cost
        cells = row(element.name, own.total_failures, own.total_services, *costs)
        rows.append(Row([*cells, own.spares, own.histories_covered]))
    last = row(Msg("policy_steps.total"), totals.failures, totals.services, totals.failures_cost, totals.services_cost)
    columns = [ELEMENT, Column(Msg("policy_steps.column_failures")), Column(Msg("policy_steps.column_services"))]
    if view.has_costs:
        columns += [
            Column(Msg(f"policy_steps.column_{name}_cost", money=view.money)) for name in ("failure", "service")
        ]
    columns += [Column(Msg("policy_steps.column_stock")), Column(Msg("policy_steps.column_covered"))]
    return Table(
        "policy-a-sums",
        Msg("policy_steps.sums_caption"),
        columns,
        [*rows, Row([*last, view.ordered.spares, "–"], "chosen")],
    )


def _cost(view: View, time: Var) -> Iterator[Block]:
    outcome, totals, models = view.ordered, view.ordered.totals, view.result.elements

    def summed(name: str, symbol: str, general: Expr, terms: list[tuple[float, int]], value: float) -> Step:
        """A long sum is in the table instead."""
        formula = total(general, (Var("", cost) * Var("", count) for cost, count in terms), "i")
        result = Num(value, view.money, SUM_DIGITS) if len(terms) <= MOST_TERMS_SHOWN else None
        return step(name, symbol, formula, result, table=Ref("policy-a-sums"))

    general = var("C_{fi}", 0, "failure_cost") * var("F_i", 0, "own_failures")
    terms = [(models[id].cost_per_failure, own.total_failures) for id, own in outcome.elements.items()]
    yield summed("failures_cost", "C_{fΣ}", general, terms, totals.failures_cost)
    spent: Expr = var("C_{fΣ}", totals.failures_cost, "failures_cost")
    if outcome.serviced:
        general = var("C_{si}", 0, "service_cost") * var("S_i", 0, "own_services")
        terms = [(models[id].cost_per_service, outcome.elements[id].total_services) for id in outcome.serviced]
        yield summed("services_cost", "C_{sΣ}", general, terms, totals.services_cost)
        spent += var("C_{sΣ}", totals.services_cost, "services_cost")
    if outcome.strategy == "condition":
        count = apply("floor", _horizon(view) / var("T_k", outcome.interval_h, "interval"))
        formula = histories_of(outcome) * count * var("C_k", view.policy.inspection_cost, "inspection_cost")
        yield step("inspections_cost", "C_{kΣ}", formula, Num(totals.inspections_cost, view.money, SUM_DIGITS))
        spent += var("C_{kΣ}", totals.inspections_cost, "inspections_cost")
    yield step("cost", "c_e", spent / time, figure(outcome.cost_per_h.value or 0, view.per_hour))


def intervals(view: View) -> Iterator[Block]:
    outcome, totals = view.ordered, view.ordered.totals
    yield Paragraph(Msg("policy_steps.intervals_lead"))
    t, shift = var("t", totals.student_quantile, "quantile"), var("d", totals.rare_event_shift, "shift")
    yield step("shift", "d", t**2 / (2 * histories_of(outcome)), Num(shift.value))
    if outcome.mtbf_h.value is not None:
        middle = _failures(outcome) / histories_of(outcome) + shift
        reach = apply("sqrt", (t * var("s_f", totals.failures_error, "failures_error")) ** 2 + shift**2)
        yield step("mtbf_low", "T_{0L}", _horizon(view) / (middle + reach), figure(outcome.mtbf_h.low or 0, HOURS))
        if outcome.mtbf_h.high is not None:
            yield step("mtbf_high", "T_{0U}", _horizon(view) / (middle - reach), figure(outcome.mtbf_h.high, HOURS))
    if view.has_costs:
        estimate = outcome.cost_per_h
        cost, scatter = var("c_e", estimate.value, "cost"), t * var("s_C", totals.cost_error, "cost_error")
        low = cost - scatter / _horizon(view)
        low = low if estimate.low else apply("max", 0, low)
        yield step("cost_low", "c_L", low, figure(estimate.low or 0, view.per_hour))
        unseen = var("C_{max}", totals.dearest_event, "dearest") * shift
        high = cost + (unseen + apply("sqrt", scatter**2 + unseen**2)) / _horizon(view)
        yield step("cost_high", "c_U", high, figure(estimate.high or 0, view.per_hour))
    yield Paragraph(_stop(view))


def _stop(view: View) -> Phrase:
    outcome, wanted = view.ordered, view.policy.precision
    sentences = [] if outcome.precision is None else [Msg("policy_steps.precision", reached=percent(outcome.precision))]
    if wanted is None:
        sentences.append(Msg("policy_steps.stopped_fixed"))
    else:
        sentences.append(Msg(f"policy_steps.stopped_by_{outcome.stopped_by}", wanted=given(100 * wanted, "%")))
    return Join(sentences, " ")


def all_runs(view: View) -> Iterator[Block]:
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
