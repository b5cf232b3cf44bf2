"""The exponential distribution, whose one parameter needs no search in a plane."""

import math

import numpy as np

from reportgen.methods.estimate import Estimate
from reportgen.methods.lives.intervals import DROP
from reportgen.methods.lives.likelihood import exponential_log_likelihood
from reportgen.methods.lives.roots import falling_root
from reportgen.methods.lives.sample import Sample


def exponential_mean(sample: Sample) -> Estimate:
    """μ = T/r when every failure has its time, with the likelihood-ratio interval. Some time must be known worked."""
    mean = sample.total_time / sample.failures
    if sample.bounded.size:
        return _with_bounds(sample, mean)
    # At x times the fitted rate the log-likelihood is lower by r·(x − 1 − ln x).
    faster = 1 + falling_root(lambda rise: DROP - sample.failures * (rise - math.log1p(rise)), 1)
    slower = 1 + falling_root(lambda rise: DROP - sample.failures * (math.log1p(rise) - rise / (1 + rise)), 1)
    return Estimate(mean, mean / faster, mean * slower)


def _with_bounds(sample: Sample, guess: float) -> Estimate:
    widths = sample.bounded.times - sample.bounded.starts

    def score(rate: float) -> float:
        return sample.failed.size / rate - sample.known_time + sample.bounded.total(widths / np.expm1(rate * widths))

    def log_likelihood(rate: float) -> float:
        return float(exponential_log_likelihood(sample, np.array([rate]))[0])

    best = falling_root(lambda factor: score(factor / guess), 1) / guess
    floor = log_likelihood(best) - DROP
    faster = 1 + falling_root(lambda rise: log_likelihood(best * (1 + rise)) - floor, 1)
    slower = 1 + falling_root(lambda rise: log_likelihood(best / (1 + rise)) - floor, 1)
    return Estimate(1 / best, 1 / (best * faster), slower / best)
