"""A constant failure rate from the failures seen in a fixed operating time."""

import math

from reportgen.methods.estimate import Estimate
from reportgen.methods.sequence.results import ObservedRate

CONFIDENCE = 0.95


def observed_rate(failures: int, hours: float) -> ObservedRate:
    """The count is Poisson, so the χ² interval is exact (Garwood).

    With no failure seen, 0 would claim that none can happen and put the subsystem last for good. The estimate is then
    the rate at which seeing none is as likely as not: ln 2 over the time, which is less than one failure gives.
    """
    from scipy.special import gammaincinv

    tail = (1 - CONFIDENCE) / 2
    low = 2 * float(gammaincinv(failures, tail)) if failures else 0.0
    high = 2 * float(gammaincinv(failures + 1, 1 - tail))
    value = (failures or math.log(2)) / hours
    return ObservedRate(Estimate(value, low / (2 * hours), high / (2 * hours)), CONFIDENCE, low, high)
