"""A constant failure rate from the failures seen in a fixed operating time."""

import math
import statistics
from collections.abc import Iterable

from reportgen.methods.estimate import Estimate
from reportgen.methods.rates.results import ObservedRate

CONFIDENCE = 0.95


def observed_rate(failures: int, hours: float, stated: float | None = None, usual: float | None = None) -> ObservedRate:
    """r/θ for r failures in θ hours, within χ²(0.025; 2r)/2θ … χ²(0.975; 2r + 2)/2θ (Garwood's exact interval).

    With a `stated` rate λ₀, or with no failure and the `usual` rate for λ₀, it is (ln 2 + r)/(ln 2/λ₀ + θ): the mean
    under a gamma prior of mean λ₀ and shape ln 2. With no failure and no λ₀ it is ln 2/θ, at which seeing none is as
    likely as not; 0 would claim that none can happen.
    """
    from scipy.special import gammaincinv

    tail = (1 - CONFIDENCE) / 2
    chi_low = 2 * float(gammaincinv(failures, tail)) if failures else 0.0
    chi_high = 2 * float(gammaincinv(failures + 1, 1 - tail))
    low, high = chi_low / (2 * hours), chi_high / (2 * hours)
    prior = stated or (None if failures else usual)
    weighted = (math.log(2) + failures) / (math.log(2) / prior + hours) if prior else None
    value = (failures or math.log(2)) / hours if weighted is None else min(max(weighted, low), high)
    return ObservedRate(
        rate_per_h=Estimate(value, low, high),
        confidence=CONFIDENCE,
        chi_square_low=chi_low,
        chi_square_high=chi_high,
        failures=failures,
        prior="stated" if stated else "median" if prior else None,
        prior_per_h=prior,
        weighted_per_h=weighted,
    )


def usual_rate(rates: Iterable[float | None]) -> float | None:
    """The median. A rate of zero says that something cannot fail, which tells nothing of what can."""
    known = [rate for rate in rates if rate]
    return statistics.median(known) if known else None
