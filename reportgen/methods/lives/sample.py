"""Records gathered by age, as the likelihood takes them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from reportgen.description.models import Records
from reportgen.methods.distributions import Distribution, Floats


@dataclass(frozen=True)
class RecordGroup:
    """Distinct times in rising order, with the number of units at each."""

    times: Floats
    counts: Floats

    @classmethod
    def of(cls, times: Floats, counts: Floats) -> Self:
        distinct, position = np.unique(times, return_inverse=True)
        return cls(distinct, np.bincount(position, counts, len(distinct)).astype(np.float64))

    @cached_property
    def size(self) -> int:
        return round(float(self.counts.sum()))

    def total(self, values: Floats) -> float:
        # Not a dot product, whose last digits depend on the BLAS build and its threads.
        return float((self.counts * values).sum())

    def at_least(self, times: Floats) -> Floats:
        """How many units have a time no less than each of these."""
        from_each = np.append(np.cumsum(self.counts[::-1])[::-1], 0.0)
        return np.asarray(from_each[np.searchsorted(self.times, times)])


@dataclass(frozen=True)
class Spans(RecordGroup):
    """Failures known only to lie after `starts` and by `times`. Here it is the pairs that are distinct."""

    starts: Floats

    @classmethod
    def between(cls, starts: Floats, times: Floats, counts: Floats) -> Self:
        # Complex numbers sort by their real part first, which orders the pairs.
        pairs, position = np.unique(times + 1j * starts, return_inverse=True)
        return cls(pairs.real, np.bincount(position, counts, len(pairs)).astype(np.float64), pairs.imag)


@dataclass(frozen=True)
class Sample:
    """Each unit is in one of `failed`, `bounded` and `running`; in `entered` too if it was not seen from new."""

    failed: RecordGroup
    bounded: Spans
    running: RecordGroup
    entered: RecordGroup

    @classmethod
    def of(cls, records: Records, rounding: float = 0) -> Self:
        """With `rounding`, a failure lies anywhere within half that step of its time."""
        times, counts = np.array(records.times, dtype=np.float64), np.array(records.counts, dtype=np.float64)
        failed = np.array(records.failed, dtype=bool)
        starts = np.array(records.last_working or times, dtype=np.float64)
        entries = np.array(records.entries or np.zeros_like(times), dtype=np.float64)
        # A unit that has not run under observation says nothing about its life.
        seen = (counts > 0) & (failed | (times > entries))
        # One that failed at its age of entry was at risk just before.
        entries = np.minimum(entries, times * (1 - 1e-12))
        half_steps = np.where(failed & (starts == times), rounding / 2, 0)
        is_bounded = failed & (starts - half_steps < times)
        starts, times = np.maximum(starts - half_steps, entries), times + half_steps
        exact, bounded, running, late = (seen & it for it in (failed & ~is_bounded, is_bounded, ~failed, entries > 0))
        return cls(
            RecordGroup.of(times[exact], counts[exact]),
            Spans.between(starts[bounded], times[bounded], counts[bounded]),
            RecordGroup.of(times[running], counts[running]),
            RecordGroup.of(entries[late], counts[late]),
        )

    @property
    def failures(self) -> int:
        return self.failed.size + self.bounded.size

    @property
    def is_plain(self) -> bool:
        """Whether every unit was seen from new, and every failure has its time."""
        return not (self.bounded.size or self.entered.size)

    @cached_property
    def all_failures(self) -> RecordGroup:
        """At their times, or their upper bounds."""
        return _joined(self.failed, self.bounded)

    @cached_property
    def everyone(self) -> RecordGroup:
        return _joined(self.all_failures, self.running)

    @cached_property
    def last_working(self) -> RecordGroup:
        """Every unit, at the age up to which it is known to have worked."""
        return _joined(self.failed, RecordGroup(self.bounded.starts, self.bounded.counts), self.running)

    @cached_property
    def known_time(self) -> float:
        """The time that all the units together are known to have worked under observation."""
        return self.last_working.total(self.last_working.times) - self.entered.total(self.entered.times)

    @property
    def total_time(self) -> float:
        """The same, with each failure between bounds taken halfway."""
        return self.known_time + self.bounded.total(self.bounded.times - self.bounded.starts) / 2

    @property
    def typical_time(self) -> float:
        """The geometric mean of the failures' times. Working in this unit makes a fit the same in any unit."""
        return float(np.exp(self.all_failures.total(np.log(self.all_failures.times)) / self.failures))

    def in_units_of(self, unit: float) -> "Sample":
        failed, running, entered = (
            RecordGroup(it.times / unit, it.counts) for it in (self.failed, self.running, self.entered)
        )
        bounded = Spans(self.bounded.times / unit, self.bounded.counts, self.bounded.starts / unit)
        return Sample(failed, bounded, running, entered)

    def log_sums(self, law: Distribution) -> tuple[float, float, float, float]:
        """Σ ln f(t) of failures, Σ ln R(t) of running units, Σ ln(R(l) − R(u)) between bounds, Σ ln R(e) at entry."""
        before, after = cumulative_hazard(law, self.bounded.starts), cumulative_hazard(law, self.bounded.times)
        with np.errstate(divide="ignore"):
            between = np.log(-np.expm1(before - after)) - before
        return (
            self.failed.total(law.log_pdf(self.failed.times)),
            self.running.total(-cumulative_hazard(law, self.running.times)),
            self.bounded.total(between),
            self.entered.total(-cumulative_hazard(law, self.entered.times)),
        )


def cumulative_hazard(law: Distribution, times: Floats) -> Floats:
    """H(t) = −ln R(t), also at the age of zero."""
    hazards, aged = np.zeros_like(times), times > 0
    if aged.any():
        hazards[aged] = -law.log_sf(times[aged])
    return hazards


def _joined(*groups: RecordGroup) -> RecordGroup:
    return RecordGroup.of(np.concatenate([it.times for it in groups]), np.concatenate([it.counts for it in groups]))
