"""Lives to draw, and the wear that an inspection reads on the way to a failure."""

import math
from bisect import bisect
from functools import cached_property

import numpy as np
from scipy import optimize, stats

_BATCH = 4096


class Draws:
    """Random numbers one at a time, made in batches."""

    def __init__(self, make):
        self._make, self._left = make, []

    def __call__(self):
        if not self._left:
            self._left = self._make(_BATCH).tolist()
        return self._left.pop()


def _law(life):
    kind, mean, cv = life["distribution"], life["mean"], life["cv"]
    if kind == "exponential":
        return stats.expon(scale=mean)
    if kind == "weibull":
        return stats.weibull_min(life["shape"], scale=life["scale"])
    if kind == "dn":
        return stats.invgauss(cv**2, scale=mean / cv**2)
    shape = optimize.brentq(lambda a: a * math.sqrt(1 + 1.25 * a * a) / (1 + a * a / 2) - cv, 1e-6, 1e3)
    return stats.fatiguelife(shape, scale=mean / (1 + shape**2 / 2))


class Life:
    def __init__(self, life, random):
        self._kind, self._law, self._random = life["distribution"], _law(life), random
        self.mean = float(self._law.mean())
        self.draw = Draws(lambda size: self._law.rvs(size, random_state=random))
        # The life of the unit that is met at a random instant, which is a long one more often.
        self.draw_met = Draws(self._by_length)
        self._gauss = Draws(random.standard_normal)

    def _by_length(self, size):
        lives = self._law.rvs(4 * size, random_state=self._random)
        return self._random.choice(lives, size, p=lives / lives.sum())

    @cached_property
    def _cv(self):
        return float(self._law.std()) / self.mean

    @cached_property
    def _clock_table(self):
        clock = np.geomspace(0.005, 60, 3000)
        path = stats.invgauss(self._cv**2, scale=self._cv**-2)
        ages = np.where(clock < 1, self._law.ppf(path.cdf(clock)), self._law.isf(path.sf(clock)))
        kept = np.isfinite(ages) & (np.diff(ages, prepend=0) > 0)
        return [0.0, *ages[kept].tolist()], [0.0, *clock[kept].tolist()]

    def _clock(self, age):
        """The time for which a Wiener path of mean life 1 has run at this age."""
        if self._kind == "dn":
            return age / self.mean
        ages, clocks = self._clock_table
        i = min(bisect(ages, age), len(ages) - 1)
        return clocks[i - 1] + (age - ages[i - 1]) / (ages[i] - ages[i - 1]) * (clocks[i] - clocks[i - 1])

    def random_wear(self, life):
        """A function that reads, at rising ages, the wear of a unit that will fail at the age `life`.

        Given that instant, a Wiener path's margin is the length of a three-dimensional Brownian bridge from (1, 0, 0)
        to the origin. So no time steps are needed.
        """
        end, cv, gauss = self._clock(life), self._cv, self._gauss
        x, y, z, last = 1.0, 0.0, 0.0, 0.0

        def read(age):
            nonlocal x, y, z, last
            now = self._clock(age)
            left = (end - now) / (end - last) if end > last else 0.0
            spread = cv * math.sqrt(max(0.0, (now - last) * left))
            x, y, z, last = x * left + spread * gauss(), y * left + spread * gauss(), z * left + spread * gauss(), now
            return 1 - math.hypot(x, y, z)

        return read
