"""The tables of orders and of results, which the terminal prints too."""

from reportgen.description.models import Element
from reportgen.document.blocks import Column, Row, Table
from reportgen.document.policy.phrases import bounds, figure, measured, reading, threshold
from reportgen.document.policy.view import STRATEGIES, PolicyView
from reportgen.language import Join, Link, Msg, Num, Phrase, Strong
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
    columns = [
        Column(Msg("policy.column_case"), "left"),
        *_estimate_columns(view),
        Column(Msg("policy.column_failures")),
        Column(Msg("policy.column_services")),
    ]
    rows = [
        Row(
            [case.label, *_estimates(view, case.outcome), *_counts(case.outcome)],
            "chosen" if case.outcome == view.ordered else "",
        )
        for case in view.cases
    ]
    note = Join([Msg("policy.outcomes_note", horizon=view.period(view.policy.horizon)), Msg("policy.noise_only")], " ")
    return Table("policy-outcomes", Msg("policy.outcomes_caption"), columns, rows, note)


def _counts(outcome: PolicyOutcome) -> list[Phrase]:
    return [figure(estimate.value or 0) for estimate in (outcome.failures, outcome.services)]


def _estimate_columns(view: PolicyView) -> list[Column]:
    interval = Column(Msg("policy.column_bounds"), "center")
    cost = [Column(Msg("policy.column_cost", unit=view.per_hour)), interval] if view.has_costs else []
    return [Column(Msg("policy.column_mtbf")), interval, *cost]


def _estimates(view: PolicyView, outcome: PolicyOutcome) -> list[Phrase]:
    cost = [view.cost(outcome), bounds(outcome.cost_per_h)] if view.has_costs else []
    return [view.mtbf(outcome, None), bounds(outcome.mtbf_h), *cost]


def strategies(view: PolicyView) -> Table | None:
    if view.result.strategies is None:
        return None
    columns = [Column(Msg("policy.column_strategy"), "left"), Column(Msg("policy.column_setting"), "left")]
    columns += _estimate_columns(view)
    if view.min_mtbf:
        columns.append(Column(Msg("policy.column_meets"), "center"))
    cases: list[tuple[Msg, PolicyOutcome]] = [(STRATEGIES[name], each) for name, each in view.result.strategies.items()]
    if view.result.search and view.result.search.free_interval:
        cases.append((Msg("policy.case_free"), view.result.search.free_interval))
    rows = []
    for label, outcome in cases:
        setting = Msg("policy.setting_failure") if label == STRATEGIES["none"] else _setting(view, outcome)
        meets = [Msg("policy.meets" if outcome.meets_min_mtbf else "policy.fails")] if view.min_mtbf else []
        cells = [label, setting, *_estimates(view, outcome), *meets]
        rows.append(Row(cells, "chosen" if label == STRATEGIES[view.ordered.strategy] else ""))
    return Table("policy-strategies", Msg("policy.strategies_caption"), columns, rows)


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
