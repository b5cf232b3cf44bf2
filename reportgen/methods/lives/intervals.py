"""Likelihood-ratio intervals. Unlike value ± error, they stay honest with few failures, and can have no upper end."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np

from reportgen.methods.laws import Floats, Law
from reportgen.methods.lives.families import TINY, Family, falling_root
from reportgen.methods.lives.sample import NORMAL_QUANTILE

# How far the log-likelihood falls at an interval's end: half the quantile of chi-square with one degree of freedom.
DROP = NORMAL_QUANTILE**2 / 2
_RAYS = 16


class Region:
    """The laws within `DROP` of the maximum. It is convex, so each ray from the maximum leaves it once."""

    def __init__(self, family: Family, slope: float, offset: float) -> None:
        self._family = family
        self._centre = np.array([slope, offset])
        self._floor = family.log_likelihood(slope, offset) - DROP
        # Along the ridge and across it, each to the edge: on these axes the region is nearly a circle.
        ridge = np.array([slope, (family.best_offset(1.001 * slope) - offset) / 0.001])
        self._axes = [self._edge(direction) - self._centre for direction in (ridge, np.array([0.0, 1.0]))]
        self._law_at = cache(self._edge_law)

    def span(self, quantity: Callable[[Law], float]) -> tuple[float, float]:
        return self._extreme(quantity, -1), self._extreme(quantity, 1)

    def _extreme(self, quantity: Callable[[Law], float], sign: int) -> float:
        from scipy.optimize import minimize_scalar

        def loss(angle: float) -> float:
            return -sign * math.log(min(max(quantity(self._law_at(angle)), 1e-300), 1e300))

        step = math.tau / _RAYS
        start = min((ray * step for ray in range(_RAYS)), key=loss)
        found = minimize_scalar(loss, bounds=(start - step, start + step), method="bounded", options={"xatol": 1e-5})
        return math.exp(-sign * min(found.fun, loss(start)))

    def _edge_law(self, angle: float) -> Law:
        slope, offset = self._edge(math.cos(angle) * self._axes[0] + math.sin(angle) * self._axes[1]).tolist()
        return self._family.law(slope, offset)

    def _edge(self, direction: Floats) -> Floats:
        """Where the ray leaves the region, or the range of the parameters if it does that first."""
        least = np.array([TINY, self._family.least_offset])
        falling = direction < 0
        reach = float(np.min((least - self._centre)[falling] / direction[falling], initial=math.inf))

        def point(distance: float) -> Floats:
            return np.asarray(np.maximum(self._centre + min(distance, reach) * direction, least))

        def margin(distance: float) -> float:
            return self._family.log_likelihood(*point(distance).tolist()) - self._floor

        if reach < math.inf and margin(reach) >= 0:
            return point(reach)
        return point(falling_root(margin, 0.5, tolerance=1e-10))


def exponential_span(mean: float, failures: int) -> tuple[float, float]:
    """At x times the fitted rate the log-likelihood is lower by failures·(x − 1 − ln x)."""
    faster = 1 + falling_root(lambda rise: DROP - failures * (rise - math.log1p(rise)), 1)
    slower = 1 + falling_root(lambda rise: DROP - failures * (math.log1p(rise) - rise / (1 + rise)), 1)
    return mean / faster, mean * slower
