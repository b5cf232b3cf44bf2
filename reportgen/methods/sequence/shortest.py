"""The set of least time that meets every criterion, or of most coverage within the time limit."""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from reportgen.description.models import Stop
from reportgen.methods.sequence.arrays import Flags, Floats
from reportgen.methods.sequence.closed_cover import cheapest_closed_cover
from reportgen.methods.sequence.cover import FULL_BUDGET, Budget
from reportgen.methods.sequence.inputs import SequenceInputs
from reportgen.methods.sequence.stopping import covered_amounts, most_time, needs

# The search adds in another order than the stopping rule does; this margin keeps it on the safe side of rounding.
_MARGIN = 1e-12


@dataclass(frozen=True)
class CheckSelection:
    """The fields mean what those of `Shortest` do."""

    chosen: Flags
    goal: Literal["least_time", "most_coverage", "all"]
    optimal: bool
    bound: float
    time_for_criteria_min: float | None = None


def select(inputs: SequenceInputs, stop: Stop, budget: Budget = FULL_BUDGET) -> CheckSelection:
    """The best set that holds the mandatory checks, and with each check its prerequisites."""
    times = inputs.values["check_time"]
    criteria = needs(inputs, stop)
    if criteria and all(need.amounts.sum() >= need.least for need in criteria):
        least = _least_time(inputs, stop, budget)
        if times[least.chosen].sum() <= most_time(stop):
            return least
        most = _most_coverage(inputs, stop, budget)
        # Unless the bound too is past the limit, a set that meets the criteria in time may have been missed.
        optimal = most.optimal and least.bound > most_time(stop)
        return replace(most, optimal=optimal, time_for_criteria_min=least.time_for_criteria_min)
    if times.sum() <= most_time(stop):
        return CheckSelection(np.ones(len(times), dtype=bool), "all", True, float(times.sum()))
    return _most_coverage(inputs, stop, budget)


def _least_time(inputs: SequenceInputs, stop: Stop, budget: Budget) -> CheckSelection:
    times, optional = inputs.values["check_time"], ~inputs.mandatory
    # The criteria on failures are all bounds on one sum, so at most two needs remain.
    criteria = needs(inputs, stop)
    strictest = [
        max((need for need in criteria if need.basis == basis), key=lambda need: float(need.least))
        for basis in dict.fromkeys(need.basis for need in criteria)
    ]
    gains = np.array([need.amounts for need in strictest])
    lacking = np.array([need.least * (1 + _MARGIN) for need in strictest]) - gains[:, ~optional].sum(axis=1)
    precedence = inputs.precedence.among(optional) if inputs.precedence else None
    cover = cheapest_closed_cover(times[optional], gains[:, optional], lacking, precedence, budget)
    chosen = inputs.mandatory.copy()
    chosen[optional] = cover.chosen
    chosen = _settle_twins(inputs, chosen, np.vstack([times, gains]))
    bound = float(times[~optional].sum()) + cover.bound
    return CheckSelection(chosen, "least_time", cover.optimal, bound, float(times[chosen].sum()))


def _most_coverage(inputs: SequenceInputs, stop: Stop, budget: Budget) -> CheckSelection:
    """Leave out the least coverage that saves enough time: the same problem, seen from the other side."""
    times, amounts = inputs.values["check_time"], covered_amounts(inputs, stop)
    spare = most_time(stop) * (1 - _MARGIN) - times[inputs.mandatory].sum()
    candidates = ~inputs.mandatory & (times <= spare) & (amounts > 0)
    precedence = None
    if inputs.precedence:
        later = inputs.precedence.reversed()
        out_of_reach = later.with_prerequisites(~inputs.mandatory & (times > spare))
        candidates = inputs.precedence.with_prerequisites(candidates & ~out_of_reach) & ~inputs.mandatory
        precedence = later.among(candidates)
    excess = times[candidates].sum() - max(spare, 0)
    costs, savings = amounts[candidates], times[None, candidates]
    left_out = cheapest_closed_cover(costs, savings, np.array([excess]), precedence, budget, complement=True)
    chosen = inputs.mandatory.copy()
    chosen[candidates] = ~left_out.chosen
    bound = (amounts[inputs.mandatory | candidates].sum() - left_out.bound) / amounts.sum()
    chosen = _settle_twins(inputs, chosen, np.vstack([times, amounts]))
    return CheckSelection(chosen, "most_coverage", left_out.optimal, float(bound))


def _settle_twins(inputs: SequenceInputs, chosen: Flags, traits: Floats) -> Flags:
    """Of subsystems that are alike to the search, take those with more failures, more elements, an earlier place."""
    elements = np.zeros(len(chosen)) if inputs.elements is None else inputs.elements
    by_merit = np.lexsort((-elements, -inputs.values["failures"]))
    by_merit = by_merit[~inputs.mandatory[by_merit]]
    if inputs.precedence:
        by_merit = by_merit[~np.isin(by_merit, inputs.precedence.linked)]
    twins = defaultdict(list)
    for position, trait in zip(by_merit.tolist(), traits[:, by_merit].T.tolist(), strict=True):
        twins[tuple(trait)].append(position)
    settled = chosen.copy()
    for group in (group for group in twins.values() if len(group) > 1):
        settled[group] = np.arange(len(group)) < chosen[group].sum()
    return settled
