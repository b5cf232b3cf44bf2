"""Whether chance alone explains a difference between two simulated figures."""

import math

from reportgen.methods.estimate import Estimate


def within_noise(one: Estimate, other: Estimate) -> bool:
    """Whether the 95 % interval of the difference holds zero, the two runs being taken as independent."""
    if one.value is None or other.value is None:
        return max(one.low or 0, other.low or 0) <= min(_high(one), _high(other))
    if one.value > other.value:
        return within_noise(other, one)
    return other.value - one.value <= math.hypot(_high(one) - one.value, other.value - (other.low or 0))


def _high(estimate: Estimate) -> float:
    return math.inf if estimate.high is None else estimate.high
