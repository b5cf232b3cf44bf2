"""From a description to its check sequence."""

import math
from collections.abc import Mapping, Sequence

from reportgen.description import models
from reportgen.methods.sequence import plans
from reportgen.methods.sequence.inputs import Inputs, read_inputs
from reportgen.methods.sequence.ranking import METHODS, exponents, factor_values, index_problems, indexes, ranked
from reportgen.methods.sequence.results import (
    Factor,
    Gain,
    Gains,
    Method,
    Plan,
    Progress,
    SequenceResult,
    Shortest,
    SubsystemResult,
    Totals,
)
from reportgen.methods.sequence.sensitivity import Study, sensitivity
from reportgen.methods.sequence.shortest import Selection, select
from reportgen.methods.sequence.stopping import basis_of, stop_count
from reportgen.methods.thresholds import TOLERANCE
from reportgen.problems import InputError


def settings(description: models.Description) -> models.Sequence:
    return description.sequence or models.Sequence()


def calculate(description: models.Description) -> SequenceResult:
    method, weights, stop = settings(description).method, settings(description).weights, settings(description).stop
    powers = exponents(method, weights)
    inputs = read_inputs(description)
    if problems := index_problems(inputs, powers):
        raise InputError(problems)
    ids = [subsystem.id for subsystem in description.subsystems]
    selection = select(inputs, stop)

    orders, by_method = {}, dict[Method, Plan]()
    for each in METHODS:
        its_powers = exponents(each, weights)
        if not index_problems(inputs, its_powers):
            order = orders[each] = ranked(inputs, its_powers, selection.chosen if each == "shortest" else None)
            count = selection.chosen.sum() if each == "shortest" else stop_count(inputs, stop, order)
            by_method[each] = plans.plan(ids, inputs, stop, order, int(count))

    chosen = by_method[method]
    values = None if method == "listed" else indexes(inputs, powers).tolist()
    totals = _totals(inputs, values)
    study = Study(ids, inputs, stop, method, powers, orders[method], chosen.stop)
    return SequenceResult(
        **vars(chosen),
        method=method,
        basis=basis_of(inputs, stop),
        reliability_over_h=plans.reliability_hours(stop),
        subsystems=_subsystems(ids, inputs, powers, chosen, values, totals),
        totals=totals,
        criteria=plans.criteria(inputs, stop, orders[method], chosen.stop),
        unchecked=plans.unchecked(ids, inputs, orders[method][chosen.stop.count :]),
        gains=Gains(
            listed=_gain(chosen.stop, by_method["listed"].stop),
            full_check=_gain(chosen.stop, chosen.progress[-1]),
            shortest=_gain(chosen.stop, by_method["shortest"].stop),
        ),
        shortest=_shortest(selection, by_method["shortest"]),
        alternatives={each: plan for each, plan in by_method.items() if each != method},
        sensitivity=sensitivity(study, description.sensitivity.uncertainty),
    )


def _totals(inputs: Inputs, index_values: Sequence[float] | None) -> Totals:
    sums = {factor: math.fsum(values) for factor, values in inputs.values.items()}
    return Totals(
        check_time_min=sums["check_time"],
        failure_rate_per_h=sums["failures"] if inputs.has_rates else None,
        elements=None if inputs.elements is None else round(math.fsum(inputs.elements)),
        repair_time_min=sums.get("repair_time"),
        instrument_cost=sums.get("cost"),
        importance=sums.get("importance"),
        index=None if index_values is None else math.fsum(index_values),
    )


def _subsystems(
    ids: Sequence[str],
    inputs: Inputs,
    powers: Mapping[Factor, float],
    plan: Plan,
    index_values: Sequence[float] | None,
    totals: Totals,
) -> dict[str, SubsystemResult]:
    ranks = {name: rank for rank, name in enumerate(plan.order, 1)}
    factors = {factor: factor_values(inputs, factor).tolist() for factor in powers}
    shares = factor_values(inputs, "failures").tolist()

    def given(factor: Factor, position: int) -> float | None:
        return float(inputs.values[factor][position]) if factor in inputs.values else None

    return {
        name: SubsystemResult(
            rank=ranks[name],
            index=index_values[position] if index_values else None,
            preference=index_values[position] / totals.index if index_values and totals.index else None,
            factors={factor: values[position] for factor, values in factors.items()},
            failure_share=shares[position],
            failure_rate_per_h=given("failures", position) if inputs.has_rates else None,
            instrument_cost=given("cost", position),
            instrument_reliability=given("metrology", position),
            observed=inputs.observed[position],
        )
        for position, name in enumerate(ids)
    }


def _gain(ours: Progress, other: Progress) -> Gain:
    checks = other.count - ours.count
    # The same checks added up in another order differ in the last bits.
    same_time = math.isclose(other.time_min, ours.time_min, rel_tol=TOLERANCE)
    time = 0.0 if same_time else other.time_min - ours.time_min
    return Gain(
        checks, time, checks / other.count if other.count else None, time / other.time_min if other.count else None
    )


def _shortest(selection: Selection, plan: Plan) -> Shortest:
    point = plan.stop
    reached = point.coverage if selection.goal == "most_coverage" else point.time_min
    return Shortest(
        subsystems=plan.order[: point.count],
        time_min=point.time_min,
        coverage=point.coverage,
        met=point.met,
        goal=selection.goal,
        optimal=selection.optimal,
        bound=reached if selection.optimal else selection.bound,
        time_for_criteria_min=selection.time_for_criteria_min,
    )
