"""Each fault's path through its chart, and the mean time over the faults."""

from collections.abc import Iterator

from reportgen.document.blocks import Band, Column, Row, Table
from reportgen.document.expressions import (
    MOST_TERMS_SHOWN,
    Const,
    Expr,
    Input,
    NumericalValue,
    StepRef,
    Var,
    computed,
    evaluate,
    total,
)
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.isolation.weights import weight_in
from reportgen.document.printing import NO_VALUE
from reportgen.language import Join, Msg, Num, Phrase, Symbol, units
from reportgen.methods.isolation.results import FaultPath

# A longer path is given by its time alone, so that the formulas do not grow with the square of the parts.
MOST_STEPS_SUMMED = 40


def time_of(view: IsolationView, chart: ChartView, fault: FaultPath) -> Var:
    if 0 < fault.checks <= MOST_STEPS_SUMMED:
        return Var("", fault.time_min, source=StepRef(chart.key(f"time-{view.numbers[fault.id]}")))
    return Var("", fault.time_min, source=NumericalValue("search"))


def mean_time(chart: ChartView) -> Expr:
    """From the chart's row of sums."""
    result = chart.result
    products = Var("A", result.total_weighted_time, Msg("isolation_appendix.products"), StepRef(chart.key("products")))
    return products / Var(
        "W", result.total_weight, Msg("isolation_appendix.total_weight"), StepRef(chart.key("weights"))
    )


def has_tests(view: IsolationView) -> bool:
    """Whether any fault has first steps before its chart, or a test before its part is replaced."""
    return any(fault.test_time_min for chart in view.charts for fault in chart.result.faults)


def mean_test_time(view: IsolationView) -> Var:
    terms: list[Expr] = []
    for chart in view.charts:
        whole = Var("W", chart.result.total_weight, source=StepRef(chart.key("weights")))
        share = Var("", chart.result.share, source=StepRef(chart.key("share"))) if chart.symptom else 1
        for fault in chart.result.faults:
            times = chart.scope.test_times(fault.id, fault.is_tested_first)
            chance = share * weight_in(view, chart, fault.id) / whole
            terms += (chance * Var("", minutes, source=Input(path)) for minutes, path in times)
    formula = total(Const(0), terms)
    return Var("T_t", evaluate(formula, float), Msg("isolation_appendix.test_time"), formula)


def paths_table(view: IsolationView) -> Table:
    columns = [
        Column(Msg("isolation.fault_column"), "left"),
        Column(Symbol("w_i")),
        Column(Msg("isolation_appendix.steps_column"), "left"),
        Column(Join([Symbol("T_i"), units.MINUTES])),
        Column(Join([Symbol("w_i"), Symbol("T_i")], "·")),
    ]
    if with_tests := has_tests(view):
        columns.append(Column(Join([Symbol("t_i"), units.MINUTES])))
    rows = [row for chart in view.charts for row in _rows(view, chart, with_tests)]
    tests = [Msg("isolation_appendix.tests_note")] if with_tests else []
    weights = "call_outs" if view.results.call_outs else "rates" if view.catalogue.of_parts else "given"
    note = Join([Msg(f"isolation_appendix.weights_{weights}"), Msg("isolation_appendix.paths_note"), *tests], " ")
    return Table("isolation-paths", Msg("isolation_appendix.paths_caption"), columns, rows, note)


def _rows(view: IsolationView, chart: ChartView, with_tests: bool) -> Iterator[Row | Band]:
    if chart.symptom:
        yield Band("heading", chart.symptom.name)
    faults = chart.result.faults
    slowest = max(faults, key=lambda fault: fault.time_min + fault.test_time_min)
    weights, products = [weight_in(view, chart, fault.id) for fault in faults], []
    for fault, weight in zip(faults, weights, strict=True):
        number, time = view.numbers[fault.id], time_of(view, chart, fault)
        shown = _figure(time.value)
        if isinstance(time.source, StepRef):
            times = (
                Var("", it.time_min, source=Input(chart.measurement(it.check).time_path)) for it in chart.path(fault)
            )
            shown = computed(time.source.key, shown, total(time, times))
        product = computed(chart.key(f"product-{number}"), _figure(weight.value * time.value), weight * time)
        products.append(Var("", product.value, source=StepRef(product.key)))
        weighed = computed(chart.key(f"weight-{number}"), _figure(fault.weight), weight)
        cells = [view.name(fault.id), weighed, _steps(chart, fault), shown, product]
        cells += [_figure(fault.test_time_min)] if with_tests else []
        yield Row(cells, key=chart.key("slowest") if fault is slowest else None)
    whole = computed(chart.key("weights"), _figure(chart.result.total_weight), total(weights[0], weights))
    summed = computed(chart.key("products"), _figure(chart.result.total_weighted_time), total(products[0], products))
    yield Row(["Σ", whole, "", "", summed, *([""] if with_tests else [])], "chosen")


def _steps(chart: ChartView, fault: FaultPath) -> Phrase:
    if fault.checks > MOST_TERMS_SHOWN:
        return Join([1, "…", fault.last_step or 1])
    return Join(step.number for step in chart.path(fault)) if fault.checks else NO_VALUE


def _figure(value: float) -> Num:
    return Num(value, digits=5)
