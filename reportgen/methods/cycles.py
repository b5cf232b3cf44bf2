"""Times that repeat: the long-run pattern of a service, a check or a task."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from reportgen.description.equipment.clocks import HOURS_A_YEAR

# Two times that differ by less than this share are one.
SAME = 1e-9
# A pattern that takes longer to repeat is cut here, which changes its means by about one part in this many.
MOST_TIMES = 20_000
_MOST_TURNS = 200


@dataclass(frozen=True)
class Cycle:
    """Work falls at `times_h`, which rise within (0, `length_h`], and so again in each later cycle. Calendar hours."""

    length_h: float
    times_h: tuple[float, ...]

    @classmethod
    def regular(cls, interval_h: float) -> Cycle:
        return cls(interval_h, (interval_h,))

    @classmethod
    def of(cls, length_h: float, times_h: Sequence[float]) -> Cycle:
        """The shortest cycle that gives these times."""
        count = len(times_h)
        for size in (size for size in range(1, count // 2 + 1) if count % size == 0):
            shift = length_h * size / count
            if all(abs(b - a - shift) <= SAME * length_h for a, b in zip(times_h, times_h[size:], strict=False)):
                return cls(shift, tuple(times_h[:size]))
        return cls(length_h, tuple(times_h))

    @property
    def is_regular(self) -> bool:
        """At equal gaps from the start."""
        return len(self.times_h) == 1 and math.isclose(self.times_h[0], self.length_h, rel_tol=SAME)

    @property
    def per_year(self) -> float:
        return HOURS_A_YEAR * len(self.times_h) / self.length_h

    @property
    def gaps_h(self) -> tuple[float, ...]:
        """The gap before each of the times."""
        return tuple(b - a for a, b in pairwise((self.times_h[-1] - self.length_h, *self.times_h)))

    def count(self, span_h: float) -> int:
        """How many times fall in (0, `span_h`]."""
        turns, rest = divmod(span_h * (1 + SAME), self.length_h)
        return int(turns) * len(self.times_h) + bisect_right(self.times_h, rest)

    def times(self, span_h: float) -> list[float]:
        """Those times."""
        return [self._nth(number) for number in range(self.count(span_h))]

    def every(self, step: int) -> Cycle:
        """Each `step`-th of the times."""
        size = len(self.times_h)
        total = math.lcm(size, step)
        return Cycle.of(self.length_h * (total // size), [self._nth(n) for n in range(step - 1, total, step)])

    def holds(self, other: Cycle | None) -> bool:
        """Whether every time of the other is one of these."""
        both = merged([self, other])
        return other is not None and both is not None and math.isclose(both.per_year, self.per_year, rel_tol=1e-7)

    def without(self, other: Cycle, slack_h: float = 0) -> Cycle | None:
        """These times, less those that lie within the slack of one of the other's."""
        length = min(
            common_length([self.length_h, other.length_h]), self.length_h * (MOST_TIMES // len(self.times_h) or 1)
        )
        kept = [time for time in self.times(length) if not other.falls_near(time, slack_h)]
        return Cycle.of(length, kept) if kept else None

    def falls_near(self, time_h: float, slack_h: float) -> bool:
        """Whether one of the times is this one, or lies within the slack of it."""
        earliest = min(time_h - slack_h, time_h * (1 - 4 * SAME))
        return self.count(time_h + slack_h) > self.count(max(0.0, earliest))

    def _nth(self, number: int) -> float:
        turn, place = divmod(number, len(self.times_h))
        return turn * self.length_h + self.times_h[place]


def common_length(lengths: Iterable[float]) -> float:
    """The time after which they are all in step again; or, for lengths that hardly ever are, many of the longest."""
    longest, *others = sorted(lengths, reverse=True)
    turns = 1
    for length in others:
        turns = math.lcm(turns, Fraction(longest / length).limit_denominator(_MOST_TURNS).denominator)
    return longest * min(turns, _MOST_TURNS)


def distinct(times: Iterable[float]) -> list[float]:
    """In order, and those that coincide once."""
    kept: list[float] = []
    for time in sorted(times):
        if not kept or time > kept[-1] * (1 + SAME):
            kept.append(time)
    return kept


def merged(cycles: Iterable[Cycle | None]) -> Cycle | None:
    """The times of any of them."""
    found = list(dict.fromkeys(cycle for cycle in cycles if cycle))
    if len(found) < 2:
        return found[0] if found else None
    densest = min(cycle.length_h * (MOST_TIMES // len(cycle.times_h) or 1) for cycle in found)
    length = min(common_length(cycle.length_h for cycle in found), densest)
    return Cycle.of(length, distinct(time for cycle in found for time in cycle.times(length)))
