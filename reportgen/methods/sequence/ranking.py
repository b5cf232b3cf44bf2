"""The preference indexes, and the order that an index gives. Arrays may have a row for each trial."""

from collections.abc import Iterator, Mapping

import numpy as np

from reportgen.description.models import Weights
from reportgen.language import Msg
from reportgen.methods.sequence.arrays import Flags, Floats, Ints, levels
from reportgen.methods.sequence.inputs import FIELDS, SequenceInputs
from reportgen.methods.sequence.precedence import turns
from reportgen.methods.sequence.results import Factor, Method
from reportgen.problems import Problem

# The factors above (1) and below (−1) the line of each index.
_INDEXES: dict[Method, dict[Factor, int]] = {
    # Hnatiuk et al. 2020.
    "importance": {"metrology": 1, "importance": 1, "failures": 1, "check_time": -1, "repair_time": -1, "error": -1},
    # Sakovych et al. 2020: the form that gives its Table 2.
    "cost": {"metrology": 1, "failures": 1, "check_time": -1, "repair_time": -1, "cost": -1},
    "rate_per_time": {"failures": 1, "check_time": -1},
    "shortest": {"failures": 1, "check_time": -1},
    "listed": {},
}
METHODS = tuple(_INDEXES)
# These enter an index as they are; the others as shares of their totals.
PROBABILITIES: tuple[Factor, ...] = ("metrology", "error")
# An index must stay a number that a reviewer can recompute, power by power.
_MOST_DECIMAL_ORDERS = 290
# The exponential of minus this is zero.
_UNDERFLOW = 800


def exponents(method: Method, weights: Weights) -> dict[Factor, float]:
    """The power of each factor of the method's index. A weight of 0 removes its factor; `shortest` takes no weights."""
    powers = {
        factor: sign * (1.0 if method == "shortest" else getattr(weights, factor))
        for factor, sign in _INDEXES[method].items()
    }
    return {factor: power for factor, power in powers.items() if power}


def factor_values(inputs: SequenceInputs, factor: Factor) -> Floats:
    values = inputs.values[factor]
    return values if factor in PROBABILITIES else values / values.sum(axis=-1, keepdims=True)


def index_problems(inputs: SequenceInputs, powers: Mapping[Factor, float]) -> list[Problem]:
    """Why these inputs give no index, if they give none."""
    if "failures" in powers and not inputs.has_shares:
        return [Problem("error", Msg("rules.no_rate"), ("subsystems", 0, "failure_rate"))]
    absent = [factor for factor in FIELDS if (factor == "failures" or factor in powers) and factor not in inputs.values]
    if absent:
        return [Problem("error", Msg("sequence_problems.all_zero"), ("subsystems", 0, FIELDS[name])) for name in absent]
    problems = list(_zero_divisors(inputs, powers))
    if problems or not powers:
        return problems
    values = np.array([factor_values(inputs, factor) for factor in powers])
    orders = np.abs(list(powers.values()))[:, None] * np.abs(np.log10(np.where(values > 0, values, 1)))
    if orders.sum(axis=0).max() > _MOST_DECIMAL_ORDERS:
        worst = list(powers)[np.argmax(orders.max(axis=1))]
        return [Problem("error", Msg("sequence_problems.extreme_weight"), ("sequence", "weights", worst))]
    if not indexes(inputs, powers).any():
        return [Problem("error", Msg("sequence_problems.no_index"), ("sequence", "method"))]
    return []


def _zero_divisors(inputs: SequenceInputs, powers: Mapping[Factor, float]) -> Iterator[Problem]:
    for factor in (factor for factor, power in powers.items() if power < 0):
        for position in np.flatnonzero(inputs.values[factor] == 0).tolist():
            message = Msg("sequence_problems.zero_divisor", weight=factor)
            yield Problem("error", message, ("subsystems", position, FIELDS[factor]))


def indexes(inputs: SequenceInputs, powers: Mapping[Factor, float]) -> Floats:
    """u = Π factor^power: P_z·p/(τ·f·s) after Sakovych et al. 2020, P_z·v·p/(τ·f·q) after Hnatiuk et al. 2020."""
    product = np.ones(len(inputs.mandatory))
    for factor, power in powers.items():
        product = product * factor_values(inputs, factor) ** power
    return product


def ranked(inputs: SequenceInputs, powers: Mapping[Factor, float], chosen: Flags | None = None) -> Ints:
    """Positions by falling index, ties in the file's order; first the mandatory, then the `chosen`, then the rest.

    A check's prerequisites come before it, by the rule of `turns`.
    """
    # Logarithms cannot overflow in a trial, and the totals that make shares do not affect the order.
    # Only the weights' proportions do, so the largest is scaled to 1.
    key = np.zeros(len(inputs.mandatory))
    largest = max(map(abs, powers.values()), default=1)
    with np.errstate(divide="ignore"):
        for factor, power in powers.items():
            key = key - power / largest * np.log(inputs.values[factor])
    key = np.minimum(key, np.finfo(float).max / 2)
    level = levels(key)
    group = np.where(inputs.mandatory, 0, 1 if chosen is None else 2 - chosen)
    if inputs.precedence:
        relative = np.exp(-largest * np.minimum(key - key.min(axis=-1, keepdims=True), _UNDERFLOW / largest))
        arrays = np.broadcast_arrays(relative, inputs.values["check_time"], 2 - group)
        group = turns(inputs.precedence, *map(np.atleast_2d, arrays)).reshape(arrays[0].shape)
    return np.argsort(group * len(inputs.mandatory) + level, axis=-1, kind="stable")
