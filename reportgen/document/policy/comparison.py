"""Why nothing else does better: the cases, the strategies and the plots."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Notice, Paragraph
from reportgen.document.content import span_of
from reportgen.document.policy import tables
from reportgen.document.policy.figures import cost_map, curve_figures, partial_figures, plotted
from reportgen.document.policy.phrases import names
from reportgen.document.policy.view import STRATEGIES, WEAR, PolicyView
from reportgen.language import Join, Msg, Phrase, Ref, percent


def outcomes(view: PolicyView) -> Iterator[Block]:
    result = view.result
    yield tables.outcomes(view)
    if result.search and (remarks := [*_verdict(view), *_edges(view)]):
        yield Paragraph(Join(remarks, " "))
    yield from _free_interval(view)
    if not all(result.elements[id].wears_out for id in result.current.serviced):
        yield Notice("note", Msg("policy.false_gain"))


def _free_interval(view: PolicyView) -> Iterator[Block]:
    """What keeping to the services costs."""
    ordered, free = view.ordered, view.result.search.free_interval if view.result.search else None
    if free is None:
        return
    is_cheaper = (free.cost_per_h.high or 0) < (ordered.cost_per_h.low or 0) and free.meets_min_mtbf is not False
    if free.interval_h and free.meets_min_mtbf and not ordered.meets_min_mtbf:
        yield Paragraph(Msg("policy.free_meets", interval=view.period(free.interval_h)))
    elif free.interval_h and is_cheaper:
        saving = percent(1 - (free.cost_per_h.value or 0) / (ordered.cost_per_h.value or 1), 2)
        yield Paragraph(Msg("policy.free_saves", interval=view.period(free.interval_h), share=saving))


def _verdict(view: PolicyView) -> Iterator[Phrase]:
    ordered, idle = view.ordered, view.result.no_maintenance
    if ordered.strategy == "none":
        yield Msg("policy.idle_is_best" if view.has_failure_costs else "policy.why_no_costs")
        return
    if ordered.strategy != "condition":
        yield Msg("policy.schedule_is_best", strategy=STRATEGIES[ordered.strategy])
    cost, idle_cost = ordered.cost_per_h.value or 0, idle.cost_per_h.value or 0
    if cost < idle_cost:
        yield Msg("policy.saves", share=percent(1 - cost / idle_cost, 2))
    elif cost > idle_cost:
        yield Msg("policy.price_of_requirement")


def _edges(view: PolicyView) -> Iterator[Phrase]:
    search = view.result.search
    assert search is not None
    if search.interval_edge and not view.setup.timetable.services:
        yield Msg(f"policy.edge_{search.interval_edge}")
    if search.level_edges:
        yield Msg("policy.edge_levels", count=len(search.level_edges))
    for name in search.schedules_on_edge:
        yield Msg("policy.edge_schedule", strategy=STRATEGIES[name])


def effects(view: PolicyView) -> Iterator[Block]:
    if figures := list(curve_figures(view)):
        outcome = plotted(view)
        whose = "ordered" if outcome == view.ordered else view.result.curves[0].policy
        sentences = [
            Msg(
                f"policy_figures.lead_{whose}", figures=span_of([figure.key for figure in figures]), count=len(figures)
            ),
            Msg("policy_figures.how_varied", interval=view.hours(outcome.interval_h or 0)),
        ]
        points = [point for curves in view.result.curves for point in (*curves.by_interval, *curves.by_level)]
        if any(point.mtbf_h.high is None for point in points):
            sentences.append(Msg("policy_figures.points_left_out"))
        yield Paragraph(Join(sentences, " "))
        yield from figures
        yield from _in_part(view)
    if figure := cost_map(view):
        yield Paragraph(Msg("policy_figures.map_lead", figure=Ref(figure.key)))
        yield figure


def _in_part(view: PolicyView) -> Iterator[Block]:
    curves = view.result.curves[0]
    if not curves.by_count:
        return
    by_id = {element.id: element for element in view.policy.elements}
    joined = [by_id[id] for id in curves.by_count[-1].units]
    sentences = [
        Msg("policy_figures.by_elements" if len(joined) > 1 else "policy_figures.by_units", names=names(joined))
    ]
    sentences.append(Msg("policy_figures.partial_wear", wear=WEAR[curves.degradation]))
    figures = list(partial_figures(view))
    if figures:
        keys = span_of([figure.key for figure in figures])
        key = "policy_figures.element_alone" if len(joined) > 1 else "policy_figures.unit_alone"
        sentences.append(Msg(key, figures=keys, count=len(figures), name=joined[0].name))
    yield Paragraph(Join(sentences, " "))
    yield from figures
