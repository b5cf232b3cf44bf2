"""What to do, what it gives, and why nothing else does better."""

from collections.abc import Iterator

from reportgen.document.blocks import Block, Items, Notice, Paragraph, Section
from reportgen.document.part import span_of
from reportgen.document.policy import tables
from reportgen.document.policy.figures import cost_map, curve_figures, plotted
from reportgen.document.policy.headlines import schedule, spares
from reportgen.document.policy.view import STRATEGIES, WEAR, View
from reportgen.language import Join, Msg, Num, Phrase, Ref, given, percent
from reportgen.language.units import HOURS
from reportgen.methods.policy import Outcome
from reportgen.methods.policy.findings import requirement


def chapter(view: View) -> Section:
    parts = [
        Section("policy-work", Msg("policy.title_work"), list(_work(view))),
        Section("policy-stock", Msg("policy.title_spares"), list(_spares(view))),
        Section("policy-expected", Msg("policy.title_outcomes"), list(_outcomes(view))),
        Section("policy-compared", Msg("policy.strategies_caption"), list(_strategies(view))),
        Section("policy-effects", Msg("policy_figures.title"), list(_effects(view))),
    ]
    lead = Paragraph(Msg("policy.lead", appendix=Ref("policy-appendix")))
    return Section("policy", Msg("policy.title"), [lead, *(part for part in parts if part.blocks)])


def _work(view: View) -> Iterator[Block]:
    ordered, table = view.ordered, tables.orders(view)
    for problem in requirement(view.policy, view.result):
        if problem.severity == "unmet":
            yield Notice("unmet", problem.message)
    if table is None:
        yield Notice("decision", schedule(view))
        yield Paragraph(_why_no_service(view))
        return
    what = Msg(f"policy.what_{ordered.strategy}", table=Ref(table.key))
    yield Notice("decision", Join([schedule(view), what], " "))
    if ordered.strategy == "condition":
        steps = [Msg("policy.step_measure"), Msg("policy.step_leave"), Msg("policy.step_service")]
        yield Items(Msg("policy.steps_lead"), [*steps, Msg("policy.step_failed")], numbered=True)
    yield table
    rules: list[Phrase] = [Msg("policy.on_failure_age" if ordered.strategy == "age" else "policy.on_failure")]
    if ordered.strategy != "condition":
        rules.insert(0, Msg("policy.service_means"))
    elif any(element.parameter is None for element in view.serviced(ordered)):
        rules.insert(0, Msg("policy.wear_means"))
    if len(ordered.serviced) < len(view.policy.elements):
        rules.append(Msg("policy.the_rest"))
    yield Paragraph(Join(rules, " "))


def _why_no_service(view: View) -> Phrase:
    levelled = [element for element in view.policy.elements if element.level is not None]
    if not levelled:
        return Msg("policy.why_no_levels")
    if view.result.search is None:
        return Msg("policy.why_past_horizon")
    if not any(view.result.elements[element.id].wears_out for element in levelled):
        return Msg("policy.why_no_wear")
    return Msg("policy.why_no_gain")


def _spares(view: View) -> Iterator[Block]:
    table = tables.spares(view)
    yield Notice("decision", spares(view))
    yield Paragraph(Msg("policy.spares_lead", table=Ref(table.key)))
    yield table


def _outcomes(view: View) -> Iterator[Block]:
    result, ordered, table = view.result, view.ordered, tables.outcomes(view)
    sentences: list[Phrase] = [Msg("policy.outcomes_lead", table=Ref(table.key))]
    if result.current != ordered and result.current.interval_h is not None:
        sentences.append(Msg("policy.given_is", interval=given(result.current.interval_h, HOURS)))
    if ordered.mtbf_h.value is None:
        sentences.append(Msg("policy.no_failure_seen"))
    yield Paragraph(Join(sentences, " "))
    yield table
    if not all(result.elements[id].wears_out for id in result.current.serviced):
        yield Notice("note", Msg("policy.false_gain"))
    if other := result.ordered_other_wear:
        yield from _other_wear(view, other)
    if result.search is None and (ordered.cost_per_h.low or 0) > (result.no_maintenance.cost_per_h.high or 0):
        yield Notice("note", Msg("policy.dearer_than_idle"))


def _other_wear(view: View, other: Outcome) -> Iterator[Block]:
    ordered = view.ordered
    sentences = [Msg("policy.two_models"), Msg("policy.model_used", wear=WEAR[ordered.degradation])]
    yield Paragraph(Join(sentences, " "))
    if other.mtbf_h.high is not None and other.mtbf_h.high < (ordered.mtbf_h.low or 0):
        own, others = (Num(each.failures_of_serviced, digits=3) for each in (ordered, other))
        sentences = [
            Msg(f"policy.worse_if_{other.degradation}", mtbf=view.mtbf(other)),
            Msg("policy.serviced_failures", own=own, other=others),
        ]
        if view.min_mtbf and ordered.meets_min_mtbf and not other.meets_min_mtbf:
            sentences.append(Msg("policy.then_unmet", required=given(view.min_mtbf, HOURS)))
        yield Notice("note", Join(sentences, " "))


def _strategies(view: View) -> Iterator[Block]:
    table, search = tables.strategies(view), view.result.search
    if table is None or search is None:
        return
    sentences = [Msg("policy.strategies_lead", table=Ref(table.key))]
    if view.min_mtbf:
        sentences.append(Msg("policy.required", required=given(view.min_mtbf, HOURS)))
    yield Paragraph(Join(sentences, " "))
    yield table
    if remarks := [*_verdict(view), *_edges(view)]:
        yield Paragraph(Join(remarks, " "))


def _verdict(view: View) -> Iterator[Phrase]:
    ordered, idle = view.ordered, view.result.no_maintenance
    if ordered.strategy == "none":
        yield Msg("policy.idle_is_best")
        return
    if ordered.strategy != "condition":
        yield Msg("policy.schedule_is_best", strategy=STRATEGIES[ordered.strategy])
    cost, idle_cost = ordered.cost_per_h.value or 0, idle.cost_per_h.value or 0
    if cost < idle_cost:
        yield Msg("policy.saves", share=percent(1 - cost / idle_cost, 2))
    elif cost > idle_cost:
        yield Msg("policy.price_of_requirement")


def _edges(view: View) -> Iterator[Phrase]:
    search = view.result.search
    assert search is not None
    if search.interval_edge:
        yield Msg(f"policy.edge_{search.interval_edge}")
    if search.level_edges:
        yield Msg("policy.edge_levels", count=len(search.level_edges))
    for name in search.schedules_on_edge:
        yield Msg("policy.edge_schedule", strategy=STRATEGIES[name])


def _effects(view: View) -> Iterator[Block]:
    if figures := list(curve_figures(view)):
        outcome = plotted(view)
        whose = "ordered" if outcome == view.ordered else view.result.curves[0].policy
        sentences = [
            Msg(
                f"policy_figures.lead_{whose}", figures=span_of([figure.key for figure in figures]), count=len(figures)
            ),
            Msg("policy_figures.how_varied", interval=given(outcome.interval_h or 0, HOURS)),
        ]
        points = [point for curves in view.result.curves for point in (*curves.by_interval, *curves.by_level)]
        if any(point.mtbf_h.high is None for point in points):
            sentences.append(Msg("policy_figures.points_left_out"))
        yield Paragraph(Join(sentences, " "))
        yield from figures
    if figure := cost_map(view):
        yield Paragraph(Msg("policy_figures.map_lead", figure=Ref(figure.key)))
        yield figure
