"""Comparison with a limit, such that shares which add up to 0.8 on paper meet 0.8."""

TOLERANCE = 1e-9


def at_least(value: float, target: float) -> bool:
    return value >= target - TOLERANCE * abs(target)


def at_most(value: float, target: float) -> bool:
    return value <= target + TOLERANCE * abs(target)
