"""The calendar of real visits, from which the year's plan, the totals and the gaps between checks all come.

Times are calendar hours from entry into service, which for work of a season is taken to be on 1 January.
"""

import math
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Self

from reportgen.description.equipment.clocks import HOURS_A_MONTH, HOURS_A_YEAR, Clocks
from reportgen.description.equipment.services import inclusions
from reportgen.description.models import Description
from reportgen.description.models.timing import Scheduled
from reportgen.methods.cycles import MOST_TIMES, SAME, Cycle, common_length, distinct, merged

# A service that is so many times as frequent as those that include it keeps its own rhythm.
OWN_RHYTHM = 10
_MOST_SEASONS = 100


def month_of(hours: float) -> int:
    """Counted from 1. A month's work is dated at its end, where a monthly service falls."""
    return math.ceil(round(hours / HOURS_A_MONTH, 7))


@dataclass(frozen=True)
class Timing:
    """When one service or task falls due. What rests on a meter whose usage is unknown is None."""

    interval_h: float | None = None
    months: tuple[int, ...] = ()
    # For work with no interval, its only time.
    first_h: float | None = None
    tolerance: float = 0

    @classmethod
    def of(cls, work: Scheduled, clocks: Clocks) -> Self:
        interval = clocks.earliest(work.limits)[0]
        if work.limits and interval is None:
            return cls()
        return cls(interval, work.months, clocks.earliest(work.first or work.once)[0], work.tolerance)

    @property
    def recurs(self) -> bool:
        return bool(self.interval_h or self.months)

    @property
    def step_h(self) -> float:
        """The usual time from one visit to the next, while it is in season."""
        return self.interval_h or HOURS_A_MONTH

    def after(self, done_h: float) -> float:
        """When it is next due, if it was last done then."""
        if not self.recurs:
            return math.inf
        if self.interval_h is None:
            return self._next_in_season(month_of(done_h) + 1) * HOURS_A_MONTH
        due = done_h + self.interval_h
        if not self.months or self._is_in_season(month_of(due)):
            return due
        if self.interval_h >= HOURS_A_YEAR:
            # Waiting would put it off by up to a year, so it is done in the last of its months before then.
            return next(n for n in range(month_of(due), 0, -1) if self._is_in_season(n)) * HOURS_A_MONTH
        return self._opening(month_of(due))

    def start(self, is_new: bool) -> float:
        """When it is first due: on new equipment, or in the long run, where `first` and `once` play no part."""
        if is_new and self.first_h:
            is_allowed = not self.months or self._is_in_season(month_of(self.first_h))
            return self.first_h if is_allowed else self._opening(month_of(self.first_h))
        return self._opening(1) if self.months and self.step_h < HOURS_A_YEAR else self.after(0)

    def _opening(self, month: int) -> float:
        return (self._next_in_season(month) - 1) * HOURS_A_MONTH + min(self.step_h, HOURS_A_MONTH)

    def _next_in_season(self, month: int) -> int:
        return next(n for n in range(month, month + 12) if self._is_in_season(n))

    def _is_in_season(self, month: int) -> bool:
        return (month - 1) % 12 + 1 in self.months


