"""The log-likelihood of records, at many values of the parameters in one pass."""

import math

import numpy as np

from reportgen.methods.distributions import Floats
from reportgen.methods.lives.families import Family, Pair
from reportgen.methods.lives.roots import TINY
from reportgen.methods.lives.sample import Sample

# Points times ages in one pass. Larger arrays fall out of the processor's cache.
_MOST_TERMS = 16_000
# With bounds or late entry the terms are differences, which lose their digits nearer to zero than this.
_LEAST_FOR_DIFFERENCES = 1e-6


class Likelihood:
    """L = Σ ln f(t) + Σ ln R(t) + Σ ln(R(l) − R(u)) − Σ ln R(e).

    The sums are over failures at t, units running at t, failures between l and u, and entries at the age e.
    A point is a row of slope and offset. The caller silences NumPy's warnings; a value that is undefined is −∞.
    """

    def __init__(self, family: Family, sample: Sample) -> None:
        self.family, self.sample = family, sample
        least = TINY if sample.is_plain else _LEAST_FOR_DIFFERENCES
        self.least = np.array([least, least if family.has_positive_offset else -math.inf])
        running, entered, bounded = sample.running, sample.entered, sample.bounded
        # Each age's survival is worked out once. Between bounds, ln R(l) is taken out as a term of its own.
        times = np.concatenate([[0.0], running.times, entered.times, bounded.starts, bounded.times])
        counts = np.concatenate([[0.0], running.counts, -entered.counts, bounded.counts, 0 * bounded.counts])
        ages, position = np.unique(times, return_inverse=True)
        self._ages, self._weights = ages[1:], np.bincount(position, counts)[1:].astype(np.float64)
        self._starts, self._ends = np.searchsorted(ages, bounded.starts), np.searchsorted(ages, bounded.times)
        self._rows = max(1, _MOST_TERMS // (len(ages) + len(sample.failed.times) + len(bounded.times)))

    def at(self, points: Floats) -> Floats:
        if len(points) > self._rows:
            return np.concatenate(
                [self.at(points[row : row + self._rows]) for row in range(0, len(points), self._rows)]
            )
        slope, offset = points[:, :1], points[:, 1:]
        failed, bounded = self.sample.failed, self.sample.bounded
        total = (failed.counts * self.family.log_density(failed.times, slope, offset)).sum(axis=1)
        if len(self._ages):
            logs = self.family.log_survival(self._ages, slope, offset)
            total += (self._weights * logs).sum(axis=1)
            if bounded.size:
                total += (bounded.counts * np.log(-np.expm1(self._across_bounds(logs)))).sum(axis=1)
        return np.where(total < math.inf, total, -math.inf)

    def scores(self, points: Floats) -> Floats:
        """For each point, the derivatives of L by the slope and by the offset."""
        slope, offset = points[:, :1], points[:, 1:]
        failed = self.sample.failed
        totals = _sums(failed.counts, self.family.density_scores(failed.times, slope, offset))
        if len(self._ages):
            logs = self.family.log_survival(self._ages, slope, offset)
            by_slope, by_offset = self.family.survival_scores(self._ages, slope, offset, logs)
            totals += _sums(self._weights, (by_slope, by_offset))
            if self.sample.bounded.size:
                weights = -self.sample.bounded.counts / np.expm1(-self._across_bounds(logs))
                totals += _sums(weights, (self._across_bounds(by_slope), self._across_bounds(by_offset)))
        return totals

    def curvature(self, point: Floats) -> tuple[Floats, Floats, Floats]:
        """Two directions from the point, as rows, and the first and second derivatives of L along them.

        The first direction scales both parameters. It follows the ridge that a narrow distribution has, along which
        differences by the slope and the offset themselves would cancel.
        """
        across = min(point[1], 1.0) if self.family.has_positive_offset else 1.0
        directions = np.array([point, [0.0, across]])
        step = 1e-6
        scores = self.scores(np.vstack([point, point + step * directions]))
        along = (scores[:, None, :] * directions).sum(axis=2)
        return directions, along[0], (along[1:] - along[0]) / step

    def _across_bounds(self, by_age: Floats) -> Floats:
        """The value at each upper bound less that at the lower one. At the age of zero it is zero."""
        padded = np.concatenate([np.zeros((len(by_age), 1)), by_age], axis=1)
        return np.asarray(padded[:, self._ends] - padded[:, self._starts])


def _sums(weights: Floats, terms: Pair) -> Floats:
    return np.array([(weights * term).sum(axis=1) for term in terms]).T


def exponential_log_likelihood(sample: Sample, rates: Floats) -> Floats:
    """L = r·ln λ − λ·T + Σ ln(1 − exp(−λ·(u − l))), for r failures with their times and T known to be worked."""
    bounded = sample.bounded
    between = np.log(-np.expm1(-rates[:, None] * (bounded.times - bounded.starts)))
    exact = sample.failed.size * np.log(rates) - rates * sample.known_time
    return np.asarray(exact + (bounded.counts * between).sum(axis=1))
