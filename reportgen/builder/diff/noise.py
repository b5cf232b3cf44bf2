"""Simulated figures, and whether chance alone explains a difference between two."""

import math
from dataclasses import dataclass

from reportgen.language import Msg, Num, Phrase
from reportgen.methods.estimate import Estimate


@dataclass(frozen=True)
class Simulated:
    estimate: Estimate
    unit: Phrase

    def phrase(self) -> Phrase:
        value, low, high = self.estimate.value, self.estimate.low, self.estimate.high
        if value is None:
            return Msg("diff.none") if low is None else Msg("diff.at_least", low=Num(low, self.unit))
        if low is None or high is None or low == high:
            return Num(value, self.unit)
        return Msg("diff.estimate", value=Num(value, self.unit), low=Num(low), high=Num(high))


def within_noise(one: Estimate, other: Estimate) -> bool:
    """Whether the 95 % interval of the difference holds zero, the two runs being taken as independent."""
    if one.value is None or other.value is None:
        return max(one.low or 0, other.low or 0) <= min(_high(one), _high(other))
    if one.value > other.value:
        return within_noise(other, one)
    return other.value - one.value <= math.hypot(_high(one) - one.value, other.value - (other.low or 0))


def _high(estimate: Estimate) -> float:
    return math.inf if estimate.high is None else estimate.high
