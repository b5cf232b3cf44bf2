"""The stopping rule. Each criterion comes down to a least sum of rates or of elements among the checked subsystems."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from reportgen.description.equipment import Clocks
from reportgen.description.models import Stop
from reportgen.methods.sequence.arrays import Flags, Floats, Ints
from reportgen.methods.sequence.inputs import SequenceInputs
from reportgen.methods.sequence.results import Basis
from reportgen.methods.thresholds import TOLERANCE
from reportgen.problems import FieldPath


@dataclass(frozen=True)
class StoppingTarget:
    """A criterion holds when the `amounts` of the checked subsystems add up to `least`, tolerance included."""

    name: Literal["coverage", "mtbf", "reliability"]
    target: float
    basis: Basis
    amounts: Floats
    least: Floats


def in_operating_hours(stop: Stop, path: FieldPath, clocks: Clocks) -> Stop:
    """The criteria at `path`, with the times of their targets on the rates' clock."""
    mtbf, target = stop.mtbf and clocks.operating((*path, "mtbf"), stop.mtbf), stop.reliability
    if target:
        target = target.model_copy(update={"over": clocks.operating((*path, "reliability", "over"), target.over)})
    return stop.model_copy(update={"mtbf": mtbf, "reliability": target})


def basis_of(inputs: SequenceInputs, stop: Stop) -> Basis:
    if inputs.has_rates:
        return stop.basis
    return "elements" if inputs.has_shares else "subsystems"


def covered_amounts(inputs: SequenceInputs, stop: Stop) -> Floats:
    """What each subsystem adds to the coverage, before it is divided by the total."""
    if basis_of(inputs, stop) == "elements" and inputs.elements is not None:
        return inputs.elements
    return inputs.values["failures"]


def needs(inputs: SequenceInputs, stop: Stop) -> list[StoppingTarget]:
    """Coverage Σp ≥ target, T(n) = 1/Σz ≤ target, R(n) = exp(−t·Σz) ≤ target (Sakovych 2020; Hnatiuk 2020)."""
    found = []
    rates = inputs.values["failures"]
    if stop.coverage is not None:
        amounts = covered_amounts(inputs, stop)
        least = np.asarray(stop.coverage * (1 - TOLERANCE) * amounts.sum(axis=-1))
        found.append(StoppingTarget("coverage", stop.coverage, basis_of(inputs, stop), amounts, least))
    if stop.mtbf is not None:
        rate = 1 / (stop.mtbf * (1 + TOLERANCE))
        found.append(StoppingTarget("mtbf", stop.mtbf, "failures", rates, np.asarray(rate)))
    if target := stop.reliability:
        rate = -math.log(target.value * (1 + TOLERANCE)) / target.over
        found.append(StoppingTarget("reliability", target.value, "failures", rates, np.asarray(rate)))
    return found


def most_time(stop: Stop) -> float:
    return math.inf if stop.time_limit is None else stop.time_limit * (1 + TOLERANCE)


def running(values: Floats, order: Ints) -> Floats:
    """The sums over the first 0, 1 … all checks of an order."""
    values, order = np.broadcast_arrays(values, order)
    sums = np.zeros((*order.shape[:-1], order.shape[-1] + 1))
    np.cumsum(np.take_along_axis(values, order, axis=-1), axis=-1, out=sums[..., 1:])
    return sums


def first_count(need: StoppingTarget, order: Ints) -> Ints:
    """The number of checks after which a criterion holds; one more than there are when it never does."""
    return np.asarray((running(need.amounts, order) < need.least[..., None]).sum(axis=-1))


def stop_count(inputs: SequenceInputs, stop: Stop, order: Ints) -> Ints:
    """The first n at which every criterion holds, or the last within the time limit; never short of the mandatory."""
    size = order.shape[-1]
    wanted = np.asarray(size)
    if criteria := needs(inputs, stop):
        wanted = np.max(np.broadcast_arrays(*(first_count(need, order) for need in criteria)), axis=0)
    fitting = (running(inputs.values["check_time"], order)[..., 1:] <= most_time(stop)).sum(axis=-1)
    return np.asarray(np.maximum(np.minimum(wanted, fitting), inputs.mandatory.sum()))


def holds(inputs: SequenceInputs, stop: Stop, checked: Flags) -> Flags:
    """Whether a set of checks meets every criterion and the time limit."""
    result = np.asarray((inputs.values["check_time"] * checked).sum(axis=-1) <= most_time(stop))
    for need in needs(inputs, stop):
        result = result & ((need.amounts * checked).sum(axis=-1) >= need.least)
    return result
