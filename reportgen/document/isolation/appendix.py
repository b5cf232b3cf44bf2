"""Fault isolation for the reviewer."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Paragraph, Section, Step
from reportgen.document.content import basis, cite
from reportgen.document.expressions import StepRef, Var
from reportgen.document.isolation.comparison import comparison_table, idle_checks, quality
from reportgen.document.isolation.drawing import drawing
from reportgen.document.isolation.overall import overall_mean, symptoms_table, uncovered_share
from reportgen.document.isolation.paths import has_tests, mean_test_time, mean_time, paths_table
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.printing import sentences
from reportgen.document.study import is_study
from reportgen.document.work.fault_tables import steps_table
from reportgen.language import Join, Msg, Num, Phrase, units


def appendix(view: IsolationView) -> Section:
    return Section("isolation-appendix", Msg("isolation_appendix.title"), [*_sections(view), _basis(view)])


def _sections(view: IsolationView) -> Iterator[Block]:
    charts = [chart for chart in view.charts if chart.result.steps]
    uncovered = [uncovered_share(view)] if view.result.uncovered.parts else []
    by_symptom = [symptoms_table(view)] if view.isolation.symptoms else []
    if not charts:
        yield Paragraph(Msg("isolation_appendix.nothing_to_calculate"))
        yield from by_symptom
        yield from uncovered
        return
    in_full = is_study(view.results.description, "isolation")
    method: list[Block] = [Paragraph(sentences(*_method(view, charts), quality(view.result)))]
    method += [comparison_table(view.result)] if in_full else []
    method += idle_checks(view)
    method += (block for chart in charts if in_full for block in drawing(view, chart))
    yield Section("isolation-method", Msg("isolation_appendix.method_title"), method)
    if alone := [steps_table(chart) for chart in charts if not view.is_in_body(chart)]:
        yield Section("isolation-alone", Msg("isolation_appendix.alone_title"), alone)
    formula = overall_mean(view) if by_symptom else mean_time(charts[0])
    mean = Step(
        "isolation-mean", Msg("isolation_appendix.mean"), "T", formula, Num(view.result.mean_time_min, units.MINUTES)
    )
    blocks: list[Block] = [paths_table(view), *by_symptom, mean, *_with_tests(view), *uncovered]
    yield Section("isolation-time", Msg("isolation.time_title"), blocks)


def _with_tests(view: IsolationView) -> Iterator[Step]:
    if has_tests(view):
        meaning, tests = Msg("isolation_appendix.on_chart"), mean_test_time(view)
        on_chart = Var("T", view.result.mean_time_min, meaning, StepRef("isolation-mean"))
        whole = Num(on_chart.value + tests.value, units.MINUTES)
        yield Step("isolation-whole", Msg("isolation_appendix.whole"), "T_s", on_chart + tests, whole)


def _method(view: IsolationView, charts: list[ChartView]) -> Iterator[Phrase]:
    methods = dict.fromkeys("exact" if it.result.method == "chain" else it.result.method for it in charts)
    if any(chart.scope.posed.kind == "tree" for chart in charts):
        yield Msg("isolation_appendix.checks_of_tree")
    if any(any(chart.scope.posed.needs) for chart in charts):
        yield Msg("isolation_appendix.prerequisites")
    for method in methods:
        yield Msg(f"isolation_appendix.{method}")
        if len(methods) > 1 and method != "exact":
            names = (chart.symptom.name for chart in charts if chart.symptom and chart.result.method == method)
            yield Msg("isolation_appendix.method_of", names=Join(names, "; "))


def _basis(view: IsolationView) -> Section:
    kinds = {chart.scope.posed.kind for chart in view.charts}
    parts = view.catalogue.tree.parts.values() if view.catalogue.of_parts else ()
    assumptions = {
        "one_fault": True,
        "chain": "chain" in kinds,
        "table": kinds != {"chain"},
        "times": True,
        "units": any(part.count > 1 for part in parts),
        "hidden": not view.results.call_outs and any(part.hidden or part.needed < part.count for part in parts),
        "symptoms": sum(len(chart.result.faults) for chart in view.charts)
        > len({fault.id for chart in view.charts for fault in chart.result.faults}),
    }
    listed = [Msg(f"isolation_appendix.assume_{name}") for name, applies in assumptions.items() if applies]
    source = Msg("isolation_appendix.source", paper=cite("romanenko"))
    departures = [Msg("isolation_appendix.departure")] if is_study(view.results.description, "isolation") else []
    return basis("isolation-basis", listed, source, departures)
