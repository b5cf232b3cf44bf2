"""Groups in series, and what would raise their availability to a requirement."""

import math
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace

from reportgen.methods.availability.results import WaysToMeet
from reportgen.methods.redundancy import RedundantGroup
from reportgen.methods.thresholds import at_least

_HALVINGS = 24
# A shorter delay or interval than this is no advice.
_SHORTEST_H = 0.01


def in_series(groups: Iterable[RedundantGroup]) -> float:
    """A = ΠA_i."""
    return math.prod(1 - group.unavailability for group in groups)


def ways_to_meet(groups: Collection[RedundantGroup], delay_h: float, required: float) -> WaysToMeet:
    """The longest delay, and the longest interval between checks for hidden failures, with which A ≥ required."""
    hidden = [group for group in groups if group.hidden_interval_h]
    evident = in_series(group for group in groups if not group.hidden_interval_h)

    def with_delay(hours: float) -> float:
        return in_series(replace(group, downtime_h=group.downtime_h - delay_h + hours) for group in groups)

    def with_interval(hours: float) -> float:
        capped = (replace(group, hidden_interval_h=min(hours, group.hidden_interval_h or 0)) for group in hidden)
        return evident * in_series(capped)

    longest_interval = max((group.hidden_interval_h or 0 for group in hidden), default=0)
    ideal = (replace(group, downtime_h=group.downtime_h - delay_h, hidden_interval_h=None) for group in groups)
    return WaysToMeet(
        _longest(with_delay, delay_h, required), _longest(with_interval, longest_interval, required), in_series(ideal)
    )


def _longest(availability: Callable[[float], float], now_h: float, required: float) -> float | None:
    """Rounded down to two digits, so that the printed figure still meets the requirement."""
    low, high = _SHORTEST_H, now_h
    if high <= low or not at_least(availability(low), required):
        return None
    for _ in range(_HALVINGS):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if at_least(availability(middle), required) else (low, middle)
    step = 10.0 ** (math.floor(math.log10(low)) - 1)
    return round(math.floor(low / step) * step, 6)