class Calendar:
    """A service takes the place of those that it includes, and they are counted again from it.

    One that `keeps_rhythm` is not counted again: each longer visit takes the place of its nearest one.
    """

    def __init__(self, timings: Mapping[str, Timing], includes: Mapping[str, Sequence[str]]) -> None:
        self.timings = timings
        self._longer = {id: [each for each in includes if each != id and id in includes[each]] for id in timings}
        self._cycles: dict[str, Cycle | None] = {}
        self._due: dict[tuple[str, float, bool], list[float]] = {}

    @classmethod
    def of_services(cls, description: Description) -> Self:
        clocks = Clocks.of(description)
        timings = {service.id: Timing.of(service, clocks) for service in description.services}
        return cls(timings, inclusions(description.services, clocks))

    def next_longer(self, id: str) -> list[str]:
        """The services that include it other than through another that has times of its own."""
        longer = [each for each in self._longer[id] if self.timings[each].recurs or self.timings[each].first_h]
        between = [each for each in longer if self.timings[each].recurs]
        return [each for each in longer if not any(each in self._longer[other] for other in between)]

    def keeps_rhythm(self, id: str) -> bool:
        timing = self.timings[id]
        steps = [self.timings[each].step_h for each in self.next_longer(id) if self.timings[each].recurs]
        if timing.interval_h is None or timing.months or not steps:
            return False
        return min(steps) >= OWN_RHYTHM * timing.interval_h * (1 - SAME)

    def due(self, id: str, span_h: float, is_new: bool = False) -> list[float]:
        """The times up to `span_h` at which its work falls due, under its own name or a longer service's."""
        if (id, span_h, is_new) not in self._due:
            self._due[id, span_h, is_new] = self._walk(id, span_h, is_new)
        return self._due[id, span_h, is_new]

    def _walk(self, id: str, span_h: float, is_new: bool) -> list[float]:
        timing = self.timings[id]
        slack = timing.tolerance * (timing.interval_h or 0)
        longer = [] if self.keeps_rhythm(id) else self.next_longer(id)
        ahead = iter(distinct(time for each in longer for time in self.due(each, span_h + slack, is_new)))
        times: list[float] = []
        due, taken = timing.start(is_new), next(ahead, math.inf)
        while (time := taken if taken <= due * (1 + SAME) + slack else due) <= span_h * (1 + SAME):
            times.append(time)
            due = timing.after(time)
            if time == taken:
                taken = next(ahead, math.inf)
        return times

    def visits(self, id: str, span_h: float, is_new: bool = False) -> list[float]:
        """The times at which it is done under its own name."""
        timing = self.timings[id]
        if not timing.recurs:
            return [timing.first_h] if is_new and timing.first_h and timing.first_h <= span_h * (1 + SAME) else []
        # A visit just past the span may take the place of one within it.
        reach = span_h + 2 * timing.step_h
        times = list(self.due(id, reach, is_new))
        for taken in distinct(time for each in self._longer[id] for time in self.visits(each, reach, is_new)):
            place = bisect_left(times, taken)
            near = [n for n in (place - 1, place) if 0 <= n < len(times)]
            if near and taken <= span_h + timing.step_h:
                del times[min(near, key=lambda n: round(abs(times[n] - taken), 6))]
        return [time for time in times if time <= span_h * (1 + SAME)]

    def cycle(self, id: str) -> Cycle | None:
        """When its work falls due in the long run. None when nothing dates it."""
        if id not in self._cycles:
            self._cycles[id] = self._cycle(id)
        return self._cycles[id]

    def _cycle(self, id: str) -> Cycle | None:
        timing, longer = self.timings[id], self._taken(id)
        if not timing.recurs:
            return longer
        if not timing.months and (longer is None or self.keeps_rhythm(id)):
            return Cycle.regular(timing.step_h)
        lengths = [_season_length(timing)] * bool(timing.months) + ([longer.length_h] if longer else [])
        length = common_length(lengths)
        if length > MOST_TIMES * timing.step_h:
            unit = lengths[0] if timing.months else timing.step_h
            length = unit * max(1, MOST_TIMES * timing.step_h // unit)
        # The first seasons need not be like the later ones.
        start = 2 * length if any(self.timings[each].months for each in (id, *self._longer[id])) else 0
        times = [time - start for time in self.due(id, start + length) if time > start * (1 + SAME)]
        found = Cycle.of(length, times)
        is_plain = found.is_regular and math.isclose(found.length_h, timing.step_h, rel_tol=SAME)
        return Cycle.regular(timing.step_h) if is_plain else found

    def _taken(self, id: str) -> Cycle | None:
        return merged(map(self.cycle, self.next_longer(id)))

    def visits_per_year(self, id: str) -> float:
        """The long-run mean of `visits`."""
        own, taken = self.cycle(id), self._taken(id)
        return max(0.0, own.per_year - (taken.per_year if taken else 0)) if own else 0.0


def _season_length(timing: Timing) -> float:
    """The years after which work of a season falls on the same days again."""
    seen: dict[float, float] = {}
    time = timing.start(False)
    while time < _MOST_SEASONS * max(HOURS_A_YEAR, timing.step_h) and len(seen) < MOST_TIMES:
        if (earlier := seen.setdefault(round(time, 4) % HOURS_A_YEAR // 1e-3, time)) != time:
            return round((time - earlier) / HOURS_A_YEAR) * HOURS_A_YEAR
        time = timing.after(time)
    return math.ceil(time / HOURS_A_YEAR) * HOURS_A_YEAR
