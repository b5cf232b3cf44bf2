"""Fault isolation for the reviewer."""

from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Step, Table
from reportgen.document.expressions import MOST_TERMS_SHOWN, Const, Expr, Found, Input, Var, Worked, computed, total
from reportgen.document.isolation.chart import Chart
from reportgen.document.part import basis, cite
from reportgen.language import Join, Msg, Num, Phrase, Ref, Symbol, given, percent, units
from reportgen.methods.isolation.results import FaultPath, IsolationResult, IsolationStep

MOST_PRODUCTS_SHOWN = 6
_MARKS = {"own": "", "listed": "′", "halving": "″"}


def appendix(chart: Chart) -> Section:
    result = chart.result
    blocks: list[Block] = []
    if result.steps:
        blocks = [
            Section("isolation-method", Msg("isolation_appendix.method_title"), list(_method(result))),
            Section("isolation-working", Msg("isolation.time_title"), list(_times(chart))),
        ]
    else:
        blocks = [Paragraph(Msg("isolation_appendix.nothing_to_calculate"))]
    assumptions = [
        Msg("isolation_appendix.assume_one_fault"),
        Msg("isolation_appendix.assume_chain") if chart.is_chain else Msg("isolation_appendix.assume_table"),
        Msg("isolation_appendix.assume_times"),
    ]
    source = Msg("isolation_appendix.source", paper=cite("romanenko"))
    blocks.append(basis("isolation-basis", assumptions, source, [Msg("isolation_appendix.departure")]))
    return Section("isolation-appendix", Msg("isolation_appendix.title"), blocks)


def _method(result: IsolationResult) -> Iterator[Block]:
    if result.method == "look_ahead":
        yield Paragraph(Msg("isolation_appendix.look_ahead"))
        yield Paragraph(Msg("isolation_appendix.bound", bound=Num(result.lower_bound_min, units.MINUTES)))
        if result.optimal:
            yield Paragraph(Msg("isolation_appendix.bound_reached"))
        return
    yield Paragraph(Msg("isolation_appendix.recurrence"))
    yield Paragraph(Msg("isolation_appendix.chain") if result.method == "chain" else Msg("isolation_appendix.exact"))


def _times(chart: Chart) -> Iterator[Block]:
    result = chart.result
    numbers = range(1, len(result.faults) + 1)
    weights = [_weight(chart, number) for number in numbers]
    weight = Var("W", result.total_weight, Msg("isolation_appendix.total_weight"), Worked("isolation-weights"))
    yield from _one_fault(chart)
    yield Paragraph(Msg("isolation_appendix.paths_lead", table=Ref("isolation-paths")))
    yield _paths_table(chart, weights)

    def mean(name: str, meaning: Phrase, weighted_time: float) -> Expr:
        mark, times = _MARKS[name], [_time(chart, name, number) for number in numbers]
        if len(times) > MOST_PRODUCTS_SHOWN:
            column = Msg("isolation_appendix.weighted_sum", time=Symbol(f"T{mark}_i"), table=Ref("isolation-paths"))
            return Var(f"A{mark}", weighted_time, column, Worked(f"isolation-{name}-products")) / weight
        general = Var("w_i", 0, Msg("isolation_appendix.weight")) * Var(f"T{mark}_i", 0, meaning)
        return total(general, (each * time for each, time in zip(weights, times, strict=True)), "i") / weight

    formula = mean("own", Msg("isolation_appendix.fault_time"), result.total_weighted_time)
    yield Step("isolation-mean", Msg("isolation_appendix.mean"), "T", formula, Num(result.mean_time_min, units.MINUTES))
    own = Var("T", result.mean_time_min, Msg("isolation_appendix.mean_time"), Worked("isolation-mean"))
    for name, baseline in (("listed", result.listed), ("halving", result.halving)):
        key, mark = f"isolation-{name}", _MARKS[name]
        formula = mean(name, Msg(f"isolation_appendix.time_{name}"), baseline.total_weighted_time)
        lead = Msg(f"isolation_appendix.mean_{name}")
        yield Step(key, lead, f"T{mark}", formula, Num(baseline.mean_time_min, units.MINUTES))
        if baseline.saving:
            other = Var(f"T{mark}", baseline.mean_time_min, Msg(f"isolation_appendix.mean_time_{name}"), Worked(key))
            lead = Msg("isolation_appendix.saving")
            yield Step(f"{key}-saving", lead, f"ε{mark}", (1 - own / other) * 100, percent(baseline.saving))
    if result.gap:
        bound = Var("T_0", result.lower_bound_min, Msg("isolation_appendix.lower_bound"), Found("search"))
        yield Step("isolation-gap", Msg("isolation_appendix.gap"), "δ", (own / bound - 1) * 100, percent(result.gap))


