"""Fault isolation for the reviewer."""

from collections.abc import Iterator, Sequence

from reportgen.document.blocks import Block, Column, Paragraph, Row, Section, Step, Table
from reportgen.document.expressions import MOST_TERMS_SHOWN, Expr, Var, total
from reportgen.document.isolation.chart import Chart
from reportgen.document.part import basis, cite
from reportgen.language import Join, Msg, Num, Phrase, Ref, Symbol, given, percent, units
from reportgen.methods.isolation.results import FaultPath, IsolationResult, IsolationStep

MOST_PRODUCTS_SHOWN = 6


def appendix(chart: Chart) -> Section:
    result = chart.result
    blocks: list[Block] = []
    if result.steps:
        blocks = [
            Section("isolation-method", Msg("isolation_appendix.method_title"), list(_method(result))),
            Section("isolation-working", Msg("isolation.time_title"), list(_times(result))),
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


def _times(result: IsolationResult) -> Iterator[Block]:
    weight = Var("W", result.total_weight, Msg("isolation_appendix.total_weight"))
    yield from _one_fault(result)
    yield Paragraph(Msg("isolation_appendix.paths_lead", table=Ref("isolation-paths")))
    yield _paths_table(result)

    def mean(mark: str, meaning: Phrase, times: Sequence[float], weighted_time: float) -> Expr:
        if len(times) > MOST_PRODUCTS_SHOWN:
            column = Msg("isolation_appendix.weighted_sum", time=Symbol(f"T{mark}_i"), table=Ref("isolation-paths"))
            return Var(f"A{mark}", weighted_time, column) / weight
        terms = (Var("", fault.weight) * Var("", time) for fault, time in zip(result.faults, times, strict=True))
        return (
            total(Var("w_i", 0, Msg("isolation_appendix.weight")) * Var(f"T{mark}_i", 0, meaning), terms, "i") / weight
        )

    times = [fault.time_min for fault in result.faults]
    formula = mean("", Msg("isolation_appendix.fault_time"), times, result.total_weighted_time)
    yield Step("isolation-mean", Msg("isolation_appendix.mean"), "T", formula, Num(result.mean_time_min, units.MINUTES))
    own = Var("T", result.mean_time_min, Msg("isolation_appendix.mean_time"))
    for name, mark, baseline, times in (
        ("listed", "′", result.listed, [fault.listed_time_min for fault in result.faults]),
        ("halving", "″", result.halving, [fault.halving_time_min for fault in result.faults]),
    ):
        formula = mean(mark, Msg(f"isolation_appendix.time_{name}"), times, baseline.total_weighted_time)
        lead = Msg(f"isolation_appendix.mean_{name}")
        yield Step(f"isolation-{name}", lead, f"T{mark}", formula, Num(baseline.mean_time_min, units.MINUTES))
        if baseline.saving:
            other = Var(f"T{mark}", baseline.mean_time_min, Msg(f"isolation_appendix.mean_time_{name}"))
            lead = Msg("isolation_appendix.saving")
            yield Step(f"isolation-{name}-saving", lead, f"ε{mark}", (1 - own / other) * 100, percent(baseline.saving))
    if result.gap:
        bound = Var("T_0", result.lower_bound_min, Msg("isolation_appendix.lower_bound"))
        yield Step("isolation-gap", Msg("isolation_appendix.gap"), "δ", (own / bound - 1) * 100, percent(result.gap))


def _one_fault(result: IsolationResult) -> Iterator[Block]:
    """The slowest of the faults whose checks fit on a line; every tree within the limits has one."""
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
    times = total(Var("t_k", 0, Msg("isolation_appendix.step_time")), (step.time_min for step in path), "k")
    yield Step("isolation-path", lead, "T_i", times, Num(fault.time_min, units.MINUTES))


def _path(result: IsolationResult, fault: FaultPath) -> list[IsolationStep]:
    before = {outcome.step: step.number for step in result.steps for outcome in (step.passed, step.failed)}
    path: list[IsolationStep] = []
    number = fault.last_step
    while number is not None:
        path.insert(0, result.steps[number - 1])
        number = before.get(number)
    return path


def _paths_table(result: IsolationResult) -> Table:
    columns = [
        Column(Symbol("i"), "center"),
        Column(Symbol("w_i")),
        Column(Msg("isolation_appendix.last_step_column"), "center"),
        Column(Symbol("d_i"), "center"),
    ]
    for time in map(Symbol, ("T_i", "T′_i", "T″_i")):
        columns += [Column(Join([time, units.MINUTES])), Column(Join([Symbol("w_i"), time], "·"))]
    slowest = max(result.faults, key=lambda fault: fault.time_min)
    rows = [
        Row(
            [number, given(fault.weight), fault.last_step or "–", fault.checks, *map(_figure, _products(fault))],
            "chosen" if fault is slowest else "",
            "isolation-slowest" if fault is slowest else None,
        )
        for number, fault in enumerate(result.faults, 1)
    ]
    own, listed, halving = (_figure(each.total_weighted_time) for each in (result, result.listed, result.halving))
    rows.append(Row(["Σ", given(result.total_weight), "", "", "", own, "", listed, "", halving]))
    caption, note = Msg("isolation_appendix.paths_caption"), Msg("isolation_appendix.paths_note")
    return Table("isolation-paths", caption, columns, rows, note)


def _products(fault: FaultPath) -> tuple[float, ...]:
    return (
        *(fault.time_min, fault.weighted_time),
        *(fault.listed_time_min, fault.listed_weighted_time),
        *(fault.halving_time_min, fault.halving_weighted_time),
    )


def _figure(value: float) -> Num:
    return Num(value, digits=5)
