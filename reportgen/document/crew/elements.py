"""The paper's equal elements as variables, and beside them the time on the chain whose units they stand for."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.document.blocks import Block, Paragraph, Step
from reportgen.document.crew.sheet import typed, var
from reportgen.document.expressions import Const, Expr, Input, NumericalValue, StepRef, Var, total
from reportgen.document.isolation.view import IsolationView
from reportgen.document.isolation.weights import weight
from reportgen.language import Msg, Num, Ref, units
from reportgen.methods.crew.job import check_times, crew_of
from reportgen.methods.results import Results
from reportgen.problems import FieldPath


class Elements(NamedTuple):
    number: Var
    check_time: Var
    repair_time: Var


def elements_of(results: Results) -> Elements:
    crew, result = crew_of(results.description), results.crew
    assert result
    if not result.charts:
        count = typed("L", crew, "elements", "elements")
        return Elements(
            count, typed("t", crew, "check_time", "check_time"), typed("t_y", crew, "repair_time", "repair_time")
        )
    view = IsolationView(results)
    scopes = [chart.scope for chart in view.charts]
    checks = [(crew.check_time, ("crew", "check_time"))] if crew.check_time else check_times(view.catalogue, scopes)
    faults = dict.fromkeys(id for scope in scopes for id in scope.posed.weights)
    return Elements(
        var("L", result.elements, "elements", Const(result.elements)),
        var("t", result.check_time_min, "check_time", _mean(checks)),
        var("t_y", result.repair_time_min, "repair_time", _mean([view.repair_times[id] for id in faults])),
    )


def _mean(times: Sequence[tuple[float, FieldPath]]) -> Expr:
    terms = [Var("", time, source=Input(path)) for time, path in times]
    return total(terms[0], terms) / len(terms) if terms else Const(0)


def chain_time(results: Results) -> Iterator[Block]:
    """One specialist on the isolation chart of the same units."""
    view, crew, result = IsolationView(results), crew_of(results.description), results.crew
    assert result
    chart, confidence = view.result, typed("p", crew, "check_confidence", "confidence")
    whole = Var("W", chart.total_weight, source=StepRef("isolation-weights"))
    correct = [
        weight(view, it.id) * confidence ** Var("", it.checks, source=NumericalValue("search")) for it in chart.faults
    ]
    share = sum(fault.probability * confidence.value**fault.checks for fault in chart.faults)
    repairs = [
        weight(view, id) * Var("", minutes, source=Input(path)) for id, (minutes, path) in view.repair_times.items()
    ]
    repair = sum(fault.probability * view.repair_times[fault.id][0] for fault in chart.faults)
    search = var("T_s", chart.mean_time_min, "search", StepRef("isolation-mean"))
    tests = [
        weight(view, fault.id) * Var("", minutes, source=Input(path))
        for fault in chart.faults
        for minutes, path in view.charts[0].scope.test_times(fault.id, fault.is_tested_first)
    ]
    test = sum(fault.probability * fault.test_time_min for fault in chart.faults)
    found = search + var("T_t", test, "last_test", total(tests[0], tests) / whole) if tests else search
    work = found + var("T_y", repair, "repair", total(repairs[0], repairs) / whole)
    formula = work / var("P_c", share, "chain_correct", total(correct[0], correct) / whole)
    yield Paragraph(Msg("crew_appendix.chain_lead", table=Ref("isolation-paths")))
    time = Num(result.chain_time_min or 0, units.MINUTES)
    yield Step("crew-chain-time", Msg("crew_appendix.step_chain_time"), "T_c", formula, time)
