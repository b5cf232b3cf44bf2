"""What one change to the plan, or to a rate, would do to a required availability."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

from reportgen.forecast.availability.results import WaysToMeet
from reportgen.forecast.part import forecast_part, outages_of
from reportgen.forecast.parts import Forecast
from reportgen.methods.cycles import Cycle
from reportgen.methods.outages import FailurePattern
from reportgen.methods.thresholds import at_least

_HALVINGS, _MOST_TRIES = 12, 8
# A shorter delay or interval than this is no advice.
_SHORTEST_H = 0.01


class Changes:
    """`needed` is the unplanned availability that meets the requirement."""

    def __init__(self, forecast: Forecast, needed: float) -> None:
        self._plans, self._needed = forecast.plans, needed
        self.parts = {id: each for id, each in forecast.parts.items() if forecast.plans[id].part.stops}
        self._now = math.prod(1 - each.unavailability for each in self.parts.values())
        self._plain: dict[str, float] = {}

    def ways_to_meet(self, planned: float, may_check_more: bool) -> WaysToMeet:
        """The longest delay, and the longest interval between checks for hidden failures, that would do."""
        called = [id for id, each in self.parts.items() if each.unit.call_out_share]
        # The course of a unit that wears is known for its own checks alone.
        patterns = {id: it for id, each in self.parts.items() if (it := each.unit.pattern).gaps and not it.course}
        delay_h = max((self._plans[id].delay_h for id in called), default=0)
        longest_h = max((gap for each in patterns.values() for gap, _ in each.gaps), default=0) * may_check_more

        def with_delay(hours: float) -> float:
            return self._now * math.prod(self._gain(id, saved_h=delay_h - hours) for id in called)

        def with_interval(hours: float) -> float:
            capped = {id: tuple((min(hours, gap), share) for gap, share in it.gaps) for id, it in patterns.items()}
            return self._now * math.prod(self._gain(id, replace(patterns[id], gaps=capped[id])) for id in patterns)

        at_hand = math.prod(1 - each.with_repairs for each in self.parts.values())
        return WaysToMeet(
            self._longest(with_delay, delay_h),
            self._confirmed(self._longest(with_interval, longest_h), patterns),
            at_least(at_hand, self._needed),
            max(0.0, math.prod(map(self._at_best, self.parts)) - planned),
        )

    def meets_with_more(self, id: str, more_per_h: float) -> bool:
        """When each unit of the part fails so much more often."""
        pattern = self.parts[id].unit.pattern
        return at_least(self._now * self._gain(id, pattern.scaled(1 + more_per_h * pattern.mtbf_h)), self._needed)

    def _gain(self, id: str, pattern: FailurePattern | None = None, saved_h: float = 0) -> float:
        """The factor by which the part's availability changes."""
        plan, own = self._plans[id], self.parts[id]
        restore_h = own.restore_h + own.wait_h
        if id not in self._plain:
            self._plain[id] = outages_of(plan, own.unit, restore_h).unavailability
        unit = replace(own.unit, pattern=pattern) if pattern else own.unit
        changed = outages_of(plan, unit, max(0.0, restore_h - saved_h * unit.call_out_share)).unavailability
        return max(0.0, 1 + (self._plain[id] - changed) / (1 - own.unavailability)) if own.unavailability < 1 else 1.0

    def _at_best(self, id: str) -> float:
        plan, own = self._plans[id], self.parts[id]
        restore_h = max(0.0, own.restore_h - plan.delay_h * own.unit.call_out_share)
        seen_at_once = FailurePattern("at_once", own.unit.mtbf_h)
        return 1 - seen_at_once.outages(plan.part.count, plan.part.needed, restore_h).unavailability

    def _longest(self, availability: Callable[[float], float], now_h: float) -> float | None:
        """Rounded down to two digits, so that the printed figure still meets the requirement."""
        low, high = _SHORTEST_H, now_h
        if high <= low or not at_least(availability(low), self._needed):
            return None
        for _ in range(_HALVINGS):
            middle = math.sqrt(low * high)
            low, high = (middle, high) if at_least(availability(middle), self._needed) else (low, middle)
        return _rounded_down(low)

    def _confirmed(self, interval_h: float | None, patterns: Mapping[str, FailurePattern]) -> float | None:
        """Units that are checked more often also take more spares, so the parts are worked out afresh."""
        for _ in range(_MOST_TRIES if interval_h else 0):
            assert interval_h is not None
            value = self._now
            for id in (id for id, it in patterns.items() if max(gap for gap, _ in it.gaps) > interval_h):
                plan = self._plans[id]
                schedule = replace(plan.schedule, checks=Cycle.regular(interval_h))
                value *= (1 - forecast_part(replace(plan, schedule=schedule)).unavailability) / (
                    1 - self.parts[id].unavailability or 1
                )
            if at_least(value, self._needed):
                return interval_h
            interval_h = _rounded_down(interval_h * 0.95)
        return None


def _rounded_down(hours: float) -> float:
    step = 10.0 ** (math.floor(math.log10(hours)) - 1)
    return round(math.floor(hours / step) * step, 6)
