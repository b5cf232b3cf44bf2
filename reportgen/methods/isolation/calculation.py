"""The fault isolation section from its description."""

import math
from collections.abc import Iterator
from typing import Literal

import numpy as np

from reportgen.description.models import Description
from reportgen.methods.isolation.baselines import halving_plan, listed_plan
from reportgen.methods.isolation.bound import lower_bound
from reportgen.methods.isolation.chain import chain_plan
from reportgen.methods.isolation.exact import exact_plan
from reportgen.methods.isolation.look_ahead import look_ahead_plan
from reportgen.methods.isolation.problem import Posed, isolation_of, pose, useless_checks
from reportgen.methods.isolation.results import Baseline, FaultPath, IdleCheck, IsolationResult, IsolationStep, Outcome
from reportgen.methods.isolation.table import Plan, Suspects, Table
from reportgen.methods.thresholds import at_most

Method = Literal["chain", "exact", "look_ahead"]


def calculate(description: Description) -> IsolationResult:
    posed = pose(isolation_of(description))
    table = posed.table
    useless = useless_checks(posed)
    useful = [check for check in range(len(posed.checks)) if check not in useless]
    reduced = Table(table.fails[:, useful], table.probabilities, table.times[useful])
    method, found = _solve(reduced)
    plan = {suspects: useful[check] for suspects, check in found.items()}
    faults = tuple(_paths(posed, plan))
    weighted_time = math.fsum(fault.weighted_time for fault in faults)
    mean = weighted_time / posed.total_weight
    bound = lower_bound(reduced) if method == "look_ahead" else mean
    optimal = at_most(mean, bound)
    used = set(plan.values())
    idle = (check for check in range(len(posed.checks)) if check not in used)
    return IsolationResult(
        method=method,
        optimal=optimal,
        mean_time_min=mean,
        worst_time_min=max(fault.time_min for fault in faults),
        most_checks=max(fault.checks for fault in faults),
        lower_bound_min=mean if optimal else bound,
        gap=0.0 if optimal else mean / bound - 1,
        total_weight=posed.total_weight,
        total_weighted_time=weighted_time,
        listed=_baseline(posed, mean, [fault.listed_time_min for fault in faults]),
        halving=_baseline(posed, mean, [fault.halving_time_min for fault in faults]),
        ambiguous=tuple(group for group in posed.groups if len(group) > 1),
        idle_checks=tuple(useless.get(check, IdleCheck(posed.checks[check], "not_needed")) for check in idle),
        steps=tuple(_steps(posed, plan)),
        faults=faults,
    )


def _solve(table: Table) -> tuple[Method, Plan]:
    if (plan := chain_plan(table)) is not None:
        return "chain", plan
    if (plan := exact_plan(table)) is not None:
        return "exact", plan
    return "look_ahead", min(look_ahead_plan(table), halving_plan(table), listed_plan(table), key=table.mean_time)


def _steps(posed: Posed, plan: Plan) -> Iterator[IsolationStep]:
    table = posed.table
    numbers = {suspects: number for number, suspects in enumerate(plan, 1)}

    def outcome(suspects: Suspects) -> Outcome:
        return (
            Outcome(numbers[suspects]) if suspects in plan else Outcome(None, posed.groups[suspects.bit_length() - 1])
        )

    for suspects, check in plan.items():
        passed, failed = map(outcome, table.split(suspects, check))
        probability = min(1.0, math.fsum(table.probabilities[table.members(suspects)]))
        time = float(table.times[check])
        yield IsolationStep(numbers[suspects], posed.checks[check], time, probability, passed, failed)


def _paths(posed: Posed, plan: Plan) -> Iterator[FaultPath]:
    table = posed.table
    checks, last_steps = np.zeros((2, len(posed.groups)), int)
    for number, members in enumerate(map(table.members, plan), 1):
        checks[members] += 1
        last_steps[members] = number
    times, listed, halving = (
        table.times_to_find(each).tolist() for each in (plan, listed_plan(table), halving_plan(table))
    )
    rows = {fault: row for row, group in enumerate(posed.groups) for fault in group}
    for fault, weight in posed.weights.items():
        row = rows[fault]
        yield FaultPath(
            id=fault,
            weight=weight,
            probability=weight / posed.total_weight,
            checks=int(checks[row]),
            last_step=int(last_steps[row]) or None,
            time_min=times[row],
            weighted_time=weight * times[row],
            listed_time_min=listed[row],
            listed_weighted_time=weight * listed[row],
            halving_time_min=halving[row],
            halving_weighted_time=weight * halving[row],
        )


def _baseline(posed: Posed, best_mean: float, times: list[float]) -> Baseline:
    weighted_time = math.fsum(weight * time for weight, time in zip(posed.weights.values(), times, strict=True))
    mean = weighted_time / posed.total_weight
    return Baseline(weighted_time, mean, max(times), 0.0 if at_most(mean, best_mean) else 1 - best_mean / mean)
