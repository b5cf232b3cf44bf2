"""Random wear for any law: the DN path of the same cv, run on a changed clock.

At age t the path has run for s = G⁻¹(F(t)), where F is the law and G the DN law of mean 1 and the same cv. The path
first reaches 1 at a time that has the law G, so the life without service has exactly the law F.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from reportgen.methods.distributions import DM, DN, Distribution, Exponential, Floats, Weibull

_NODES = 300
# In standard deviations: no unit outlives the table.
_LAST_SCORE = 8
_EARLIEST = 1e-6


@dataclass(frozen=True)
class Clock:
    """A table of the logarithms of ages, and of the times that the path has run at them."""

    log_ages: Floats
    log_times: Floats

    def path_time(self, ages: Floats) -> Floats:
        return _through(ages, self.log_ages, self.log_times)

    def age(self, path_times: Floats) -> Floats:
        return _through(path_times, self.log_times, self.log_ages)


def _through(values: Floats, known: Floats, wanted: Floats) -> Floats:
    with np.errstate(divide="ignore"):
        return np.asarray(np.exp(np.interp(np.log(np.maximum(values, 0)), known, wanted)))


@lru_cache(maxsize=64)
def clock_of(law: DM | Weibull | Exponential) -> Clock:
    path = DN(1, law.cv)
    # Times at even steps of (s − 1)/(cv·√s) hold the bulk of a narrow law, and geometric ones that of a wide law.
    bulk = np.exp(2 * np.arcsinh(np.linspace(-_LAST_SCORE, _LAST_SCORE, _NODES) * law.cv / 2))
    times = np.union1d(bulk, np.geomspace(_EARLIEST * bulk[0], bulk[-1], _NODES, endpoint=False))
    return Clock(_log_quantiles(law, path.log_cdf(times), path.log_sf(times)), np.log(times))


def _log_quantiles(law: DM | Weibull | Exponential, log_cdf: Floats, log_sf: Floats) -> Floats:
    """ln F⁻¹ of probabilities given by both their tails, so that neither end loses digits."""
    from scipy.special import ndtri_exp

    if isinstance(law, DM):
        scores = np.where(log_cdf < log_sf, ndtri_exp(log_cdf), -ndtri_exp(log_sf))
        return np.asarray(np.log(law.median) + 2 * np.arcsinh(scores * law.shape / 2))
    scale, shape = (law.scale, law.shape) if isinstance(law, Weibull) else (law.mean, 1.0)
    # Early on, the cumulative hazard equals the probability of failure.
    with np.errstate(divide="ignore"):
        log_hazard = np.where(log_cdf < -30, log_cdf, np.log(-log_sf))
    return np.asarray(np.log(scale) + log_hazard / shape)


def path_times(law: Distribution, ages: Floats) -> Floats:
    """How long the path of mean 1 has run at these ages."""
    return ages / law.mean if isinstance(law, DN) else clock_of(law).path_time(ages)
