"""How the failures of a part's units lie in time, and how often and how long they stop its group."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from reportgen.description.models.parts import Shows
from reportgen.methods.distributions import Floats
from reportgen.methods.redundancy import RedundantGroup
from reportgen.methods.upkeep import UnitCourse

# Past so many spare units a group is lost at the steady rate, or never within a gap.
_MOST_STATES = 100


class Outages(NamedTuple):
    """The share of the time in which too few units work, and how often that begins."""

    unavailability: float
    per_h: float


@dataclass(frozen=True, eq=False)
class FailurePattern:
    """One unit fails every `mtbf_h` of the time in which it works.

    At a constant rate the `gaps` between checks tell the rest. Otherwise `course` does, cell by cell.
    """

    shows: Shows
    mtbf_h: float
    gaps: tuple[tuple[float, float], ...] = ()
    course: UnitCourse | None = None

    def outages(self, count: int, needed: int, restore_h: float) -> Outages:
        """When a failure that has been noticed takes `restore_h` to mend."""
        if self.shows == "when_lost":
            rate = self._losses(count, needed)
            return Outages(rate * restore_h / (1 + rate * restore_h), rate / (1 + rate * restore_h))
        if self.course:
            return (_evident if self.shows == "at_once" else _hidden)(self.course, count, needed, restore_h)
        return _constant(count, needed, self.mtbf_h, restore_h, self.gaps)

    def working(self, count: int, needed: int, restore_h: float) -> float:
        """The share of the time in which one unit works."""
        if self.shows == "when_lost" and not self.course:
            return sum(share * _until_lost(count, needed, gap / self.mtbf_h)[1] for gap, share in self._gaps_or_none)
        alone = replace(self, shows="at_check") if self.shows == "when_lost" else self
        working = 1 - alone.outages(1, 1, restore_h).unavailability
        if self.shows == "when_lost":
            # The call-out gives back the time for which the group would have lain lost.
            working += (count - needed + 1) / count * alone.outages(count, needed, 0).unavailability
        return min(working, 1.0)

    def left_for_the_visit(self, count: int, needed: int) -> float:
        """Of the units that would lie failed at the last visit, the share that no call-out for the group has mended."""
        longest_h = max(gap for gap, _ in self._gaps_or_none)
        down = float(self.course.down_after[-1]) if self.course else -math.expm1(-longest_h / self.mtbf_h)
        return 1 - (count - needed + 1) * float(lost(count, needed, down)) / (count * down) if down else 1.0

    def scaled(self, factor: float) -> "FailurePattern":
        """With so many times the failures, which lie in time as they did."""
        course = self.course and replace(
            self.course,
            rates=self.course.rates * factor,
            down_before=1 - (1 - self.course.down_before) ** factor,
            down_after=1 - (1 - self.course.down_after) ** factor,
        )
        return replace(self, mtbf_h=self.mtbf_h / factor, course=course)

    @property
    def _gaps_or_none(self) -> tuple[tuple[float, float], ...]:
        return self.gaps or ((math.inf, 1.0),)

    def _losses(self, count: int, needed: int) -> float:
        """w = M(T)/T, with M the renewal function of the time to lose the group: a call-out mends every unit."""
        mtbf = self.mtbf_h
        rate = sum(share * _until_lost(count, needed, gap / mtbf)[0] for gap, share in self._gaps_or_none) / mtbf
        if self.course is None:
            return rate
        # Units that wear are lost a first time as their course says, and again as at a constant rate.
        first = _constant(count, needed, mtbf, 0, self.gaps).per_h
        return _hidden(self.course, count, needed, 0).per_h * (rate / first if first else 1)


def outage_share(pattern: FailurePattern, count: int, needed: int, restore_h: float) -> float:
    """The share of the units' failures that stop the group."""
    failures = count * pattern.working(count, needed, restore_h) / pattern.mtbf_h
    return min(1.0, pattern.outages(count, needed, restore_h).per_h / failures) if failures else 1.0


def lost(count: int, needed: int, down: Floats | float) -> Floats:
    """P(Binomial(n, q) > n − k): too few units work, when each is down with the probability q."""
    from scipy.special import betainc

    return np.asarray(betainc(count - needed + 1, needed, down))


@lru_cache(maxsize=64)
def _constant(
    count: int, needed: int, mtbf_h: float, restore_h: float, gaps: tuple[tuple[float, float], ...]
) -> Outages:
    if not gaps and count == needed:
        down = -math.expm1(-count * math.log1p(restore_h / mtbf_h))
        return Outages(down, count * (1 - down) / mtbf_h)
    groups = [(RedundantGroup(count, needed, mtbf_h, restore_h, gap), share) for gap, share in gaps or [(None, 1.0)]]
    return Outages(
        sum(share * group.unavailability for group, share in groups),
        sum(share * group.outages_per_h for group, share in groups),
    )


def _evident(course: UnitCourse, count: int, needed: int, restore_h: float) -> Outages:
    """The formulas of a constant rate, at the rate of each cell."""
    from scipy.special import betaln, xlogy

    down = course.rates * restore_h / (1 + course.rates * restore_h)
    critical = np.exp(xlogy(needed, 1 - down) + xlogy(count - needed, down) - betaln(needed, count - needed + 1))
    return Outages(float(course.shares @ lost(count, needed, down)), float(course.shares @ (critical * course.rates)))


def _hidden(course: UnitCourse, count: int, needed: int, restore_h: float) -> Outages:
    """By Simpson's rule over each cell. Each outage lasts `restore_h` beyond the check that finds it."""
    before, after = lost(count, needed, course.down_before), lost(count, needed, course.down_after)
    middle = lost(count, needed, (course.down_before + course.down_after) / 2)
    unseen = min(1.0, float(course.shares @ (before + 4 * middle + after)) / 6)
    rate = max(0.0, float(course.shares @ ((after - before) / course.lengths_h)))
    longer = 1 + rate * restore_h
    return Outages(1 - (1 - unseen) / longer, rate / longer)


@lru_cache(maxsize=256)
def _until_lost(count: int, needed: int, gap: float) -> tuple[float, float]:
    """The losses of the group in a unit of time, and the mean share of its units that work. Time is in MTBFs."""
    from scipy.linalg import expm

    working = np.arange(count, needed - 1, -1.0)
    to_loss = float(np.sum(1 / working))
    if gap > 1000 * to_loss or (len(working) > _MOST_STATES and gap > to_loss):
        return 1 / to_loss, len(working) / to_loss / count
    if len(working) > _MOST_STATES:
        return RedundantGroup(count, needed, 1, 0, gap).outages_per_h, -math.expm1(-gap) / gap
    # A Markov chain over the failed units, bordered so that its exponential also holds the time spent in each state.
    states = len(working)
    bordered = np.zeros((states + 1, states + 1))
    bordered[np.arange(states), np.arange(states)] = -working * gap
    bordered[(np.arange(states) + 1) % states, np.arange(states)] += working * gap
    bordered[0, states] = 1
    shares = np.maximum(expm(bordered)[:states, states], 0)
    return float(shares[-1] * needed), float(shares @ working) / count
