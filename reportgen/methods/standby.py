"""Equipment that waits to be needed. Its runs are equal and evenly spaced, at a random phase to the checks."""

import math
from dataclasses import dataclass

import numpy as np

from reportgen.methods.distributions import Floats
from reportgen.methods.outages import FailurePattern, lost
from reportgen.methods.upkeep import UnitCourse, Upkeep, gaps, merged

_CELLS = 64


@dataclass(frozen=True)
class Standby:
    """How the equipment runs, and whether one part `fails_at_rest`, as it does when its life is in calendar time."""

    run_h: float
    # From one start to the next.
    period_h: float
    fails_at_rest: bool = False

    @property
    def rest_h(self) -> float:
        return self.period_h - self.run_h


@dataclass(frozen=True)
class Unseen:
    """The time from a failure at rest to the next start, check or test run. `gaps` are those between the last two."""

    standby: Standby
    gaps: tuple[tuple[float, float], ...]

    @classmethod
    def of(cls, standby: Standby, upkeep: Upkeep) -> "Unseen":
        return cls(standby, gaps(merged(upkeep.looks_h, upkeep.runs_h)))

    @property
    def mean_h(self) -> float:
        """∫(1 − t/T)·(R − t)/P dt up to a = min(R, T), for a gap T, a rest R and a period P."""
        rest, period = self.standby.rest_h, self.standby.period_h
        ends = ((min(rest, gap), max(rest, gap), share) for gap, share in self.gaps)
        means = [share * rest * a * (3 * b - a) / (6 * b * period) for a, b, share in ends]
        return math.fsum(means) if means else rest**2 / (2 * period)

    @property
    def found_by_checks(self) -> float:
        """The share of the failures that a check finds before a start does."""
        rest, period = self.standby.rest_h, self.standby.period_h
        return math.fsum(
            share * min(rest, gap) * (rest - min(rest, gap) / 2) / gap / period for gap, share in self.gaps
        )

    def unchecked(self) -> tuple[Floats, Floats]:
        """Times within a rest, and the chance that no check falls within each."""
        longest_h = max((gap for gap, _ in self.gaps), default=math.inf)
        edges = np.linspace(0, min(self.standby.rest_h, longest_h), _CELLS + 1)
        checked = sum((share * np.minimum(edges / gap, 1) for gap, share in self.gaps), np.zeros(_CELLS + 1))
        return edges, 1 - checked

    def pattern(self, mtbf_h: float) -> FailurePattern:
        """Of units that lie failed together. The first cell stands for the runs, in which a failure shows at once."""
        edges, unchecked = self.unchecked()
        before, after = np.append(0, edges[:-1]), np.append(edges[1] * 1e-6, edges[1:])
        shares = -np.diff(unchecked * (self.standby.rest_h - edges) / self.standby.period_h, prepend=1)
        down_before, down_after = -np.expm1(-before / mtbf_h), -np.expm1(-after / mtbf_h)
        rates = (down_after - down_before) / (after - before)
        cells = shares, rates, down_before, down_after, after - before, np.zeros(len(shares))
        return FailurePattern("at_check", mtbf_h, course=UnitCourse(float(shares @ rates), 0, 0, *cells))


def _middles(values: Floats) -> Floats:
    return (values[:-1] + values[1:]) / 2


def completes_run(count: int, needed: int, pattern: FailurePattern, unseen: Unseen) -> float:
    """The chance that `needed` of the units work at a start and through the run. `pattern` is as if it always ran."""
    standby, mtbf = unseen.standby, pattern.mtbf_h
    if pattern.shows == "when_lost":
        # A check at rest may find the loss first.
        edges, unchecked = unseen.unchecked()
        since_checked_h = float(np.diff(edges) @ _middles(unchecked))
        exposed_h = standby.run_h + since_checked_h if standby.fails_at_rest else standby.period_h
        return math.exp(-pattern.outages(count, needed, 0).per_h * exposed_h)
    # A life in running hours spends a whole period's failures within the run.
    in_run = (standby.run_h if standby.fails_at_rest else standby.period_h) / mtbf
    shares, at_start = np.ones(1), np.zeros(1)
    if pattern.shows == "at_check" and (course := pattern.course):
        shares, at_start = course.shares, (course.down_before + course.down_after) / 2
        if not standby.fails_at_rest:
            # The course spreads a run's failures over the period, so half of them are in it already.
            at_start = np.maximum(at_start - course.rates * standby.period_h / 2, 0)
    elif pattern.shows == "at_check" and pattern.gaps:
        within = (np.arange(_CELLS) + 0.5) / _CELLS
        shares = np.repeat([share / _CELLS for _, share in pattern.gaps], _CELLS)
        ages = np.concatenate([gap * within for gap, _ in pattern.gaps])
        if not standby.fails_at_rest:
            # Only whole earlier runs have aged it.
            ages = np.floor(ages / standby.period_h) * standby.period_h
        at_start = -np.expm1(-ages / mtbf)
    elif standby.fails_at_rest:
        edges, unchecked = unseen.unchecked()
        shares, at_start = -np.diff(unchecked, append=0), -np.expm1(-np.append(_middles(edges), edges[-1]) / mtbf)
    return 1 - min(1.0, float(shares @ lost(count, needed, 1 - (1 - at_start) * math.exp(-in_run))))
