"""The two-parameter distributions, each by a `slope` and an `offset`, for whole arrays of both at once.

DN and DM have the normal score slope·√t − offset/√t; Weibull has the log cumulative hazard slope·ln t − offset.
In these two, ln f(t) and ln R(t) are concave. For DN's survival that follows from Prékopa's theorem: the paths of wear
that stay under a line form a convex set. A score is a pair of derivatives, by the slope and by the offset.
"""

import math
from abc import ABC, abstractmethod
from functools import cache
from typing import TypeAlias

import numpy as np

from reportgen.methods.distributions import DM, DN, Distribution, Floats, LawName, Weibull

Pair: TypeAlias = tuple[Floats, Floats]
_LARGEST_EXPONENT = 600
_FAR_TAIL = 1e4
_LOG_SQRT_TAU = math.log(math.tau) / 2


class Family(ABC):
    has_positive_offset = True

    @abstractmethod
    def law(self, slope: float, offset: float, unit: float = 1) -> Distribution:
        """With its times multiplied by `unit`."""

    @abstractmethod
    def parameters(self, slope: Floats, offset: Floats) -> dict[str, Floats]:
        """The logarithms of the parameters that get an interval."""

    @abstractmethod
    def point(self, mean: Floats, cv: Floats) -> Pair:
        """The slope and the offset."""

    @abstractmethod
    def log_density(self, times: Floats, slope: Floats, offset: Floats) -> Floats: ...

    @abstractmethod
    def log_survival(self, times: Floats, slope: Floats, offset: Floats) -> Floats: ...

    @abstractmethod
    def density_scores(self, times: Floats, slope: Floats, offset: Floats) -> Pair: ...

    @abstractmethod
    def survival_scores(self, times: Floats, slope: Floats, offset: Floats, log_survival: Floats) -> Pair: ...


def _normal_score(times: Floats, slope: Floats, offset: Floats) -> Floats:
    return (slope * times - offset) / np.sqrt(times)


class DnFamily(Family):
    """R(t) = Φ(−z) − exp(2·slope·offset)·Φ(−z′), where z′ is the score z with the offset's sign changed."""

    def law(self, slope: float, offset: float, unit: float = 1) -> DN:
        return DN(unit * offset / slope, 1 / math.sqrt(slope * offset))

    def parameters(self, slope: Floats, offset: Floats) -> dict[str, Floats]:
        return {"mean": np.log(offset / slope), "cv": -np.log(slope * offset) / 2}

    def point(self, mean: Floats, cv: Floats) -> Pair:
        return 1 / (cv * np.sqrt(mean)), np.sqrt(mean) / cv

    def log_density(self, times: Floats, slope: Floats, offset: Floats) -> Floats:
        return np.log(offset) - (1.5 * np.log(times) + _LOG_SQRT_TAU) - _normal_score(times, slope, offset) ** 2 / 2

    def log_survival(self, times: Floats, slope: Floats, offset: Floats) -> Floats:
        """Through the scaled error function, so that nothing overflows."""
        from scipy.special import erfcx

        middle, half_gap = slope * np.sqrt(times / 2), offset / np.sqrt(2 * times)
        score = middle - half_gap
        direct, mirrored = erfcx(np.abs(score)), erfcx(middle + half_gap)
        early = np.log1p(-np.exp(-(score**2)) * (direct + mirrored) / 2)
        logs = np.where(score < 0, early, np.log((direct - mirrored) / 2) - score**2)
        # Where the two terms nearly cancel, the distribution's own slower formula keeps the digits.
        close = half_gap < 1e-5 * np.maximum(1, middle)
        for row in np.flatnonzero(close.any(axis=1)):
            logs[row] = self.law(slope[row, 0], offset[row, 0]).log_sf(times)
        return np.asarray(logs)

    def density_scores(self, times: Floats, slope: Floats, offset: Floats) -> Pair:
        return offset - slope * times, slope - offset / times + 1 / offset

    def survival_scores(self, times: Floats, slope: Floats, offset: Floats, log_survival: Floats) -> Pair:
        from scipy.special import erfcx

        z, mirrored = _normal_score(times, slope, offset), _normal_score(times, slope, -offset)
        width = np.sqrt(math.tau * times)
        # Both over the survival: exp(−z²/2), and the second term of the distribution function.
        # Far in the tail the logarithms cancel, and Mills' ratio is 1/z to eight digits.
        bell = np.where(z > _FAR_TAIL, z * mirrored * width / (2 * offset), np.exp(-(z**2) / 2 - log_survival))
        reflected = bell * erfcx(mirrored / math.sqrt(2)) / 2
        return -2 * offset * reflected, 2 * (bell / width - slope * reflected)


