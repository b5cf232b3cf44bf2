"""One chart's times: each fault's path, and the means over the faults."""

from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Block, Column, Paragraph, Row, Step, Table
from reportgen.document.expressions import MOST_TERMS_SHOWN, Expr, Input, NumericalValue, StepRef, Var, computed, total
from reportgen.document.isolation.comparison import MARKS, figures_of
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.isolation.weights import weight_in
from reportgen.language import Join, Msg, Num, Phrase, Ref, Symbol, units
from reportgen.methods.isolation.results import FaultPath

MOST_PRODUCTS_SHOWN = 6
# A longer path is given by its time alone, so that the formulas do not grow with the square of the parts.
MOST_STEPS_SUMMED = 40


def one_fault(view: IsolationView, chart: ChartView) -> Step | None:
    """The slowest of the faults whose checks fit on a line."""
    short = (fault for fault in chart.result.faults if fault.checks <= MOST_TERMS_SHOWN)
    if (fault := max(short, key=lambda each: each.time_min, default=None)) is None:
        return None
    lead = Msg(
        "isolation_appendix.path",
        number=view.numbers[fault.id],
        faults=Ref("isolation-input-faults"),
        steps=Join(step.number for step in chart.path(fault)),
        table=Ref(chart.key("steps")),
    )
    return Step(chart.key("path"), lead, "T_i", _path_time(chart, fault), Num(fault.time_min, units.MINUTES))


def _path_time(chart: ChartView, fault: FaultPath) -> Expr:
    steps = chart.path(fault)
    times = (Var("", step.time_min, source=Input(chart.measurement(step.check).time_path)) for step in steps)
    return total(Var("t_k", 0, Msg("isolation_appendix.step_time")), times, "k")


def time_of(view: IsolationView, chart: ChartView, fault: FaultPath, search: str = "own") -> Var:
    if search == "own" and 0 < fault.checks <= MOST_STEPS_SUMMED:
        return Var("", fault.time_min, source=StepRef(chart.key(f"time-{view.numbers[fault.id]}")))
    times = {"own": fault.time_min, "listed": fault.listed_time_min, "halving": fault.halving_time_min}
    return Var("", times[search], source=NumericalValue("search"))


def weighted_time(chart: ChartView, search: str) -> Var:
    """Σ w_i·T_i, from the last row of the chart's table."""
    result, mark = chart.result, MARKS[search]
    value = figures_of(result, search).total_weighted_time
    meaning = Msg("isolation_appendix.weighted_sum", time=Symbol(f"T{mark}_i"), table=Ref(chart.key("paths")))
    return Var(f"A{mark}", value, meaning, StepRef(chart.key(f"{search}-products")))


def total_weight(chart: ChartView) -> Var:
    return Var("W", chart.result.total_weight, Msg("isolation_appendix.total_weight"), StepRef(chart.key("weights")))


def mean_time(view: IsolationView, chart: ChartView, search: str) -> Expr:
    faults = chart.result.faults
    if len(faults) > MOST_PRODUCTS_SHOWN:
        return weighted_time(chart, search) / total_weight(chart)
    meaning = Msg("isolation_appendix.fault_time" if search == "own" else f"isolation_appendix.time_{search}")
    general = Var("w_i", 0, Msg("isolation_appendix.weight")) * Var(f"T{MARKS[search]}_i", 0, meaning)
    terms = (weight_in(view, chart, fault.id) * time_of(view, chart, fault, search) for fault in faults)
    return total(general, terms, "i") / total_weight(chart)


def paths(view: IsolationView, chart: ChartView, with_note: bool) -> Iterator[Block]:
    columns = [
        Column(Symbol("i"), "center"),
        Column(Symbol("w_i")),
        Column(Msg("isolation_appendix.last_step_column"), "center"),
        Column(Symbol("d_i"), "center"),
    ]
    for symbol in map(Symbol, ("T_i", "T′_i", "T″_i")):
        columns += [Column(Join([symbol, units.MINUTES])), Column(Join([Symbol("w_i"), symbol], "·"))]
    caption, note = chart.titled(Msg("isolation_appendix.paths_caption")), Msg("isolation_appendix.paths_note")
    yield Paragraph(Msg("isolation_appendix.paths_lead", table=Ref(chart.key("paths"))))
    yield Table(chart.key("paths"), caption, columns, list(_rows(view, chart)), note if with_note else None)


def _rows(view: IsolationView, chart: ChartView) -> Iterator[Row]:
    faults = chart.result.faults
    slowest = max(faults, key=lambda fault: fault.time_min)
    weights = [weight_in(view, chart, fault.id) for fault in faults]
    products: dict[str, list[Var]] = {search: [] for search in MARKS}
    for fault, weight in zip(faults, weights, strict=True):
        number = view.numbers[fault.id]
        weighed = computed(chart.key(f"weight-{number}"), _figure(fault.weight), weight)
        cells: list[Phrase] = [number, weighed, fault.last_step or "–", fault.checks]
        for search, column in products.items():
            time, key = time_of(view, chart, fault, search), chart.key(f"{search}-product-{number}")
            shown = _figure(time.value)
            if isinstance(time.source, StepRef):
                shown = computed(time.source.key, shown, _path_time(chart, fault))
            cells += [shown, computed(key, _figure(weight.value * time.value), weight * time)]
            column.append(Var("", weight.value * time.value, source=StepRef(key)))
        yield Row(cells, "chosen", chart.key("slowest")) if fault is slowest else Row(cells)
    cells = ["Σ", _sum(chart.key("weights"), chart.result.total_weight, weights), "", ""]
    for search, column in products.items():
        cells += ["", _sum(chart.key(f"{search}-products"), weighted_time(chart, search).value, column)]
    yield Row(cells)


def _sum(key: str, value: float, terms: Sequence[Var]) -> Num:
    return computed(key, _figure(value), total(terms[0], terms))


def _figure(value: float) -> Num:
    return Num(value, digits=5)
