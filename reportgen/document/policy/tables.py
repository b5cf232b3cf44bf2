"""The tables of the work and of the results, which the terminal prints too."""

from dataclasses import replace

from reportgen.description.models import Element
from reportgen.document.blocks import Column, Row, Table
from reportgen.document.policy.phrases import bounds, figure, measured, reading, threshold
from reportgen.document.policy.view import STRATEGIES, Case, PolicyView
from reportgen.document.printing import yes_or_no
from reportgen.document.tables import Cells, table_of
from reportgen.language import Join, Link, Msg, Num, Phrase, Strong
from reportgen.methods.estimate import Estimate
from reportgen.methods.policy import PolicyOutcome

ELEMENT = Column(Msg("policy.column_element"), "left")
PART = Column(Msg("policy.column_part"), "left")
COUNT = Column(Msg("policy.column_count"))


def orders(view: PolicyView) -> Table | None:
    """What to service, and when."""
    ordered, elements = view.ordered, view.serviced(view.ordered)
    if ordered.strategy == "condition":
        columns = [
            PART,
            COUNT,
            Column(Msg("policy.column_parameter"), "left"),
            Column(Msg("policy.column_nominal")),
            Column(Msg("policy.column_threshold")),
            Column(Msg("policy.column_limit")),
        ]
        rows = [Row([element.name, element.count, *_readings(element, ordered)]) for element in elements]
        return Table("policy-orders", Msg("policy.thresholds_caption"), columns, rows)
    if not elements:
        return None
    columns = [PART, COUNT, Column(Msg(f"policy.column_due_{ordered.strategy}"))]
    periods = (view.period(ordered.ages_h[element.id] or ordered.interval_h or 0) for element in elements)
    rows = [Row([element.name, element.count, Strong(due)]) for element, due in zip(elements, periods, strict=True)]
    return Table("policy-orders", Msg("policy.schedule_caption"), columns, rows)


def _readings(element: Element, outcome: PolicyOutcome) -> list[Phrase]:
    due, parameter = Strong(threshold(element, outcome)), element.parameter
    if parameter is None:
        return [measured(element), Num(0, "%"), due, Num(100, "%")]
    nominal, limit = (reading(value, parameter.unit) for value in (parameter.nominal, parameter.limit))
    return [measured(element), nominal, due, limit]


def outcomes(view: PolicyView) -> Table:
    """Every plan that was simulated."""
    found, costs = [case.outcome for case in view.all_cases], view.has_costs
    cells: Cells = {
        Column(Msg("policy.column_case"), "left"): [_case(view, case) for case in view.all_cases],
        Column(Msg("policy.column_mtbf")): [_with_bounds(view.mtbf(it, None), it.mtbf_h) for it in found],
        Column(Msg("policy.column_cost", unit=view.per_hour)): [
            _with_bounds(view.cost(it), it.cost_per_h) if costs else None for it in found
        ],
        Column(Msg("policy.column_failures")): [figure(it.failures.value or 0) for it in found],
        Column(Msg("policy.column_services")): [
            figure(it.services.value) if it.services.value else None for it in found
        ],
        Column(Msg("policy.column_meets"), "center"): [
            yes_or_no(bool(it.meets_min_mtbf)) if view.min_mtbf else None for it in found
        ],
    }
    note = Msg("policy.outcomes_note", horizon=view.period(view.policy.horizon))
    table = table_of("policy-outcomes", Msg("policy.outcomes_caption"), cells, note, {found.index(view.ordered)})
    return replace(table, rows=[replace(row, key=view.key_of(it)) for row, it in zip(_rows(table), found, strict=True)])


def _rows(table: Table) -> list[Row]:
    return [row for row in table.rows if isinstance(row, Row)]


def _case(view: PolicyView, case: Case) -> Phrase:
    is_plain = case.label == STRATEGIES["none"] or not view.result.search
    return case.label if is_plain else Join([case.label, _setting(view, case.outcome)], "\n")


def _with_bounds(value: Phrase, estimate: Estimate) -> Phrase:
    return value if estimate.value is None else Join([value, "\n(", bounds(estimate), ")"], "")


def _setting(view: PolicyView, outcome: PolicyOutcome) -> Phrase:
    if outcome.interval_h is not None:
        return Msg(f"policy.setting_{outcome.strategy}", interval=view.hours(outcome.interval_h))
    ages = [age for age in outcome.ages_h.values() if age]
    if not ages:
        return Msg("policy.setting_none")
    if min(ages) == max(ages):
        return Msg("policy.setting_age", age=view.hours(ages[0]))
    return Msg("policy.setting_ages", least=view.hours(min(ages), None), most=view.hours(max(ages)))


def spares(view: PolicyView) -> Table:
    columns = [
        PART,
        COUNT,
        Column(Msg("policy.column_failures")),
        Column(Msg("policy.column_services")),
        Column(Msg("policy.column_parts")),
        Column(Msg("policy.column_stock")),
    ]
    rows = []
    for element in view.policy.elements:
        own = view.ordered.elements[element.id]
        means = [Num(mean, decimals=2) for mean in (own.failures, own.services, own.parts)]
        rows.append(Row([element.name, element.count, *means, Strong(Link("policy-a-stock", own.spares))]))
    return Table("policy-spares", Msg("policy.spares_caption"), columns, rows, Msg("policy.spares_note"))
