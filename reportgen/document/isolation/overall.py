"""The figures over all the symptoms, and the share of the failures that is under none."""

import math

from reportgen.document.blocks import Column, Row, Step, Table
from reportgen.document.expressions import MOST_TERMS_SHOWN, Const, Expr, StepRef, Var, computed, total
from reportgen.document.isolation.paths import mean_time
from reportgen.document.isolation.view import ChartView, IsolationView
from reportgen.document.isolation.weights import sum_of_weights
from reportgen.language import Join, Msg, Num, Phrase, Symbol, percent, units


def share_of(chart: ChartView) -> Var:
    return Var("s_j", chart.result.share, Msg("isolation_appendix.share"), StepRef(chart.key("share")))


def symptoms_table(view: IsolationView) -> Table:
    columns = [
        Column(Symbol("j"), "center", 6),
        Column(Msg("isolation.symptom_column"), "left", 40),
        Column(Symbol("W_j"), "right", 15),
        Column(Symbol("s_j"), "right", 10),
        Column(Join([Symbol("T_j"), units.MINUTES]), "right", 11),
    ]
    weights = [
        Var(
            "W_j",
            math.fsum(view.catalogue.weights[id] for id in chart.scope.posed.weights),
            None,
            StepRef(chart.key("rate")),
        )
        for chart in view.charts
    ]
    whole = Var("W", math.fsum(each.value for each in weights), source=total(weights[0], weights))
    rows = []
    for chart, weight in zip(view.charts, weights, strict=True):
        share = weight / whole if whole.value else Const(chart.result.share)
        cells: list[Phrase] = [
            chart.number,
            chart.symptom.name if chart.symptom else "",
            computed(chart.key("rate"), Num(weight.value), sum_of_weights(view, chart.scope.posed.weights)),
            computed(chart.key("share"), Num(chart.result.share), share),
        ]
        formula = mean_time(chart) if chart.result.steps else Const(0)
        cells.append(computed(chart.key("own-mean"), Num(chart.result.mean_time_min), formula))
        rows.append(Row(cells))
    caption, note = Msg("isolation_appendix.symptoms_caption"), Msg("isolation_appendix.symptoms_note")
    return Table("isolation-by-symptom", caption, columns, rows, note)


def overall_mean(view: IsolationView) -> Expr:
    meaning = Msg("isolation_appendix.symptom_time_own")
    terms = [
        share_of(chart) * Var("T_j", chart.result.mean_time_min, meaning, StepRef(chart.key("own-mean")))
        for chart in view.charts
    ]
    series = total(terms[0], terms, "j")
    return series if 2 * len(terms) <= MOST_TERMS_SHOWN else Var("Σs_j·T_j", view.result.mean_time_min, source=series)


def uncovered_share(view: IsolationView) -> Step:
    uncovered, weights = view.result.uncovered, view.catalogue.weights
    value = math.fsum(weights[id] for id in uncovered.parts)
    left = Var("W_0", value, Msg("isolation_appendix.uncovered_weight"), sum_of_weights(view, uncovered.parts))
    meaning = Msg("isolation_appendix.all_weight")
    everything = Var("W_Σ", math.fsum(weights.values()), meaning, sum_of_weights(view, weights))
    formula = left / everything if everything.value else Const(0)
    return Step(
        "isolation-uncovered-share", Msg("isolation_appendix.uncovered"), "u", formula, percent(uncovered.share)
    )
