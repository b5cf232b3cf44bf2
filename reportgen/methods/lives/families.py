"""The two-parameter laws, each by a `slope` and an `offset` in which its log-likelihood is concave.

So a stationary point is the only maximum, and when the likelihood still rises at slope zero there is no finite one.
DN and DM have the normal score slope·√t − offset/√t; Weibull has the log cumulative hazard slope·ln t − offset.
DN's survival is log-concave by Prékopa's theorem: the paths of wear that stay under a line form a convex set.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar

import numpy as np

from reportgen.methods.laws import DM, DN, Floats, Law, Weibull
from reportgen.methods.lives.results import Reason
from reportgen.methods.lives.sample import Sample

# Stands for zero, at which a law has no mean. Times are of order one here.
TINY = 1e-30
_LARGEST_EXPONENT = 600
_FAR_TAIL = 1e4
# A steeper law has lives that agree to five digits, and its scores drown in rounding.
_STEEPEST = 1e5


def falling_root(function: Callable[[float], float], start: float, tolerance: float = 1e-15) -> float:
    """Where a falling function of a positive argument passes zero; `TINY` when it is negative from the outset."""
    from scipy.optimize import brentq

    low = high = start
    while function(high) > 0:
        low, high = high, 4 * high
    while low == high or function(low) <= 0:
        if low < TINY:
            return TINY
        low, high = low / 4, low
    return float(brentq(function, low, high, xtol=TINY, rtol=tolerance, disp=False))


class Family(ABC):
    least_offset: ClassVar[float] = TINY

    def __init__(self, sample: Sample) -> None:
        self.sample, self.failed, self.running = sample, sample.failed, sample.running

    @abstractmethod
    def law(self, slope: float, offset: float) -> Law: ...

    @abstractmethod
    def log_likelihood(self, slope: float, offset: float) -> float:
        """Up to a constant."""

    @abstractmethod
    def scores(self, slope: float, offset: float) -> tuple[float, float]:
        """The derivatives of the log-likelihood by the slope and by the offset."""

    def best_offset(self, slope: float) -> float:
        return falling_root(lambda offset: self.scores(slope, offset)[1], max(slope, 1))

    def maximum(self) -> tuple[float, float] | Reason:
        def rise(slope: float) -> float:
            return self.scores(slope, self.best_offset(slope))[0]

        if rise(TINY) <= 0:
            return "no_maximum"
        if rise(_STEEPEST) > 0:
            return "no_scatter"
        slope = falling_root(rise, 1.0)
        return slope, self.best_offset(slope)


def _normal_score(times: Floats, slope: float, offset: float) -> Floats:
    return (slope * times - offset) / np.sqrt(times)


class DnFamily(Family):
    def law(self, slope: float, offset: float) -> DN:
        return DN(offset / slope, 1 / math.sqrt(slope * offset))

    def log_likelihood(self, slope: float, offset: float) -> float:
        return sum(self.sample.log_sums(self.law(slope, offset)))

    def scores(self, slope: float, offset: float) -> tuple[float, float]:
        from scipy.special import erfcx

        times = self.failed.times
        by_slope = self.failed.total(offset - slope * times)
        by_offset = self.failed.total(slope - offset / times + 1 / offset)
        if self.running.size:
            times = self.running.times
            z, mirrored = _normal_score(times, slope, offset), _normal_score(times, slope, -offset)
            # Both over the survival: exp(−z²/2), and the second term of the distribution function.
            # Far in the tail the logarithms cancel, and Mills' ratio is 1/z to eight digits.
            far = z > _FAR_TAIL
            bell = np.exp(np.where(far, 0, -(z**2) / 2 - self.law(slope, offset).log_sf(times)))
            bell = np.where(far, z * mirrored * np.sqrt(math.tau * times) / (2 * offset), bell)
            reflected = bell * erfcx(mirrored / math.sqrt(2)) / 2
            by_slope -= 2 * offset * self.running.total(reflected)
            by_offset += 2 * self.running.total(bell / np.sqrt(math.tau * times) - slope * reflected)
        return by_slope, by_offset


class DmFamily(Family):
    def law(self, slope: float, offset: float) -> DM:
        return DM.from_median(offset / slope, 1 / math.sqrt(slope * offset))

    def log_likelihood(self, slope: float, offset: float) -> float:
        from scipy.special import log_ndtr

        times = self.failed.times
        failed = self.failed.total(np.log(slope * times + offset) - _normal_score(times, slope, offset) ** 2 / 2)
        return failed + self.running.total(log_ndtr(-_normal_score(self.running.times, slope, offset)))

    def scores(self, slope: float, offset: float) -> tuple[float, float]:
        from scipy.special import erfcx

        times, ages = self.failed.times, self.running.times
        hazard = math.sqrt(2 / math.pi) / erfcx(_normal_score(ages, slope, offset) / math.sqrt(2))
        by_slope = self.failed.total(offset - slope * times + times / (slope * times + offset))
        by_offset = self.failed.total(slope - offset / times + 1 / (slope * times + offset))
        return by_slope - self.running.total(hazard * ages**0.5), by_offset + self.running.total(hazard / ages**0.5)


class WeibullFamily(Family):
    least_offset = -math.inf

    def __init__(self, sample: Sample) -> None:
        super().__init__(sample)
        self._everyone = sample.everyone
        self._logs = np.log(self._everyone.times)
        self._failed_logs = self.failed.total(np.log(self.failed.times))

    def law(self, slope: float, offset: float) -> Weibull:
        return Weibull(math.exp(max(-_LARGEST_EXPONENT, min(offset / slope, _LARGEST_EXPONENT))), slope)

    def log_likelihood(self, slope: float, offset: float) -> float:
        failed = self.failed.size * (math.log(slope) - offset) + slope * self._failed_logs
        return failed - self._everyone.total(self._hazards(slope, offset))

    def scores(self, slope: float, offset: float) -> tuple[float, float]:
        hazards = self._hazards(slope, offset)
        by_slope = self.failed.size / slope + self._failed_logs - self._everyone.total(hazards * self._logs)
        return by_slope, self._everyone.total(hazards) - self.failed.size

    def best_offset(self, slope: float) -> float:
        largest = slope * float(self._logs[-1])
        return largest + math.log(self._everyone.total(self._hazards(slope, largest)) / self.failed.size)

    def _hazards(self, slope: float, offset: float) -> Floats:
        return np.exp(np.minimum(slope * self._logs - offset, _LARGEST_EXPONENT))
