"""Likelihood-ratio intervals. Unlike value ± error, they stay honest with few failures, and can have no upper end."""

import math

import numpy as np

from reportgen.methods.distributions import Floats
from reportgen.methods.lives.likelihood import Likelihood
from reportgen.methods.lives.results import NORMAL_QUANTILE

# How far the log-likelihood falls at an interval's end: half the quantile of chi-square with one degree of freedom.
DROP = NORMAL_QUANTILE**2 / 2
_RAYS = 24
_MOST_ROUNDS, _MOST_STEPS = 14, 80
# Along a ray on which L never falls enough, this many axes away stands for infinity.
_FARTHEST = 1e8
_LARGEST_LOG = 690


class Region:
    """The parameters at which L is within `DROP` of its maximum, seen along rays from the maximum."""

    def __init__(self, likelihood: Likelihood, centre: Floats) -> None:
        self._likelihood, self._centre = likelihood, centre
        self._top = float(likelihood.at(centre[None])[0])
        (scaling, across), _, second = likelihood.curvature(centre)
        # Along the ridge and across it, each to the edge: on these axes the region is nearly a circle.
        axes = np.array([scaling - np.nan_to_num(second[1, 0] / second[1, 1]) * across, across])
        guess = np.full(2, NORMAL_QUANTILE / math.sqrt(likelihood.sample.failures))
        self._axes = axes * np.minimum(self._edge(axes, guess, 1e-2), 100)[:, None]

    def spans(self) -> dict[str, tuple[float, float]]:
        """The least and the greatest value of each parameter in the region.

        Each lies on the edge. Rays are added around the top of a parabola through the best ray and its neighbours.
        """
        angles: Floats = np.linspace(0, math.tau, _RAYS, endpoint=False, dtype=np.float64)
        distances = self._edge(self._directions(angles), np.ones(_RAYS))
        for _ in range(_MOST_ROUNDS):
            logs = self._likelihood.family.parameters(*self._points(self._directions(angles), distances).T)
            values: Floats = np.clip(
                [sign * each for each in logs.values() for sign in (-1, 1)], -_LARGEST_LOG, _LARGEST_LOG
            )
            more = np.setdiff1d(_better_angles(angles, values), angles)
            if not len(more):
                break
            guess = np.interp(more, angles, distances, period=math.tau)
            order = np.argsort(np.append(angles, more))
            angles = np.append(angles, more)[order]
            distances = np.append(distances, self._edge(self._directions(more), guess))[order]
        ends = values.max(axis=1).reshape(-1, 2)
        return {name: (math.exp(-low), math.exp(high)) for name, (low, high) in zip(logs, ends, strict=True)}

    def _directions(self, angles: Floats) -> Floats:
        return np.asarray(np.cos(angles)[:, None] * self._axes[0] + np.sin(angles)[:, None] * self._axes[1])

    def _points(self, directions: Floats, distances: Floats) -> Floats:
        return np.asarray(np.maximum(self._centre + distances[:, None] * directions, self._likelihood.least))

    def _edge(self, directions: Floats, distances: Floats, tolerance: float = 1e-7) -> Floats:
        """How far each ray runs before it leaves the region, or the range of the parameters.

        √(2·fall of L) grows nearly in proportion to the distance, so secants find it in a few steps.
        """
        tolerance = max(tolerance, 1e-14 * abs(self._top))
        # A hair past the limit, so that the ray's end is set on it exactly.
        to_limits = (self._likelihood.least - self._centre) / directions * (1 + 1e-14)
        reach = np.where(directions < 0, to_limits, _FARTHEST).min(axis=1).clip(max=_FARTHEST)
        inside, outside = np.zeros_like(reach), np.full_like(reach, math.inf)
        earlier, earlier_miss = inside, np.full_like(reach, -NORMAL_QUANTILE)
        for _ in range(_MOST_STEPS):
            distances = np.minimum(distances, reach)
            fall = self._top - self._likelihood.at(self._points(directions, distances))
            miss = np.sqrt(2 * fall.clip(0, 50)) - NORMAL_QUANTILE
            inside, outside = np.where(miss <= 0, distances, inside), np.where(miss > 0, distances, outside)
            secant = distances - miss * (distances - earlier) / (miss - earlier_miss)
            is_sound = (secant >= inside) & (secant <= outside) & (secant < math.inf)
            is_done = (np.abs(miss) < tolerance) | (inside >= reach) | (inside > outside * (1 - 1e-13))
            halved = np.where(outside < math.inf, (inside + outside) / 2, 4 * distances)
            earlier, earlier_miss = distances, miss
            distances = np.where(is_sound, secant, np.where(is_done, distances, halved))
            if is_done.all():
                break
        return np.asarray(np.minimum(distances, reach))


def _better_angles(angles: Floats, values: Floats) -> Floats:
    """Three more angles for each row of `values` whose greatest is not yet known to nine digits."""
    rows, best = np.arange(len(values)), values.argmax(axis=1)
    before, after = best - 1, (best + 1) % len(angles)
    left, right = (angles[best] - angles[before]) % math.tau, (angles[after] - angles[best]) % math.tau
    rise = (values[rows, best] - values[rows, before]) / left
    fall = (values[rows, best] - values[rows, after]) / right
    width = left + right
    top = angles[best] + (rise * right - fall * left) / (2 * (rise + fall))
    gain = (rise + fall) / width * (top - angles[best]) ** 2
    is_open = (rise + fall > 0) & (width > 1e-7) & ((gain > 1e-10) | (width > 3e-3))
    return np.asarray((top[is_open, None] + width[is_open, None] * np.array([-1, 0, 1]) / 40).ravel() % math.tau)
