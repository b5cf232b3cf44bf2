"""The maximum of a likelihood in two parameters, or the reason why it has none.

With right censoring alone L is concave. So a stationary point is its only maximum, and when it still rises at the slope
of zero there is no finite one. Bounds and late entry can spoil that, so the climb starts from the best of a grid.
"""

import math

import numpy as np

from reportgen.methods.distributions import Floats
from reportgen.methods.lives.likelihood import Likelihood
from reportgen.methods.lives.results import Reason
from reportgen.methods.lives.roots import HUGE, falling_root

# A steeper distribution has lives that agree to five digits, and its scores drown in rounding.
STEEPEST = 1e5
_FLATTEST_WEIBULL = 1e-3
_MEANS, _CVS = (grid.ravel() for grid in np.meshgrid([0.6, 1, 1.3, 2, 4, 15, 100], [0.05, 0.15, 0.3, 0.6, 1.2, 2]))
_SHARES_OF_STEP = np.array([1, 0.6, 0.3, 0.1, 0.02, 0.003])
_MOST_STEPS = 30


def maximum(likelihood: Likelihood) -> Floats | Reason:
    """The slope and the offset. Newton's method is tried first; where it fails, bracketing settles the matter."""
    sample = likelihood.sample
    if sample.last_working.times[-1] <= sample.all_failures.times[0]:
        # One age agrees with every record, so L rises for as long as the distribution narrows to it.
        return "no_scatter" if sample.failed.size else "undetermined"
    starts = np.column_stack(likelihood.family.point(_MEANS, _CVS))
    point = _climbed(likelihood, starts[likelihood.at(starts).argmax()])
    if point is not None:
        return point if point[0] < STEEPEST else "no_scatter"
    return _bracketed(likelihood)


def _climbed(likelihood: Likelihood, point: Floats) -> Floats | None:
    refusals = 0
    for _ in range(_MOST_STEPS):
        directions, first, second = likelihood.curvature(point)
        determinant = second[0, 0] * second[1, 1] - second[0, 1] * second[1, 0]
        if not (second[1, 1] < 0 < determinant < math.inf):
            return None
        along = (second[1, 0] * first[1] - second[1, 1] * first[0]) / determinant
        across = (second[0, 1] * first[0] - second[0, 0] * first[1]) / determinant
        step, gain = along * directions[0] + across * directions[1], along * first[0] + across * first[1]
        trials = point + _SHARES_OF_STEP[:, None] * step
        allowed = (trials > likelihood.least).all(axis=1)
        refusals += not allowed[0]
        if not allowed.any() or refusals > 3:
            return None
        if allowed[0] and abs(gain) < 1e-14:
            return np.asarray(trials[0])
        # So near the top the whole step is safe, and the values of L would differ by rounding alone.
        is_near = allowed[0] and abs(gain) < 1e-2
        point = trials[0] if is_near else trials[allowed][likelihood.at(trials[allowed]).argmax()]
    return None


def _bracketed(likelihood: Likelihood) -> Floats | Reason:
    def rise(slope: float) -> float:
        return float(likelihood.scores(np.array([[slope, _best_offset(likelihood, slope)]]))[0, 0])

    least = float(likelihood.least[0]) if likelihood.family.has_positive_offset else _FLATTEST_WEIBULL
    if rise(least) <= 0:
        return "no_maximum" if likelihood.sample.is_plain or not _tends_to_zero(likelihood, least) else "undetermined"
    slope = falling_root(lambda slope: rise(slope) if slope < 4 * STEEPEST else -1, 1.0, least)
    if slope > STEEPEST:
        return "no_scatter"
    point = np.array([slope, _best_offset(likelihood, slope)])
    is_inside = (point > likelihood.least).all() and point[1] < HUGE
    return point if is_inside and np.isfinite(likelihood.at(point[None])[0]) else "undetermined"


def _tends_to_zero(likelihood: Likelihood, slope: float) -> bool:
    """Whether the lives shrink to nothing at this edge, as they can when the early ages were never observed."""
    return _best_offset(likelihood, slope) <= max(likelihood.least[1], 0)


def _best_offset(likelihood: Likelihood, slope: float) -> float:
    def score(offset: float) -> float:
        return float(likelihood.scores(np.array([[slope, offset]]))[0, 1])

    if likelihood.family.has_positive_offset:
        return falling_root(score, max(slope, 1), float(likelihood.least[1]))
    # The root is sought as the reciprocal of the oldest unit's cumulative hazard, which is positive.
    oldest = slope * math.log(likelihood.sample.everyone.times[-1])
    return oldest + math.log(falling_root(lambda factor: score(oldest + math.log(factor)), 1))
