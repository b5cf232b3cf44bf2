"""How many histories each stage of the calculation runs."""

from reportgen.description.models import Policy

# For each round of a search after the first: at most how many settings go on, and how many rules of an element in each.
CONTENDERS = ((10, 5), (6, 4), (4, 3))
_FIRST_CHECKPOINT = 200
_LEAST_TO_CROSS_CHECK = 2000


def checkpoints(policy: Policy) -> list[int]:
    """The numbers of histories at which the precision is tested. They are fixed, so the draws do not depend on it."""
    points: list[int] = []
    histories = _FIRST_CHECKPOINT
    while policy.precision is not None and histories < policy.iterations:
        points.append(histories)
        histories += max(_FIRST_CHECKPOINT, histories // 200 * 100)
    return sorted({*points, cross_check_histories(policy), policy.iterations})


def cross_check_histories(policy: Policy) -> int:
    """The most for the other wear model. It differs by tens of per cent, and is the dearest to simulate."""
    return min(policy.iterations, max(_LEAST_TO_CROSS_CHECK, policy.iterations // 5))


def rounds(policy: Policy) -> tuple[int, ...]:
    """The histories that a candidate has after each round."""
    wanted = policy.iterations if policy.precision is None else min(policy.iterations, 2 / policy.precision**2)
    last = round(min(max(wanted, 2000), 20_000))
    return last // 40, last // 10, last // 3, last


def curve_histories(policy: Policy) -> int:
    """No more than a plot can show."""
    return min(max(policy.iterations // 50, 100), 400)
