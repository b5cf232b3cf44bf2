"""When the services really fall, if each restarts the count of the shorter ones."""

import math
from collections.abc import Mapping
from itertools import pairwise

# A service that falls due this near to a longer one, as a share of its interval, waits for it.
_NEAR = 0.1


def service_dates(intervals: Mapping[str, float], horizon_h: float) -> list[tuple[float, str]]:
    """The hours from the start, and the service done then. `intervals` go from the shortest to the longest."""
    dates: list[tuple[float, str]] = []
    for id, interval in reversed(list(intervals.items())):
        longer = [0.0, *(hours for hours, _ in dates)]
        for start, end in pairwise([*longer, math.inf]):
            last = min(end - _NEAR * interval, horizon_h + interval)
            turns = math.ceil(round((last - start) / interval, 9)) - 1
            # One date past the horizon is kept, for the shorter services that fall just before it.
            turns += end == math.inf and start <= horizon_h
            dates += ((start + turn * interval, id) for turn in range(1, turns + 1))
        dates.sort()
    return [(hours, id) for hours, id in dates if round(hours / horizon_h, 9) <= 1]


def uneven_pairs(intervals: Mapping[str, float]) -> list[tuple[str, str]]:
    """Neighbours whose ratio r is so far from whole that the shorter is done over a tenth more than r − 1 times."""
    pairs = []
    for (shorter, interval), (longer, longer_interval) in pairwise(intervals.items()):
        ratio = longer_interval / interval
        if math.ceil(ratio - _NEAR) - 1 > (ratio - 1) * (1 + _NEAR):
            pairs.append((shorter, longer))
    return pairs
