"""The root of a function of one positive number."""

from collections.abc import Callable

# Stand for zero and for infinity. Times are of order one where these are used.
TINY, HUGE = 1e-30, 1e30


def falling_root(function: Callable[[float], float], start: float, least: float = TINY) -> float:
    """Where a falling function passes zero: `least` when it is negative from the outset, `HUGE` when it never is."""
    from scipy.optimize import brentq

    low = high = start
    while function(high) > 0:
        if high > HUGE:
            return HUGE
        low, high = high, 4 * high
    while low == high or not function(low) > 0:
        if low <= least:
            return least
        low, high = max(low / 4, least), low

    def defined(argument: float) -> float:
        value = function(argument)
        return value if abs(value) < float("inf") else (1e300 if value > 0 else -1e300)

    return float(brentq(defined, low, high, xtol=TINY, rtol=1e-15, disp=False))
