"""One chart's result from its problem, and its search again from its result."""

import math
from collections.abc import Iterator, Sequence

from reportgen.methods.isolation.catalogue import Scope
from reportgen.methods.isolation.pretests import pretests
from reportgen.methods.isolation.problem import Posed, useless_checks
from reportgen.methods.isolation.results import (
    ChartResult,
    FaultPath,
    IdleCheck,
    IsolationStep,
    PlainSearch,
    StepOutcome,
)
from reportgen.methods.isolation.search import Branch, IsolationSearch, divide, unfold
from reportgen.methods.isolation.solving import Solved, solve
from reportgen.methods.isolation.table import Suspects
from reportgen.methods.thresholds import at_most


def chart_result(scope: Scope, share: float) -> ChartResult:
    """The mean time is Σ w_i·T_i / Σ w_i, where T_i is the sum of the times of the checks that lead to fault i."""
    posed = scope.posed
    solved = solve(posed)
    faults = tuple(_paths(scope, solved))
    weighted_time = math.fsum(fault.weighted_time for fault in faults)
    mean = weighted_time / posed.total_weight
    optimal = at_most(mean, solved.bound)
    useless = useless_checks(posed)
    used = {node.checks[0] for node in solved.search.nodes}
    idle = (check for check in range(len(posed.checks)) if check not in used)
    return ChartResult(
        method=solved.method,
        optimal=optimal,
        mean_time_min=mean,
        worst_time_min=max(fault.time_min for fault in faults),
        most_checks=max(fault.checks for fault in faults),
        lower_bound_min=mean if optimal else solved.bound,
        gap=0.0 if optimal else mean / solved.bound - 1,
        total_weight=posed.total_weight,
        total_weighted_time=weighted_time,
        listed=_baseline(posed, mean, [fault.listed_time_min for fault in faults]),
        halving=_baseline(posed, mean, [fault.halving_time_min for fault in faults]),
        ambiguous=tuple(group for group in posed.groups if len(group) > 1),
        idle_checks=tuple(useless.get(check, IdleCheck(posed.checks[check], "not_needed")) for check in idle),
        steps=tuple(_steps(solved.search)),
        faults=faults,
        share=share,
    )


def search_of(posed: Posed, steps: Sequence[IsolationStep]) -> IsolationSearch:
    """The search that these steps print."""
    positions = {id: check for check, id in enumerate(posed.checks)}

    def expand(state: tuple[int, Suspects]) -> tuple[list[int], list[tuple[Branch, tuple[int, Suspects]]]]:
        step = steps[state[0] - 1]
        checks = [positions[step.check]]
        branches = divide(posed, state[1], checks)
        outcomes = (step.failed if branch.failed else step.passed for branch in branches)
        return checks, [(it, (outcome.step or 0, it.suspects)) for it, outcome in zip(branches, outcomes, strict=True)]

    return unfold(posed, (1, posed.everything), expand)


def outcome_of(posed: Posed, branch: Branch) -> StepOutcome:
    if branch.node is not None:
        return StepOutcome(branch.node + 1)
    return StepOutcome(None, posed.groups[branch.suspects.bit_length() - 1] if branch.suspects else ())


def saving(mean: float, plain_mean: float) -> float:
    return 0.0 if at_most(plain_mean, mean) else 1 - mean / plain_mean


def _steps(search: IsolationSearch) -> Iterator[IsolationStep]:
    posed = search.posed
    for number, (node, reached) in enumerate(zip(search.nodes, search.reached, strict=True), 1):
        failed, passed = outcome_of(posed, node.branches[0]), outcome_of(posed, node.branches[-1])
        yield IsolationStep(number, posed.checks[node.checks[0]], node.time, min(1.0, reached), passed, failed)


def _paths(scope: Scope, solved: Solved) -> Iterator[FaultPath]:
    posed, tests = scope.posed, pretests(scope, solved.search)
    ends = zip(solved.search.ends(), solved.listed.ends(), solved.halving.ends(), strict=True)
    for (fault, last_step, end), (_, _, listed), (_, _, halving) in ends:
        weight = posed.weights[fault]
        yield FaultPath(
            id=fault,
            weight=weight,
            probability=weight / posed.total_weight,
            checks=end.readings,
            last_step=last_step,
            time_min=end.elapsed,
            weighted_time=weight * end.elapsed,
            listed_time_min=listed.elapsed,
            listed_weighted_time=weight * listed.elapsed,
            halving_time_min=halving.elapsed,
            halving_weighted_time=weight * halving.elapsed,
            is_tested_first=tests[fault].is_made,
            test_time_min=tests[fault].time_min,
        )


def _baseline(posed: Posed, best_mean: float, times: list[float]) -> PlainSearch:
    weighted_time = math.fsum(weight * time for weight, time in zip(posed.weights.values(), times, strict=True))
    mean = weighted_time / posed.total_weight
    return PlainSearch(weighted_time, mean, max(times), saving(best_mean, mean))
