"""The least stock that reaches a confidence."""

from bisect import bisect_left
from collections.abc import Callable, Sequence

import numpy as np

from reportgen.methods.thresholds import at_least


def fill_rate(stock: int, demands: Sequence[float]) -> float:
    """P(X ≤ s − 1) for a Poisson demand X within the lead time, averaged over equally likely means of it."""
    from scipy.special import gammaincc

    return float(np.mean(gammaincc(stock, demands))) if stock else float(not any(demands))


def backorders(stock: int, demands: Sequence[float]) -> float:
    """E(X − s)⁺ = m·P(X ≥ s) − s·P(X ≥ s + 1), averaged like the fill rate."""
    from scipy.special import gammainc

    means = np.asarray(demands)
    return float(np.mean(means * gammainc(stock, means) - stock * gammainc(stock + 1, means) if stock else means))


def least_stock(demands: Sequence[float], confidence: float) -> int:
    """Each part that is taken is ordered again at once, so a demand is met if fewer than s are on order."""
    return _least(lambda stock: at_least(fill_rate(stock, demands), confidence))


def parts_for_renewal(units: int, replace_probability: float, confidence: float) -> int:
    """The least s with P(X ≤ s) ≥ confidence, where each of the units needs a part with that probability."""
    from scipy.special import betainc

    def is_enough(parts: int) -> bool:
        return parts >= units or at_least(betainc(units - parts, parts + 1, 1 - replace_probability), confidence)

    return _least(is_enough)


def _least(is_enough: Callable[[int], bool]) -> int:
    most = 1
    while not is_enough(most):
        most *= 2
    return bisect_left(range(most), True, key=is_enough)