def _weight(chart: Chart, number: int) -> Var:
    fault = chart.isolation.faults[number - 1]
    field = next((name for name in ("weight", "failure_rate") if getattr(fault, name) is not None), None)
    source = Input(("isolation", "faults", number - 1, field)) if field else Const(1)
    return Var("", chart.result.faults[number - 1].weight, source=source)


def _time(chart: Chart, search: str, number: int) -> Var:
    fault = chart.result.faults[number - 1]
    if search == "own":
        return Var("", fault.time_min, source=Worked(f"isolation-time-{number}"))
    return Var("", fault.listed_time_min if search == "listed" else fault.halving_time_min, source=Found("search"))


def _path_time(chart: Chart, path: Sequence[IsolationStep]) -> Expr:
    times = (Var("", step.time_min, source=Input(chart.time_fields[step.check])) for step in path)
    return total(Var("t_k", 0, Msg("isolation_appendix.step_time")), times, "k")


def _one_fault(chart: Chart) -> Iterator[Block]:
    """The slowest of the faults whose checks fit on a line; every tree within the limits has one."""
    result = chart.result
    number, fault = max(
        ((number, fault) for number, fault in enumerate(result.faults, 1) if fault.checks <= MOST_TERMS_SHOWN),
        key=lambda pair: pair[1].time_min,
    )
    path = _path(result, fault)
    lead = Msg(
        "isolation_appendix.path",
        number=number,
        faults=Ref("isolation-input-faults"),
        steps=Join(step.number for step in path),
        table=Ref("isolation-steps"),
    )
    yield Step("isolation-path", lead, "T_i", _path_time(chart, path), Num(fault.time_min, units.MINUTES))


def _path(result: IsolationResult, fault: FaultPath) -> list[IsolationStep]:
    before = {outcome.step: step.number for step in result.steps for outcome in (step.passed, step.failed)}
    path: list[IsolationStep] = []
    number = fault.last_step
    while number is not None:
        path.insert(0, result.steps[number - 1])
        number = before.get(number)
    return path


def _paths_table(chart: Chart, weights: Sequence[Var]) -> Table:
    result = chart.result
    columns = [
        Column(Symbol("i"), "center"),
        Column(Symbol("w_i")),
        Column(Msg("isolation_appendix.last_step_column"), "center"),
        Column(Symbol("d_i"), "center"),
    ]
    for symbol in map(Symbol, ("T_i", "T′_i", "T″_i")):
        columns += [Column(Join([symbol, units.MINUTES])), Column(Join([Symbol("w_i"), symbol], "·"))]
    slowest = max(result.faults, key=lambda fault: fault.time_min)
    products: dict[str, list[Var]] = {search: [] for search in _MARKS}
    rows = []
    for number, (fault, weight) in enumerate(zip(result.faults, weights, strict=True), 1):
        cells: list[Phrase] = [number, given(fault.weight), fault.last_step or "–", fault.checks]
        for search, column in products.items():
            time, key = _time(chart, search, number), f"isolation-{search}-product-{number}"
            shown = _figure(time.value)
            if search == "own":
                shown = computed(f"isolation-time-{number}", shown, _path_time(chart, _path(result, fault)))
            cells += [shown, computed(key, _figure(weight.value * time.value), weight * time)]
            column.append(Var("", weight.value * time.value, source=Worked(key)))
        rows.append(Row(cells, "chosen", "isolation-slowest") if fault is slowest else Row(cells))
    cells = ["Σ", computed("isolation-weights", given(result.total_weight), total(weights[0], weights)), "", ""]
    sums = (result.total_weighted_time, result.listed.total_weighted_time, result.halving.total_weighted_time)
    for (search, column), value in zip(products.items(), sums, strict=True):
        cells += ["", computed(f"isolation-{search}-products", _figure(value), total(column[0], column))]
    caption, note = Msg("isolation_appendix.paths_caption"), Msg("isolation_appendix.paths_note")
    return Table("isolation-paths", caption, columns, [*rows, Row(cells)], note)


def _figure(value: float) -> Num:
    return Num(value, digits=5)
