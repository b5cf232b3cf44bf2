"""The fault isolation section from its description: a chart for each symptom, and the figures over them all."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import get_args

from reportgen.description.models import Description
from reportgen.methods.isolation.catalogue import Catalogue
from reportgen.methods.isolation.chart import chart_result, saving
from reportgen.methods.isolation.results import ChartResult, IdleCheck, IsolationResult, Method, PlainSearch, Uncovered
from reportgen.methods.rates import TreeResult
from reportgen.methods.sequence.precedence import read_precedence


def calculate(
    description: Description, tree: TreeResult | None = None, call_outs: Mapping[str, float] | None = None
) -> IsolationResult:
    """`tree` is needed when the faults are the parts. Each symptom weighs the sum of the weights of its faults."""
    catalogue = Catalogue(description, tree, call_outs)
    scopes = catalogue.scopes()
    if any(any(scope.posed.needs) for scope in scopes):
        # Refuses more prerequisites than can be ordered.
        read_precedence(description.subsystems)
    weights = [math.fsum(catalogue.weights[fault] for fault in scope.posed.weights) for scope in scopes]
    total = math.fsum(weights)
    shares = [weight / total if total else 1 / len(weights) for weight in weights]
    charts = [chart_result(scope, share) for scope, share in zip(scopes, shares, strict=True)]
    covered = {fault.id for chart in charts for fault in chart.faults}
    parts = catalogue.tree.faults.in_equipment
    return IsolationResult(
        **vars(charts[0] if len(charts) == 1 else _overall(charts, total)),
        symptoms={scope.symptom.id: chart for scope, chart in zip(scopes, charts, strict=True) if scope.symptom},
        uncovered=_uncovered(catalogue, covered),
        remedied=tuple(id for id, part in parts.items() if id in covered and part.kind != "other"),
    )


def _uncovered(catalogue: Catalogue, covered: set[str]) -> Uncovered:
    left = {id: weight for id, weight in catalogue.weights.items() if id not in covered}
    total = math.fsum(catalogue.weights.values())
    return Uncovered(tuple(left), math.fsum(left.values()) / total if total else 0.0)


def _overall(charts: Sequence[ChartResult], total_weight: float) -> ChartResult:
    mean = math.fsum(chart.share * chart.mean_time_min for chart in charts)
    bound = math.fsum(chart.share * chart.lower_bound_min for chart in charts)

    def baseline(plain: Sequence[PlainSearch]) -> PlainSearch:
        time = math.fsum(chart.share * each.mean_time_min for chart, each in zip(charts, plain, strict=True))
        return PlainSearch(time * total_weight, time, max(each.worst_time_min for each in plain), saving(mean, time))

    return ChartResult(
        method=max((chart.method for chart in charts), key=get_args(Method).index),
        optimal=all(chart.optimal for chart in charts),
        mean_time_min=mean,
        worst_time_min=max(chart.worst_time_min for chart in charts),
        most_checks=max(chart.most_checks for chart in charts),
        lower_bound_min=bound,
        gap=mean / bound - 1 if bound else 0.0,
        total_weight=total_weight,
        total_weighted_time=mean * total_weight,
        listed=baseline([chart.listed for chart in charts]),
        halving=baseline([chart.halving for chart in charts]),
        ambiguous=tuple(dict.fromkeys(group for chart in charts for group in chart.ambiguous)),
        idle_checks=tuple(_idle_everywhere(charts)),
        steps=(),
        faults=(),
        share=1.0,
    )


def _idle_everywhere(charts: Sequence[ChartResult]) -> Iterator[IdleCheck]:
    """A check is useless only if it is so in every chart."""
    used = {step.check for chart in charts for step in chart.steps}
    reasons: dict[str, list[IdleCheck]] = {}
    for check in (check for chart in charts for check in chart.idle_checks if check.id not in used):
        reasons.setdefault(check.id, []).append(check)
    order = ("not_needed", "duplicate", "detects_all", "detects_none")
    return (min(each, key=lambda check: order.index(check.reason)) for each in reasons.values())
