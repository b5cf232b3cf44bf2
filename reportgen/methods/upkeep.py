"""What is done to one part, and when: all that its forecast needs to know of the plan."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Literal

from reportgen.methods.cycles import MOST_TIMES, SAME, Cycle, common_length
from reportgen.methods.distributions import Floats

Times = tuple[float, ...]
# Times that differ only by rounding are one visit.
DECIMALS = 4


@dataclass(frozen=True)
class PartSchedule:
    """The work that bears on one part. With `horizon_h` its figures are means over that time from new."""

    # Checks of its subsystem, which find a hidden failure. So do the readings of wear, and the replacements.
    checks: Cycle | None = None
    # A unit is replaced at one of these if its wear has reached `level`, or if it would pass `age_h` before the next.
    inspections: Cycle | None = None
    # Every unit is new after each of these: the tasks that replace the part, and the policy's work by the calendar.
    replacements: Cycle | None = None
    renewals: Cycle | None = None
    # Tasks that run standby equipment.
    runs: Cycle | None = None
    level: float | None = None
    age_h: float | None = None
    degradation: Literal["linear", "wiener"] = "linear"
    horizon_h: float | None = None

    @property
    def is_looked_at(self) -> bool:
        return bool(self.checks or self.replacements or self.renewals or (self.inspections and self.level))

    def dated(self, in_the_long_run: bool = False) -> "Upkeep":
        cycles = (self.checks, self.inspections, self.replacements, self.renewals, self.runs)
        horizon_h = None if in_the_long_run else self.horizon_h
        start_h, span_h = (0.0, horizon_h) if horizon_h else _whole_turn(cycles)
        times = [_times(cycle, start_h, span_h) if cycle else () for cycle in cycles]
        return Upkeep(span_h, bool(horizon_h), self.level, self.age_h, self.degradation, *times)


@lru_cache(maxsize=256)
def _whole_turn(cycles: tuple[Cycle | None, ...]) -> tuple[float, float]:
    """The start and length of a span after which they all repeat. It begins and ends with a replacement or a check."""
    checks, inspections, replacements, renewals, runs = cycles
    first = replacements or renewals or checks or inspections or runs
    if first is None:
        return 0.0, 1.0
    found = [cycle for cycle in cycles if cycle]
    densest_h = min(MOST_TIMES * cycle.length_h / len(cycle.times_h) for cycle in found)
    span_h = min(common_length(cycle.length_h for cycle in found), densest_h)
    return first.times_h[-1] % first.length_h, first.length_h * max(1, round(span_h / first.length_h))


@lru_cache(maxsize=256)
def _times(cycle: Cycle, start_h: float, span_h: float) -> Times:
    """Work that is too frequent to list is thinned out, which errs on the safe side."""
    if cycle.count(start_h + span_h) > 2 * MOST_TIMES:
        return tuple(Cycle.regular(span_h / MOST_TIMES).times(span_h))
    return tuple(time - start_h for time in cycle.times(start_h + span_h) if time > start_h * (1 + SAME))


@dataclass(frozen=True)
class Upkeep:
    """A part's schedule as dates: calendar hours from new, rising, and at most `span_h`.

    Unless `is_horizon`, the span is one turn of a calendar that goes on for ever.
    """

    span_h: float
    is_horizon: bool = False
    level: float | None = None
    age_h: float | None = None
    degradation: Literal["linear", "wiener"] = "linear"
    checks_h: Times = ()
    inspections_h: Times = ()
    replacements_h: Times = ()
    renewals_h: Times = ()
    runs_h: Times = ()

    @property
    def new_at_h(self) -> Times:
        return merged(self.replacements_h, self.renewals_h)

    @property
    def looks_h(self) -> Times:
        """When a hidden failure is found."""
        return merged(self.checks_h, self.inspections_h if self.level else (), self.replacements_h, self.renewals_h)


@dataclass(frozen=True, eq=False)
class UnitCourse:
    """One unit under an upkeep. `services` are on condition or by age; `mended` are the hidden failures that a
    scheduled replacement removes.
    """

    failures_per_h: float
    services_per_h: float
    mended_per_h: float
    # For each cell of time: its share, its failures an hour, the chance of lying failed at its two ends, its length,
    # and the services at its end.
    shares: Floats
    rates: Floats
    down_before: Floats
    down_after: Floats
    lengths_h: Floats
    services: Floats


@lru_cache(maxsize=256)
def merged(*several: Times) -> Times:
    return tuple(sorted({round(time, DECIMALS): time for times in several for time in times}.values()))


@lru_cache(maxsize=256)
def gaps(times: Times) -> tuple[tuple[float, float], ...]:
    """Each length of a gap, with the share of the time that lies in such gaps."""
    lengths: dict[str, float] = {}
    counts = Counter(lengths.setdefault(f"{end - start:.7g}", end - start) for start, end in pairwise((0.0, *times)))
    whole = math.fsum(length * count for length, count in counts.items())
    return tuple((length, length * count / whole) for length, count in counts.items())