class DmFamily(Family):
    """R(t) = Φ(−z). The median is offset/slope, and the textbook shape is 1/√(slope·offset)."""

    def law(self, slope: float, offset: float, unit: float = 1) -> DM:
        return DM.from_median(unit * offset / slope, 1 / math.sqrt(slope * offset))

    def parameters(self, slope: Floats, offset: Floats) -> dict[str, Floats]:
        square = 1 / (slope * offset)
        stretch = 1 + square / 2
        cv = np.sqrt(square * (1 + 1.25 * square)) / stretch
        return {"mean": np.log(offset / slope * stretch), "cv": np.log(cv)}

    def point(self, mean: Floats, cv: Floats) -> Pair:
        square = 2 * cv**2 / (1 - cv**2 + np.sqrt(1 + 3 * cv**2))
        median = mean / (1 + square / 2)
        return 1 / np.sqrt(square * median), np.sqrt(median / square)

    def log_density(self, times: Floats, slope: Floats, offset: Floats) -> Floats:
        constant = 1.5 * np.log(times) + math.log(2) + _LOG_SQRT_TAU
        return np.asarray(np.log(slope * times + offset) - constant - _normal_score(times, slope, offset) ** 2 / 2)

    def log_survival(self, times: Floats, slope: Floats, offset: Floats) -> Floats:
        from scipy.special import log_ndtr

        return np.asarray(log_ndtr(-_normal_score(times, slope, offset)))

    def density_scores(self, times: Floats, slope: Floats, offset: Floats) -> Pair:
        inverse = 1 / (slope * times + offset)
        return offset - slope * times + times * inverse, slope - offset / times + inverse

    def survival_scores(self, times: Floats, slope: Floats, offset: Floats, log_survival: Floats) -> Pair:
        from scipy.special import erfcx

        hazard = math.sqrt(2 / math.pi) / erfcx(_normal_score(times, slope, offset) / math.sqrt(2))
        return -hazard * np.sqrt(times), hazard / np.sqrt(times)


class WeibullFamily(Family):
    """R(t) = exp(−exp(slope·ln t − offset)). The shape is the slope, and the scale is exp(offset/slope)."""

    has_positive_offset = False

    def law(self, slope: float, offset: float, unit: float = 1) -> Weibull:
        return Weibull(unit * math.exp(max(-_LARGEST_EXPONENT, min(offset / slope, _LARGEST_EXPONENT))), slope)

    def parameters(self, slope: Floats, offset: Floats) -> dict[str, Floats]:
        from scipy.special import gammaln

        return {"scale": offset / slope, "shape": np.log(slope), "mean": offset / slope + gammaln(1 + 1 / slope)}

    def point(self, mean: Floats, cv: Floats) -> Pair:
        from scipy.special import gammaln

        shape = np.exp(np.interp(np.log(cv), *_weibull_shapes()))
        return shape, shape * (np.log(mean) - gammaln(1 + 1 / shape))

    def log_density(self, times: Floats, slope: Floats, offset: Floats) -> Floats:
        logs = np.log(times)
        exponent = slope * logs - offset
        return np.asarray(np.log(slope) - logs + exponent - np.exp(np.minimum(exponent, _LARGEST_EXPONENT)))

    def log_survival(self, times: Floats, slope: Floats, offset: Floats) -> Floats:
        return np.asarray(-np.exp(np.minimum(slope * np.log(times) - offset, _LARGEST_EXPONENT)))

    def density_scores(self, times: Floats, slope: Floats, offset: Floats) -> Pair:
        excess = -self.log_survival(times, slope, offset) - 1
        return 1 / slope - excess * np.log(times), excess

    def survival_scores(self, times: Floats, slope: Floats, offset: Floats, log_survival: Floats) -> Pair:
        return log_survival * np.log(times), -log_survival


@cache
def _weibull_shapes() -> Pair:
    """A table of ln cv, rising, against ln shape: cv² = Γ(1 + 2/shape)/Γ(1 + 1/shape)² − 1."""
    shapes = np.geomspace(1e6, 0.02, 1000)
    return np.log([Weibull(1, shape).cv for shape in shapes.tolist()]), np.log(shapes)


FAMILIES: dict[LawName, Family] = {"dn": DnFamily(), "dm": DmFamily(), "weibull": WeibullFamily()}
