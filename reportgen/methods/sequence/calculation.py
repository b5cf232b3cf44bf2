"""From a description to its check sequence."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from reportgen.description import models
from reportgen.description.equipment import Clocks
from reportgen.methods.rates import TreeResult
from reportgen.methods.rates import calculate as tree_rates
from reportgen.methods.rates.results import ObservedRate
from reportgen.methods.sequence import plans
from reportgen.methods.sequence.choice import SelectionRule
from reportgen.methods.sequence.inputs import SequenceInputs, read_inputs
from reportgen.methods.sequence.ranking import METHODS, exponents, factor_values, index_problems, indexes
from reportgen.methods.sequence.results import (
    CheckOrder,
    Factor,
    Gain,
    Gains,
    Method,
    Progress,
    SequenceResult,
    SequenceTotals,
    Shortest,
    SubsystemResult,
)
from reportgen.methods.sequence.sensitivity import SensitivityStudy, sensitivity
from reportgen.methods.sequence.shortest import CheckSelection, select
from reportgen.methods.sequence.stopping import basis_of, in_operating_hours
from reportgen.methods.sequence.thin import doubt
from reportgen.methods.thresholds import TOLERANCE
from reportgen.problems import InputError


def settings(description: models.Description) -> models.Sequence:
    """With the targets in operating hours."""
    sequence = description.sequence or models.Sequence()
    stop = in_operating_hours(sequence.stop, ("sequence", "stop"), Clocks.of(description))
    return sequence.model_copy(update={"stop": stop})


def calculate(description: models.Description, tree: TreeResult | None = None) -> SequenceResult:
    """`tree` has the rates. It can be left out when no life is fitted to records."""
    sequence, tree = settings(description), tree or tree_rates(description, {})
    method, weights, stop = sequence.method, sequence.weights, sequence.stop
    powers = exponents(method, weights)
    inputs = read_inputs(description, tree)
    if problems := index_problems(inputs, powers):
        raise InputError(problems)
    ids = [subsystem.id for subsystem in description.subsystems]
    selection = select(inputs, stop)

    orders, by_method = {}, dict[Method, CheckOrder]()
    for each in METHODS:
        rule = SelectionRule(each, exponents(each, weights))
        # Without shares of failures the shortest set is that of the most checks, and is still reported.
        if each == "shortest" or not index_problems(inputs, rule.powers):
            orders[each], count = rule.choose(inputs, stop, selection)
            by_method[each] = plans.plan(ids, inputs, stop, orders[each], count)

    chosen = by_method[method]
    values = None if method == "listed" else indexes(inputs, powers).tolist()
    totals = _totals(inputs, values)
    study = SensitivityStudy(ids, inputs, stop, method, powers, orders[method], chosen.stop)
    return SequenceResult(
        **vars(chosen),
        method=method,
        basis=basis_of(inputs, stop),
        reliability_over_h=plans.reliability_hours(stop),
        subsystems=_subsystems(ids, inputs, powers, chosen, values, totals, tree.observed_subsystems),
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
        doubt=doubt(ids, inputs, SelectionRule(method, powers), stop, np.argsort(orders[method]) < chosen.stop.count),
    )


def _totals(inputs: SequenceInputs, index_values: Sequence[float] | None) -> SequenceTotals:
    sums = {factor: math.fsum(values) for factor, values in inputs.values.items()}
    return SequenceTotals(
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
    inputs: SequenceInputs,
    powers: Mapping[Factor, float],
    plan: CheckOrder,
    index_values: Sequence[float] | None,
    totals: SequenceTotals,
    observed: Mapping[str, ObservedRate],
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
            failure_share=shares[position] if inputs.has_shares else None,
            failure_rate_per_h=given("failures", position) if inputs.has_rates else None,
            instrument_cost=given("cost", position),
            instrument_reliability=given("metrology", position),
            observed=observed.get(name),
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


def _shortest(selection: CheckSelection, plan: CheckOrder) -> Shortest:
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
