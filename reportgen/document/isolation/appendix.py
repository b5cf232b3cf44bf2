"""Fault isolation for the reviewer."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Paragraph, Section, Step
from reportgen.document.content import basis, cite
from reportgen.document.isolation.comparison import MARKS, comparison, figures_of, idle_checks
from reportgen.document.isolation.drawing import drawing
from reportgen.document.isolation.overall import over_symptoms, overall_mean, uncovered_share
from reportgen.document.isolation.paths import mean_time, one_fault, paths
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.work.fault_tables import steps_table
from reportgen.language import Join, Msg, Num, Phrase, Ref, units


def appendix(view: IsolationView) -> Section:
    return Section("isolation-appendix", Msg("isolation_appendix.title"), [*_sections(view), _basis(view)])


def _sections(view: IsolationView) -> Iterator[Block]:
    charts = [chart for chart in view.charts if chart.result.steps]
    if not charts:
        yield Paragraph(Msg("isolation_appendix.nothing_to_calculate"))
    else:
        yield Section("isolation-method", Msg("isolation_appendix.method_title"), list(_method(view, charts)))
    for chart in charts:
        title = (
            Msg("isolation.symptom_title", name=chart.symptom.name) if chart.symptom else Msg("isolation.time_title")
        )
        yield Section(chart.key("working"), title, list(_chart(view, chart, in_full=chart is charts[0])))
    if view.isolation.symptoms:
        blocks = [*over_symptoms(view), *(_means(view) if charts else ())]
        blocks += [uncovered_share(view)] if view.result.uncovered.parts else []
        yield Section("isolation-overall", Msg("isolation_appendix.overall_title"), blocks)
    if charts:
        blocks = [*comparison(view.result), *idle_checks(view)]
        yield Section("isolation-time", Msg("isolation_appendix.comparison_title"), blocks)


def _method(view: IsolationView, charts: list[ChartView]) -> Iterator[Block]:
    methods = dict.fromkeys(chart.result.method for chart in charts)
    if any(chart.scope.posed.kind == "tree" for chart in charts):
        yield Paragraph(Msg("isolation_appendix.checks_of_tree"))
    if any(any(chart.scope.posed.needs) for chart in charts):
        yield Paragraph(Msg("isolation_appendix.prerequisites"))
    if methods.keys() & {"chain", "exact"}:
        yield Paragraph(Msg("isolation_appendix.recurrence"))
    for method in methods:
        sentences: list[Phrase] = [Msg(f"isolation_appendix.{method}")]
        if len(methods) > 1:
            names = (chart.symptom.name for chart in charts if chart.symptom and chart.result.method == method)
            sentences.append(Msg("isolation_appendix.method_of", names=Join(names, "; ")))
        yield Paragraph(Join(sentences, " "))
    if "look_ahead" in methods:
        yield Paragraph(Msg("isolation_appendix.table_bound"))
    if "by_subsystem" in methods:
        yield Paragraph(Msg("isolation_appendix.tree_bound"))


def _chart(view: IsolationView, chart: ChartView, in_full: bool) -> Iterator[Block]:
    if not view.is_in_body(chart):
        yield Paragraph(Msg("isolation_appendix.alone_lead", table=Ref(chart.key("steps"))))
        yield steps_table(chart)
    yield from drawing(view, chart)
    if in_full and (step := one_fault(view, chart)):
        yield step
    yield from paths(view, chart, with_note=in_full)
    if not chart.symptom:
        yield from _means(view)
    elif in_full:
        result = Num(chart.result.mean_time_min, units.MINUTES)
        yield Step(chart.key("mean"), Msg("isolation_appendix.mean"), "T_j", mean_time(view, chart, "own"), result)


def _means(view: IsolationView) -> Iterator[Block]:
    for search, mark in MARKS.items():
        formula = overall_mean(view, search) if view.isolation.symptoms else mean_time(view, view.charts[0], search)
        key, lead = ("mean", "mean") if search == "own" else (search, f"mean_{search}")
        result = Num(figures_of(view.result, search).mean_time_min, units.MINUTES)
        yield Step(f"isolation-{key}", Msg(f"isolation_appendix.{lead}"), f"T{mark}", formula, result)


def _basis(view: IsolationView) -> Section:
    kinds = {chart.scope.posed.kind for chart in view.charts}
    parts = view.catalogue.tree.parts.values() if view.catalogue.of_parts else ()
    assumptions = {
        "one_fault": True,
        "chain": "chain" in kinds,
        "table": kinds != {"chain"},
        "times": True,
        "units": any(part.count > 1 for part in parts),
        "hidden": any(part.hidden or part.needed < part.count for part in parts),
        "symptoms": len(view.charts) > 1,
    }
    listed = [Msg(f"isolation_appendix.assume_{name}") for name, applies in assumptions.items() if applies]
    source = Msg("isolation_appendix.source", paper=cite("romanenko"))
    return basis("isolation-basis", listed, source, [Msg("isolation_appendix.departure")])
